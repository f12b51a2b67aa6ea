//! A `rank` that lacks any one of its checks is caught.

use combirank_conformance::{Check, Law, Report, check};
use combirank_core::{BigUint, Error, FamilyExt, Indices, RankedFamily};

/// The lists of two decimal digits in ascending order, by a `rank` that first applies `repair`.
struct Pairs {
    repair: fn(&mut Vec<u32>),
}

fn members() -> Vec<Vec<u32>> {
    (0..10).flat_map(|high| (0..high).map(move |low| vec![low, high])).collect()
}

impl RankedFamily for Pairs {
    type Item = Vec<u32>;

    fn count(&self) -> BigUint {
        45u8.into()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<u32>, Error> {
        let pair = usize::try_from(rank).ok().and_then(|rank| members().get(rank).cloned());
        pair.ok_or_else(|| Error::rank_out_of_range(rank, &self.count()))
    }

    fn rank(&self, pair: &Vec<u32>) -> Result<BigUint, Error> {
        let mut pair = pair.clone();
        (self.repair)(&mut pair);
        let rank = members().iter().position(|member| *member == pair);
        rank.map(BigUint::from).ok_or_else(|| Error::not_a_member("it is no pair"))
    }

    fn next(&self, pair: &mut Vec<u32>) -> Result<bool, Error> {
        Ok(self.unrank(&(self.rank(pair)? + 1u8)).map(|after| *pair = after).is_ok())
    }
}

fn report(repair: fn(&mut Vec<u32>)) -> Report {
    assert!(check(&Pairs { repair }).passed());
    Check::new(&Pairs { repair }).near_members().run()
}

#[test]
fn a_strict_rank_passes() {
    let report = report(|_| ());
    assert!(report.passed() && report.to_string().contains("near-member items"), "{report}");
}

#[test]
fn each_kind_of_laxity_is_caught() {
    let repairs: [fn(&mut Vec<u32>); 6] = [
        |pair| pair.sort(),
        |pair| pair.truncate(2),
        |pair| pair.resize(pair.len().max(2), 9),
        |pair| pair.dedup(),
        |pair| pair.iter_mut().for_each(|digit| *digit = 9.min(*digit)),
        |pair| pair.iter_mut().for_each(|digit| *digit = (*digit as u16).into()),
    ];
    for repair in repairs {
        assert_eq!(report(repair).failure().map(|failure| failure.law()), Some(Law::NonMembers));
    }
}

#[test]
fn the_report_names_the_list_and_the_item_that_it_was_taken_for() {
    struct TwoDigits;

    impl RankedFamily for TwoDigits {
        type Item = [u8; 2];

        fn count(&self) -> BigUint {
            100u8.into()
        }

        fn unrank(&self, rank: &BigUint) -> Result<[u8; 2], Error> {
            let number = u8::try_from(rank).ok().filter(|&number| number < 100);
            let number = number.ok_or_else(|| Error::rank_out_of_range(rank, &self.count()))?;
            Ok([number / 10, number % 10])
        }

        fn rank(&self, &[a, b]: &[u8; 2]) -> Result<BigUint, Error> {
            match a {
                ..10 => Ok((10 * u16::from(a) + u16::from(b)).into()),
                _ => Err(Error::not_a_member("its first digit is too large")),
            }
        }

        fn next(&self, digits: &mut [u8; 2]) -> Result<bool, Error> {
            Ok(self.unrank(&(self.rank(digits)? + 1u8)).map(|after| *digits = after).is_ok())
        }
    }

    let report = Check::new(&TwoDigits).near_members().run().to_string();
    assert!(
        report.contains("rank([0, 255])") && report.contains("Ok(255), which is past"),
        "{report}"
    );
    let sorted = self::report(|pair| pair.sort()).to_string();
    assert!(sorted.contains("rank([1, 0])") && sorted.contains("the rank of [0, 1]"), "{sorted}");
}

#[test]
fn a_non_member_need_not_equal_itself() {
    let halves =
        Indices::new(4).unwrap().map(|&i| i as f64 / 2.0, |half| Ok((half * 2.0) as usize));
    Check::new(&halves).non_members([f64::NAN, 0.1]).run().assert_passed();
}
