//! Steps from one Dyck word to its neighbours. Each reads only the suffix that it rewrites, whose
//! mean length is bounded.

/// Closes the last opening bracket that lies inside another, then opens as early as possible.
#[inline]
pub(crate) fn forward(word: &mut [bool]) -> bool {
    let mut opens = 0;
    for position in (0..word.len()).rev() {
        opens += usize::from(word[position]);
        if word[position] && 2 * opens < word.len() - position {
            word[position..].fill(false);
            word[position + 1..][..opens].fill(true);
            return true;
        }
    }
    false
}

/// Opens the last closing bracket that an opening one follows, then opens as late as possible.
#[inline]
pub(crate) fn backward(word: &mut [bool]) -> bool {
    let Some(last_open) = word.iter().rposition(|&opens| opens) else { return false };
    let Some(position) = word[..last_open].iter().rposition(|&opens| !opens) else { return false };
    word[position..].fill(false);
    word[position] = true;
    word.rchunks_exact_mut(2).take(last_open - position - 1).for_each(|pair| pair[0] = true);
    true
}
