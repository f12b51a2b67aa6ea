//! Lists that are one slip away from a member, which a lax `rank` takes for members.

use std::fmt::Debug;

use combirank_core::{BigUint, RankedFamily};

use crate::{
    Failure, Law,
    random::Random,
    subject::{Subject, Verdict},
};

/// A longer list is altered at both ends and at random places, this many in all.
const PLACES: usize = 6;

/// An item that [`Check::near_members`](crate::Check::near_members) can alter: a `Vec` or an array
/// of primitive integers or of flags. The trait is sealed.
pub trait List: sealed::List {}

impl<T: sealed::List> List for T {}

mod sealed {
    pub trait List: Sized {
        type Entry: Entry;

        fn entries(&self) -> &[Self::Entry];

        /// `None` if the type cannot have that length.
        fn from_entries(entries: Vec<Self::Entry>) -> Option<Self>;
    }

    pub trait Entry: Copy + Default {
        /// Values to put in its place.
        fn slips(self) -> Vec<Self>;
    }

    impl<E: Entry> List for Vec<E> {
        type Entry = E;

        fn entries(&self) -> &[E] {
            self
        }

        fn from_entries(entries: Self) -> Option<Self> {
            Some(entries)
        }
    }

    impl<E: Entry, const N: usize> List for [E; N] {
        type Entry = E;

        fn entries(&self) -> &[E] {
            self
        }

        fn from_entries(entries: Vec<E>) -> Option<Self> {
            entries.try_into().ok()
        }
    }

    impl Entry for bool {
        fn slips(self) -> Vec<Self> {
            vec![!self]
        }
    }

    macro_rules! integers {
        ($($integer:ty),*) => {$(
            impl Entry for $integer {
                /// The larger steps vanish in a shift, or when the entry is cut to a narrower type.
                fn slips(self) -> Vec<Self> {
                    let steps = [1i64, -1, 2, 10, 64, 1 << 8, 1 << 16, 1 << 32];
                    let moved = steps.map(|step| self.wrapping_add(step as Self));
                    moved.into_iter().chain([0, Self::MIN, Self::MAX]).collect()
                }
            }
        )*};
    }

    integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
}

pub(crate) type Slips<Item> = fn(&Item, &mut Random) -> Vec<Item>;

/// `member` with an entry changed, two swapped, or one added or dropped.
pub(crate) fn slips<T: List>(member: &T, random: &mut Random) -> Vec<T> {
    use sealed::Entry;
    let entries = member.entries();
    let mut lists = Vec::new();
    let mut add = |edit: &dyn Fn(&mut Vec<T::Entry>)| {
        let mut list = entries.to_vec();
        edit(&mut list);
        lists.extend(T::from_entries(list));
    };
    add(&|list| list.push(Default::default()));
    let Some(last) = entries.len().checked_sub(1) else { return lists };
    let places = match last < PLACES {
        true => Vec::from_iter(0..=last),
        false => (2..PLACES).map(|_| random.up_to(last)).chain([0, last]).collect(),
    };
    for place in places {
        for other in [(place + 1) % entries.len(), random.up_to(last)] {
            add(&|list| list.swap(place, other));
            add(&|list| list[place] = list[other]);
        }
        for value in entries[place].slips() {
            add(&|list| list[place] = value);
        }
        add(&|list| list.insert(place, entries[place]));
        add(&|list| _ = list.remove(place));
    }
    lists
}

impl<F: RankedFamily<Item: Debug + PartialEq>> Subject<'_, F> {
    /// Checks the slips of about `members` items: all of them, or the ends and some at random.
    /// Returns how many that makes.
    pub(crate) fn check_near_members(
        &self,
        slips: Slips<F::Item>,
        members: u64,
        random: &mut Random,
    ) -> Result<usize, Failure> {
        let ranks: Vec<BigUint> = match u64::try_from(&self.count) {
            Ok(count) if count <= members => (0..count).map(BigUint::from).collect(),
            _ => {
                let ends = [BigUint::ZERO, &self.count - 1u8];
                ends.into_iter().chain((2..members).map(|_| random.rank(&self.count))).collect()
            }
        };
        let mut checked = 0;
        for rank in ranks {
            for near in slips(&self.unrank(&rank)?, random) {
                self.check_near_member(&near)?;
                checked += 1;
            }
        }
        Ok(checked)
    }

    fn check_near_member(&self, item: &F::Item) -> Verdict {
        self.progress.enter("rank of a near-member", None);
        let Ok(rank) = self.family.rank(item) else { return self.check_non_member(item) };
        let got = match rank < self.count {
            true => match self.unrank(&rank)? {
                there if there == *item => return Ok(()),
                there => format!("Ok({rank}), which is the rank of {there:?}"),
            },
            false => format!("Ok({rank}), which is past the end"),
        };
        let call = format_args!("rank({item:?})");
        Err(Failure::new(Law::NonMembers, None, call, "Err(NotAMember)", got))
    }
}
