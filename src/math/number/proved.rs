//! The digits that an enclosure proves, and no others.

use super::text::{grouped, superscript};
use super::{Ball, Interval};
use serde::{Deserialize, Serialize};

/// A number as the page shows it. Each digit is that of the true value, correctly rounded.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proved {
    /// Plain ASCII for scripts; `None` when not even one digit is certain.
    pub plain: Option<String>,
    pub pretty: String,
}

/// Both ends are first cut to this many digits, which fits a u128.
const WORKING_DIGITS: i64 = 30;

/// `digits`·10^`exp`.
#[derive(Clone, Copy, PartialEq)]
struct Scientific {
    digits: u128,
    exp: i64,
}

#[derive(Clone, Copy)]
enum Cut {
    Down,
    Nearest,
    Up,
}

impl Scientific {
    fn length(self) -> u32 {
        self.digits.checked_ilog10().map_or(1, |log| log + 1)
    }

    fn cut(self, length: u32, cut: Cut) -> Self {
        let dropped = self.length().saturating_sub(length);
        let unit = 10u128.pow(dropped);
        let bias = match cut {
            Cut::Down => 0,
            Cut::Nearest => unit / 2,
            Cut::Up => unit,
        };
        let short = Self { digits: (self.digits + bias) / unit, exp: self.exp + i64::from(dropped) };
        if short.length() > length { short.cut(length, Cut::Down) } else { short }
    }

    fn written(self, sign: &str) -> Proved {
        let digits = self.digits.to_string();
        let lead = self.exp + digits.len() as i64 - 1;
        let point_after =
            |whole: usize| format!("{sign}{}.{}", &digits[..whole], &digits[whole..]).trim_end_matches('.').to_owned();
        let plain = match lead {
            -4..0 => format!("{sign}0.{}{digits}", "0".repeat((-lead - 1) as usize)),
            0.. if self.exp <= 0 => point_after(lead as usize + 1),
            _ => {
                let mantissa = point_after(1);
                let pretty = format!("{}×10{}", grouped(&mantissa), superscript(lead));
                return Proved { plain: Some(format!("{mantissa}e{lead}")), pretty };
            }
        };
        Proved { pretty: grouped(&plain), plain: Some(plain) }
    }
}

impl Proved {
    pub fn undecided() -> Self {
        Self { plain: None, pretty: "not decided".into() }
    }

    pub fn whole(value: impl ToString) -> Self {
        let plain = value.to_string();
        Self { pretty: grouped(&plain), plain: Some(plain) }
    }

    /// A word that is the same for scripts and for people.
    pub fn word(word: &str) -> Self {
        Self { plain: Some(word.into()), pretty: word.into() }
    }

    /// `lo` and `hi` are the magnitudes of the two ends, each cut downward.
    fn between(lo: Scientific, hi: Scientific, positive: bool, most: u32, cut: Cut) -> Self {
        let sign = if positive { "" } else { "-" };
        match (1..=most).rev().find(|&length| lo.cut(length, cut) == hi.cut(length, cut)) {
            Some(length) => lo.cut(length, cut).written(sign),
            None => {
                let (lo, hi) = (lo.cut(2, Cut::Down).written(sign), hi.cut(2, Cut::Up).written(sign));
                let (lo, hi) = if positive { (lo, hi) } else { (hi, lo) };
                Self { plain: None, pretty: format!("between {} and {}", lo.pretty, hi.pretty) }
            }
        }
    }

    pub fn of_interval(value: Interval, most: u32) -> Self {
        // An f64 has at most 767 significant digits, so this expansion is exact.
        let cut_down = |end: f64| {
            let text = format!("{end:.767e}").replace('.', "");
            let (digits, exp) = text.split_once('e')?;
            let digits = digits[..WORKING_DIGITS as usize].parse().ok()?;
            Some(Scientific { digits, exp: exp.parse::<i64>().ok()? + 1 - WORKING_DIGITS })
        };
        let proved = value.is_positive().and_then(|positive| {
            let size = if positive { value } else { -value };
            Some(Self::between(cut_down(size.lo)?, cut_down(size.hi)?, positive, most, Cut::Nearest))
        });
        proved.unwrap_or_else(Self::undecided)
    }

    pub fn of_ball(value: &Ball, most: u32) -> Self {
        Self::of_ball_cut(value, most, Cut::Nearest)
    }

    fn of_ball_cut(value: &Ball, most: u32, cut: Cut) -> Self {
        let proved = value.is_positive().zip(decimal_ends(value));
        proved.map_or_else(Self::undecided, |(positive, (lo, hi))| Self::between(lo, hi, positive, most, cut))
    }

    /// For a positive value whose side of an integer matters. Very near one it is written as that
    /// integer and a distance, and its plain digits are cut, so that 17 − 10⁻⁵¹ never reads as 17.
    pub fn beside_integer(value: &Ball, most: u32) -> Self {
        let near = value.nearest().map(|whole| (whole, value.minus_whole(whole)));
        match near.filter(|(whole, distance)| *whole > 0 && distance.top() < -16) {
            None => {
                let rounded = Self::of_ball(value, most);
                let reads_whole = rounded
                    .plain
                    .as_ref()
                    .and_then(|plain| plain.parse::<f64>().ok())
                    .is_some_and(|shown| shown.fract() == 0.0);
                if reads_whole { Self::of_ball_cut(value, most, Cut::Down).marked_as_cut() } else { rounded }
            }
            Some((whole, distance)) => {
                let pretty = match distance.is_positive() {
                    Some(above) => {
                        let sign = if above { '+' } else { '−' };
                        let Self { plain, pretty } = Self::of_ball(&distance.abs(), 3);
                        let range = || format!("({})", pretty.replace("between ", "").replace(" and ", " to "));
                        format!("{} {sign} {}", grouped(whole), plain.map_or_else(range, |_| pretty.clone()))
                    }
                    None => format!("very near {}", grouped(whole)),
                };
                Self { pretty, ..Self::of_ball_cut(value, most, Cut::Down) }
            }
        }
    }

    fn marked_as_cut(self) -> Self {
        match self.plain {
            Some(_) if self.pretty.contains('×') => Self { pretty: self.pretty.replace('×', "…×"), ..self },
            Some(_) => Self { pretty: self.pretty + "…", ..self },
            None => self,
        }
    }
}

/// The magnitudes of the ends of a ball that excludes zero.
fn decimal_ends(value: &Ball) -> Option<(Scientific, Scientific)> {
    let exp = (value.top() as f64 * std::f64::consts::LOG10_2) as i64 - WORKING_DIGITS;
    let bits = value.accuracy().clamp(0, 1 << 16) + 192;
    let (size, scale) = (value.clone().abs(), Ball::exact(10).pow(exp.unsigned_abs(), bits));
    let (lo, hi) = if exp < 0 { size.mul(&scale, bits) } else { size.div(&scale, bits) }.floors();
    let end = |digits| {
        Some(Scientific { digits: u128::try_from(digits).ok().filter(|&digits| digits >= 10u128.pow(20))?, exp })
    };
    end(lo).zip(end(hi))
}

impl Ball {
    /// ⌊log₁₀|x|⌋, or `None` unless all members agree.
    pub fn decimal_exponent(&self) -> Option<i64> {
        self.is_positive()?;
        let (lo, hi) = decimal_ends(self)?;
        (lo.length() == hi.length()).then(|| lo.exp + i64::from(lo.length()) - 1)
    }
}
