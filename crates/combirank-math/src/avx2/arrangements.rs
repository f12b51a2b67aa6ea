//! Arrangements by their Lehmer codes.

use std::{arch::x86_64::*, ops::Range};

use combirank_core::batch::Batch;

use super::{
    blocks::{self, Column, LANES, MAX_WIDTH, is_at_most, splat},
    cast::cast,
    fractions::Fractions,
};

/// The most that the radices of a group multiply to, so that its digits come from a 16-bit fraction
/// as the group does from 64 bits.
const MAX_PRODUCT: usize = 1 << 14;

pub(super) struct Kernel {
    n: usize,
    k: usize,
    is_reflected: bool,
    count: u64,
    fractions: Fractions,
    groups: Vec<Group>,
}

/// Neighbouring digits that share 16 bits.
struct Group {
    digits: Range<usize>,
    product: usize,
    /// 2^32 / product, short by at most 1.
    reciprocal: usize,
}

impl Kernel {
    /// `None` unless n fits a signed byte, and the count [`Fractions`].
    pub(super) fn new(n: usize, k: usize, is_reflected: bool) -> Option<Self> {
        let radices = (1..=i8::try_from(n).ok()? as usize).rev().take(k);
        let count = radices.clone().try_fold(1u64, |count, radix| count.checked_mul(radix as u64));
        let (count, fractions) = (count?, Fractions::new(count?)?);
        let mut groups = Vec::<Group>::new();
        for (digit, radix) in radices.enumerate() {
            let last = groups.pop_if(|last| last.product * radix <= MAX_PRODUCT);
            let (start, product) =
                last.map_or((digit, 1), |last| (last.digits.start, last.product));
            let (digits, product) = (start..digit + 1, product * radix);
            groups.push(Group { digits, product, reciprocal: u32::MAX as usize / product });
        }
        Some(Self { n, k, is_reflected, count, fractions, groups })
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn run(&self, batch: Batch<'_>) -> usize {
        let unrank = |ranks: &_, columns: &mut [Column; MAX_WIDTH]| {
            self.split(ranks, columns);
            if self.is_reflected {
                self.reflect::<true>(&mut columns[..self.k]);
            }
            decode(columns, self.k);
            if self.is_reflected {
                self.mirror(&mut columns[..self.k]);
            }
        };
        let rank = |columns: &mut [Column], ranks: &mut _| {
            if self.is_reflected {
                self.mirror(columns);
            }
            let are_members = self.encode(columns);
            if self.is_reflected {
                self.reflect::<false>(columns);
            }
            self.join(columns, ranks);
            are_members
        };
        blocks::run(batch, (self.k, self.count), unrank, rank)
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    fn split(&self, ranks: &[u64; LANES], digits: &mut [Column]) {
        let mut rests = self.fractions.of(ranks);
        for group in &self.groups {
            let (high, low) = (wide(group.reciprocal >> 16), wide(group.reciprocal));
            let fraction = |word| {
                let sum = _mm256_add_epi16(_mm256_mullo_epi16(word, high), wide(2));
                _mm256_add_epi16(sum, _mm256_mulhi_epu16(word, low))
            };
            let [a, b] = rests.take_digits(group.product as u16);
            let mut a_b = (fraction(a), fraction(b));
            for digit in group.digits.clone() {
                let (radix, (a, b)) = (wide(self.n - digit), a_b);
                digits[digit] =
                    _mm256_packus_epi16(_mm256_mulhi_epu16(a, radix), _mm256_mulhi_epu16(b, radix));
                a_b = (_mm256_mullo_epi16(a, radix), _mm256_mullo_epi16(b, radix));
            }
        }
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    fn join(&self, digits: &[Column], ranks: &mut [u64; LANES]) {
        let zero = _mm256_setzero_si256();
        *ranks = [0; LANES];
        for group in &self.groups {
            let (mut a, mut b) = (zero, zero);
            for digit in group.digits.clone() {
                let (radix, digit) = (wide(self.n - digit), digits[digit]);
                a = _mm256_add_epi16(
                    _mm256_mullo_epi16(a, radix),
                    _mm256_unpacklo_epi8(digit, zero),
                );
                b = _mm256_add_epi16(
                    _mm256_mullo_epi16(b, radix),
                    _mm256_unpackhi_epi8(digit, zero),
                );
            }
            let words: [u16; LANES] = cast([
                _mm256_permute2x128_si256(a, b, 0x20),
                _mm256_permute2x128_si256(a, b, 0x31),
            ]);
            let product = u64::from(group.product as u16);
            for (rank, word) in ranks.iter_mut().zip(words) {
                *rank = rank.wrapping_mul(product).wrapping_add(word.into());
            }
        }
    }

    /// Replaces elements by their code, and says whether they were distinct and below n.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn encode(&self, elements: &mut [Column]) -> bool {
        let (mut greatest, mut repeats) = (splat(0), splat(0));
        for last in (0..elements.len()).rev() {
            let element = elements[last];
            let mut digit = element;
            for &earlier in &elements[..last] {
                digit = _mm256_add_epi8(digit, _mm256_cmpgt_epi8(element, earlier));
                repeats = _mm256_or_si256(repeats, _mm256_cmpeq_epi8(element, earlier));
            }
            greatest = _mm256_max_epu8(greatest, element);
            elements[last] = digit;
        }
        is_at_most(_mm256_or_si256(greatest, repeats), splat(self.n - 1))
    }

    /// Counts each digit downwards if the code before it has an odd sum.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn reflect<const TO_CODE: bool>(&self, digits: &mut [Column]) {
        let mut is_odd = splat(0);
        for (digit, greatest) in digits.iter_mut().zip((0..self.n).rev()) {
            let before = *digit;
            *digit = _mm256_blendv_epi8(before, _mm256_sub_epi8(splat(greatest), before), is_odd);
            // A blend reads the top bit of each byte.
            let lowest_bit = _mm256_slli_epi16(if TO_CODE { *digit } else { before }, 7);
            is_odd = _mm256_xor_si256(is_odd, lowest_bit);
        }
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    fn mirror(&self, elements: &mut [Column]) {
        elements.reverse();
        for element in elements {
            *element = _mm256_sub_epi8(splat(self.n - 1), *element);
        }
    }
}

/// Replaces a code of k digits by its elements: each makes room for every digit before it, the nearest first.
#[target_feature(enable = "avx2")]
#[inline]
fn decode(columns: &mut [Column; MAX_WIDTH], k: usize) {
    let make_room = |above, digit| _mm256_sub_epi8(above, _mm256_cmpgt_epi8(above, digit));
    // Four at a time share their loads and their loop. Each is kept at one above its element.
    for start in (0..k).step_by(4).rev() {
        let (earlier, rest) = columns.split_at_mut(start);
        let four = rest.first_chunk_mut::<4>().unwrap();
        let mut aboves = *four;
        for (index, above) in aboves.iter_mut().enumerate() {
            *above = _mm256_add_epi8(*above, splat(1));
            for &digit in four[..index].iter().rev() {
                *above = make_room(*above, digit);
            }
        }
        for &digit in earlier.iter().rev() {
            for above in &mut aboves {
                *above = make_room(*above, digit);
            }
        }
        for (element, above) in four.iter_mut().zip(aboves) {
            *element = _mm256_sub_epi8(above, splat(1));
        }
    }
}

#[target_feature(enable = "avx2")]
#[inline]
fn wide(word: usize) -> __m256i {
    _mm256_set1_epi16(word as i16)
}
