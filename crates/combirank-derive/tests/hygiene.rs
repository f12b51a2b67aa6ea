//! The derive's code holds whatever names and lints the user has.

#![deny(warnings)]

use combirank::FamilyExt;

/// Public types with private fields, among names that hide the standard ones.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unreachable_pub)]
mod crowded {
    use combirank::Ranked;

    struct Box;
    struct Error;
    struct Vec;
    struct usize;
    struct Ok;
    struct Some;
    trait PartialEq {}
    mod core {}
    mod std {}
    const parts: () = ();
    const value: () = ();

    #[derive(Ranked, Clone)]
    enum Result {
        Win,
        Parts,
    }

    #[derive(Ranked, Clone)]
    struct Option<S>(S, #[ranked(values = 1..4)] u8);

    #[derive(Ranked, Clone)]
    pub struct Game(Option<Result>, ::std::option::Option<::std::boxed::Box<Self>>);
}

#[test]
fn the_users_names_hide_nothing() -> Result<(), combirank::Error> {
    assert_eq!(<crowded::Game as combirank::Ranked>::of_size(2)?.count_as::<u8>()?, 36);
    Ok(())
}

#[test]
fn a_family_can_be_stored_and_shared() -> Result<(), combirank::Error> {
    use combirank::{self as renamed, FamilyOf, OfSize, Ranked};

    #[derive(Ranked, Clone)]
    #[ranked(crate = renamed)]
    struct Rate(#[ranked(values = [0.5])] f32);

    let both: (FamilyOf<Rate>, OfSize<Rate>) = (Rate::family()?, Rate::of_size(1)?);
    assert_eq!(both.0.cartesian_product(both.1).boxed().count_as::<u8>()?, 1);
    Ok(())
}
