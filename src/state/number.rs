//! Numbers as people type or paste them.

use crate::math::number::Decimal;

/// Why text is not a usable number.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    Empty,
    NotANumber,
    NotWhole,
    TooSmall,
    TooLarge,
    TooManyPlaces,
    /// Its two readings, each written so that it can be typed.
    Ambiguous(String, String),
}

const LONGEST: usize = 100;

/// Full-width forms become ASCII, every kind of space one space, and invisible marks nothing.
pub fn normalised(text: &str) -> String {
    let plain = |symbol: char| match symbol {
        '！'..='～' => char::from_u32(symbol as u32 - 0xfee0),
        '−' | '–' => Some('-'),
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => None,
        _ if symbol.is_whitespace() => Some(' '),
        _ => Some(symbol),
    };
    text.chars().filter_map(plain).collect::<String>().trim().to_ascii_lowercase()
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of a whole part. Separators must mark thousands, or lakhs as in 10,00,000.
fn ungrouped(text: &str) -> Result<String, Fault> {
    let groups: Vec<&str> = text.split([',', '.', ' ', '\'', '’', '_']).collect();
    let well_grouped = match groups.as_slice() {
        [first, middle @ .., last] => {
            let all_of = |length| middle.iter().all(|group| group.len() == length);
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && last.len() == 3
                && (all_of(3) || (all_of(2) && text.contains(',')))
        }
        _ => true,
    };
    Some(groups.concat()).filter(|digits| well_grouped && all_digits(digits)).ok_or(Fault::NotANumber)
}

/// The digits before and after the decimal mark. `scaled` says that an exponent follows.
fn split_mantissa(text: &str, whole: bool, scaled: bool) -> Result<(String, &str), Fault> {
    let Some(at) = text.rfind([',', '.']) else { return Ok((ungrouped(text)?, "")) };
    let (before, mark, after) = (&text[..at], &text[at..=at], &text[at + 1..]);
    let as_thousands = ungrouped(text);
    if before.contains(mark) {
        return Ok((as_thousands?, ""));
    }
    if let (Ok(thousands), true, false) = (as_thousands, all_digits(before), scaled) {
        // 1,223 is a thousand and more where only whole numbers will do, and 1.223 is not where
        // decimals will. The other two cases could be either.
        match (mark, whole) {
            (",", true) => return Ok((thousands, "")),
            (".", false) => {}
            _ => {
                return Err(Fault::Ambiguous(
                    thousands,
                    format!("{before}.{after}").trim_end_matches('0').trim_end_matches('.').into(),
                ));
            }
        }
    }
    if all_digits(after) { Ok((ungrouped(before)?, after)) } else { Err(Fault::NotANumber) }
}

fn exponent_of(text: &str) -> Result<i32, Fault> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if digits.is_empty() || !all_digits(digits) {
        return Err(Fault::NotANumber);
    }
    let size = digits.parse().unwrap_or(i32::MAX).min(1000);
    Ok(if text.starts_with('-') { -size } else { size })
}

/// A non-negative number, exactly. `whole` says that only whole numbers will do.
pub fn parse(text: &str, whole: bool) -> Result<Decimal, Fault> {
    let text = normalised(text);
    if text.is_empty() {
        return Err(Fault::Empty);
    } else if text.len() > LONGEST {
        return Err(Fault::NotANumber);
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let power_of_ten = unsigned.strip_prefix("10^").map(|exponent| ("1", exponent));
    let scientific =
        power_of_ten.or_else(|| ["e", "×10^", "x10^", "*10^"].iter().find_map(|mark| unsigned.split_once(mark)));
    let (mantissa, exponent) = scientific.unwrap_or((unsigned, "0"));
    let (before, after) = split_mantissa(mantissa, whole, scientific.is_some())?;
    let (digits, exponent) = (before + after, exponent_of(exponent)?);
    if digits.is_empty() {
        return Err(Fault::NotANumber);
    }
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Ok(Decimal::whole(0));
    } else if text.starts_with('-') {
        return Err(Fault::TooSmall);
    }
    let places = after.len() as i32 - (digits.len() - significant.len()) as i32 - exponent;
    if places > 0 && whole {
        return Err(Fault::NotWhole);
    }
    let shift = u32::try_from(Decimal::PLACES as i32 - places).map_err(|_| Fault::TooManyPlaces)?;
    let millionths = significant.parse::<u64>().ok().and_then(|value| value.checked_mul(10u64.checked_pow(shift)?));
    millionths.map(|millionths| Decimal { millionths }).ok_or(Fault::TooLarge)
}
