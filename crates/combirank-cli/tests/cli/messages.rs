//! Refusals name the cause, in the user's own terms.

use crate::run::refused;

#[test]
fn bad_data_is_told_as_it_was_typed() {
    for (args, words) in [
        ("unrank permutations -n 3 6", "rank 6 is out of range: ranks run from 0 to 5"),
        ("unrank permutations -n 3 --one-based 0", "rank 0 is out of range: ranks run from 1 to 6"),
        ("list permutations -n 3 --one-based --from 7", "rank 7 is out of range: ranks run from 1"),
        ("unrank permutations -n 3 -1", "`-1` is negative"),
        ("unrank k-subsets -n 2 -k 3 0", "the family is empty"),
        ("rank permutations -n 3 1,2,3", "try --one-based"),
        ("rank permutations -n 3 --one-based 0,1,2", "try without --one-based"),
        ("rank permutations -n 3 --one-based 1,2,4", "element 4 is out of range"),
        ("rank permutations -n 3 --one-based 1,3,3", "element 3 is repeated"),
        ("next k-subsets -k 2 --of a,b,c b,b", "element `b` is repeated"),
        ("rank subsets --of a,b b,b", "element `b` is repeated"),
        ("rank k-subsets -k 2 --of red,green red,gren", "did you mean `green`"),
        ("rank derangements -n 3 --one-based 3,2,1", "element 2 is a fixed point"),
        ("rank multiset-permutations --of a,a,b a,b,b", "element `b` is 2, not 1"),
        ("rank tuples --radices 2,6 --one-based 3,1", "the 1st digit is 3, past 2"),
        ("rank set-partitions -n 3 --one-based 1,1,2", "block numbers count from 0"),
        ("rank set-partitions -n 3 --one-based --format sets (1,3)", "element 2 is in no block"),
        ("rank set-partitions --of a,b (a,b)(a)", "element `a` is repeated"),
        ("rank compositions -n 7 -k 3 1,2,3", "sum to 6, not 7"),
        ("rank permutations -n 3 0,1", "its length is 2, not 3"),
        ("rank subsets -n 2 1,2", "`2` is not a flag"),
        ("rank permutations -n 3 --one-based --with-rank 3,2,1,3", "has rank 2, not 3"),
        ("next permutations -n 3 2,1,0", "last item"),
        ("prev permutations -n 3 0,1,2", "first item"),
        ("sample permutations -n 3 --size 7 --seed 0", "7"),
    ] {
        refused(args, "", 1, words);
    }
}

#[test]
fn bad_usage_is_never_ignored() {
    for (args, words) in [
        ("count permutaions -n 3", "similar value exists: 'permutations'"),
        ("count permutations", "needs -n"),
        ("count permutations -n 3 -k 2", "takes no -k"),
        ("count k-subsets -n 3 -k 2 --max 1", "takes no --max"),
        ("count compositions -k 2 --of a,b", "takes no --of"),
        ("count tuples -n 2 --radices 2,2", "takes no -n"),
        ("count permutations -n 3 --order colex", "it has: gray, lex"),
        ("count permutations -n -3", "negative"),
        ("count permutations -n 3 --one-based", "--one-based"),
        ("count permutations -n 3 --of a,b", "3 labels, not 2"),
        ("count permutations --of a,b,a", "`a` is repeated"),
        ("count permutations --of a,,b", "empty"),
        ("count permutations --of 'a\nb'", "control character"),
        ("list permutations -n 3 --format sets", "not permutations"),
        ("list permutations -n 3 --shard 0/2", "count from 1"),
        ("list permutations -n 3 --shard 3/2", "count from 1"),
        ("list permutations -n 3 --seed 1", "--seed"),
        ("list permutations -n 3 4", "unexpected argument"),
        ("unrank permutations -n 3 --input ranks.txt 0", "cannot be used with"),
        ("unrank permutations --of-file -", "standard input"),
    ] {
        assert_eq!(refused(args, "", 2, words).out, "");
    }
}

#[test]
fn limits_say_so() {
    for args in [
        "count permutations -n 1000000000000",
        "count permutations -n 99999999999999999999999",
        "count multiset-permutations --counts 18446744073709551615,2",
        "count dyck-words -n 18446744073709551615",
        "unrank set-partitions -n 10000000 0",
        "sample subsets -n 99 --size 10000001",
        "sample subsets -n 1000000 --size 10000",
    ] {
        refused(args, "", 1, "limit");
    }
    refused("unrank permutations -n 3", vec![b'1'; (64 << 20) + 1], 1, "limit");
}

#[test]
fn results_before_a_bad_line_are_kept() {
    let outcome = refused("unrank permutations -n 2", "0\n1\nx\n0\n", 1, "line 3: `x`");
    assert_eq!(outcome.out, "0 1\n1 0\n");
}
