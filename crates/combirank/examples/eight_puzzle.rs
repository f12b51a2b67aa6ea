//! Solves every 8-puzzle at once: a breadth-first table of distances, one byte for each rank.

use std::collections::VecDeque;

use combirank::prelude::*;

const SIDE: usize = 3;
const BLANK: usize = SIDE * SIDE - 1;
const UNREACHED: u8 = u8::MAX;

fn adjacent(a: usize, b: usize) -> bool {
    (a / SIDE).abs_diff(b / SIDE) + (a % SIDE).abs_diff(b % SIDE) == 1
}

fn main() -> Result<(), Error> {
    // A board gives the square of each tile. Rank 0 has every tile at home.
    let boards = LexPermutations::new(SIDE * SIDE)?;
    let mut distance = vec![UNREACHED; boards.count_as()?];
    let mut queue = VecDeque::from([0usize]);
    distance[0] = 0;
    while let Some(rank) = queue.pop_front() {
        let mut board = boards.at(rank)?;
        for tile in 0..BLANK {
            if adjacent(board[tile], board[BLANK]) {
                board.swap(tile, BLANK);
                let neighbour: usize = boards.rank_as(&board)?;
                board.swap(tile, BLANK);
                if distance[neighbour] == UNREACHED {
                    distance[neighbour] = distance[rank] + 1;
                    queue.push_back(neighbour);
                }
            }
        }
    }

    distance.retain(|&moves| moves != UNREACHED);
    let (states, deepest) = (distance.len(), distance.into_iter().fold(0, u8::max));
    println!("{states} boards can be solved, the hardest in {deepest} moves");
    assert_eq!((states, deepest), (181_440, 31));
    Ok(())
}
