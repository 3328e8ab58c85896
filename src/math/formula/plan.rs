//! Estimates that steer the formula route. None of them enters an error bound.

use crate::math::number::Decimal;
use std::f64::consts::{LN_2, TAU};

/// The most working precision the page will offer.
pub const MOST_BITS: i64 = 1_000_000;
/// The most expected time for work that starts without being asked.
const UNASKED_SECONDS: f64 = 2.0;

pub(super) fn cancelled_bits(p_n: u32, s: Decimal) -> i64 {
    (s.to_f64() * f64::from(p_n).log2()) as i64
}

/// A first guess at the precision, which supposes two more primes within seven average gaps of p_n.
pub fn first_bits(p_n: u32, s: Decimal) -> i64 {
    let p_n = f64::from(p_n);
    (s.to_f64() * (p_n + 7.0 * p_n.ln()).log2()) as i64 + super::GOAL_BITS + 16
}

/// How a Dirichlet series is summed: term by term to `cutoff`, then by Euler–Maclaurin.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub cutoff: u32,
    pub corrections: usize,
    seconds: f64,
}

/// The model of one product of `bits`-bit numbers, fitted to Chromium on a 2-core server.
fn product_seconds(bits: f64) -> f64 {
    let length = bits.max(0.0) / 1500.0;
    1.5e-7 + 2.2e-6 * length.powf(if length < 1.0 { 1.55 } else { 1.1 })
}

/// The time for one product at the length of k^−s, summed over k ≤ `last`.
fn products_seconds(last: f64, s: f64, bits: f64) -> f64 {
    let strata = std::iter::successors(Some(last), |k| Some(k / 1.5)).take_while(|&k| k > 1.0);
    strata.map(|k| k / 3.0 * product_seconds(bits - s * (k / 1.2).log2())).sum()
}

impl Plan {
    pub fn new(p_n: u32, s: Decimal, q: u32, bits: i64) -> Self {
        let (numerator, denominator) = s.fraction();
        let (s, bits, q, p_n) = (s.to_f64(), bits as f64, f64::from(q), f64::from(p_n));
        let long_products = 5.0 + 3.0 * (denominator as f64).log2();
        let short_products = product_seconds(100.0) * (1.5 * (numerator as f64).log2() + 1.5 * long_products);
        let reached = p_n.min((bits / s).exp2());
        let primes = (long_products * products_seconds(reached, s, bits) + reached * short_products)
            / (reached.ln() - 1.0).max(1.0);
        let with_corrections = |corrections: usize| {
            // The first omitted correction at x is about 2·s(s+1)…(s+2m)·q^(2m+1)/((2π)^(2m+2)·x^(s+2m+1)).
            let m = corrections as f64;
            let rising: f64 = (0..=2 * corrections).map(|j| ((s + j as f64) * q / TAU).ln()).sum();
            let cutoff = ((bits * LN_2 + rising) / (s + 2.0 * m + 1.0)).exp().ceil().max(q);
            let beyond =
                (cutoff - p_n).max(0.0) * (short_products + long_products * product_seconds(bits - s * p_n.log2()));
            let tail = q * m * 6.0 * product_seconds(bits - s * cutoff.log2()) + m * m * (1e-7 + m * 1e-9);
            let seconds = primes + 0.6 * products_seconds(cutoff.min(p_n), s, bits) + beyond + tail;
            Self {
                cutoff: cutoff.min(4e9) as u32,
                corrections,
                seconds: if cutoff < 4e9 { seconds } else { f64::INFINITY },
            }
        };
        let plans = [4, 8, 16, 32, 64, 128, 256, 512].map(with_corrections);
        plans.into_iter().fold(with_corrections(0), |best, plan| if plan.seconds < best.seconds { plan } else { best })
    }
}

/// The expected time of one evaluation at `bits` of absolute precision, mod `q` (1 for ζ).
pub fn estimated_seconds(p_n: u32, s: Decimal, q: u32, bits: i64) -> f64 {
    let listing_primes = f64::from(p_n) * 4e-9;
    let classes = f64::from(q) * f64::from(p_n) / f64::from(p_n).ln() * 1e-7;
    let characters = f64::from(q * q) * 0.5 * product_seconds(bits as f64);
    Plan::new(p_n, s, q, bits).seconds + listing_primes + classes + characters
}

/// Whether an evaluation starts by itself, waits to be asked, or is out of reach.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effort {
    Quick,
    Slow {
        seconds: f64,
    },
    TooLarge {
        bits: i64,
    },
    /// Few enough bits, but months of work.
    TooSlow,
}

impl Effort {
    pub fn of(p_n: u32, s: Decimal, q: u32) -> Self {
        Self::at(p_n, s, q, first_bits(p_n, s))
    }

    pub fn at(p_n: u32, s: Decimal, q: u32, bits: i64) -> Self {
        if bits > MOST_BITS {
            return Self::TooLarge { bits };
        }
        match estimated_seconds(p_n, s, q, bits) {
            1e7.. => Self::TooSlow,
            seconds if seconds > UNASKED_SECONDS => Self::Slow { seconds },
            _ => Self::Quick,
        }
    }
}
