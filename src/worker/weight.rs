//! Which requests are light enough to send at every move of a slider.

use super::{Request, Route};
use crate::math::formula::{estimated_seconds, first_bits};
use crate::math::number::Decimal;
use crate::math::primes::nth_prime;

/// A quarter of a frame.
const LIGHT_SECONDS: f64 = 0.004;

fn is_light_by(route: Route, n: u32, s: Decimal, q: u32) -> bool {
    let p_n = nth_prime(n);
    match route {
        Route::Formula => estimated_seconds(p_n, s, q, first_bits(p_n, s)) < LIGHT_SECONDS,
        // The series must sieve as far as p·e^(37/s).
        Route::Series => f64::from(p_n) * (37.0 / s.to_f64()).exp_m1() < 2e5,
    }
}

impl Request {
    /// Anything else waits for the slider to rest, so as not to compete with the page for a core.
    pub fn goes_at_once(&self) -> bool {
        match *self {
            Self::Zeta { n, s, route } => is_light_by(route, n, s, 1),
            Self::Residue { n, s, q, route } => is_light_by(route, n, s, q),
            Self::Expansions { n, s } => is_light_by(Route::Formula, n, s, 1),
            Self::Attempt { n, s, working } => estimated_seconds(nth_prime(n), s, 1, working.bits()) < LIGHT_SECONDS,
            Self::Thresholds { n } => n > 5,
            Self::Failing { ref cases, .. } => cases.len() < 100,
            Self::Block { .. } | Self::Step { .. } | Self::Claims => true,
            Self::Keller { .. } | Self::SignThreshold { .. } | Self::SignThresholds { .. } | Self::Signs { .. } => {
                false
            }
        }
    }
}
