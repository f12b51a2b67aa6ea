//! Bit instructions chosen at run time, each with a portable twin.

/// The bit instructions of this processor.
///
/// Code inside [`run`](Self::run) is compiled twice: once for any processor, and once for x86-64
/// with POPCNT and BMI2, where `count_ones`, shifts and [`select`](Self::select) are single
/// instructions. Both give the same answers.
///
/// # Examples
///
/// ```
/// use combirank_math::Bits;
///
/// for bits in [Bits::detect(), Bits::PORTABLE] {
///     assert_eq!(bits.run(|bits| bits.select(0b1011_0000, 2)), 0b1000_0000);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Bits {
    /// Only [`x86::is_fast`] makes this true; the `unsafe` calls rely on that.
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
    hardware: bool,
}

impl Bits {
    /// The instructions that every processor has. Tests use it to force the portable path.
    pub const PORTABLE: Self = Self { hardware: false };

    /// The fastest instructions at hand. The processor is asked once per process.
    #[inline]
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        return Self { hardware: x86::is_fast() };
        #[cfg(not(target_arch = "x86_64"))]
        Self::PORTABLE
    }

    /// Runs `kernel` with these instructions, at the cost of a call. Mark the closure, and what it
    /// calls, `#[inline(always)]`: only inlined code is compiled for them.
    #[inline]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        #[expect(unsafe_code)]
        if self.hardware {
            // SAFETY: `hardware` says that the processor has the features that `run` enables.
            return unsafe { x86::run(kernel) };
        }
        run_portable(kernel)
    }

    /// The set bit of `word` that has `index` set bits below it, alone in a word, in constant
    /// time. `word` must have more than `index` set bits.
    #[inline(always)]
    pub fn select(self, word: u64, index: usize) -> u64 {
        #[cfg(target_arch = "x86_64")]
        #[expect(unsafe_code)]
        if self.hardware {
            // SAFETY: `hardware` says that the processor has BMI2.
            return unsafe { std::arch::x86_64::_pdep_u64(1 << index, word) };
        }
        select_portable(word, index)
    }
}

// Out of line like its twin, so that callers stay small.
#[inline(never)]
fn run_portable<R>(kernel: impl FnOnce(Bits) -> R) -> R {
    kernel(Bits::PORTABLE)
}

/// Finds the byte from running bit counts, all eight at once, and then the bit from a table.
#[inline(always)]
fn select_portable(word: u64, index: usize) -> u64 {
    const ONES: u64 = u64::MAX / 0xff;
    const TOPS: u64 = ONES << 7;
    static IN_BYTE: [[u8; 8]; 256] = {
        let mut table = [[0; 8]; 256];
        let mut cell = 0;
        while cell < 256 * 8 {
            let (byte, bit) = (cell / 8, 1 << (cell % 8));
            if byte & bit != 0 {
                table[byte][(byte & (bit - 1)).count_ones() as usize] = bit as u8;
            }
            cell += 1;
        }
        table
    };
    let pairs = word - (word >> 1 & (0x55 * ONES));
    let nibbles = (pairs & (0x33 * ONES)) + (pairs >> 2 & (0x33 * ONES));
    let running = ((nibbles + (nibbles >> 4)) & (0x0f * ONES)).wrapping_mul(ONES);
    // A byte keeps its top bit through the subtraction just if its running count is at most `index`.
    let passed = (((index as u64 * ONES) | TOPS) - running) & TOPS;
    let shift = (!passed & TOPS).trailing_zeros() & 0x38;
    let in_byte = index - usize::from((running << 8 >> shift) as u8);
    u64::from(IN_BYTE[usize::from((word >> shift) as u8)][in_byte % 8]) << shift
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::{arch::x86_64::__cpuid, sync::LazyLock};

    use super::Bits;

    #[inline]
    pub(super) fn is_fast() -> bool {
        static FAST: LazyLock<bool> = LazyLock::new(|| {
            is_x86_feature_detected!("popcnt")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("bmi2")
                && !has_microcoded_deposit()
        });
        *FAST
    }

    /// AMD's families before Zen 3 run PDEP in microcode, far slower than the portable twin.
    fn has_microcoded_deposit() -> bool {
        const ZEN_3: u32 = 0x19;
        let signature = __cpuid(1).eax;
        let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
        matches!(&__cpuid(0).ebx.to_le_bytes(), b"Auth" | b"Hygo") && family < ZEN_3
    }

    #[target_feature(enable = "popcnt,bmi1,bmi2")]
    pub(super) fn run<R>(kernel: impl FnOnce(Bits) -> R) -> R {
        kernel(Bits { hardware: true })
    }
}
