//! Patterns of primes after p_{n+1}, and the value of σ_n that each predicts.

use super::number::Interval;
use super::primes::small_primes;

/// The primes after p lie at p + each offset, in rising order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pattern(pub Vec<u32>);

impl Pattern {
    /// The densest pattern made by taking each offset as early as admissibility allows.
    pub fn greedy(length: usize) -> Self {
        let mut pattern = Self::default();
        for offset in 1.. {
            if pattern.0.len() == length {
                break;
            }
            pattern.0.push(offset);
            if pattern.blocking_prime().is_some() {
                pattern.0.pop();
            }
        }
        pattern
    }

    /// A prime that divides one of p, p + offsets whatever p is. `None` means admissible.
    pub fn blocking_prime(&self) -> Option<u32> {
        let covers = |prime: u32| (1..prime).all(|class| self.0.iter().any(|offset| offset % prime == class));
        small_primes()
            .iter()
            .copied()
            .take_while(|&prime| prime as usize <= self.0.len() + 1)
            .find(|&prime| covers(prime))
    }

    /// The root c of e^c = 1 + Σ e^(−c·offset), for a pattern with at least one offset.
    pub fn line(&self) -> Interval {
        Interval { lo: 0.0, hi: 1.0 }
            .root_of(|c| self.0.iter().fold(c.exp_m1(), |rest, &offset| rest - (-c * f64::from(offset)).exp()))
    }

    /// Whether the primes straight after `primes[0]` lie at just these offsets.
    pub fn matches(&self, primes: &[u32]) -> bool {
        self.0.iter().zip(&primes[1..]).all(|(offset, prime)| primes[0] + offset == *prime)
    }
}

/// Long enough that later offsets would move the greedy pattern's line by less than 10⁻²⁰.
pub const GREEDY_LENGTH: usize = 30;

/// The patterns whose lines stand out in the data, strongest first.
pub fn prominent_patterns() -> Vec<Pattern> {
    let offsets: [&[u32]; 13] =
        [&[2], &[4], &[6], &[2, 6], &[4, 6], &[8], &[12], &[10], &[6, 8], &[18], &[4, 10], &[2, 8], &[2, 6, 8]];
    offsets.iter().map(|offsets| Pattern(offsets.to_vec())).collect()
}
