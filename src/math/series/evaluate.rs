//! The excess, h and the class weights from the series. Each is `None` where the series is too slow.

use super::sums::class_sums;
use crate::math::characters::units;
use crate::math::number::{Ball, Decimal, Interval};
use crate::math::primes::Survivors;
use crate::math::reading::{ClassWeights, Reading, Source};

/// Enough that the f64 sums, not the powers, limit the accuracy.
const BITS: i64 = 128;
const TOLERANCE: f64 = 1e-16;

/// The sum of `class_sums`, rescaled to (p_{n+1}/k)^s. A ball cannot underflow.
fn rescaled(survivors: &Survivors, sum: Interval, s: Decimal) -> Option<Ball> {
    let first = Ball::ratio(survivors.p_after_next(), survivors.p_next(), 2 * BITS).inverse_power(s, BITS);
    Some(Ball::from_interval(sum)?.mul(&first, BITS))
}

/// The excess p^−s·(1 + T), and h = p·|1 + T|^(−1/s) found as p less a gap, so that a gap far below
/// f64's spacing keeps its digits.
fn reading(p: u32, tail: &Ball, s: Decimal) -> Option<Reading> {
    let (numerator, denominator) = s.fraction();
    let whole = Ball::ONE.add(tail, -BITS);
    let exponent = Interval::rounded(s.to_f64());
    let h_over_p = if tail.top() < -60 {
        // 1 − (1 + T)^(−1/s) is within a relative 2|T| of T/s.
        let gap = tail
            .mul(&Ball::ratio(denominator, numerator, BITS), BITS)
            .mul(&Ball::ONE.add(&Ball::within(-59), -BITS), BITS);
        gap.minus_whole(1).negated()
    } else if tail.top() <= 0 && whole.is_positive()? {
        Ball::from_interval((-tail.to_interval().ln_1p() / exponent).exp_m1())?.minus_whole(-1)
    } else {
        whole.is_positive()?;
        Ball::from_interval((-whole.clone().abs().to_interval().ln() / exponent).exp())?
    };
    let h = h_over_p.mul(&Ball::exact(p), h_over_p.accuracy().max(0) + BITS);
    let leading = Ball::exact(p).inverse_power(s, BITS);
    Some(Reading { excess: leading.mul(&whole, BITS), h, source: Source::Series { leading, tail: tail.clone() } })
}

pub fn zeta(survivors: &mut Survivors, s: Decimal) -> Option<Reading> {
    let sum = class_sums(survivors, s.to_f64(), 1, TOLERANCE)[0];
    reading(survivors.p_next(), &rescaled(survivors, sum, s)?, s)
}

pub fn chi4(survivors: &mut Survivors, s: Decimal) -> Option<Reading> {
    let sums = class_sums(survivors, s.to_f64(), 4, TOLERANCE);
    let class = survivors.p_next() as usize % 4;
    let reading = reading(survivors.p_next(), &rescaled(survivors, sums[class] - sums[4 - class], s)?, s)?;
    Some(if class == 1 { reading } else { Reading { excess: reading.excess.negated(), ..reading } })
}

pub fn class_weights(survivors: &mut Survivors, s: Decimal, q: u32) -> Option<ClassWeights> {
    let sums = class_sums(survivors, s.to_f64(), q, TOLERANCE);
    let p = survivors.p_next();
    let leading = Ball::exact(p).inverse_power(s, BITS);
    let weight = |a: u32| {
        let tail = rescaled(survivors, sums[a as usize], s)?;
        Some((a, if a == p % q { tail.add(&Ball::ONE, -BITS) } else { tail }.mul(&leading, BITS)))
    };
    units(q).into_iter().map(weight).collect::<Option<_>>().map(ClassWeights)
}
