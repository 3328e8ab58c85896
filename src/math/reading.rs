//! What either route finds at one (n, s).

use super::number::Ball;

/// The excess D_n(s) − 1 or V_n(s) − 1, and h = |excess|^(−1/s).
#[derive(Clone, Debug)]
pub struct Reading {
    pub excess: Ball,
    pub h: Ball,
    pub source: Source,
}

/// The two numbers that a route made the excess from.
#[derive(Clone, Debug)]
pub enum Source {
    /// ±excess = `leading`·(1 + `tail`), with `leading` = p_{n+1}^−s.
    Series { leading: Ball, tail: Ball },
    /// excess = `series`·`product` − 1.
    Formula { series: Ball, product: Ball },
}

/// For each unit a mod q, in order, the weight Σ k^−s of the survivors k ≡ a. At s = 1, where each
/// sum diverges, their mean is taken off them all.
#[derive(Clone, Debug)]
pub struct ClassWeights(pub Vec<(u32, Ball)>);

impl ClassWeights {
    /// `None` unless one class is proved heavier than every other.
    pub fn heaviest(&self) -> Option<u32> {
        let (class, weight) =
            self.0.iter().reduce(|best, next| if next.1.exceeds(&best.1) == Some(true) { next } else { best })?;
        self.0.iter().all(|(other, rival)| other == class || weight.exceeds(rival) == Some(true)).then_some(*class)
    }
}
