//! The families that Python can open. A new one needs a line here, and a class in `_catalogue.py`.

use std::ops::{
    Bound::{Included, Unbounded},
    RangeInclusive,
};

use combirank::{Integers, Product, Strings, StringsBuilder, prelude::*, validate};
use pyo3::{exceptions::PyValueError, prelude::*, types::PyTuple};

use crate::{
    effort::Effort,
    family::AnyFamily,
    form::{Form, text},
};

/// The family of this name, the form of its items when they have no labels, and their effort.
pub(crate) fn open(
    name: &str,
    arguments: &Bound<'_, PyTuple>,
    extent: u128,
) -> PyResult<(AnyFamily, Form, Effort)> {
    macro_rules! catalogue {
        ($($name:ident($($parameter:ident $(: $kind:ty)?),*) => $family:expr,)*) => {
            match name {
                $(stringify!($name) => {
                    let ($($parameter,)*) = arguments.extract()?;
                    $($(let $parameter: $kind = $parameter;)?)*
                    Box::new(move || $family.map(AnyFamily::new))
                })*
                "Strings" => return strings(arguments),
                _ => return Err(PyValueError::new_err(format!("no family is named {name}"))),
            }
        };
    }

    let build: Box<dyn FnOnce() -> Result<AnyFamily, Error> + Send> = catalogue! {
        Permutations(n) => Permutations::new(n),
        LexPermutations(n) => LexPermutations::new(n),
        KPermutations(n, k) => KPermutations::new(n, k),
        MultisetPermutations(counts: List) => MultisetPermutations::new(&counts),
        Derangements(n) => Derangements::new(n),
        KSubsets(n, k) => KSubsets::new(n, k),
        ColexKSubsets(n, k) => ColexKSubsets::new(n, k),
        RevolvingDoorKSubsets(n, k) => RevolvingDoorKSubsets::new(n, k),
        Multisets(n, k) => Multisets::new(n, k),
        Subsets(n) => Subsets::new(n),
        BinarySubsets(n) => BinarySubsets::new(n),
        Compositions(n, k) => Compositions::new(n, k),
        BoundedCompositions(n, k, min, max) => BoundedCompositions::new(n, k, within(min, max)),
        IntegerPartitions(n) => IntegerPartitions::new(n),
        KIntegerPartitions(n, k) => KIntegerPartitions::new(n, k),
        SetPartitions(n) => SetPartitions::new(n),
        KSetPartitions(n, k) => KSetPartitions::new(n, k),
        Tuples(radices: List) => Tuples::new(&radices),
        DyckWords(n) => DyckWords::new(n),
        BoundedMultisets(counts: List, k) => BoundedMultisets::new(&counts, k),
        KMultisetPermutations(counts: List, k) => KMultisetPermutations::new(&counts, k),
        BoundedIntegerPartitions(n, k: Limit, min, max, fewest, most, distinct: Option<bool>) => {
            let (lengths, bounds) = (within(k.or(fewest), k.or(most)), within(min, max));
            match distinct {
                Some(true) => BoundedIntegerPartitions::distinct(n, lengths, bounds),
                _ => BoundedIntegerPartitions::new(n, lengths, bounds),
            }
        },
        BoundedSetPartitions(n, k: Limit, min, max) => match k {
            Some(k) => BoundedSetPartitions::with_blocks(n, k, within(min, max)),
            None => BoundedSetPartitions::new(n, within(min, max)),
        },
        PositiveCompositions(n, min, max) => PositiveCompositions::new(n, within(min, max)),
        SubsetsBySize(n, min, max) => SubsetsBySize::new(n, within(min, max)),
        PlainChanges(n) => PlainChanges::new(n),
        LabelledTrees(n) => LabelledTrees::new(n),
        product(radices: List, repeat) => product(&radices, repeat),
        wide_product(greatest_digits: List, repeat) => wide_product(&greatest_digits, repeat),
    };
    let effort = Effort::at(extent);
    let family = effort.run(arguments.py(), |_| build())?;
    let form = if matches!(family, AnyFamily::Flags(_)) { Form::Flags } else { Form::Numbers };
    Ok((family, form, effort))
}

type List = Vec<usize>;
type Limit = Option<usize>;

fn within(min: Limit, max: Limit) -> RangeInclusive<usize> {
    min.unwrap_or(0)..=max.unwrap_or(usize::MAX)
}

fn product(radices: &[usize], repeat: usize) -> Result<Tuples, Error> {
    Tuples::new(&repeated(radices, repeat)?)
}

/// A slower `product`, in which a radix may be 2^64.
fn wide_product(greatest: &[usize], repeat: usize) -> Result<Product<Vec<Integers<usize>>>, Error> {
    let digits = repeated(greatest, repeat)?.into_iter().map(|digit| Integers::new(..=digit));
    Product::new(digits.collect::<Result<_, _>>()?)
}

fn repeated(places: &[usize], repeat: usize) -> Result<List, Error> {
    let length = places.len().saturating_mul(repeat);
    validate::limit("the length of a tuple", length, Tuples::MAX_RADICES)?;
    Ok(places.repeat(repeat))
}

/// Strings as vectors of code points, which is how NumPy holds them too.
fn strings(arguments: &Bound<'_, PyTuple>) -> PyResult<(AnyFamily, Form, Effort)> {
    type Arguments = (String, Limit, Limit, Texts, Texts, Option<String>);
    type Texts = Vec<String>;
    let (pattern, min, max, required, excluded, alphabet): Arguments = arguments.extract()?;
    let mut strings = Strings::matching(&pattern);
    strings = required.iter().map(String::as_str).fold(strings, StringsBuilder::and);
    strings = excluded.iter().map(String::as_str).fold(strings, StringsBuilder::except);
    strings = alphabet.iter().map(String::as_str).fold(strings, StringsBuilder::alphabet);
    strings = strings.lengths((min.map_or(Unbounded, Included), max.map_or(Unbounded, Included)));
    Effort::Long.run(arguments.py(), move |_| {
        let strings = strings.build()?.map(
            |string| string.chars().map(|character| character as usize).collect(),
            |points: &List| text(points).ok_or_else(|| Error::not_a_member("it is not Unicode")),
        );
        let longest = strings.iter().next_back().map_or(0, |last| last.len());
        Ok((AnyFamily::new(strings), Form::Text, Effort::at(longest as u128)))
    })
}
