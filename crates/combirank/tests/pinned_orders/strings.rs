//! The order of `Strings`. A value here never changes.
//!
//! The words and spaces come from the Python package fte, and the rest from a separate Python
//! program.

use combirank::{Strings, StringsBuilder, prelude::*};

/// `items` are those at rank 0, at a seventh and at five eighths of the count, and at the end.
#[track_caller]
fn assert_pinned(builder: StringsBuilder, count: &str, items: [&str; 4]) {
    let (family, count) = (builder.build().unwrap(), count.parse::<BigUint>().unwrap());
    assert_eq!(family.count(), count);
    let ranks = [BigUint::ZERO, &count / 7u8, &count * 5u8 / 8u8, count - 1u8];
    for (rank, item) in ranks.iter().zip(items.map(String::from)) {
        assert_eq!(family.unrank(rank).unwrap(), item);
        assert_eq!(family.rank(&item).unwrap(), *rank);
    }
}

#[test]
fn the_order_of_strings_is_as_released() {
    let words = || Strings::matching("([a-z]+ )+[a-z]+");
    assert_pinned(
        words().length(12),
        "42096869657543168",
        ["a a a a a aa", "drnsemyrss o", "qdxoxhghw aa", "zzzzzzzzzz z"],
    );
    assert_pinned(
        words().lengths(3..=25),
        "322664778859552374086733514022674092",
        [
            "a a",
            "cwrsm s dhzbgwswefgpbcgta",
            "pwvakuwofofjy wqsppxc avt",
            "zzzzzzzzzzzzzzzzzzzzzzz z",
        ],
    );
    assert_pinned(
        words().length(40),
        "1189417681090176490817816332871575878600001204385851899904",
        [
            "a a a a a a a a a a a a a a a a a a a aa",
            "dsecbvpfowzgc rnaewvppakujwvlykizaitnlzd",
            "qfmzhyjgrzbvalseeabu fprkzbjs hngeudyyba",
            "zzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz z",
        ],
    );
    assert_pinned(
        Strings::matching("[a-zA-Z0-9]{12}").and(".*[a-z].*").and(".*[A-Z].*").and(r".*\d.*"),
        "2826103852148329758720",
        ["0000000000Aa", "7nU3sdPPxUIT", "c6iO96phN6Ho", "zzzzzzzzzzZ9"],
    );
    assert_pinned(Strings::matching(r"(?i:k).?|\w\Dé?"), "10732", ["K", "I!", "Faé", "z~é"]);
}
