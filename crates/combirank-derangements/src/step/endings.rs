//! The arrangements of the last four elements, which a walk picks from a table.

use std::ops::ControlFlow;

use combirank_core::frame::Direction;
use combirank_math::Lender;

/// The positions in an ending.
pub(super) const WIDTH: usize = 4;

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

/// Visits `elements` with each arrangement of its ending that has no fixed point, from its own on.
#[inline]
pub(super) fn visit<B>(
    elements: &mut Vec<usize>,
    direction: Direction,
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let Some(&ending) = elements.last_chunk::<WIDTH>() else { return visit(elements) };
    // Backwards, the same table arranges the elements from the largest down.
    let key = |element: usize| if direction == Direction::Forward { element } else { !element };
    let start = elements.len() - WIDTH;
    let (mut sorted, mut own, mut fixing) = ([0; WIDTH], u32::MAX, 0);
    for (position, element) in ending.into_iter().enumerate() {
        let index = ending.iter().filter(|&&other| key(other) < key(element)).count() % WIDTH;
        let putting = &ARRANGEMENTS.putting[index];
        sorted[index] = element;
        own &= putting[position];
        let home = element.wrapping_sub(start);
        fixing |= putting[home % WIDTH] * u32::from(home < WIDTH);
    }
    let mut to_visit = ((1 << ARRANGEMENTS.indices.len()) - own) & !fixing;
    let mut elements = Lender::new(elements);
    while to_visit != 0 {
        let indices = ARRANGEMENTS.indices[to_visit.trailing_zeros() as usize];
        let ending = indices.map(|index| sorted[usize::from(index) % WIDTH]);
        elements.edit()[start..].copy_from_slice(&ending);
        visit(elements.lend())?;
        to_visit &= to_visit - 1;
    }
    ControlFlow::Continue(())
}
