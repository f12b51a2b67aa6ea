//! `of_size(n)`.

use std::{mem, thread};

use combirank_conformance::{Check, check};
use combirank_core::{BigUint, ErrorKind::*, FamilyExt, RankedFamily};
use combirank_derive::Ranked;
use combirank_types::{OfSize, Ranked};
use itertools::{Itertools, iproduct};

use crate::{Outcome, assert_lists, assert_refused};

#[derive(Ranked, Clone, Debug, PartialEq)]
enum Term {
    Not(Box<Term>),
    Atom(#[ranked(values = "qp")] char),
    And(Box<Self>, bool, Box<Self>),
}

fn terms(size: usize) -> Vec<Term> {
    let boxed = |size| terms(size).into_iter().map(Box::new);
    let and = |left| iproduct!(boxed(left), [false, true], boxed(size - 1 - left));
    match size {
        0 => Vec::new(),
        1 => vec![Term::Atom('q'), Term::Atom('p')],
        _ => {
            let ands = (1..size).flat_map(and).map(|(a, flag, b)| Term::And(a, flag, b));
            boxed(size - 1).map(Term::Not).chain(ands).collect()
        }
    }
}

fn negated(term: Term, times: usize) -> Term {
    (0..times).fold(term, |term, _| Term::Not(term.into()))
}

#[test]
fn a_child_goes_by_its_size_and_then_its_rank() -> Outcome {
    for size in 0..=6 {
        let stranger = negated(Term::Atom('z'), size.max(1) - 1);
        let others = [terms(size + 1), terms(size.max(1) - 1), vec![stranger]].concat();
        assert_lists(Term::of_size(size)?, terms(size), others);
    }
    Ok(())
}

#[test]
fn options_tuples_arrays_and_aliases_count_as_their_fields() -> Outcome {
    type Link<T> = Box<Bush<T>>;

    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Bush<T>(Option<(Link<T>, T, Link<T>)>, [Option<Box<Bush<T>>>; 2]);

    /// Every bush of at most `room` nodes, by size, with its size.
    fn up_to(room: usize) -> Vec<(Link<bool>, usize)> {
        (1..=room).flat_map(|n| bushes(n).into_iter().map(move |bush| (bush.into(), n))).collect()
    }

    fn bushes(size: usize) -> Vec<Bush<bool>> {
        let smaller = up_to(size - 1);
        let some = smaller.iter().map(|(bush, n)| (Some(bush.clone()), *n));
        let links = [(None, 0)].into_iter().chain(some).collect_vec();
        let pairs = iproduct!(&smaller, [false, true], &smaller)
            .filter(|((_, m), _, (_, n))| m + n < size)
            .map(|((a, m), flag, (b, n))| (Some((a.clone(), flag, b.clone())), m + n));
        iproduct!([(None, 0)].into_iter().chain(pairs), &links, &links)
            .filter(|((_, l), (_, m), (_, n))| l + m + n == size - 1)
            .map(|((pair, _), (a, _), (b, _))| Bush(pair, [a.clone(), b.clone()]))
            .collect()
    }

    fn of_size<T: Ranked>(size: usize) -> OfSize<Bush<T>> {
        Bush::of_size(size).unwrap()
    }

    (1..=5).for_each(|size| assert_lists(of_size(size), bushes(size), []));
    check(&of_size::<bool>(40)).assert_passed();
    Ok(())
}

#[test]
fn full_trees_are_counted_by_the_fuss_catalan_numbers() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Full<const ARITY: usize>(Option<[Box<Self>; ARITY]>);

    fn counts<const ARITY: usize>(forks: usize) -> Outcome {
        let n = ARITY * forks + 1;
        let binomial = (0..forks).fold(BigUint::from(1u8), |c, i| c * (n - i) / (i + 1));
        assert_eq!(Full::<ARITY>::of_size(n)?.count(), binomial / n);
        assert_eq!(Full::<ARITY>::of_size(n + 1)?.count(), BigUint::ZERO);
        check(&Full::<ARITY>::of_size(n)?).assert_passed();
        Ok(())
    }
    counts::<2>(4).and(counts::<2>(40)).and(counts::<3>(3)).and(counts::<3>(30))
}

#[test]
fn a_list_of_wide_numbers_spells_its_rank() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct List(u128, Option<Box<List>>);

    let known =
        (BigUint::from(5u8) << 128 | BigUint::from(9u8), List(5, Some(List(9, None).into())));
    Check::new(&List::of_size(2)?).known([known]).run().assert_passed();
    Ok(())
}

#[test]
fn a_type_that_cannot_stop_has_no_values() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Endless(Box<Endless>);

    (0..4).try_for_each(|size| Endless::of_size(size).map(|none| assert_lists(none, [], [])))
}

#[test]
fn a_recursive_type_needs_a_size_wherever_it_stands() -> Outcome {
    #[derive(Ranked, Clone)]
    struct Unbounded(Option<Term>);

    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Bounded(#[ranked(values = Term::of_size(3)?)] Term);

    assert_refused(Term::family(), InvalidParameter, "`of_size`");
    assert_refused(Unbounded::family(), InvalidParameter, "Term` is recursive");
    assert_refused(Unbounded::of_size(3), InvalidParameter, "#[ranked(values");
    assert_lists(Bounded::family()?, terms(3).into_iter().map(Bounded), [Bounded(Term::Atom('p'))]);
    Ok(())
}

#[test]
fn a_size_past_the_limits_is_refused() {
    #[derive(Ranked, Clone)]
    struct Heavy([u128; 8], [Option<Box<Self>>; 2]);

    assert_refused(Term::of_size(2_001), LimitExceeded, "nodes is 2001");
    assert_refused(Term::of_size(usize::MAX), LimitExceeded, "limit of 2000");
    assert_refused(Heavy::of_size(1_000), LimitExceeded, "operations");
}

#[test]
fn formulas_of_a_thousand_and_one_nodes_round_trip() -> Outcome {
    let family = Term::of_size(1_001)?;
    assert_eq!(family.at(1)?, negated(Term::Atom('p'), 1_000));
    for part in 1..10u8 {
        let rank = family.count() * part / 11u8;
        let mut term = family.unrank(&rank)?;
        let text = format!("{term:?}");
        assert_eq!(
            ["Not", "Atom", "And"].map(|node| text.matches(node).count()).iter().sum::<usize>(),
            1_001
        );
        assert!(family.next(&mut term)?);
        assert_eq!(family.rank(&term)?, rank + 1u8);
    }
    Ok(())
}

#[test]
fn the_deepest_values_fit_a_small_stack() -> Outcome {
    #[derive(Ranked, Clone, Debug, PartialEq)]
    struct Chain(Option<Box<Chain>>, bool);

    let work = || {
        let family = Chain::of_size(OfSize::MAX_SIZE)?;
        let mut chain = family.iter().nth(1).unwrap();
        assert!(chain.1 && chain == chain.clone() && family.next(&mut chain)?);
        assert_eq!(family.rank_as::<u8>(&chain)?, 2);

        let mut abyss = (0..1_000_000).fold(chain, |chain, _| Chain(Some(chain.into()), false));
        assert_refused(family.rank(&abyss), NotAMember, "more than 2000 nodes");
        assert!(!family.contains(&abyss) && family.next(&mut abyss).is_err());
        // Its own `Drop` would overflow the stack.
        mem::forget(abyss);
        Ok(())
    };
    thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap()
}
