//! Numbers written for people.

/// A whole number or plain decimal, with commas between its thousands once it has five digits.
pub fn grouped(value: impl ToString) -> String {
    let text = value.to_string();
    let (sign, text) = text.strip_prefix('-').map_or(("", text.as_str()), |rest| ("−", rest));
    let whole = text.find('.').unwrap_or(text.len());
    let mut out = String::from(sign);
    for (index, digit) in text.chars().enumerate() {
        if whole > 4 && index > 0 && index < whole && (whole - index) % 3 == 0 {
            out.push(',');
        }
        out.push(digit);
    }
    out
}

pub fn superscript(value: i64) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth(digit.to_digit(10).unwrap_or(10) as usize);
    value.to_string().chars().filter_map(raised).collect()
}

pub fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// "1 digit", "2 digits".
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = grouped(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
