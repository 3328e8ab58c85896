//! Enclosures with f64 ends, rounded outward.

use serde::{Deserialize, Serialize};
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    pub lo: f64,
    pub hi: f64,
}

impl Interval {
    pub const EVERYTHING: Self = Self { lo: f64::NEG_INFINITY, hi: f64::INFINITY };

    pub fn exact(value: impl Into<f64>) -> Self {
        let value = value.into();
        Self { lo: value, hi: value }
    }

    /// Encloses any real that rounds to `value`.
    pub fn rounded(value: f64) -> Self {
        Self::outward(value, value)
    }

    pub fn around(mid: f64, radius: f64) -> Self {
        Self::outward(mid - radius, mid + radius)
    }

    fn outward(lo: f64, hi: f64) -> Self {
        if lo.is_nan() || hi.is_nan() { Self::EVERYTHING } else { Self { lo: lo.next_down(), hi: hi.next_up() } }
    }

    pub fn mid(self) -> f64 {
        0.5 * (self.lo + self.hi)
    }

    pub fn width(self) -> f64 {
        self.hi - self.lo
    }

    pub fn magnitude(self) -> f64 {
        self.hi.max(-self.lo)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.lo <= other.hi && other.lo <= self.hi
    }

    /// `None` when the interval holds zero.
    pub fn is_positive(self) -> Option<bool> {
        (self.lo > 0.0 || self.hi < 0.0).then_some(self.lo > 0.0)
    }

    /// The library's functions are taken to be within 2 ulp. Four steps cover that at a binade's edge.
    fn increasing(self, function: fn(f64) -> f64) -> Self {
        (0..4).fold(Self { lo: function(self.lo), hi: function(self.hi) }, |x, _| Self::outward(x.lo, x.hi))
    }

    pub fn exp(self) -> Self {
        self.increasing(f64::exp)
    }

    pub fn exp_m1(self) -> Self {
        self.increasing(f64::exp_m1)
    }

    pub fn ln(self) -> Self {
        self.increasing(f64::ln)
    }

    pub fn ln_1p(self) -> Self {
        self.increasing(f64::ln_1p)
    }

    /// Narrows `self`, which must hold a root of the increasing `function`, by proved signs alone.
    pub fn root_of(self, function: impl Fn(Self) -> Self) -> Self {
        let boundary = |is_past: &dyn Fn(Self) -> bool| {
            (0..64).fold(self, |range, _| {
                let mid = range.mid();
                if is_past(function(Self::exact(mid))) { Self { hi: mid, ..range } } else { Self { lo: mid, ..range } }
            })
        };
        Self { lo: boundary(&|value| value.hi >= 0.0).lo, hi: boundary(&|value| value.lo > 0.0).hi }
    }

    fn hull(corners: [f64; 4]) -> Self {
        if corners.iter().any(|corner| corner.is_nan()) {
            return Self::EVERYTHING;
        }
        Self::outward(
            corners.into_iter().fold(f64::INFINITY, f64::min),
            corners.into_iter().fold(f64::NEG_INFINITY, f64::max),
        )
    }
}

impl From<f64> for Interval {
    fn from(value: f64) -> Self {
        Self::exact(value)
    }
}

impl Neg for Interval {
    type Output = Self;
    fn neg(self) -> Self {
        Self { lo: -self.hi, hi: -self.lo }
    }
}

impl<T: Into<Interval>> Add<T> for Interval {
    type Output = Self;
    fn add(self, other: T) -> Self {
        let other = other.into();
        Self::outward(self.lo + other.lo, self.hi + other.hi)
    }
}

impl<T: Into<Interval>> Sub<T> for Interval {
    type Output = Self;
    fn sub(self, other: T) -> Self {
        let other = other.into();
        Self::outward(self.lo - other.hi, self.hi - other.lo)
    }
}

impl<T: Into<Interval>> Mul<T> for Interval {
    type Output = Self;
    fn mul(self, other: T) -> Self {
        let other = other.into();
        Self::hull([self.lo * other.lo, self.lo * other.hi, self.hi * other.lo, self.hi * other.hi])
    }
}

impl<T: Into<Interval>> Div<T> for Interval {
    type Output = Self;
    fn div(self, other: T) -> Self {
        let other = other.into();
        match other.is_positive() {
            Some(_) => Self::hull([self.lo / other.lo, self.lo / other.hi, self.hi / other.lo, self.hi / other.hi]),
            None => Self::EVERYTHING,
        }
    }
}
