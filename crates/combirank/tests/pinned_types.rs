//! An order never changes: those of your own values and types. The ranks were computed by a
//! separate Python program, whose short lists were compared with brute force.

use combirank::{Integers, Product, Ranked, Values, prelude::*};

#[derive(combirank_derive::Ranked, Clone, Debug, PartialEq)]
enum Name {
    P = 3,
    Q = 1,
    R = 2,
}

#[derive(combirank_derive::Ranked, Clone, Debug, PartialEq)]
struct Trial {
    name: Name,
    warm: Option<bool>,
    #[ranked(values = 2..=12)]
    layers: u32,
    #[ranked(values = [1e-4, 1e-3])]
    rate: f64,
}

#[derive(combirank_derive::Ranked, Clone, Debug, PartialEq)]
enum Term {
    Atom(Name),
    Not(Box<Term>),
    And(Box<Term>, Box<Term>),
}

fn polish(term: &Term) -> String {
    match term {
        Term::Atom(name) => format!("{name:?}"),
        Term::Not(term) => format!("!{}", polish(term)),
        Term::And(left, right) => format!("&{}{}", polish(left), polish(right)),
    }
}

#[test]
fn a_struct_and_the_product_of_its_fields_are_as_released() -> Result<(), Error> {
    let (layers, rates) = (Integers::new(2..=12)?, Values::new([1e-4, 1e-3])?);
    let product = Product::new((Name::family()?, Option::<bool>::family()?, layers, rates))?;
    for (rank, fields) in [
        (0, (Name::P, None, 2, 1e-4)),
        (1, (Name::P, None, 2, 1e-3)),
        (2, (Name::P, None, 3, 1e-4)),
        (22, (Name::P, Some(false), 2, 1e-4)),
        (100, (Name::Q, Some(false), 8, 1e-4)),
        (197, (Name::R, Some(true), 12, 1e-3)),
    ] {
        assert_eq!(product.at(rank)?, fields);
        let (name, warm, layers, rate) = fields;
        assert_eq!(Trial::family()?.rank_as::<i32>(&Trial { name, warm, layers, rate })?, rank);
    }
    Ok(())
}

#[test]
fn formulas_are_as_released() -> Result<(), Error> {
    for (size, rank, text) in [
        (4, "0", "!!!P"),
        (4, "11", "!&RR"),
        (4, "12", "&P!P"),
        (4, "29", "&!RR"),
        (21, "115152607831", "&Q&!&!!P&QQ&&&!QPQ&PQ"),
        (21, "296106705851", "&!&!&!!&&QP&Q!!RP&RPR"),
        (41, "579544405219217575404885", "&&QQ&&&&&!P&&R&RR&!PR!PQQ!&!&&P!&&QPQ&QRP"),
        (41, "1224502733403772580112895", "&&&&Q&&QQ!&R&P!&RQ&P&&&&PP&R!Q!!!!RQ!&QRQ"),
    ] {
        let (terms, rank) = (Term::of_size(size)?, rank.parse().unwrap());
        let term = terms.unrank(&rank)?;
        assert_eq!((&*polish(&term), terms.rank(&term)?), (text, rank));
    }
    Ok(())
}
