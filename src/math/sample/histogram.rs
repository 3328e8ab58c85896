//! Counts of σ_n in equal bins over [0, 1], split by the gap g_{n+1}.

use super::{Fences, Run};

/// Legend entries for `gap_class`.
pub const GAP_CLASSES: [&str; 6] = ["2", "4", "6", "8–10", "12–18", "20+"];

pub fn gap_class(gap: u32) -> usize {
    const BY_HALF_GAP: [u8; 11] = [0, 0, 1, 2, 3, 3, 4, 4, 4, 4, 5];
    BY_HALF_GAP[(gap as usize / 2).min(10)].into()
}

/// A bin holds its lower edge; the last holds 1 too.
#[derive(Clone, Debug, PartialEq)]
pub struct Histogram {
    pub counts: Vec<[u32; GAP_CLASSES.len()]>,
}

impl Histogram {
    pub fn new(bins: u32) -> Self {
        Self { counts: vec![[0; GAP_CLASSES.len()]; bins as usize] }
    }

    /// Width 0.05 at 200 points, as in the paper, narrowing until the constellations' lines show.
    pub fn default_bins(count: u32) -> u32 {
        match count {
            ..50 => 10,
            50..500 => 20,
            500..5_000 => 100,
            5_000..50_000 => 250,
            50_000..500_000 => 500,
            _ => 1000,
        }
    }

    pub fn add(&mut self, run: Run, fences: Fences) {
        let bins = self.counts.len();
        for (&s_n, primes) in run.thresholds.iter().zip(run.primes.windows(3)) {
            let (s_n, p_n) = (f64::from(s_n), f64::from(primes[0]));
            if fences.keep(s_n / p_n) {
                // The product is exact, so a σ_n on a bin's edge is never rounded across it.
                let bin = (s_n * bins as f64 / p_n) as usize;
                self.counts[bin.min(bins - 1)][gap_class(primes[2] - primes[1])] += 1;
            }
        }
    }

    pub fn totals(&self) -> Vec<u32> {
        self.counts.iter().map(|classes| classes.iter().sum()).collect()
    }
}
