//! The numeric parameters: their ranges, and reading and writing them alike.

use super::{Param, State, View, tour};
use crate::math::characters::units;
use crate::math::number::Decimal;
use crate::math::number::text::grouped;
use crate::math::precision::Working;
use crate::math::primes::nth_prime;

pub const MOST_N: u32 = 10_000_000;
pub const MOST_COUNT: u32 = 1000;

impl Param {
    pub fn is_whole(self) -> bool {
        !matches!(self, Self::S | Self::C)
    }
}

impl State {
    /// The least and greatest value of a numeric parameter. For the switches that is 0 and 1.
    pub fn range(&self, param: Param) -> (Decimal, Decimal) {
        let (least, most) = match param {
            Param::S => {
                let least = Decimal { millionths: Decimal::UNIT + u64::from(self.view != View::Residue) };
                return (least, Decimal::whole((10 * nth_prime(self.n)).max(1000)));
            }
            Param::C => return (Decimal { millionths: 1 }, Decimal::whole(2)),
            Param::N => (1, MOST_N),
            Param::Digits => (1, 100_000),
            Param::Count => (1, MOST_COUNT),
            Param::Base => (2, 1000),
            Param::Strike => (0, 6),
            Param::From => (1, self.to),
            Param::To => (self.from, MOST_N),
            Param::Bins => (1, 2000),
            Param::Q => (3, 60),
            Param::Chi => (1, units(self.q).len() as u32 - 1),
            Param::Tour => (0, tour::STEPS.len() as u32),
            _ => (0, 1),
        };
        (Decimal::whole(least), Decimal::whole(most))
    }

    /// The range in words, to follow "must be".
    pub(super) fn range_text(&self, param: Param) -> String {
        let (least, most) = self.range(param);
        let (least, most) = (grouped(least), grouped(most));
        match param {
            Param::S if self.view == View::Residue => format!("a number from 1 to {most}"),
            Param::S => format!("a number above 1 and at most {most}"),
            Param::C => format!("a number above 0 and at most {most}"),
            Param::From => format!("a whole number from 1 up to “to”, which is {most}"),
            Param::To if self.from > 1 => format!("a whole number from “from”, which is {least}, up to {most}"),
            Param::Digits => format!("f64 or a whole number from {least} to {most}"),
            _ if most == "1" && least == "0" => "0 or 1".into(),
            _ => format!("a whole number from {least} to {most}"),
        }
    }

    pub fn number(&self, param: Param) -> Decimal {
        Decimal::whole(match param {
            Param::S => return self.s,
            Param::C => return self.c,
            Param::N => self.n,
            Param::Digits => match self.digits {
                Working::Digits(digits) => digits,
                Working::Double => 16,
            },
            Param::Count => self.count,
            Param::Base => self.base,
            Param::Strike => self.strike,
            Param::From => self.from,
            Param::To => self.to,
            Param::Bins => self.bin_count(),
            Param::Q => self.q,
            Param::Chi => self.chi,
            Param::Tour => self.tour,
            Param::Log => self.log.into(),
            Param::Keller => self.keller.into(),
            Param::Trim => self.trim.into(),
            Param::Lines => self.shows_lines().into(),
            Param::Records => self.records.into(),
            Param::Hide => self.hide.into(),
            Param::Present => self.present.into(),
            Param::Embed => self.embed.into(),
            Param::Method | Param::Bound | Param::Pattern | Param::Figure | Param::Zoom | Param::Theme => 0,
        })
    }

    /// Brings `value` into range, and keeps the parameters that depend on it sensible.
    pub fn set_number(&mut self, param: Param, value: Decimal) {
        let (least, most) = self.range(param);
        let value = value.clamp(least, most);
        let whole = (value.millionths / Decimal::UNIT) as u32;
        match param {
            Param::S => self.s = value,
            Param::C => self.c = value,
            Param::N => self.move_to_n(whole),
            Param::Digits => self.digits = Working::Digits(whole),
            Param::Count => self.count = whole,
            Param::Base => self.base = whole,
            Param::Strike => self.strike = whole,
            Param::From => (self.from, self.zoom) = (whole, None),
            Param::To => (self.to, self.zoom) = (whole, None),
            Param::Bins => self.bins = Some(whole),
            Param::Q => (self.q, self.chi) = (whole, 1),
            Param::Chi => self.chi = whole,
            Param::Tour => self.tour = whole,
            Param::Log => self.log = whole == 1,
            Param::Keller => self.keller = whole == 1,
            Param::Trim => self.trim = whole == 1,
            Param::Lines => self.lines = Some(whole == 1),
            Param::Records => self.records = whole == 1,
            Param::Hide => self.hide = whole == 1,
            Param::Present => self.present = whole == 1,
            Param::Embed => self.embed = whole == 1,
            Param::Method | Param::Bound | Param::Pattern | Param::Figure | Param::Zoom | Param::Theme => {}
        }
    }
}
