//! The paper's constants, each enclosed as the root of its equation.

use super::number::Interval;

/// The paper's upper bound on C = limsup σ_n. It is a chosen number, not a computed one.
pub const PAPER_BOUND: f64 = 0.4332;

const SEARCH: Interval = Interval { lo: 0.01, hi: 2.0 };

/// The supergolden ratio: ψ³ = ψ² + 1.
pub fn psi() -> Interval {
    Interval { lo: 1.0, hi: 2.0 }.root_of(|x| x * x * (x - 1.0) - 1.0)
}

pub fn log_psi() -> Interval {
    psi().ln()
}

/// The integral bound on the tail at s = c·p, e^(−2c)·(1 + 1/c), and the allowance e^c − 1.
pub fn c0_sides(c: Interval) -> (Interval, Interval) {
    ((c * -2.0).exp() * (Interval::exact(1.0) / c + 1.0), c.exp_m1())
}

pub fn c0() -> Interval {
    SEARCH.root_of(|c| {
        let (tail, allowance) = c0_sides(c);
        allowance - tail
    })
}

/// Lambert's W(1): w·e^w = 1.
pub fn lambert_w1() -> Interval {
    SEARCH.root_of(|w| w * w.exp() - 1.0)
}

/// The K of the paper's W(1) + K/p_n.
pub fn lambert_correction() -> Interval {
    let w = lambert_w1();
    w * 0.5 / (Interval::exact(1.0) / w + 1.0) + 1.0
}

/// ½·log φ, where the opposing terms e^−2c + e^−6c + e^−10c + … sum to 1.
pub fn half_log_phi() -> Interval {
    SEARCH.root_of(|c| -(c * -4.0).exp_m1() - (c * -2.0).exp())
}
