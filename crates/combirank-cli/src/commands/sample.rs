use crate::{args::SampleArgs, failure::Failure, notation::Notation, output::*};
pub(super) fn sample<E: Entry>(
    _: &dyn combirank::RankedFamily<Item = Vec<E>>,
    _: &SampleArgs,
    _: Notation<'_>,
    _: &mut Output,
) -> Result<(), Failure> {
    Err(Failure::Usage("sample is not available".into()))
}
