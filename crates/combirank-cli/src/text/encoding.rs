//! Bytes to UTF-8, as far as they are UTF-16.

use std::{cmp::Ordering, io};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE};

pub(super) enum Encoding {
    /// Nothing has been read, and the first read may be judged as a whole.
    Unseen,
    /// The first bytes, too few to tell.
    Unknown(Vec<u8>),
    /// UTF-8, or Windows-1252 on a line that is not.
    Bytes,
    Utf16(Decoder),
}

impl Encoding {
    pub(super) fn decode(&mut self, bytes: &[u8], last: bool, out: &mut Vec<u8>) -> io::Result<()> {
        match self {
            Self::Unseen => {
                *self = Self::unmarked_utf16(bytes).unwrap_or(Self::Unknown(Vec::new()));
                self.decode(bytes, last, out)?;
            }
            Self::Unknown(head) => {
                // A lone line end is one in any encoding, and its sender may be waiting for us.
                let is_line_end = |head: &[u8]| matches!(head, b"\n" | b"\r");
                let (was_passed_on, start) = (is_line_end(head), out.len());
                head.extend_from_slice(bytes);
                if let Some(known) = Self::detect(head, last)? {
                    let head = std::mem::take(head);
                    *self = known;
                    self.decode(&head, last, out)?;
                    out.drain(start..start + usize::from(was_passed_on));
                } else if is_line_end(head) {
                    out.extend_from_slice(head);
                }
            }
            Self::Bytes => out.extend_from_slice(bytes),
            Self::Utf16(decoder) => {
                let start = out.len();
                let room = decoder.max_utf8_buffer_length(bytes.len()).expect("a block is small");
                out.resize(start + room, 0);
                let (_, _, written, _) = decoder.decode_to_utf8(bytes, &mut out[start..], last);
                out.truncate(start + written);
            }
        }
        Ok(())
    }

    /// Tells UTF-16 in any script by its separators and line ends. Each has a zero byte, which no
    /// other text has, on the side that gives the byte order.
    fn unmarked_utf16(block: &[u8]) -> Option<Self> {
        let (units, _) = block.as_chunks::<2>();
        let is_marked = matches!(units.first(), Some([0xff, 0xfe] | [0xfe, 0xff]));
        if is_marked || has_stray_zeros(block) || Self::detect(block, false).is_err() {
            return None;
        }
        let separators = |low: usize| {
            let is_one = |unit: &&[u8; 2]| unit[1 - low] == 0 && b"\n\r\t ,;".contains(&unit[low]);
            units.iter().filter(is_one).count()
        };
        let utf16 = match separators(0).cmp(&separators(1)) {
            Ordering::Greater => UTF_16LE,
            Ordering::Less => UTF_16BE,
            Ordering::Equal => return None,
        };
        Some(Self::Utf16(utf16.new_decoder_without_bom_handling()))
    }

    /// `None` while more bytes are needed to tell.
    fn detect(head: &[u8], last: bool) -> io::Result<Option<Self>> {
        const NOT_TEXT: [(&[u8], &str); 5] = [
            (b"\xff\xfe\0\0", "it is UTF-32; save it as UTF-8"),
            (b"\0\0", "it is UTF-32, or no text; save it as UTF-8"),
            (b"PK\x03\x04", "it is a workbook or a zip archive; save the sheet as CSV"),
            (b"\xd0\xcf\x11\xe0", "it is a workbook; save the sheet as CSV"),
            (b"\x1f\x8b", "it is compressed; pipe it through gunzip"),
        ];
        if let Some((_, why)) = NOT_TEXT.iter().find(|(mark, _)| head.starts_with(mark)) {
            return Err(io::Error::other(*why));
        }
        let undecided = head.len() < 2 || NOT_TEXT.iter().any(|(mark, _)| mark.starts_with(head));
        let utf16 = match head {
            _ if undecided && !last => return Ok(None),
            [0xff, 0xfe, ..] | [_, 0, ..] => UTF_16LE,
            [0xfe, 0xff, ..] | [0, _, ..] => UTF_16BE,
            _ => return Ok(Some(Self::Bytes)),
        };
        Ok(Some(Self::Utf16(utf16.new_decoder_with_bom_removal())))
    }
}

/// Whether the zero bytes of a block are damage or padding, and no sign of UTF-16.
fn has_stray_zeros(block: &[u8]) -> bool {
    let count = |bytes: &[u8]| block.iter().filter(|byte| bytes.contains(byte)).count();
    let (zeros, ends) = (count(b"\0"), count(b"\n\r"));
    let is_text = block.iter().all(|byte| !byte.is_ascii_control() || b"\0\t\n\r".contains(byte));
    // In some scripts of India every other byte of UTF-16 is that of a line end.
    let has_plain_lines = is_text && 2 * zeros < ends && 3 * ends < block.len();
    has_plain_lines && str::from_utf8(block).is_ok() || block.as_chunks().0.contains(&[0, 0])
}
