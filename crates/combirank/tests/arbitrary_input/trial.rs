//! What must hold of one family, whatever it is handed.

use combirank::{BigUint, Cursor, Error, ErrorKind, RankedFamily};

use crate::inputs::{Entry, Inputs};

const RANKS_PER_FAMILY: usize = 10;
const NEAR_MEMBERS_PER_RANK: usize = 3;
/// A family whose items may be longer than this is handed only short items, to keep tests quick.
const LONGEST_MADE: usize = 1000;

/// The source of inputs, and a tally that shows that the inputs were of every kind.
pub(crate) struct Trial {
    pub(crate) inputs: Inputs,
    pub(crate) members: usize,
    pub(crate) non_members: usize,
}

impl Trial {
    /// `longest` bounds the length of an item, and `is_member` is the family's definition.
    pub(crate) fn run<T: Entry>(
        &mut self,
        made: Result<impl RankedFamily<Item = Vec<T>>, Error>,
        longest: usize,
        is_member: impl Fn(&[T]) -> bool,
    ) {
        let family = match made {
            Ok(family) => family,
            Err(error) => return assert_eq!(error.kind(), ErrorKind::LimitExceeded, "{error}"),
        };
        let count = family.count();
        for _ in 0..RANKS_PER_FAMILY {
            let junk = self.inputs.junk();
            self.offer(&family, &count, &junk, &is_member);
            let rank = self.inputs.rank(&count);
            let mut out = junk.clone();
            if rank >= count {
                assert_eq!(kind(family.unrank(&rank)), Some(ErrorKind::RankOutOfRange));
                let result = family.unrank_into(&rank, &mut out);
                assert_eq!((kind(result), out), (Some(ErrorKind::RankOutOfRange), junk));
            } else if longest <= LONGEST_MADE {
                family.unrank_into(&rank, &mut out).unwrap();
                assert!(is_member(&out), "rank {rank} gave {out:?}");
                assert_eq!(family.rank(&out).unwrap(), rank, "{out:?}");
                self.offer(&family, &count, &out, &is_member);
                for _ in 0..NEAR_MEMBERS_PER_RANK {
                    let near = self.inputs.near(out.clone());
                    self.offer(&family, &count, &near, &is_member);
                }
            }
        }
    }

    fn offer<T: Entry, F: RankedFamily<Item = Vec<T>>>(
        &mut self,
        family: &F,
        count: &BigUint,
        item: &Vec<T>,
        is_member: impl Fn(&[T]) -> bool,
    ) {
        assert_eq!(family.contains(item), is_member(item), "contains({item:?})");
        let (mut after, mut before) = (item.clone(), item.clone());
        let (next, prev) = (family.next(&mut after), family.prev(&mut before));
        let (rank, cursor) = (family.rank(item), family.cursor(item.clone()));
        if !is_member(item) {
            self.non_members += 1;
            let kinds = [kind(next), kind(prev), kind(rank), kind(cursor)];
            assert_eq!(kinds, [Some(ErrorKind::NotAMember); 4], "{item:?}");
            assert_eq!((&after, &before), (item, item));
            return;
        }

        self.members += 1;
        let (rank, mut cursor) = (rank.unwrap(), cursor.unwrap());
        assert_eq!(family.unrank(&rank).unwrap(), *item);
        let (has_next, has_prev) = (&rank + 1u8 < *count, rank != BigUint::ZERO);
        assert_eq!((next.unwrap(), prev.unwrap()), (has_next, has_prev), "{item:?}");
        assert!(is_member(&after) && is_member(&before), "{item:?}");
        assert_eq!(family.rank(&after).unwrap(), &rank + u8::from(has_next), "{item:?}");
        assert_eq!(family.rank(&before).unwrap(), &rank - u8::from(has_prev), "{item:?}");
        assert_eq!((cursor.advance(), cursor.item()), (has_next, &after));
        if has_next {
            assert_eq!((cursor.retreat(), cursor.item()), (true, item));
        }
        assert_eq!((cursor.retreat(), cursor.item()), (has_prev, &before));
    }
}

fn kind<T>(result: Result<T, Error>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}
