use combirank::Ranked;

#[derive(Ranked, Clone, Copy)]
union Either {
    flag: bool,
    byte: u8,
}

fn main() {}
