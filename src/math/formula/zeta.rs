//! h(s) = (ζ(s)·∏(1 − p^−s) − 1)^(−1/s), for s > 1.

use super::{Factors, Progress, first_bits, reading_of, zeta_from_parts};
use crate::math::number::{Ball, Decimal};
use crate::math::reading::Reading;

pub(super) fn combined(Factors { mut series, mut product, floor }: Factors, s: Decimal) -> Option<Reading> {
    reading_of(series.pop()?, product.pop()?, s, floor)
}

/// With the ceiling of h decided. `None` if no precision that was tried could decide it.
pub fn zeta(known: &[u32], s: Decimal, progress: Progress) -> Option<Reading> {
    zeta_from_parts(known, s, &[], progress)
}

/// One attempt, at `bits` binary places. `None` when they all cancel.
pub fn zeta_at(known: &[u32], s: Decimal, bits: i64, progress: Progress) -> Option<Reading> {
    combined(Factors::new(known, s, 1, bits, progress), s)
}

/// h with Keller's sum over k < 2p_n in place of ζ. `None` where the excess is not proved positive.
pub fn keller(known: &[u32], s: Decimal) -> Option<Ball> {
    let p_n = *known.last()?;
    let factors = Factors::truncated(known, 0..known.len(), s, 1, 2 * p_n - 1, first_bits(p_n, s), &mut |_| ());
    combined(factors.with_ones(), s)
        .filter(|reading| reading.excess.is_positive() == Some(true))
        .map(|reading| reading.h)
}
