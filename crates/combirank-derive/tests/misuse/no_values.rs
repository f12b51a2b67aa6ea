use combirank::Ranked;

#[derive(Ranked, Clone)]
struct Trial {
    name: String,
    rate: Option<f64>,
    layers: usize,
}

fn main() {}
