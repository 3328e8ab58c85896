//! One parameter to and from text. Fields and the address both come through here.

use super::number::{self, Fault, normalised};
use super::{Bound, MOST_N, Method, Param, SigmaFigure, State, Theme, Zoom};
use crate::math::constellation::Pattern;
use crate::math::number::Decimal;
use crate::math::number::text::joined;
use crate::math::precision::Working;
use crate::math::series::LOOK_AHEAD;

const MOST_OFFSETS: usize = LOOK_AHEAD - 2;
const MOST_OFFSET: u32 = 1000;

/// The user's text for a message, shortened.
pub(super) fn quoted(text: &str) -> String {
    let text = text.trim();
    let head: String = text.chars().take(32).collect();
    format!("“{head}{}”", if head.len() < text.len() { "…" } else { "" })
}

fn complaint(name: &str, wanted: &str, text: &str, fault: Fault) -> String {
    let cause = match fault {
        Fault::Empty => return format!("{name} is empty. It must be {wanted}."),
        Fault::Ambiguous(a, b) => {
            return format!("{name}: {} could mean {a} or {b}. Type the one you mean.", quoted(text));
        }
        Fault::NotANumber => "is not a number",
        Fault::NotWhole => "is not whole",
        Fault::TooSmall => "is too small",
        Fault::TooLarge => "is too large",
        Fault::TooManyPlaces => "has more than 6 decimal places",
    };
    format!("{name} must be {wanted}, and {} {cause}.", quoted(text))
}

pub(super) fn choice<T: Copy>(name: &str, all: &[T], names: &[&str], text: &str) -> Result<T, String> {
    let index = names.iter().position(|&known| known == normalised(text));
    index
        .map(|index| all[index])
        .ok_or_else(|| format!("{name} must be one of {}, and {} is not.", names.join(", "), quoted(text)))
}

fn within(text: &str, whole: bool, (least, most): (Decimal, Decimal)) -> Result<Decimal, Fault> {
    match number::parse(text, whole)? {
        value if value < least => Err(Fault::TooSmall),
        value if value > most => Err(Fault::TooLarge),
        value => Ok(value),
    }
}

fn pattern(text: &str) -> Result<Pattern, String> {
    let wanted = format!("up to {MOST_OFFSETS} whole offsets of at most {MOST_OFFSET}, such as 2, 6, 8");
    let text = normalised(text);
    let offset = |item| match within(item, true, (Decimal::whole(0), Decimal::whole(MOST_OFFSET))) {
        Ok(value) => Ok(value.to_f64() as u32),
        Err(fault) => Err(complaint("pattern", &wanted, item, fault)),
    };
    let items =
        text.trim_matches(['{', '}', '(', ')', '[', ']']).split([',', ';', ' ', '、']).filter(|item| !item.is_empty());
    let typed = items.map(offset).collect::<Result<Vec<_>, _>>()?;
    let offsets: Vec<u32> = (1..=MOST_OFFSET).filter(|offset| typed.contains(offset)).collect();
    if offsets.len() > MOST_OFFSETS {
        Err(format!("pattern must be {wanted}, and this has {}.", offsets.len()))
    } else {
        Ok(Pattern(offsets))
    }
}

fn zoom(text: &str) -> Result<Zoom, String> {
    let edges = text.split(',').map(|edge| number::parse(edge, false).ok()).collect::<Option<Vec<_>>>();
    let is_window = |[left, right, bottom, top]: &Zoom| {
        left.millionths > 0
            && left < right
            && *right <= Decimal::whole(2 * MOST_N)
            && bottom < top
            && *top <= Decimal::whole(2)
    };
    let zoom = edges.and_then(|edges| edges.try_into().ok()).filter(is_window);
    zoom.ok_or_else(|| {
        format!(
            "zoom must be a rising pair of n above 0, then a rising pair of σ up to 2, and {} is not.",
            quoted(text)
        )
    })
}

impl State {
    /// Changes nothing if the text will not do; the error names the parameter, its range and the cause.
    pub fn set_text(&mut self, param: Param, text: &str) -> Result<(), String> {
        let name = param.name();
        match param {
            Param::Method => self.method = choice(name, Method::ALL, Method::NAMES, text)?,
            Param::Bound => self.bound = choice(name, Bound::ALL, Bound::NAMES, text)?,
            Param::Figure => self.figure = choice(name, SigmaFigure::ALL, SigmaFigure::NAMES, text)?,
            Param::Theme => self.theme = choice(name, Theme::ALL, Theme::NAMES, text)?,
            Param::Pattern => self.pattern = pattern(text)?,
            Param::Zoom => self.zoom = Some(zoom(text)?),
            Param::Digits if normalised(text) == "f64" => self.digits = Working::Double,
            _ => {
                let value = within(text, param.is_whole(), self.range(param));
                self.set_number(param, value.map_err(|fault| complaint(name, &self.range_text(param), text, fault))?);
            }
        }
        Ok(())
    }

    pub fn text(&self, param: Param) -> String {
        match param {
            Param::Method => self.method.name().into(),
            Param::Bound => self.bound.name().into(),
            Param::Figure => self.figure.name().into(),
            Param::Theme => self.theme.name().into(),
            Param::Pattern => joined(&self.pattern.0, ","),
            Param::Zoom => joined(self.zoom.iter().flatten(), ","),
            Param::Digits if self.digits == Working::Double => "f64".into(),
            _ => self.number(param).to_string(),
        }
    }
}
