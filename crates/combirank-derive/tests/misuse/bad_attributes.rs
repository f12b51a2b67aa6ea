use combirank::Ranked;

#[derive(Ranked, Clone)]
struct Misspelt(#[ranked(value = 0..3)] u8);

#[derive(Ranked, Clone)]
struct Bare(#[ranked] u8);

#[derive(Ranked, Clone)]
struct Unfinished(#[ranked(values)] u8);

#[derive(Ranked, Clone)]
struct Twice(#[ranked(values = 0..3, values = 0..4)] u8);

#[derive(Ranked, Clone)]
#[ranked(values = 0..3)]
struct OnType(u8);

#[derive(Ranked, Clone)]
enum OnVariant {
    #[ranked(values = 0..3)]
    Small(u8),
}

fn main() {}
