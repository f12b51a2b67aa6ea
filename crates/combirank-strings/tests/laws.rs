//! Large families against closed forms and the laws.

use combirank_conformance::conformance_test;
use combirank_core::{BigUint, Error, FamilyExt, RankedFamily};
use combirank_strings::Strings;

const WORDS: &str = "([a-z]+ )+[a-z]+";
const ANY: &str = r"[\x00-\u{10ffff}]";

conformance_test!(around_one_word, |n in 63..=64| Strings::matching("[01]*").length(n).build()?);
conformance_test!(around_two_words, |n in 127..=128| Strings::matching("[ac]*").length(n).build()?);
conformance_test!(big_ranks, Strings::matching(WORDS).lengths(..=80).build()?);
conformance_test!(all_of_unicode, |n in 1..=3| Strings::new(&format!("{ANY}{{0,{}}}", 3 * n))?);

/// With one class, a string is its rank in that base.
#[test]
fn strings_of_one_class_are_numerals() -> Result<(), Error> {
    for length in [12, 13, 24, 25, 2_000] {
        let family = Strings::matching("[0-9a-z]*").length(length).build()?;
        let count = BigUint::from(36u8).pow(length as u32);
        assert_eq!(family.count(), count);
        let powers = (0..count.bits()).step_by(64).map(|bits| BigUint::from(1u8) << bits);
        for rank in powers.chain([&count / 7u8, &count / 36u8]).flat_map(|r| [&r - 1u8, r]) {
            let numeral = format!("{:0>length$}", rank.to_str_radix(36));
            assert_eq!(family.unrank(&rank)?, numeral);
            assert_eq!(family.rank(&numeral)?, rank);
        }
    }
    Ok(())
}

#[test]
fn all_of_unicode_skips_the_surrogates() -> Result<(), Error> {
    let first = ('\0'..='\u{10001}').map(String::from);
    assert!(Strings::new(ANY)?.iter().zip(first).all(|(found, expected)| found == expected));
    let (family, base) =
        (Strings::new(&format!("{ANY}{{50}}"))?, BigUint::from(0x11_0000u32 - 0x800));
    assert_eq!(family.count(), base.pow(50));
    let rank = base.pow(49) * 0xd800u32;
    assert_eq!(family.unrank(&rank)?, format!("\u{e000}{}", "\0".repeat(49)));
    assert_eq!(family.unrank(&(rank - 1u8))?, format!("\u{d7ff}{}", "\u{10ffff}".repeat(49)));
    Ok(())
}

#[test]
fn a_password_policy_obeys_inclusion_and_exclusion() -> Result<(), Error> {
    let policy = Strings::matching("[a-zA-Z0-9]*").and(".*[a-z].*").and(".*[A-Z].*").and(r".*\d.*");
    for length in [3, 12, 300] {
        let power = |base: u8| BigUint::from(base).pow(length);
        let count = power(62) + power(26) * 2u8 + power(10) - power(36) * 2u8 - power(52);
        assert_eq!(policy.clone().length(length as usize).build()?.count(), count);
    }
    Ok(())
}

#[test]
fn a_long_counted_repetition_has_a_small_table() -> Result<(), Error> {
    let family = Strings::new("[01]{10000}")?;
    assert_eq!(family.count(), BigUint::from(1u8) << 10_000);
    assert_eq!(Strings::new("[01]{0,500}")?.count(), (BigUint::from(1u8) << 501) - 1u8);
    Ok(())
}
