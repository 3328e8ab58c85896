//! How a slider's travel maps to values, and how far one step goes.

use super::{Param, State};
use crate::math::number::Decimal;

/// A wide range gives this share of its travel, evenly, to the values up to `KNEE`, and the rest to
/// larger ones on a log scale. Small values stay easy to pick.
const KNEE_SHARE: f64 = 0.36;
const KNEE: f64 = 36.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Track {
    least: f64,
    most: f64,
    places: u32,
}

impl Track {
    pub fn new(state: &State, param: Param) -> Self {
        let (least, most) = state.range(param);
        match param {
            Param::C => Self { least: 0.001, most: 1.1, places: 3 },
            _ => Self { least: least.to_f64().ceil(), most: most.to_f64(), places: 0 },
        }
    }

    fn is_wide(self) -> bool {
        self.most > 100.0 && self.least < KNEE
    }

    /// From 0 to 1.
    pub fn position(self, value: Decimal) -> f64 {
        let value = value.to_f64().clamp(self.least, self.most);
        match self.is_wide() {
            false => (value - self.least) / (self.most - self.least).max(f64::MIN_POSITIVE),
            true if value <= KNEE => KNEE_SHARE * (value - self.least) / (KNEE - self.least),
            true => KNEE_SHARE + (1.0 - KNEE_SHARE) * (value / KNEE).ln() / (self.most / KNEE).ln(),
        }
    }

    pub fn value(self, position: f64) -> Decimal {
        let value = match self.is_wide() {
            false => self.least + position * (self.most - self.least),
            true if position <= KNEE_SHARE => self.least + position / KNEE_SHARE * (KNEE - self.least),
            true => KNEE * ((position - KNEE_SHARE) / (1.0 - KNEE_SHARE) * (self.most / KNEE).ln()).exp(),
        };
        Decimal::near(value, self.places)
    }

    /// The next value on the track's grid, up or down; `value` itself at the bottom.
    pub fn stepped(self, value: Decimal, up: bool) -> Decimal {
        let step = Decimal::UNIT / 10u64.pow(self.places);
        let millionths =
            if up { value.millionths / step + 1 } else { value.millionths.div_ceil(step).saturating_sub(1) } * step;
        Decimal { millionths }.max(Decimal::near(self.least, self.places).min(value))
    }

    /// A twentieth of the travel, and never less than a step.
    pub fn leapt(self, value: Decimal, up: bool) -> Decimal {
        let far = self.value((self.position(value) + if up { 0.05 } else { -0.05 }).clamp(0.0, 1.0));
        if up { far.max(self.stepped(value, up)) } else { far.min(self.stepped(value, up)) }
    }
}
