//! Counts of σ_n in equal bins over [0, 1], split by the gap g_{n+1}.

use super::{Fences, Run};

/// Legend entries for `gap_class`.
pub const GAP_CLASSES: [&str; 6] = ["2", "4", "6", "8–10", "12–18", "20+"];

#[inline(always)]
pub fn gap_class(gap: u32) -> usize {
    // A sum of comparisons has no branch to mispredict.
    usize::from(gap > 2) + usize::from(gap > 4) + usize::from(gap > 6) + usize::from(gap > 10) + usize::from(gap > 18)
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

    /// Written with plain indices: the page is built for size, which leaves iterators uninlined.
    pub fn add(&mut self, run: Run, fences: Fences) {
        let (counts, is_trimmed) = (self.counts.as_mut_slice(), fences != Fences::OPEN);
        let (bins, mut index) = (counts.len(), 0);
        while index < run.thresholds.len() {
            let (s_n, p_n) = (f64::from(run.thresholds[index]), f64::from(run.primes[index]));
            if !is_trimmed || fences.keep(s_n / p_n) {
                // The product is exact, so a σ_n on a bin's edge is never rounded across it.
                let bin = (s_n * bins as f64 / p_n) as usize;
                counts[if bin < bins { bin } else { bins - 1 }]
                    [gap_class(run.primes[index + 2] - run.primes[index + 1])] += 1;
            }
            index += 1;
        }
    }

    /// Each bin goes whole to the wider bin that holds its middle. That is exact if `bins` divides the
    /// number of bins here, and otherwise a close draft.
    pub fn merged(&self, bins: u32) -> Self {
        let mut merged = Self::new(bins);
        for (index, classes) in self.counts.iter().enumerate() {
            let wider = &mut merged.counts[(2 * index + 1) * bins as usize / (2 * self.counts.len())];
            for class in 0..classes.len() {
                wider[class] += classes[class];
            }
        }
        merged
    }

    pub fn totals(&self) -> Vec<u32> {
        self.counts.iter().map(|classes| classes.iter().sum()).collect()
    }

    /// The greatest total, and every bin that has it.
    pub fn fullest(&self) -> (u32, Vec<usize>) {
        let totals = self.totals();
        let most = totals.iter().copied().max().unwrap_or(0);
        (most, (0..totals.len()).filter(|&bin| totals[bin] == most).collect())
    }
}
