//! What a seed gives may never change. These values come from a separate Python program, with its
//! own ChaCha20, that follows the definitions in `docs/generic-code.md`.

use combirank::{BigUint, FamilyExt};
use itertools::Itertools;

use crate::support::*;

/// The first ranks that each kind of draw gives.
struct Pin {
    count: &'static str,
    seed: u64,
    with_replacement: &'static str,
    distinct: &'static str,
    shuffled: &'static str,
}

const PINS: &[Pin] = &[
    Pin { count: "1", seed: 0, with_replacement: "0", distinct: "0", shuffled: "0" },
    Pin {
        count: "10",
        seed: 1,
        with_replacement: "5 1 8 2 3 8 9 1 7 6",
        distinct: "5 2 1 8 6 3 4 0 9 7",
        shuffled: "7 9 0 1 4 5 2 3 8 6",
    },
    Pin {
        count: "2598960",
        seed: 42,
        with_replacement: "2455071 2296401 744546 636221",
        distinct: "2455071 2296402 744548 636224",
        shuffled: "223671 1138104 2144837 1771299",
    },
    Pin {
        count: "4294967296",
        seed: 2,
        with_replacement: "405872490 964468464",
        distinct: "405872490 964468465",
        shuffled: "2576381848 628845035",
    },
    Pin {
        count: "4294967297",
        seed: 3,
        with_replacement: "2265731456 682379909",
        distinct: "2265731456 682379910",
        shuffled: "1386586759 1794426462",
    },
    Pin {
        count: "18446744073709551615",
        seed: 18446744073709551615,
        with_replacement: "16951922669978034751 4050676887654646308",
        distinct: "16951922669978034751 4050676887654646309",
        shuffled: "2964393856324768704 2212656063369586684",
    },
    Pin {
        count: "18446744073709551616",
        seed: 5,
        with_replacement: "4863076871177335197 8064339456781016353",
        distinct: "4863076871177335197 8064339456781016354",
        shuffled: "16350154789658623891 5260299152804114534",
    },
    Pin {
        count: "18446744073709551617",
        seed: 6,
        with_replacement: "12827850809473901058 1342662514775448097",
        distinct: "12827850809473901058 8439558565238681936",
        shuffled: "9996198798557900288 14622616895286261367",
    },
    Pin {
        count: "10333147966386144929666651337523200000000",
        seed: 81985529216486895,
        with_replacement: "2717888511470178779137825160016053141377",
        distinct: "2717888511470178779137825160016053141377",
        shuffled: "7370401544616371869816314841653805314060",
    },
];

#[test]
fn a_seed_gives_the_same_ranks_for_ever() -> Outcome {
    for &Pin { count, seed, with_replacement, distinct, shuffled } in PINS {
        let numbers = Numbers::below(count.parse::<BigUint>().unwrap());
        let size = distinct.split(' ').count();
        assert_eq!(numbers.sample_with_replacement(size, seed)?.join(" "), with_replacement);
        assert_eq!(numbers.sample(size, seed)?.join(" "), distinct);
        assert_eq!(Some(&*numbers.choose(seed)?.to_string()), distinct.split(' ').next());
        assert_eq!(numbers.shuffle(seed).iter().take(size).join(" "), shuffled);
    }
    Ok(())
}
