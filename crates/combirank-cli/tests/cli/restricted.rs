//! The flags that restrict a family.

use itertools::Itertools;

use crate::run::{printed, refused};

#[test]
fn each_restriction_opens_its_family() {
    for (family, list) in [
        ("multisets --counts 2,1,1 -k 2", "00 01 02 12"),
        ("multiset-permutations --counts 2,1,1 -k 2", "00 01 02 10 12 20 21"),
        ("multiset-permutations --counts 2,1 -k 3", "001 010 100"),
        ("multiset-permutations --counts 2,1 -k 4", ""),
        ("integer-partitions -n 6 --distinct", "6 51 42 321"),
        ("integer-partitions -n 6 --max-parts 2", "6 51 42 33"),
        ("integer-partitions -n 6 --min 2 --max 4", "42 33 222"),
        ("integer-partitions -n 7 -k 3 --max 3", "331 322"),
        ("integer-partitions -n 3 --min 1 --max 3 --max-parts 3", "3 21 111"),
        ("integer-partitions -n 6 --min 4 --max 3", ""),
        ("set-partitions -n 4 --min 2", "0000 0011 0101 0110"),
        ("set-partitions -n 4 -k 2 --max 2", "0011 0101 0110"),
        ("compositions -n 3", "111 12 21 3"),
        ("compositions -n 5 --min 2 --order lex", "23 32 5"),
        ("subsets -n 3 --order size", "000 100 010 001 110 101 011 111"),
        ("subsets --of a,b,c --order size --min 1 --max 2", "a b c ab ac bc"),
        ("permutations -n 3 --order plain-changes", "012 021 201 210 120 102"),
        ("labelled-trees -n 3", "20 12 22"),
        ("labeled-trees -n 3 --one-based", "31 23 33"),
        ("labelled-trees --of x,y,z", "zx yz zz"),
        ("labelled-trees -n 0", ""),
    ] {
        let printed = printed(&format!("list {family}"));
        assert_eq!(printed.replace(' ', "").lines().join(" "), list, "{family}");
    }
}

#[test]
fn labels_give_the_counts_of_a_multiset_if_they_repeat_or_are_a_word() {
    for (labels, list) in [
        ("--of b,a", "bb ba aa"),
        ("--of b,a,b", "bb ba"),
        ("--of b,a --counts 1,2", "ba aa"),
        ("--chars ba", "ab"),
        ("--chars bab", "ab bb"),
    ] {
        let printed = printed(&format!("list multisets -k 2 {labels}"));
        assert_eq!(printed.replace(' ', "").lines().join(" "), list, "{labels}");
    }
    assert_eq!(printed("list multiset-permutations --chars see -k 2"), "ee\nes\nse\n");
}

#[test]
fn bounds_that_leave_nothing_out_keep_the_higher_limits() {
    let first = |family| printed(&format!("list {family} --limit 1"));
    assert_eq!(first("integer-partitions -n 20000 --min 1 --max-parts 20000"), "20000\n");
    assert_eq!(first("set-partitions -n 9000 --min 1 --max 9000").len(), 2 * 9000);
    assert_eq!(first("multiset-permutations --counts 100000,100000 -k 200000").len(), 400_000);
}

#[test]
fn refusals_name_the_restriction() {
    const MAX: usize = usize::MAX;
    for (args, status, words) in [
        ("rank multisets --chars aab -k 2 bb", 1, "element `b` is 2, above 1"),
        ("rank multiset-permutations --counts 2,1 -k 2 --one-based 2,2", 1, "2 is 2, above 1"),
        ("rank integer-partitions -n 4 --distinct 2,2", 1, "part 2 is repeated"),
        ("rank integer-partitions -n 4 --max-parts 2 2,1,1", 1, "parts is 3, above the maximum"),
        ("rank set-partitions -n 3 --min 2 0,0,1", 1, "block is 1, below the minimum of 2"),
        ("rank compositions -n 3 3,0", 1, "a part is 0, below the minimum of 1"),
        ("rank subsets --of a,b --order size --max 1 a,b", 1, "size is 2, above the maximum of 1"),
        ("rank labelled-trees --of a,b,c b,a", 1, "cycle"),
        ("count subsets -n 3 --max 2", 2, "needs --order size"),
        ("count subsets -n 3 --order gray --max 2", 2, "needs --order size"),
        ("count subsets -n 3 --order lex", 2, "it has: gray, binary, size"),
        ("count integer-partitions -n 5 -k 2 --max-parts 3", 2, "not both"),
        ("count integer-partitions -n 5 --distinct=no", 2, "--distinct"),
        ("count compositions -n 5 --distinct", 2, "takes no --distinct"),
        ("count compositions -n 5 --order colex", 2, "needs -k"),
        ("count compositions -n 5 -k 2 --order lex", 2, "it has: colex"),
        ("count compositions -n 5 --times 'compositions -n 2'", 2, "fixed length"),
        ("count multisets -n 2 --chars ab -k 2", 2, "takes no -n where labels give counts"),
        ("count multisets --chars ba --counts 2,0 -k 2", 2, "no --counts where labels give counts"),
        ("count multiset-permutations --chars TA --counts 2,1", 2, "no --counts where labels give"),
        ("count multisets --counts 1,1 -n 2 -k 1", 2, "beside these flags"),
        ("count multisets --counts 1,2 --of a,a -k 2", 2, "`a` is repeated"),
        (&format!("count labelled-trees -n {MAX}"), 1, "limit"),
        (&format!("count compositions -n {MAX} --max {MAX}"), 1, "limit"),
        (&format!("count integer-partitions -n {MAX} --distinct"), 1, "limit"),
        (&format!("count set-partitions -n {MAX} --min 2"), 1, "limit"),
        (&format!("count multisets --counts {MAX},{MAX} -k {MAX}"), 1, "limit"),
        (&format!("count multiset-permutations --counts {MAX},{MAX} -k {MAX}"), 1, "limit"),
    ] {
        refused(args, "", status, words);
    }
}
