//! The k > 1 with no factor among the first n primes, sieved as far as they are asked for.

use super::nth_prime;
use super::sieve::{small_primes, strike};

/// How far past p_n the sieve may go, which bounds the time of any one series.
const REACH: u32 = 1 << 23;

/// The first two survivors are p_{n+1} and p_{n+2}. Composites join in from p_{n+1}².
#[derive(Clone)]
pub struct Survivors {
    pub n: u32,
    pub p_n: u32,
    found: Vec<u32>,
    sieved_to: u32,
}

impl Survivors {
    pub fn new(n: u32) -> Self {
        Self::after(n, nth_prime(n))
    }

    pub fn after(n: u32, p_n: u32) -> Self {
        let mut survivors = Self { n, p_n, found: Vec::new(), sieved_to: p_n + 1 };
        survivors.get(1);
        survivors
    }

    pub fn p_next(&self) -> u32 {
        self.found[0]
    }

    pub fn p_after_next(&self) -> u32 {
        self.found[1]
    }

    /// `None` beyond the sieve's reach.
    pub fn get(&mut self, index: usize) -> Option<u32> {
        while index >= self.found.len() && self.sieved_to - self.p_n < REACH {
            let end = self.sieved_to + (self.sieved_to - self.p_n).clamp(1 << 10, 1 << 18);
            let base = &small_primes()[..small_primes().len().min(self.n as usize)];
            strike(self.sieved_to, end, base, &mut self.found);
            self.sieved_to = end;
        }
        self.found.get(index).copied()
    }

    pub fn first(&mut self, count: usize) -> &[u32] {
        self.get(count);
        &self.found[..count.min(self.found.len())]
    }
}
