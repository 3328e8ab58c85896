//! The order of work during a gesture. Each move paints its plot and nothing else, jobs go out once that is on
//! screen, and words and numbers catch up as often as the machine has time for.

use super::browser::{after, next_turn, now, sleep, window_size};
use super::history;
use super::prelude::*;
use crate::worker::pool;

/// Words wait up to this many times for the workers, so that numbers do not blink.
const ANSWER_TRIES: u32 = 8;
const ANSWER_MS: u64 = 4;
/// After catching up, words wait this many times as long as that took, within these limits.
const REST_RATIO: f64 = 8.0;
const REST_MS: (f64, f64) = (8.0, 150.0);

/// When something that can wait is to be brought up to date.
#[derive(Clone, Copy, PartialEq)]
pub enum Turn {
    /// Nothing is moving.
    Always,
    NotYet,
    /// Now, and not again until the signal next fires.
    Once,
}

#[derive(Clone, Copy)]
pub struct Pace {
    /// From a move of a slider or a plot until things have come to rest.
    pub is_moving: RwSignal<bool>,
    pub jobs: RwSignal<Turn>,
    pub words: RwSignal<Turn>,
    is_unpainted: StoredValue<bool>,
}

impl Pace {
    pub fn new() -> Self {
        Self {
            is_moving: RwSignal::new(false),
            jobs: RwSignal::new(Turn::Always),
            words: RwSignal::new(Turn::Always),
            is_unpainted: StoredValue::new(false),
        }
    }

    pub fn note_move(self) {
        if !self.is_moving.get_untracked() {
            self.is_moving.set(true);
            self.give_all(Turn::NotYet);
            spawn(self.follow_gesture());
        }
        if !std::mem::replace(&mut self.is_unpainted.write_value(), true) {
            // A browser hands over a pointer's move just before it paints, so this runs just after.
            after(0, move || {
                self.is_unpainted.set_value(false);
                self.jobs.set(Turn::Once);
            });
        }
    }

    fn give_all(self, turn: Turn) {
        self.jobs.set(turn);
        self.words.set(turn);
    }

    async fn follow_gesture(self) {
        while history::is_moving() || self.is_unpainted.get_value() {
            for _ in 0..ANSWER_TRIES {
                sleep(ANSWER_MS).await;
                if !self.is_unpainted.get_value() && pool::is_idle() {
                    break;
                }
            }
            let spent = self.catch_up().await;
            sleep((REST_RATIO * spent).clamp(REST_MS.0, REST_MS.1) as u64).await;
        }
        self.give_all(Turn::Always);
        self.is_moving.set(false);
    }

    /// Returns the milliseconds that it took.
    async fn catch_up(self) -> f64 {
        let began = now();
        self.give_all(Turn::Once);
        next_turn().await;
        // Asking for a size has the new words laid out, which is half of their cost.
        window_size();
        now() - began
    }
}
