//! Mixed radix where a radix may be of any size, as the count of a family or of a field is.

use combirank_core::{BigUint, Error, validate};
use combirank_math::{MixedRadix, huge};

pub(crate) const MAX_RADICES: usize = 1_000_000;
pub(crate) const MAX_BITS: usize = 1 << 26;

/// A tree of the radices' products. The first digit is the most significant.
#[derive(Clone, Debug)]
pub(crate) struct Radices {
    product: BigUint,
    length: usize,
    below: Below,
}

#[derive(Clone, Debug)]
enum Below {
    /// One radix, which is the product.
    Nothing,
    /// Radices that each fit a word.
    Words(MixedRadix),
    Halves(Box<[Radices; 2]>),
}

impl Radices {
    /// `what` names the things counted, for an error.
    pub(crate) fn new(
        what: &str,
        counts: impl ExactSizeIterator<Item = BigUint>,
    ) -> Result<Self, Error> {
        validate::limit(&format!("the number of {what}"), counts.len(), MAX_RADICES)?;
        let mut bits = 0;
        let within_limit = |count: BigUint| {
            bits += count.bits();
            if bits > MAX_BITS as u64 {
                let what = format_args!("the number of bits in the counts of the {what}");
                return Err(Error::limit_exceeded(what, format_args!("at least {bits}"), MAX_BITS));
            }
            Ok(count)
        };
        Ok(Self::tree(&counts.map(within_limit).collect::<Result<Vec<_>, _>>()?))
    }

    fn tree(radices: &[BigUint]) -> Self {
        let words: Result<_, _> = radices.iter().map(usize::try_from).collect();
        let (product, below) = match (radices, words) {
            ([radix], _) => (radix.clone(), Below::Nothing),
            (_, Ok(words)) => {
                let words = MixedRadix::new(words);
                (words.count().clone(), Below::Words(words))
            }
            (_, Err(_)) => {
                let (high, low) = radices.split_at(radices.len() / 2);
                let [high, low] = [high, low].map(Self::tree);
                (huge::multiply(&high.product, &low.product), Below::Halves(Box::new([high, low])))
            }
        };
        Self { product, length: radices.len(), below }
    }

    #[inline]
    pub(crate) fn product(&self) -> &BigUint {
        &self.product
    }

    /// Lends the digits of `number`, which is below the product.
    #[inline]
    pub(crate) fn split<R>(&self, number: BigUint, read: impl FnOnce(&[BigUint]) -> R) -> R {
        with_room::<_, 4, _>(self.length, |digits| {
            self.write_digits(number, digits);
            read(digits)
        })
    }

    /// The number whose digits `write` gives, each below its radix.
    #[inline]
    pub(crate) fn join(
        &self,
        write: impl FnOnce(&mut [BigUint]) -> Result<(), Error>,
    ) -> Result<BigUint, Error> {
        with_room::<_, 4, _>(self.length, |digits| write(digits).map(|()| self.take_digits(digits)))
    }

    fn write_digits(&self, number: BigUint, digits: &mut [BigUint]) {
        match &self.below {
            Below::Nothing => digits[0] = number,
            Below::Words(radices) => with_room::<_, 16, _>(self.length, |words| {
                radices.split(&number, words);
                digits.iter_mut().zip(words).for_each(|(digit, word)| *digit = (*word).into());
            }),
            Below::Halves(halves) => {
                let [high, low] = &**halves;
                let (quotient, remainder) = huge::div_rem(&number, &low.product);
                let (first, last) = digits.split_at_mut(high.length);
                high.write_digits(quotient, first);
                low.write_digits(remainder, last);
            }
        }
    }

    fn take_digits(&self, digits: &mut [BigUint]) -> BigUint {
        match &self.below {
            Below::Nothing => std::mem::take(&mut digits[0]),
            Below::Words(radices) => with_room::<_, 16, _>(self.length, |words| {
                words.iter_mut().zip(digits).for_each(|(to, digit)| *to = word(digit) as usize);
                radices.join(words)
            }),
            Below::Halves(halves) => {
                let [high, low] = &**halves;
                let (first, last) = digits.split_at_mut(high.length);
                huge::multiply(&high.take_digits(first), &low.product) + low.take_digits(last)
            }
        }
    }
}

/// Lends `length` zeros, from the stack if they are `FEW`.
#[inline]
fn with_room<N: Clone + Default, const FEW: usize, R>(
    length: usize,
    work: impl FnOnce(&mut [N]) -> R,
) -> R {
    let (mut few, mut many) = (std::array::from_fn::<_, FEW, _>(|_| N::default()), Vec::new());
    work(few.get_mut(..length).unwrap_or_else(|| {
        many.resize(length, N::default());
        &mut many
    }))
}

/// `number`, or `u64::MAX` if it is greater.
#[inline]
pub(crate) fn word(number: &BigUint) -> u64 {
    u64::try_from(number).unwrap_or(u64::MAX)
}
