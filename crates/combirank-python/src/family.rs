//! Any of the library's families, with its type erased.

use combirank::{BoxedFamily, Error, FamilyExt, RankedFamily};

#[derive(Clone)]
pub(crate) enum AnyFamily {
    Numbers(BoxedFamily<'static, Vec<usize>>),
    Flags(BoxedFamily<'static, Vec<bool>>),
}

/// Evaluates `$body` with the family inside an [`AnyFamily`], whatever its items.
macro_rules! with_family {
    ($any:expr, |$family:ident| $body:expr) => {
        match $any {
            $crate::family::AnyFamily::Numbers($family) => $body,
            $crate::family::AnyFamily::Flags($family) => $body,
        }
    };
}

pub(crate) use with_family;

impl AnyFamily {
    pub(crate) fn new<E: Entry>(
        family: impl RankedFamily<Item = Vec<E>> + Send + Sync + 'static,
    ) -> Self {
        E::erase(family.boxed())
    }
}

/// What an item is a vector of. Outside a family, every entry is a `usize`.
pub(crate) trait Entry: Copy + Into<usize> + 'static {
    fn erase(family: BoxedFamily<'static, Vec<Self>>) -> AnyFamily;
    fn item(entries: Vec<usize>) -> Result<Vec<Self>, Error>;
}

impl Entry for usize {
    fn erase(family: BoxedFamily<'static, Vec<Self>>) -> AnyFamily {
        AnyFamily::Numbers(family)
    }

    fn item(entries: Vec<usize>) -> Result<Vec<Self>, Error> {
        Ok(entries)
    }
}

impl Entry for bool {
    fn erase(family: BoxedFamily<'static, Vec<Self>>) -> AnyFamily {
        AnyFamily::Flags(family)
    }

    fn item(entries: Vec<usize>) -> Result<Vec<Self>, Error> {
        let flag = |entry| match entry {
            0 | 1 => Ok(entry == 1),
            _ => Err(Error::not_a_member(format_args!("{entry} is not a flag"))),
        };
        entries.into_iter().map(flag).collect()
    }
}

pub(crate) fn entries<E: Entry>(item: Vec<E>) -> Vec<usize> {
    item.into_iter().map(E::into).collect()
}
