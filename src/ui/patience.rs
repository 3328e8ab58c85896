//! Values that can wait during a gesture, so that the plot under the reader's hand need not.

use super::pace::Turn;
use super::prelude::*;

/// Holds, in a section that is out of sight, while a control is moving.
#[derive(Clone, Copy)]
pub struct Resting(pub Memo<bool>);

#[derive(Clone, Copy)]
struct Wait {
    section: Option<Resting>,
    turn: RwSignal<Turn>,
}

impl Wait {
    #[inline(never)]
    fn new(turn: RwSignal<Turn>) -> Self {
        Self { section: use_context(), turn }
    }

    #[inline(never)]
    fn turn(self) -> Turn {
        if self.section.is_some_and(|Resting(holds)| holds.get()) { Turn::NotYet } else { self.turn.get() }
    }

    /// While it waits it follows nothing but its turn, and so a move costs it nothing.
    fn memo<T: Clone + PartialEq + Send + Sync + 'static>(self, compute: Live<T>) -> Memo<T> {
        Memo::new(move |last| match (self.turn(), last) {
            (Turn::NotYet, Some(last)) => T::clone(last),
            (Turn::Once, _) => untrack(|| compute.get()),
            _ => compute.get(),
        })
    }
}

/// For what a worker is to be sent. It follows a move once the plot has been painted.
pub fn after_paint<T: Clone + PartialEq + Send + Sync + 'static>(compute: Live<T>) -> Memo<T> {
    Wait::new(app().pace.jobs).memo(compute)
}

/// For words and numbers. They all catch up with a gesture together, and so agree with each other.
pub fn unhurried<T: Clone + PartialEq + Send + Sync + 'static>(compute: Live<T>) -> Memo<T> {
    Wait::new(app().pace.words).memo(compute)
}

/// For a worker's number in a plot. If it goes during a gesture it stays away until the end, or each move would be
/// painted twice.
pub fn when_still(answer: Live<Option<u32>>) -> Memo<Option<u32>> {
    Memo::new(move |last| match last {
        Some(None) if app().pace.is_moving.get() => None,
        _ => answer.get(),
    })
}
