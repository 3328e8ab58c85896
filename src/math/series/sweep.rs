//! s_n for a whole block of n, at a few dozen exponentials each.
//!
//! With rates r = ln(k/(p − 1)) over the survivors k ≥ p, s*_n is the root of G(s) = Σ e^(−sr) = 1.

use super::threshold::{real_threshold, whole_threshold};
use crate::math::primes::{Survivors, primes_from};
use serde::{Deserialize, Serialize};

/// The page asks for this many n at a time.
pub const BLOCK: u32 = 1 << 15;
/// Primes kept after a block's last p_n, so that its gaps and constellations can be read off.
pub const LOOK_AHEAD: usize = 18;
/// The quick method gives up rather than use more terms.
const MOST_TERMS: usize = 96;
/// Covers rounding in G: at most 96 terms, each right to (10x + 110)·2⁻⁵³ of e^−x once summed.
const ROUNDING: f64 = 1e-12;

/// s_n for consecutive n, with p_n at the same index.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub first: u32,
    pub primes: Vec<u32>,
    pub thresholds: Vec<u32>,
    /// The indices of the least and greatest σ_n in each `STRETCH`, which a plot must not skip.
    pub extremes: Vec<[u16; 2]>,
}

impl Block {
    pub const STRETCH: usize = 128;

    /// For `count` up to `BLOCK`. `None` if some s_n cannot be decided.
    pub fn new(first: u32, count: u32) -> Option<Self> {
        let count = count as usize;
        let mut primes = primes_from(first, count + MOST_TERMS + 1);
        // σ_n depends mostly on the next two gaps, so the last n with the same pair is a good start.
        let mut starts = vec![0.2; 64 * 32];
        let mut rates = [0.0; MOST_TERMS];
        let threshold = |(n, run): (u32, &[u32])| {
            let start =
                &mut starts[((run[2] - run[1]) / 2).min(63) as usize * 32 + ((run[3] - run[2]) / 2).min(31) as usize];
            let s_n = quick_threshold(&run[1..], *start, &mut rates).or_else(|| {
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
        let sigma_is_less = |a: usize, b: usize| {
            u64::from(thresholds[a]) * u64::from(primes[b]) < u64::from(thresholds[b]) * u64::from(primes[a])
        };
        let extremes_from = |start: usize| {
            let widen = |[low, high]: [usize; 2], index| {
                [
                    if sigma_is_less(index, low) { index } else { low },
                    if sigma_is_less(high, index) { index } else { high },
                ]
            };
            (start..count.min(start + Self::STRETCH)).fold([start; 2], widen).map(|index| index as u16)
        };
        let extremes = (0..count).step_by(Self::STRETCH).map(extremes_from).collect();
        Some(Self { first, primes, thresholds, extremes })
    }
}

/// ln(1 + x); below 2⁻¹⁰ the series' first omitted term is under 2⁻⁵² of the sum.
fn rate(x: f64) -> f64 {
    if x < 1.0 / 1024.0 { x * (1.0 - x * (0.5 - x * (1.0 / 3.0 - x * (0.25 - x * 0.2)))) } else { x.ln_1p() }
}

/// `None` for a close call, or where composites would count. `primes` starts at p_{n+1}.
fn quick_threshold(primes: &[u32], start: f64, rates: &mut [f64; MOST_TERMS]) -> Option<u32> {
    let p = primes[0];
    if p <= primes[MOST_TERMS - 1] / p {
        return None;
    }
    let inverse = 1.0 / f64::from(p - 1);
    let mut s = start * f64::from(p);
    let mut rated = 0;
    for pass in 0..8 {
        // G moves by about 3/p from one whole s to the next; the first pass only has to aim.
        let negligible = if pass == 0 { 1e-5 } else { 2e-3 * s * inverse * inverse };
        let (mut moments, mut used) = ([0.0; 4], 0);
        let last_term = loop {
            if used == rated {
                *rates.get_mut(used)? = rate(f64::from(primes[used] - p + 1) * inverse);
                rated += 1;
            }
            let r = rates[used];
            let term = (-s * r).exp();
            moments =
                [moments[0] + term, moments[1] + term * r, moments[2] + term * r * r, moments[3] + term * r * r * r];
            used += 1;
            if term < negligible {
                break term;
            }
        };
        // Halley's step on G − 1, held back while far from the root.
        let newton = (moments[0] - 1.0) / moments[1];
        let root = s + (newton / (1.0 - 0.5 * newton * moments[2] / moments[1]).max(0.5)).max(-0.5 * s);
        let below = root.floor();
        if pass > 0 && below >= 2.0 && ((below - s).abs() + 1.0) * rates[used - 1] <= 0.5 {
            // Taylor's remainder: with |δ|·r ≤ ½, each e^(−δr) is within |δr|³/3 of its quadratic.
            let g_minus_1 = |delta: f64| {
                let value = moments[0] - 1.0 - delta * (moments[1] - 0.5 * delta * moments[2]);
                (value, (delta * delta * delta).abs() * moments[3] / 3.0 + ROUNDING)
            };
            // Later survivors are odd, so they sum to under half the integral; e^½ < 2 covers δ.
            let rest = last_term * f64::from(primes[used - 1]) / below;
            let ((before, before_error), (after, after_error)) = (g_minus_1(below - s), g_minus_1(below + 1.0 - s));
            if before > before_error && after + after_error + rest < 0.0 {
                return Some(below as u32 + 1);
            } else if (root - s).abs() < 1.0 {
                return None;
            }
        }
        s = root;
    }
    None
}
