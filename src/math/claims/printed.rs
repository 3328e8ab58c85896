//! Comparing a printed number with a computed one.

use super::{Finding, Verdict};
use crate::math::number::text::joined;
use crate::math::number::{Interval, Proved};

/// Whether `printed` is `value` rounded or cut at its last digit, and how many digits it has.
fn agrees(printed: &str, value: Interval) -> Option<(bool, u32)> {
    let (mantissa, exponent) = printed.split_once('e').unwrap_or((printed, "0"));
    let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let excess = (value - printed.parse::<f64>().ok()?) / 10f64.powi(exponent.parse::<i32>().ok()? - places);
    let digits = mantissa.replace('.', "").trim_start_matches('0').len() as u32;
    Some(((excess + 0.5).is_positive()? && (-excess + 1.0).is_positive()?, digits))
}

/// Sets each named value beside the one printed for it.
pub fn compare(printed: &[&str], computed: &[(&str, Interval)]) -> Option<Finding> {
    let mut all_agree = true;
    let mut parts = Vec::new();
    for (printed, &(name, value)) in printed.iter().zip(computed) {
        let (agreed, digits) = agrees(printed, value)?;
        let shown = Proved::of_interval(value, digits + 2).pretty;
        parts.push(if agreed {
            format!("{name} is {shown}")
        } else {
            format!("{name} is {shown}, printed as {printed}")
        });
        all_agree &= agreed;
    }
    Finding::new(all_agree, Verdict::Reproduced, format!("Here {}.", joined(parts, "; ")))
}

/// A statistic from f64 sums, which are good to far better than this.
pub fn statistic(value: f64) -> Interval {
    Interval::around(value, 1e-10 * value.abs())
}
