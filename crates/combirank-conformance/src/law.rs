//! The laws, by name.

use std::fmt;

macro_rules! laws {
    ($($law:ident, $name:literal, $statement:literal;)*) => {
        /// A rule that every family keeps. It displays as the name that reports and docs use.
        ///
        /// # Examples
        ///
        /// ```
        /// assert_eq!(combirank_conformance::Law::UnrankInto.to_string(), "unrank-into");
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Law {
            $(#[doc = concat!("`", $name, "`: ", $statement, ".")] $law,)*
        }

        impl Law {
            pub(crate) fn statement(self) -> &'static str {
                match self {
                    $(Self::$law => $statement,)*
                }
            }
        }

        impl fmt::Display for Law {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self {
                    $(Self::$law => $name,)*
                })
            }
        }
    };
}

laws! {
    Count, "count", "the walk by `next` has `count` items, and `unrank` gives each";
    Distinct, "distinct", "no item stands at two positions";
    Order, "order", "`next` takes `unrank(i)` to `unrank(i + 1)`";
    Rank, "rank", "the item at position i has rank i";
    End, "end", "a step off either end gives `false` and leaves the item alone";
    Range, "range", "ranks from `count` up are refused as out of range";
    Prev, "prev", "`prev` takes `unrank(i)` to `unrank(i - 1)`";
    UnrankInto, "unrank-into", "`unrank_into` agrees with `unrank`, whatever the buffer held";
    Contains, "contains", "`contains` accepts every item";
    Cursor, "cursor", "a cursor moves as `next` and `prev` do, from any start";
    Walk, "walk", "`walk` visits each later item in order, and stays where it stops";
    NonMembers, "non-members", "a non-member is refused as one, and left alone";
    Reference, "reference", "the list agrees with the reference";
    Construction, "construction", "the family can be made";
    NoPanic, "no-panic", "no call panics";
    Termination, "termination", "stepping comes to an end, and every call returns";
    Vast, "vast", "`is_vast` is true only of 2^128 items or more";
    Batch, "batch", "the batch calls agree with single calls, and `extreme_entries` has the greatest entry";
}
