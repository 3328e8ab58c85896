//! Σ k^−s over 1 < k ≤ `last`, by class, from the terms of the primes alone.
//!
//! Integers with the same ⌊`last`/k⌋ have the same multipliers in range, so their terms are added first
//! and multiplied together. For ζ up to 10,000 that takes some 460 short products.

use crate::math::number::Ball;
use std::collections::BTreeMap;

pub(super) struct SmoothTerms {
    last: u32,
    q: u32,
    floor: i64,
    /// By ⌊`last`/k⌋ and k mod q, over the k made of the primes admitted so far.
    groups: BTreeMap<(u32, u32), Ball>,
}

impl SmoothTerms {
    pub fn new(last: u32, q: u32, floor: i64) -> Self {
        Self { last, q, floor, groups: BTreeMap::new() }
    }

    fn add(&mut self, room: u32, class: u32, term: &Ball) {
        self.groups.entry((room, class)).or_insert(Ball::ZERO).accumulate(term, self.floor);
    }

    /// Adds p and every k·p in range, where `power` is p^−s. Going from the smallest k up takes in the
    /// multiples that have just been made, and so every power of p, once each.
    pub fn admit(&mut self, p: u32, power: &Ball) {
        self.add(self.last / p, p % self.q, power);
        let mut unvisited = (p, 0)..(u32::MAX, 0);
        while let Some((&(room, _), _)) = self.groups.range(unvisited.clone()).next_back() {
            // ⌊last/(kp)⌋ = ⌊⌊last/k⌋/p⌋, so these p groups all go to one.
            let least = room / p * p;
            let mut by_class = BTreeMap::new();
            for (&(_, class), sum) in self.groups.range((least, 0)..(least + p, 0)) {
                by_class
                    .entry((room / p, class * (p % self.q) % self.q))
                    .or_insert(Ball::ZERO)
                    .accumulate(sum, self.floor - power.top());
            }
            for ((room, class), sum) in by_class {
                self.add(room, class, &sum.mul_to(power, self.floor));
            }
            unvisited.end = (least, 0);
        }
    }

    pub fn add_to(self, series: &mut [Ball]) {
        for ((_, class), sum) in self.groups {
            series[class as usize].accumulate(&sum, self.floor);
        }
    }
}
