//! Families made from other families. [`FamilyExt`](crate::FamilyExt) builds them all; their
//! names are needed only to store one or to return it.

pub(crate) mod boxed;
mod dependent_sum;
pub(crate) mod disjoint_union;
mod enumerate;
mod labelled;
mod map;
mod product;
mod rev;
mod rows;
#[cfg(feature = "sample")]
mod shuffle;
mod slice;
mod view;

pub use dependent_sum::DependentSum;
pub use disjoint_union::DisjointUnion;
pub use enumerate::Enumerate;
pub use labelled::Labelled;
pub use map::Map;
pub use product::CartesianProduct;
pub use rev::Rev;
#[cfg(feature = "sample")]
pub use shuffle::Shuffle;
pub use slice::Slice;
