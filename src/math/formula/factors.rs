//! The formula's two factors, each split by residue class: the Dirichlet series over all integers,
//! and the Euler product over the known primes. Modulus 1 gives ζ(s) and ∏(1 − p^−s).

use super::Progress;
use super::euler_maclaurin::{class_tail, tangent_numbers};
use super::plan::Plan;
use super::smooth_terms::SmoothTerms;
use crate::math::characters::units;
use crate::math::number::{Ball, Decimal, gcd};

/// Both are indexed by residue. Weighting by χ gives L(s, χ) and ∏(1 − χ(p)·p^−s).
pub struct Factors {
    /// Σ k^−s over each class.
    pub series: Vec<Ball>,
    /// The product multiplied out, Σ μ(d)·d^−s over the divisors d of the primorial in each class.
    pub product: Vec<Ball>,
    pub floor: i64,
}

impl Factors {
    /// Each factor to about `bits` binary places.
    pub fn new(known: &[u32], s: Decimal, q: u32, bits: i64, progress: Progress) -> Self {
        let plan = Plan::new(known[known.len() - 1], s, q, bits);
        let mut factors = Self::truncated(known, s, q, plan.cutoff, bits, progress);
        let tangents = tangent_numbers(plan.corrections + 1);
        let cutoff = u64::from(plan.cutoff);
        for x in (cutoff + 1..=cutoff + u64::from(q)).filter(|&x| gcd(x, q.into()) == 1) {
            let tail = class_tail(x, q, plan.cutoff, s, &tangents, factors.floor);
            factors.series[(x % u64::from(q)) as usize].accumulate(&tail, factors.floor);
        }
        factors
    }

    /// With the series stopped after k = `cutoff`.
    pub(super) fn truncated(known: &[u32], s: Decimal, q: u32, cutoff: u32, bits: i64, progress: Progress) -> Self {
        let p_n = known[known.len() - 1];
        // Each term and each factor adds a few units of error at the floor.
        let floor = -bits - i64::from((u64::from(cutoff) + known.len() as u64).ilog2()) - 6;
        let last_smooth = cutoff.min(p_n);
        let term = |k| inverse_power(k, s, floor);
        let zeros = vec![Ball::ZERO; q as usize];
        let mut factors = Self { series: zeros.clone(), product: zeros, floor };
        for k in (p_n + 1..=cutoff).rev().filter(|&k| gcd(k.into(), q.into()) == 1) {
            factors.series[(k % q) as usize].accumulate(&term(k), floor);
        }
        // From the largest prime down, the product less 1 is no longer than the term that joins it.
        let (units, mut smooth) = (units(q), SmoothTerms::new(last_smooth, q, floor));
        for (index, &p) in known.iter().enumerate().rev().filter(|&(_, &p)| !q.is_multiple_of(p)) {
            let power = term(p);
            if p <= last_smooth {
                smooth.admit(p, &power);
            }
            factors.apply_euler_factor(p, power.negated(), &units);
            // Small primes have the long terms: this is roughly the share of the time gone.
            let passed = 1.0 - index as f64 / known.len() as f64;
            progress(passed * passed * passed);
        }
        smooth.add_to(&mut factors.series);
        factors.series[(1 % q) as usize].accumulate(&Ball::ONE, floor);
        factors.product[(1 % q) as usize].accumulate(&Ball::ONE, floor);
        factors
    }

    /// (1 + w)(1 + t) = 1 + w + t + wt, where `product` holds w and t = −p^−s is in the class of p.
    fn apply_euler_factor(&mut self, p: u32, term: Ball, units: &[u32]) {
        let q = self.product.len() as u32;
        let crossed: Vec<Ball> = units.iter().map(|&a| self.product[a as usize].mul_to(&term, self.floor)).collect();
        for (a, cross) in units.iter().zip(&crossed) {
            self.product[(a * (p % q) % q) as usize].accumulate(cross, self.floor);
        }
        self.product[(p % q) as usize].accumulate(&term, self.floor);
    }
}

/// k^−s, with only as many bits as lie above `floor`.
fn inverse_power(k: u32, s: Decimal, floor: i64) -> Ball {
    // The f64 product is below 2⁴⁰, so it is off by far less than the one bit of margin.
    match -floor - (s.to_f64() * f64::from(k).log2()) as i64 {
        ..0 => Ball::within(floor),
        bits => Ball::exact(k).inverse_power(s, bits + 8),
    }
}
