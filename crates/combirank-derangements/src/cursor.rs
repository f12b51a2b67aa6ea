//! A cursor whose walk picks the arrangements of the last four elements from a table.

use std::ops::ControlFlow;

use combirank_core::Cursor;
use combirank_math::Lender;

use crate::step;

/// The positions in an ending.
const WIDTH: usize = 4;

/// The arrangements of four sorted elements, in lexicographic order.
struct Arrangements {
    /// For each position, the index of the element that goes there.
    indices: [[u8; WIDTH]; 24],
    /// For each element and position, a bit for each arrangement that puts it there.
    putting: [[u32; WIDTH]; WIDTH],
}

static ARRANGEMENTS: Arrangements = {
    let mut all = Arrangements { indices: [[0; WIDTH]; 24], putting: [[0; WIDTH]; WIDTH] };
    let (mut digits, mut count) = (0usize, 0);
    while count < 24 {
        let [a, b, c, d] = [digits >> 6, digits >> 4 & 3, digits >> 2 & 3, digits & 3];
        if (1 << a) | (1 << b) | (1 << c) | (1 << d) == 0b1111 {
            all.indices[count] = [a as u8, b as u8, c as u8, d as u8];
            all.putting[a][0] |= 1 << count;
            all.putting[b][1] |= 1 << count;
            all.putting[c][2] |= 1 << count;
            all.putting[d][3] |= 1 << count;
            count += 1;
        }
        digits += 1;
    }
    all
};

/// The elements of an ending at position `start`, sorted, and a bit for each arrangement of them
/// that has no fixed point, from the ending's own on.
#[inline]
fn arrangements_from(ending: [usize; WIDTH], start: usize) -> ([usize; WIDTH], u32) {
    let (mut sorted, mut own, mut fixing) = ([0; WIDTH], u32::MAX, 0);
    for (position, element) in ending.into_iter().enumerate() {
        let index = ending.iter().filter(|&&other| other < element).count() % WIDTH;
        let putting = &ARRANGEMENTS.putting[index];
        sorted[index] = element;
        own &= putting[position];
        let home = element.wrapping_sub(start);
        fixing |= putting[home % WIDTH] * u32::from(home < WIDTH);
    }
    (sorted, ((1 << ARRANGEMENTS.indices.len()) - own) & !fixing)
}

pub(crate) struct DerangementCursor {
    pub(crate) elements: Vec<usize>,
}

impl Cursor for DerangementCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.elements
    }

    #[inline]
    fn advance(&mut self) -> bool {
        step::forward(&mut self.elements)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        step::backward(&mut self.elements)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        loop {
            if let Some(&ending) = self.elements.last_chunk() {
                let start = self.elements.len() - WIDTH;
                let (sorted, mut to_visit) = arrangements_from(ending, start);
                let mut elements = Lender::new(&mut self.elements);
                while to_visit != 0 {
                    let indices = ARRANGEMENTS.indices[to_visit.trailing_zeros() as usize];
                    let ending = indices.map(|index| sorted[usize::from(index) % WIDTH]);
                    elements.edit()[start..].copy_from_slice(&ending);
                    visit(elements.lend())?;
                    to_visit &= to_visit - 1;
                }
            } else {
                visit(&self.elements)?;
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
