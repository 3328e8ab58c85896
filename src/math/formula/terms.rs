//! The terms k^−s, each with only as many bits as lie above the floor.

use crate::math::number::{Ball, Batch, Decimal, LANES};

/// Beyond the floor, for the error of a power.
const GUARD_BITS: i64 = 3;

pub(super) struct Terms {
    s: Decimal,
    fraction: (u64, u64),
    floor: i64,
}

impl Terms {
    pub fn new(s: Decimal, floor: i64) -> Self {
        Self { s, fraction: s.fraction(), floor }
    }

    /// How many bits of k^−s lie above the floor. If that is negative, the term is below 2^floor: the f64
    /// product is below 2⁴⁰, so it is off by far less than the one bit of margin.
    pub fn bits(&self, k: u32) -> i64 {
        -self.floor - (self.s.to_f64() * f64::from(k).log2()) as i64
    }

    /// For one to `LANES` rising integers, with digits fit for `most_bits`. Spare lanes repeat the last.
    fn batch(&self, ks: &[u32], most_bits: i64) -> Batch {
        let lanes = std::array::from_fn(|lane| ks[lane.min(ks.len() - 1)]);
        Batch::whole(lanes, most_bits).inverse_power(self.fraction, self.bits(ks[0]) + GUARD_BITS)
    }

    /// Only as long as they need be to multiply sums of terms from `k` on.
    pub fn for_multiples_of(&self, k: u32) -> Self {
        // Such a sum has fewer than 2³² terms.
        Self { floor: -self.bits(k).max(0) - 32, ..*self }
    }

    /// Calls `visit` with the index and the term of each of the rising `primes`, from the last to the first.
    pub fn each_falling(&self, primes: &[u32], visit: &mut dyn FnMut(usize, Ball)) {
        // The term of 2 is made apart, as a ball that multiplies by a shift.
        let first_odd = usize::from(primes.first() == Some(&2));
        let starts = (first_odd..primes.len()).step_by(LANES).rev();
        let runs = starts.map(|start| start..primes.len().min(start + LANES));
        for run in runs.chain((first_odd > 0).then_some(0..1)) {
            run.clone().zip(self.of(&primes[run])).rev().for_each(|(index, term)| visit(index, term));
        }
    }

    /// For one to `LANES` rising integers.
    pub fn of(&self, ks: &[u32]) -> Vec<Ball> {
        match (ks, self.bits(ks[0])) {
            (_, ..0) => vec![Ball::within(self.floor); ks.len()],
            // A ball knows a power of two for one, and multiplies by it with a shift.
            (&[k], bits) => vec![Ball::exact(k).inverse_power(self.s, bits + 8)],
            (_, bits) => self.batch(ks, bits).balls(ks.len(), self.floor),
        }
    }

    /// Numbers w whose 1 + w multiply to ∏(1 − p^−s) over rising `primes`. There must be a multiple of `LANES`
    /// of them, all with terms above the floor. Short terms cost less to make than to turn into balls, so
    /// each lane multiplies out its own share.
    pub fn euler_factors(&self, primes: &[u32]) -> Vec<Ball> {
        let most_bits = self.bits(primes[0]);
        let terms = primes.rchunks_exact(LANES).map(|primes| self.batch(primes, most_bits).negated());
        let product = terms.reduce(|product, term| product.compounded(term, self.floor));
        product.map_or_else(Vec::new, |product| product.balls(LANES, self.floor))
    }
}
