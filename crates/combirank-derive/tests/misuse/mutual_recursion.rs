use combirank::Ranked;

#[derive(Ranked, Clone)]
struct Tree(bool, Forest);

#[derive(Ranked, Clone)]
struct Forest(Option<(Box<Tree>, Box<Forest>)>);

fn main() {}
