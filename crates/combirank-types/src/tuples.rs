//! One impl for tuples of every length.

/// Calls `$define!(A 0 B 1; 1 0)` for the pairs, and likewise for each length from 0 to 12.
macro_rules! for_each_tuple {
    ($define:ident) => {
        $crate::tuples::for_each_tuple!(
            $define [] [] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11
        );
    };
    ($define:ident [$($forth:tt)*] [$($back:tt)*]) => {
        $define!($($forth)*; $($back)*);
    };
    ($define:ident [$($forth:tt)*] [$($back:tt)*] $name:ident $at:tt $($rest:tt)*) => {
        $define!($($forth)*; $($back)*);
        $crate::tuples::for_each_tuple!($define [$($forth)* $name $at] [$at $($back)*] $($rest)*);
    };
}

pub(crate) use for_each_tuple;
