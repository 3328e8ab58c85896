//! Patterns of primes after p_{n+1}, and the value of σ_n or σ′_n that each predicts.

use super::number::Interval;
use super::primes::small_primes;
use serde::{Deserialize, Serialize};

/// Which threshold a pattern is weighed for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// s_n, from which the ceiling is right.
    Zeta,
    /// s′_n, from which the sign of the χ₄ formula is right.
    Chi4,
}

impl Kind {
    /// The distance between the `candidates`.
    pub fn spacing(self) -> u32 {
        match self {
            Self::Zeta => 2,
            Self::Chi4 => 4,
        }
    }

    /// The offsets at which an odd number can raise the threshold.
    pub fn candidates(self) -> impl Iterator<Item = u32> {
        (0..).map(move |index| 2 + index * self.spacing())
    }

    /// Every term counts against the ceiling, but only one at 2 mod 4 opposes the sign.
    pub fn counts(self, offset: u32) -> bool {
        self == Self::Zeta || offset % 4 == 2
    }

    /// What the terms that count must weigh less than, at s = c·p for large p.
    pub fn allowance(self, c: Interval) -> Interval {
        match self {
            Self::Zeta => c.exp_m1(),
            Self::Chi4 => Interval::exact(1.0),
        }
    }

    /// The c at which a falling `weight` meets the allowance. All the offsets together weigh less at c = 1.
    pub(super) fn balance(self, weight: impl Fn(Interval) -> Interval) -> Interval {
        Interval { lo: 0.0, hi: 1.0 }.root_of(|c| self.allowance(c) - weight(c))
    }
}

/// e^(−c·offset): the term of p + `offset` against that of p, at s = c·p for large p.
pub fn term(offset: u32, c: Interval) -> Interval {
    (-c * f64::from(offset)).exp()
}

/// The primes after p lie at p + each offset, in rising order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pattern(pub Vec<u32>);

impl Pattern {
    /// The densest pattern made by taking each offset as early as admissibility allows.
    pub fn greedy(length: usize) -> Self {
        Self(greedy_offsets(Kind::Zeta, u32::MAX).take(length).collect())
    }

    /// For each remainder mod `prime`, the first of 0 and the offsets to leave it.
    pub fn remainders(&self, prime: u32) -> Vec<Option<u32>> {
        let mut first = vec![None; prime as usize];
        for &offset in [0].iter().chain(&self.0) {
            first[(offset % prime) as usize].get_or_insert(offset);
        }
        first
    }

    /// The least prime that divides one of p, p + offsets whatever p is. `None` means admissible.
    pub fn blocking_prime(&self) -> Option<u32> {
        self.blocking_prime_up_to(u32::MAX)
    }

    fn blocking_prime_up_to(&self, sieve: u32) -> Option<u32> {
        // A prime with more remainders than the pattern has members cannot block it.
        let most = sieve.min(self.0.len() as u32 + 1);
        let mut primes = small_primes().iter().copied().take_while(|&prime| prime <= most);
        primes.find(|&prime| self.remainders(prime).iter().all(Option::is_some))
    }

    /// The root c of e^c = 1 + Σ e^(−c·offset).
    pub fn line(&self) -> Interval {
        self.line_of(Kind::Zeta)
    }

    /// The c at which the pattern's weight meets the allowance, or exactly 0 if it is below it for every c > 0.
    pub fn line_of(&self, kind: Kind) -> Interval {
        let fewest = if kind == Kind::Zeta { 1 } else { 2 };
        if self.counted(kind).count() < fewest { Interval::exact(0.0) } else { kind.balance(|c| self.weight(kind, c)) }
    }

    /// The sum of the terms that count. The smallest go first, which keeps the rounding small.
    pub fn weight(&self, kind: Kind, c: Interval) -> Interval {
        self.counted(kind).rev().fold(Interval::exact(0.0), |sum, offset| sum + term(offset, c))
    }

    pub fn counted(&self, kind: Kind) -> impl DoubleEndedIterator<Item = u32> {
        self.0.iter().copied().filter(move |&offset| kind.counts(offset))
    }

    /// The pattern with `offset` taken out if it is there, and put in if it is not.
    pub fn toggled(&self, offset: u32) -> Self {
        let mut offsets = self.0.clone();
        match offsets.binary_search(&offset) {
            Ok(index) => _ = offsets.remove(index),
            Err(index) => offsets.insert(index, offset),
        }
        Self(offsets)
    }

    /// Whether the primes straight after `primes[0]` lie at just these offsets.
    pub fn matches(&self, primes: &[u32]) -> bool {
        self.0.iter().zip(&primes[1..]).all(|(offset, prime)| primes[0] + offset == *prime)
    }
}

/// Without end, each candidate that no prime up to `sieve` blocks, given those taken before it.
pub fn greedy_offsets(kind: Kind, sieve: u32) -> impl Iterator<Item = u32> {
    let mut taken = Pattern::default();
    kind.candidates().filter(move |&offset| {
        taken.0.push(offset);
        let is_blocked = taken.blocking_prime_up_to(sieve).is_some();
        if is_blocked {
            taken.0.pop();
        }
        !is_blocked
    })
}

/// The patterns whose lines stand out in the data, strongest first.
pub fn prominent_patterns() -> Vec<Pattern> {
    let offsets: [&[u32]; 13] =
        [&[2], &[4], &[6], &[2, 6], &[4, 6], &[8], &[12], &[10], &[6, 8], &[18], &[4, 10], &[2, 8], &[2, 6, 8]];
    offsets.iter().map(|offsets| Pattern(offsets.to_vec())).collect()
}
