//! s_n for a whole block of n: by the quick solver, and carefully where that cannot tell.

use super::quick::{MOST_TERMS, QuickSolver};
use super::threshold::{real_threshold, whole_threshold};
use crate::math::number::raw_words;
use crate::math::primes::{Survivors, primes_from};
use serde::{Deserialize, Serialize};

/// The page asks for this many n at a time.
pub const BLOCK: u32 = 1 << 15;
/// Primes kept after a block's last p_n, so that its gaps and constellations can be read off.
pub const LOOK_AHEAD: usize = 18;

/// s_n for consecutive n, with p_n at the same index.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub first: u32,
    #[serde(with = "raw_words")]
    pub primes: Vec<u32>,
    #[serde(with = "raw_words")]
    pub thresholds: Vec<u32>,
}

impl Block {
    /// For `count` up to `BLOCK`. `None` if some s_n cannot be decided.
    pub fn new(first: u32, count: u32) -> Option<Self> {
        let count = count as usize;
        let mut primes = primes_from(first, count + MOST_TERMS + 1);
        // σ_n depends mostly on the next two gaps, so the last n with the same pair is a good start.
        let mut starts = vec![0.2; 64 * 32];
        let mut solver = QuickSolver::new();
        let threshold = |(n, run): (u32, &[u32])| {
            let start =
                &mut starts[((run[2] - run[1]) / 2).min(63) as usize * 32 + ((run[3] - run[2]) / 2).min(31) as usize];
            let s_n = solver.threshold(&run[1..], *start).or_else(|| {
                let mut survivors = Survivors::after(n, run[0]);
                let real = real_threshold(&mut survivors, if n < 10 { 1e-6 } else { 1e-15 });
                whole_threshold(&mut survivors, real)
            })?;
            *start = f64::from(s_n) / f64::from(run[1]);
            Some(s_n)
        };
        let thresholds: Vec<u32> =
            (first..).zip(primes.windows(MOST_TERMS + 1)).take(count).map(threshold).collect::<Option<_>>()?;
        primes.truncate(count + LOOK_AHEAD);
        Some(Self { first, primes, thresholds })
    }
}
