use combirank::Ranked;

#[derive(Ranked, Clone)]
struct Trial {
    #[ranked(values = 0.0..1.0)]
    rate: f64,
    #[ranked(values = "2..=12")]
    layers: u32,
    #[ranked(values = [1u64, 2])]
    width: u8,
}

fn main() {}
