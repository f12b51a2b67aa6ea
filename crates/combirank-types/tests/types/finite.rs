//! `family()`.

use std::marker::PhantomData;

use combirank_conformance::Check;
use combirank_core::{BigUint, ErrorKind::*, FamilyExt, Indices, RankedFamily};
use combirank_derive::Ranked;
use combirank_types::Ranked;
use itertools::{Itertools, iproduct};

use crate::{Outcome, assert_lists, assert_refused};

const FLAGS: [bool; 2] = [false, true];

#[derive(Ranked, Clone, Copy, Debug, PartialEq)]
enum Never {}

#[derive(Ranked, Clone, Copy, Debug, PartialEq)]
enum Solver {
    Newton = 7,
    Secant = 2,
}

#[test]
fn variants_come_as_declared_and_the_first_field_is_slowest() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    enum Move {
        Before(Never),
        Pass,
        Between(u128, Never),
        Solve { with: Solver, r#in: Option<bool> },
        Jump((bool, i8), [bool; 3], ()),
        After { never: [Never; 1] },
    }

    let solvers = [Solver::Newton, Solver::Secant];
    let solves = iproduct!(solvers, [None, Some(false), Some(true)]);
    let jumps = iproduct!(FLAGS, i8::MIN..=i8::MAX, FLAGS, FLAGS, FLAGS);
    let moves = itertools::chain!(
        [Move::Pass],
        solves.map(|(with, r#in)| Move::Solve { with, r#in }),
        jumps.map(|(a, b, c, d, e)| Move::Jump((a, b), [c, d, e], ())),
    );
    assert_lists(Move::family()?, moves, []);
    Ok(())
}

#[test]
fn many_variants_are_searched() -> Outcome {
    #[rustfmt::skip]
    #[derive(Ranked, Clone, Debug, PartialEq)]
    enum Many { A, B(bool), C(Never), D, E, F(bool), G(Never), H(Never), I, J(bool) }
    use Many::*;

    let all = [A, B(false), B(true), D, E, F(false), F(true), I, J(false), J(true)];
    assert_lists(Many::family()?, all, []);
    Ok(())
}

#[test]
fn a_type_may_have_one_value_or_none() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Unit;

    #[derive(Ranked, Clone, Debug, PartialEq)]
    enum Starved {
        Empty(u128, u64, #[ranked(values = [])] f32),
        Full,
    }

    assert_lists(Unit::family()?, [Unit], []);
    assert_lists(Never::family()?, [], []);
    assert_lists(<[Never; 0]>::family()?, [[]], []);
    assert_lists(Starved::family()?, [Starved::Full], [Starved::Empty(u128::MAX, u64::MAX, 0.0)]);
    Ok(())
}

#[test]
fn generics_lifetimes_and_aliases_are_understood() -> Outcome {
    type Maybe<T> = Option<T>;

    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Generic<'a, T, Tag = String, const N: usize = 2>
    where
        T: Copy,
    {
        #[ranked(values = ["y", "x"])]
        name: &'a str,
        entries: [Maybe<T>; N],
        #[ranked(values = N..Self::END)]
        index: usize,
        tag: PhantomData<Tag>,
    }

    impl<T: Copy, Tag, const N: usize> Generic<'_, T, Tag, N> {
        const END: usize = 4;
    }

    fn count_of<T: Ranked + Copy>() -> BigUint {
        Generic::<(T, bool)>::family().unwrap().count()
    }

    let make = |(name, a, b, index)| Generic { name, entries: [a, b], index, tag: PhantomData };
    let (entries, local) = ([None, Some(false), Some(true)], String::from("z"));
    let all = iproduct!(["y", "x"], entries, entries, 2..4).map(make);
    assert_lists(Generic::<bool>::family()?, all, [make((&*local, None, None, 2))]);
    assert_eq!(count_of::<Solver>(), BigUint::from(2u8 * 5 * 5 * 2));
    Ok(())
}

#[test]
fn values_come_in_many_forms() -> Outcome {
    macro_rules! gives {
        ($($field:ty: $values:expr => $expected:expr;)*) => {$({
            #[derive(Ranked, Clone, Debug, PartialEq)]
            struct One(#[ranked(values = $values)] $field);

            assert_lists(One::family()?, $expected.map(One), []);
        })*};
    }
    const RATES: [f32; 2] = [0.5, 0.25];
    const NAMES: &[&str] = &["b", "a"];
    static SIZES: [u8; 2] = [9, 3];

    #[derive(Clone, Debug, PartialEq)]
    struct Unordered(u8);

    gives! {
        u32: 2..=4 => [2, 3, 4];
        isize: -1..1 => [-1, 0];
        u8: 254.. => [254, 255];
        u64: ..2 => [0, 1];
        u16: [7, 5] => [7, 5];
        u16: (0..9).step_by(4).rev() => [8, 4, 0];
        f32: [0.1, 0.2] => [0.1, 0.2];
        f32: RATES => RATES;
        f64: vec![2.0, 1.0] => [2.0, 1.0];
        u8: &SIZES => SIZES;
        u8: &[4, 2] => [4, 2];
        &'static str: NAMES => ["b", "a"];
        String: NAMES => ["b", "a"].map(String::from);
        String: ["b", "a"] => ["b", "a"].map(String::from);
        char: "TGé" => ['T', 'G', 'é'];
        char: 'a'..'c' => ['a', 'b'];
        Option<u8>: [Some(1), None] => [Some(1), None];
        Unordered: [1, 0].map(Unordered) => [1, 0].map(Unordered);
        usize: Indices::new(2)?.rev() => [1, 0];
    }
    Ok(())
}

#[test]
fn long_ranges_and_lists_serve_as_values() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Long(#[ranked(values = 1..)] u128, #[ranked(values = (0..30_000).map(f64::from))] f64);

    let known = [(BigUint::from(u128::MAX - 1) * 30_000u32 + 12u8, Long(u128::MAX, 12.0))];
    Check::new(&Long::family()?).known(known).non_members([Long(0, 1.0)]).run().assert_passed();
    Ok(())
}

#[test]
fn errors_name_the_field() -> Outcome {
    #[derive(Ranked, Clone)]
    struct Twice {
        #[ranked(values = [1.0, 2.0, 1.0])]
        rate: f64,
    }

    #[derive(Ranked, Clone)]
    enum Net {
        Deep(bool, #[ranked(values = 2..=12)] u32),
    }

    assert_refused(Twice::family(), InvalidParameter, "`Twice.rate`, the value at index 0 is");
    assert_refused(Net::family()?.rank(&Net::Deep(true, 13)), NotAMember, "`Net::Deep.1`");
    assert_refused(<[(); usize::MAX]>::family(), LimitExceeded, "array");
    Ok(())
}

#[test]
fn a_count_may_reach_or_pass_a_word() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    enum Wide {
        Short(bool),
        Long(u128, [u8; 20], i64),
    }

    let bytes = (1..=44).collect_vec();
    let high = u128::from_be_bytes(bytes[..16].try_into().unwrap());
    let low = i64::from_be_bytes(bytes[36..].try_into().unwrap()) + i64::MIN;
    let long = Wide::Long(high, bytes[16..36].try_into().unwrap(), low);
    let family = Wide::family()?;
    assert_eq!(family.count(), (BigUint::from(1u8) << (8 * 44)) + 2u8);
    Check::new(&family).known([(BigUint::from_bytes_be(&bytes) + 2u8, long)]).run().assert_passed();

    fn spells_bits<const N: usize>() -> Outcome {
        let bits = std::array::from_fn(|place| place != N - 2);
        let known = [((BigUint::from(1u8) << N) - 3u8, bits)];
        Check::new(&<[bool; N]>::family()?).known(known).run().assert_passed();
        Ok(())
    }
    spells_bits::<63>().and(spells_bits::<64>()).and(spells_bits::<65>())?;

    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Edge(#[ranked(values = 1..)] u64);
    let last = [((u64::MAX - 1).into(), Edge(u64::MAX))];
    Check::new(&Edge::family()?).known(last).run().assert_passed();
    Ok(())
}

#[test]
fn a_finite_type_has_one_node() -> Outcome {
    assert_lists(Solver::of_size(1)?, [Solver::Newton, Solver::Secant], []);
    assert_lists(Solver::of_size(0)?, [], [Solver::Newton]);
    assert_lists(Solver::of_size(2)?, [], [Solver::Newton]);
    Ok(())
}
