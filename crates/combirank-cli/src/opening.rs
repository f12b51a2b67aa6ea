//! From parameters to a family and its shape, where that is more than one call.

use std::ops::RangeInclusive;

use combirank::{Error, Strings, StringsBuilder, prelude::*};
use itertools::Itertools;

use crate::{
    failure::cite,
    family::{AnyFamily, Item},
    flags::{ALPHABET, AXIS, COUNTS, DISTINCT, EXCEPT, K, MAX, MAX_PARTS, MIN, N, REGEX},
    labels::Labels,
    parameters::Parameters,
    shape::Shape,
};

pub(crate) type Opening = Result<(AnyFamily, Shape), Error>;

pub(crate) fn open<I: Item>(
    family: impl RankedFamily<Item = I> + Send + Sync + 'static,
    shape: Shape,
) -> Opening {
    Ok((I::ERASE(family.boxed()), shape))
}

pub(crate) fn strings(parameters: &Parameters) -> Opening {
    let mut patterns = parameters.texts(REGEX);
    let mut strings = Strings::matching(patterns.next().expect("one is required"));
    strings = patterns.fold(strings, StringsBuilder::and);
    strings = parameters.texts(EXCEPT).fold(strings, StringsBuilder::except);
    strings = parameters.texts(ALPHABET).fold(strings, StringsBuilder::alphabet);
    strings = match [N, MIN, MAX].map(|flag| parameters.optional(flag)) {
        [Some(length), None, None] => strings.length(length),
        [None, min, Some(max)] => strings.lengths(min.unwrap_or(0)..=max),
        [None, min, None] => strings.lengths(min.unwrap_or(0)..),
        _ => {
            return Err(Error::invalid_parameter(format!(
                "give a length by {N}, or by {MIN} and {MAX}, not both"
            )));
        }
    };
    let strings = strings.build()?;
    let may_break_line = strings.uses('\n') || strings.uses('\r');
    open(strings, Shape::String { may_break_line })
}

pub(crate) fn grid(parameters: &Parameters) -> Opening {
    let refuse = |text, why| Error::invalid_parameter(format!("{AXIS} {}: {why}", cite(text)));
    let read = |axis| Labels::from_axis(axis).map_err(|why| refuse(axis, why));
    let axes: Vec<Labels> = parameters.texts(AXIS).map(read).try_collect()?;
    if let Some(name) = axes.iter().filter_map(Labels::axis).duplicates().next() {
        return Err(Error::invalid_parameter(format!("two axes are named {}", cite(name))));
    }
    let family = Tuples::new(&axes.iter().map(Labels::len).collect_vec())?;
    let factor = |values: Labels| (Shape::tuple(&[values.len()]), Some(values));
    open(family, Shape::product(axes.into_iter().map(factor)))
}

pub(crate) fn k_subsets<F: RankedFamily<Item = Vec<usize>> + Send + Sync + 'static>(
    parameters: &Parameters,
    new: fn(usize, usize) -> Result<F, Error>,
) -> Opening {
    let (n, k) = (parameters.get(N), parameters.get(K));
    open(new(n, k)?, Shape::Set { n, k })
}

pub(crate) fn multiset_permutations(parameters: &Parameters) -> Opening {
    let counts = parameters.list(COUNTS);
    let all = counts.iter().try_fold(0usize, |sum, &count| sum.checked_add(count));
    match parameters.optional(K).filter(|&k| Some(k) != all) {
        None => open(MultisetPermutations::new(counts)?, Shape::word(counts)),
        Some(length) => {
            let shape = Shape::Word { counts: counts.to_vec(), length };
            open(KMultisetPermutations::new(counts, length)?, shape)
        }
    }
}

pub(crate) fn subsets<F: RankedFamily<Item = Vec<bool>> + Send + Sync + 'static>(
    parameters: &Parameters,
    new: impl FnOnce(usize) -> Result<F, Error>,
) -> Opening {
    open(new(parameters.get(N))?, Shape::Flags { n: parameters.get(N) })
}

pub(crate) fn positive_compositions(parameters: &Parameters) -> Opening {
    let (n, parts) = (parameters.get(N), bounds(parameters));
    let shape = Shape::Composition { k: (n == 0).then_some(0), greatest: n.min(*parts.end()) };
    open(PositiveCompositions::new(n, parts)?, shape)
}

pub(crate) fn set_partitions(parameters: &Parameters) -> Opening {
    let (n, k, sizes) = (parameters.get(N), parameters.optional(K), bounds(parameters));
    let shape = Shape::Blocks { n, most: k.unwrap_or(n / sizes.start().max(&1)) };
    match (k, binds(&sizes, n)) {
        (None, false) => open(SetPartitions::new(n)?, shape),
        (Some(k), false) => open(KSetPartitions::new(n, k)?, shape),
        (None, true) => open(BoundedSetPartitions::new(n, sizes)?, shape),
        (Some(k), true) => open(BoundedSetPartitions::with_blocks(n, k, sizes)?, shape),
    }
}

pub(crate) fn integer_partitions(parameters: &Parameters) -> Opening {
    let (n, k, parts) = (parameters.get(N), parameters.optional(K), bounds(parameters));
    let lengths = match (k, parameters.optional(MAX_PARTS)) {
        (Some(k), None) => k..=k,
        (None, most) => 0..=most.unwrap_or(n),
        _ => return Err(Error::invalid_parameter(format!("give {K} or {MAX_PARTS}, not both"))),
    };
    let others = lengths.start().saturating_sub(1).saturating_mul(*parts.start().max(&1));
    let greatest = n.saturating_sub(others).min(*parts.end());
    let shape = Shape::Parts { k: k.or((n == 0).then_some(0)), greatest };
    match (k, binds(&parts, n)) {
        _ if parameters.has(DISTINCT) => {
            open(BoundedIntegerPartitions::distinct(n, lengths, parts)?, shape)
        }
        (Some(k), false) => open(KIntegerPartitions::new(n, k)?, shape),
        (None, false) if lengths.contains(&n) => open(IntegerPartitions::new(n)?, shape),
        _ => open(BoundedIntegerPartitions::new(n, lengths, parts)?, shape),
    }
}

pub(crate) fn labelled_trees(parameters: &Parameters) -> Opening {
    let n = parameters.get(N);
    open(LabelledTrees::new(n)?, Shape::Tuple { radices: vec![n; n.saturating_sub(1)], n })
}

pub(crate) fn bounds(parameters: &Parameters) -> RangeInclusive<usize> {
    parameters.optional(MIN).unwrap_or(0)..=parameters.optional(MAX).unwrap_or(usize::MAX)
}

/// Whether `bounds` leave out any size of a part of `n`. If not, the whole family has higher limits.
fn binds(bounds: &RangeInclusive<usize>, n: usize) -> bool {
    *bounds.start() > 1 || *bounds.end() < n
}
