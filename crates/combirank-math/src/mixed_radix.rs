//! Numbers as digits, each with a radix of its own.

use std::{fmt, ops::Range, sync::OnceLock};

use num_bigint::BigUint;

use crate::{
    Fraction, Fractions, Ranker, huge,
    limbs::{LEAF_WORDS, Limbs},
    multiplier::Multiplier,
    scaled::Scaled,
};

/// A number this long is split as a [`Scaled`] fraction, down to parts that are short enough for
/// division to cost no more.
const SCALED_FROM_BITS: u64 = 1 << 18;
const SCALED_DOWN_TO_BITS: u64 = 1 << 14;

/// Converts between a number and its digits in given radices, the most significant first.
///
/// It keeps a tree of the radices' products. For a count of b bits and d digits, making it and
/// each conversion cost O(d) word operations and O(log b) levels of b-bit multiplications, or of
/// divisions for a short number. Below 2^128, [`split`](Self::split) does not allocate; below 2^64, neither does
/// [`join`](Self::join).
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_math::MixedRadix;
///
/// let clock = MixedRadix::new(vec![24, 60, 60]);
/// let mut digits = [0; 3];
/// clock.split(&BigUint::from(45_296u32), &mut digits);
/// assert_eq!(digits, [12, 34, 56]);
/// assert_eq!(clock.join(&digits), BigUint::from(45_296u32));
/// ```
#[derive(Clone)]
pub struct MixedRadix {
    radices: Vec<usize>,
    root: Node,
    multiplier: Option<Multiplier>,
    /// Of the count, for [`Scaled`].
    reciprocal: OnceLock<BigUint>,
}

#[derive(Clone)]
struct Node {
    product: BigUint,
    below: Below,
}

#[derive(Clone)]
enum Below {
    Groups(Vec<Group>),
    /// The more significant half, then the less.
    Halves(Box<[Node; 2]>),
}

/// Neighbouring digits that share a word.
#[derive(Clone)]
struct Group {
    digits: Range<usize>,
    product: u64,
    /// `None` for a radix so large that it is alone in its group.
    fractions: Option<Fractions>,
}

impl MixedRadix {
    /// The number system with these radices. If one of them is 0, it has no numbers.
    pub fn new(radices: Vec<usize>) -> Self {
        let root = Node::new(&groups(&radices));
        let multiplier = Multiplier::new(&root.product);
        Self { radices, root, multiplier, reciprocal: OnceLock::new() }
    }

    /// How many numbers there are: the product of the radices.
    #[inline]
    pub fn count(&self) -> &BigUint {
        &self.root.product
    }

    /// Writes the digits of `number`, which must be below the count, one for each radix.
    #[inline]
    pub fn split(&self, number: &BigUint, digits: &mut [usize]) {
        match (self.only_group(), u64::try_from(number)) {
            (Some(group), Ok(word)) => group.split(word, &self.radices, digits),
            _ if number.bits() >= SCALED_FROM_BITS => self.split_huge(number, digits),
            _ => self.root.split(number, &self.radices, digits),
        }
    }

    fn split_huge(&self, number: &BigUint, digits: &mut [usize]) {
        let count = self.count();
        // A fraction is as long as the count, however many of the digits are 0.
        if number.bits() < count.bits() / 2 {
            return self.root.split(number, &self.radices, digits);
        }
        let reciprocal = self.reciprocal.get_or_init(|| Scaled::reciprocal(count));
        self.root.split_scaled(Scaled::new(number, count, reciprocal), &self.radices, digits);
    }

    /// The number with these digits, one for each radix and below it.
    #[inline]
    pub fn join(&self, digits: &[usize]) -> BigUint {
        match self.only_group() {
            Some(group) => group.join(&self.radices, digits).into(),
            None => self.root.join(&self.radices, digits),
        }
    }

    /// Visits the places of each word of digits, and those digits of `number`, the most significant
    /// first. `None` if the count is longer than a leaf. No radix may be above 2^62.
    #[inline(always)]
    pub(crate) fn split_words(
        &self,
        number: &BigUint,
        mut visit: impl FnMut(Range<usize>, Fraction),
    ) -> Option<()> {
        let Below::Groups(groups) = &self.root.below else { return None };
        let mut words = [0; _];
        match &self.multiplier {
            Some(multiplier) => {
                multiplier.split(number, groups.iter().map(|group| group.product), &mut words);
            }
            None => divide(number, groups, &mut words),
        }
        for (group, &word) in groups.iter().zip(&words) {
            visit(group.digits.clone(), group.fractions?.of(word));
        }
        Some(())
    }

    /// Appends to `number` the digits in each word's places, which come to `word_at` them. `None` if
    /// the count is longer than a leaf.
    #[inline(always)]
    pub(crate) fn join_words(
        &self,
        number: &mut Limbs,
        mut word_at: impl FnMut(Range<usize>) -> u64,
    ) -> Option<()> {
        let Below::Groups(groups) = &self.root.below else { return None };
        for group in groups {
            number.mul_add(group.product, word_at(group.digits.clone()));
        }
        Some(())
    }

    #[inline]
    fn only_group(&self) -> Option<&Group> {
        let Below::Groups(groups) = &self.root.below else { return None };
        groups.first().filter(|_| groups.len() == 1)
    }
}

/// Ranks tuples of digits.
impl Ranker<usize> for MixedRadix {
    #[inline]
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        out.resize(self.radices.len(), 0);
        self.split(rank, out);
    }

    #[inline]
    fn rank(&self, digits: &[usize]) -> BigUint {
        self.join(digits)
    }
}

impl fmt::Debug for MixedRadix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MixedRadix").field("digits", &self.radices.len()).finish_non_exhaustive()
    }
}

fn groups(radices: &[usize]) -> Vec<Group> {
    let mut groups = Vec::new();
    let mut start = 0;
    while start < radices.len() {
        let (mut end, mut product) = (start + 1, radices[start] as u64);
        while let Some(wider) = radices.get(end).and_then(|&next| product.checked_mul(next as u64))
            && wider <= Fractions::MAX_COUNT
        {
            (end, product) = (end + 1, wider);
        }
        groups.push(Group { digits: start..end, product, fractions: Fractions::new(product) });
        start = end;
    }
    groups
}

/// Writes the part of `number` that falls to each group of a leaf.
fn divide(number: &BigUint, groups: &[Group], words: &mut [u64; LEAF_WORDS / 2]) {
    let mut rest = Limbs::from_big(number);
    for (word, group) in words.iter_mut().zip(groups).skip(1).rev() {
        *word = rest.div_rem(group.product);
    }
    words[0] = rest.words()[0];
}

impl Node {
    fn new(groups: &[Group]) -> Self {
        if groups.len() <= LEAF_WORDS / 2 {
            let mut product = Limbs::from_word(1);
            groups.iter().for_each(|group| product.mul_add(group.product, 0));
            return Self { product: product.to_big(), below: Below::Groups(groups.to_vec()) };
        }
        let (high, low) = groups.split_at(groups.len() / 2);
        let (high, low) = (Self::new(high), Self::new(low));
        let product = huge::multiply(&high.product, &low.product);
        Self { product, below: Below::Halves(Box::new([high, low])) }
    }

    fn split(&self, number: &BigUint, radices: &[usize], digits: &mut [usize]) {
        match &self.below {
            Below::Halves(halves) => {
                let [high, low] = &**halves;
                let (quotient, remainder) = huge::div_rem(number, &low.product);
                high.split(&quotient, radices, digits);
                low.split(&remainder, radices, digits);
            }
            Below::Groups(groups) => {
                let mut words = [0; _];
                divide(number, groups, &mut words);
                for (group, &word) in groups.iter().zip(&words) {
                    group.split(word, radices, digits);
                }
            }
        }
    }

    fn split_scaled(&self, scaled: Scaled, radices: &[usize], digits: &mut [usize]) {
        match &self.below {
            Below::Halves(halves) if self.product.bits() > SCALED_DOWN_TO_BITS => {
                let parts = scaled.split(&self.product, halves.each_ref().map(|it| &it.product));
                for (half, part) in halves.iter().zip(parts) {
                    half.split_scaled(part, radices, digits);
                }
            }
            _ => self.split(&scaled.number(&self.product), radices, digits),
        }
    }

    fn join(&self, radices: &[usize], digits: &[usize]) -> BigUint {
        match &self.below {
            Below::Halves(halves) => {
                let [high, low] = &**halves;
                huge::multiply(&high.join(radices, digits), &low.product)
                    + low.join(radices, digits)
            }
            Below::Groups(groups) => {
                let mut number = Limbs::from_word(0);
                for group in groups {
                    number.mul_add(group.product, group.join(radices, digits));
                }
                number.to_big()
            }
        }
    }
}

impl Group {
    #[inline]
    fn split(&self, word: u64, radices: &[usize], digits: &mut [usize]) {
        let (radices, digits) = (&radices[self.digits.clone()], &mut digits[self.digits.clone()]);
        let Some(fractions) = &self.fractions else { return digits[0] = word as usize };
        let mut fraction = fractions.of(word);
        for (digit, &radix) in digits.iter_mut().zip(radices) {
            *digit = fraction.take_digit(radix);
        }
    }

    #[inline]
    fn join(&self, radices: &[usize], digits: &[usize]) -> u64 {
        let places = digits[self.digits.clone()].iter().zip(&radices[self.digits.clone()]);
        places.fold(0, |word, (&digit, &radix)| word * radix as u64 + digit as u64)
    }
}
