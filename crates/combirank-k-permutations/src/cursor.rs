//! The cursor: a step that knows which elements are unused.

use std::ops::ControlFlow;

use combirank_core::Cursor;

use crate::unused::Unused;

pub(crate) struct ChoiceCursor {
    choice: Vec<usize>,
    /// What the positions before the last leave over, so that most steps do not change it.
    unused: Unused,
}

impl ChoiceCursor {
    pub(crate) fn new(n: usize, choice: Vec<usize>) -> Self {
        Self { unused: Unused::new(n, &choice[..choice.len().saturating_sub(1)]), choice }
    }

    /// Moves the last element that has an unused `neighbour`, and fills the later positions with
    /// the `first` unused elements.
    #[inline(always)]
    fn step(
        &mut self,
        neighbour: impl Fn(&Unused, usize) -> Option<usize>,
        first: impl Fn(&Unused) -> Option<usize>,
    ) -> bool {
        let (choice, unused) = (&mut self.choice[..], &mut self.unused);
        let Some(last) = choice.len().checked_sub(1) else { return false };
        let mut pivot = last;
        let moved = loop {
            if let Some(element) = neighbour(unused, choice[pivot]) {
                break element;
            }
            if pivot == 0 {
                choice[..last].iter().for_each(|&element| unused.remove(element));
                return false;
            }
            pivot -= 1;
            unused.insert(choice[pivot]);
        };
        choice[pivot] = moved;
        for index in pivot..last {
            unused.remove(choice[index]);
            choice[index + 1] = first(unused).expect("k is at most n");
        }
        true
    }
}

impl Cursor for ChoiceCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.choice
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.step(|unused, element| unused.first_from(element + 1), |unused| unused.first_from(0))
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.step(Unused::last_below, |unused| unused.last_below(usize::MAX))
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        let Some(last) = self.choice.len().checked_sub(1) else { return visit(&self.choice) };
        loop {
            self.unused.visit_from(self.choice[last], |element| {
                self.choice[last] = element;
                visit(&self.choice)
            })?;
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
