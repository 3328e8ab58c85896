//! The real threshold s*_n, where h(s) = p_{n+1} − 1, and the whole one s_n = ⌊s*_n⌋ + 1.

use super::sums::{allowance, tail};
use crate::math::number::{Ball, Decimal, Interval};
use crate::math::primes::Survivors;

/// An enclosure of s*_n, to about a relative `tolerance` where the series allows.
///
/// F(s) = ln(tail/allowance) falls at a rate of at least λ = ln(p_{n+2}/(p_{n+1} − 1)), so its root
/// is within |F(s)|/λ of any s. The secant steps only choose a good s.
pub fn real_threshold(survivors: &mut Survivors, tolerance: f64) -> Interval {
    let p = survivors.p_next();
    let rate = (Interval::exact(survivors.p_after_next() - p + 1) / f64::from(p - 1)).ln_1p();
    let mut s = (0.2 * f64::from(p)).max(2.0);
    let mut previous: Option<(f64, f64)> = None;
    let mut enclosure = Interval::EVERYTHING;
    for _ in 0..24 {
        let needed = previous.map_or(1e-4, |(_, value)| (value.abs().powi(3)).min(1e-4)).max(tolerance);
        let value = (tail(survivors, s, needed) / allowance(p, s)).ln();
        enclosure = Interval::around(s, (Interval::exact(value.magnitude()) / rate).hi);
        if needed == tolerance && value.magnitude() <= 2.0 * value.width().max(tolerance) {
            break;
        }
        let typical = rate.mid() + 2.0 / s;
        let slope = previous.map_or(typical, |(before, was)| (was - value.mid()) / (s - before));
        previous = Some((s, value.mid()));
        let slope = if slope > rate.lo && slope < 8.0 * typical { slope } else { typical };
        s = (s + value.mid() / slope).max(0.5 * (s + 1.0));
    }
    enclosure
}

/// s_n, given an enclosure of s*_n narrower than 1. `None` if even dashu cannot tell.
pub fn whole_threshold(survivors: &mut Survivors, real: Interval) -> Option<u32> {
    let (lo, hi) = (real.lo as u32, real.hi as u32);
    match hi.checked_sub(lo)? {
        0 => Some(hi + 1),
        1 => Some(if close_call(survivors, Decimal::whole(hi))? { hi } else { hi + 1 }),
        _ => None,
    }
}

/// Whether ⌈h(s)⌉ = p_{n+1}, as far as s_n tells: it cannot for an s just below it.
#[inline(always)]
pub fn by_threshold(s: Decimal, s_n: u32) -> Option<bool> {
    match Decimal::whole(s_n).millionths.saturating_sub(s.millionths) {
        0 => Some(true),
        Decimal::UNIT.. => Some(false),
        _ => None,
    }
}

/// Whether ⌈h(s)⌉ = p_{n+1}. For s ≤ 1 there is no h, which counts as a failure.
pub fn succeeds(survivors: &mut Survivors, s: Decimal) -> Option<bool> {
    if s <= Decimal::ONE {
        return Some(false);
    }
    let allowance = allowance(survivors.p_next(), s.to_f64());
    let decided = [1e-3, 1e-16]
        .into_iter()
        .find_map(|tolerance| (allowance - tail(survivors, s.to_f64(), tolerance)).is_positive());
    decided.or_else(|| close_call(survivors, s))
}

/// The same question on dashu: is Σ ((p − 1)/k)^s over all survivors below 1?
pub fn close_call(survivors: &mut Survivors, s: Decimal) -> Option<bool> {
    const BITS: i64 = 192;
    const MOST_TERMS: usize = 100_000;
    let below = survivors.p_next() - 1;
    let (numerator, denominator) = s.fraction();
    let mut left = Ball::ONE;
    for index in 0..MOST_TERMS {
        let k = survivors.get(index)?;
        let term = Ball::ratio(k, below, BITS + 64).inverse_power(s, BITS);
        left = left.sub(&term, -BITS);
        // All later terms together are below the integral from k.
        let rest = term.mul(&Ball::ratio(u64::from(k) * denominator, numerator - denominator, BITS), BITS);
        if left.is_positive() == Some(false) {
            return Some(false);
        } else if left.exceeds(&rest) == Some(true) {
            return Some(true);
        }
    }
    None
}
