//! Every profile that a placement passes through, where they are few.

use std::collections::HashMap;

use combirank_math::Natural;

use super::Ways;
use crate::bins::Bins;

/// No edge leads back to the first row.
const NO_EDGE: u32 = 0;

/// A row for each profile, with a cell for each room. That of room 0 stands for a fresh bin.
pub(super) struct Graph<N> {
    /// Where the row starts that entering such a bin leads to.
    edges: Vec<u32>,
    /// The ways to go on from that row; 0 for room 0.
    ways: Vec<N>,
}

/// For each room, the number of open bins that have it.
type Profile = Vec<u32>;

impl<N: Natural> Graph<N> {
    /// `None` if there are too many profiles.
    pub(super) fn new(bins: &Bins, max_cells: usize) -> Option<Self> {
        let width = bins.most_room() + 1;
        let mut first = vec![0; width];
        bins.named.iter().for_each(|&room| first[room as usize] += 1);
        // For each cell, its edge and how many bins have that very room.
        let (mut edges, mut tallies) = (Vec::new(), Vec::new());
        let mut level = vec![first];
        for left in (1..=bins.length).rev() {
            let next_start = edges.len() + level.len() * width;
            let (mut next_level, mut rows) = (Vec::new(), HashMap::new());
            for profile in level {
                let row = edges.len();
                for room in 0..width {
                    let edge = match bins.useful(room, left) {
                        useful if useful < room => edges[row + useful],
                        _ => entered(bins, &profile, room, left).map_or(NO_EDGE, |next| {
                            *rows.entry(next).or_insert_with_key(|next| {
                                next_level.push(next.clone());
                                (next_start + (next_level.len() - 1) * width) as u32
                            })
                        }),
                    };
                    edges.push(edge);
                }
                tallies.extend(profile);
                if next_start + next_level.len() * width > max_cells {
                    return None;
                }
            }
            level = next_level;
        }

        let mut from_row = vec![N::one(); edges.len() / width + level.len()];
        let mut ways = vec![N::zero(); edges.len()];
        for row in (0..edges.len() / width).rev() {
            let mut total = N::zero();
            for (room, cell) in (row * width..(row + 1) * width).enumerate() {
                if edges[cell] != NO_EDGE {
                    let through = &from_row[edges[cell] as usize / width];
                    let such_bins = if room == 0 { 1 } else { tallies[cell] };
                    total = through.checked_mul_add(such_bins.into(), &total)?;
                    ways[cell] = if room == 0 { N::zero() } else { through.clone() };
                }
            }
            from_row[row] = total;
        }
        Some(Self { edges, ways })
    }

    pub(super) fn start(&self) -> impl Ways<Count = N> {
        Path { graph: self, row: 0 }
    }
}

/// The profile once one of `left` elements has entered a bin of this room, if it can be completed.
fn entered(bins: &Bins, profile: &Profile, room: usize, left: usize) -> Option<Profile> {
    if if room == 0 { bins.fresh == 0 } else { profile[room] == 0 } {
        return None;
    }
    let mut next = vec![0; profile.len()];
    let mut add = |room: usize, such: u32| next[bins.useful(room, left - 1)] += such;
    for (other, &such) in profile.iter().enumerate() {
        add(other, such - u32::from(other == room && room > 0));
    }
    add(if room == 0 { bins.fresh } else { room } - 1, 1);
    if bins.number.is_none() {
        next[0] = 0;
    }
    let rooms = next.iter().map(|&such| such as usize).enumerate();
    bins.can_finish(bins.totals(left - 1, rooms)).then_some(next)
}

struct Path<'a, N> {
    graph: &'a Graph<N>,
    row: usize,
}

impl<N: Natural> Ways for Path<'_, N> {
    type Count = N;

    #[inline]
    fn through(&mut self, room: usize) -> &N {
        &self.graph.ways[self.row + room]
    }

    #[inline]
    fn enter(&mut self, room: usize) {
        self.row = self.graph.edges[self.row + room] as usize;
    }
}
