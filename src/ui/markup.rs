//! The page's prose, from a small markup to HTML and MathML.
//!
//! Prose has `**bold**`, `[text](address)`, `$maths$` and `$$displayed maths$$`. Maths is a little of
//! TeX: `_`, `^`, braces, and the commands in `atom`. Every other character is escaped.

use std::iter::Peekable;
use std::str::Chars;

/// Primed letters, and the quantities that keep their colour in prose, formula and plot.
const MACROS: [(&str, &str); 6] = [
    ("s′_", "{s′}_"),
    ("σ′_", "{σ′}_"),
    ("\\h", "\\curve{h(s)}"),
    ("\\next", "\\prime{p_{n+1}}"),
    ("\\sn", "\\threshold{s_n}"),
    ("\\star", "\\threshold{s_n^*}"),
];

type Source<'a> = Peekable<Chars<'a>>;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn take_while(source: &mut Source, wanted: fn(char) -> bool) -> String {
    std::iter::from_fn(|| source.next_if(|&symbol| wanted(symbol))).collect()
}

fn number(first: char, source: &mut Source) -> String {
    let mut digits = String::from(first);
    loop {
        digits += &take_while(source, |symbol| symbol.is_ascii_digit());
        let mut ahead = source.clone();
        match (ahead.next(), ahead.next()) {
            (Some('.' | ',' | 'e'), Some('0'..='9')) => digits.extend(source.next()),
            _ => return format!("<mn>{digits}</mn>"),
        }
    }
}

fn atom(source: &mut Source) -> String {
    match source.next() {
        None => String::new(),
        Some('{') => format!("<mrow>{}</mrow>", row(source)),
        Some('\\') => match take_while(source, |symbol| symbol.is_ascii_alphabetic()).as_str() {
            "frac" => format!("<mfrac>{}{}</mfrac>", atom(source), atom(source)),
            "big" => format!("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", atom(source)),
            "ceil" => format!("<mrow><mo>⌈</mo>{}<mo>⌉</mo></mrow>", atom(source)),
            "text" => {
                let text = source.skip(1).take_while(|&symbol| symbol != '}').collect::<String>();
                format!("<mtext>{}</mtext>", escaped(&text).replace(' ', "&nbsp;"))
            }
            name @ ("log" | "mod") => {
                format!("<mo lspace=\"{}em\" rspace=\"0.2em\">{name}</mo>", if name == "mod" { "0.4" } else { "0" })
            }
            colour => format!("<mrow class=\"{colour}\">{}</mrow>", atom(source)),
        },
        Some(digit @ '0'..='9') => number(digit, source),
        Some(fence @ ('(' | ')' | '⌈' | '⌉' | '|' | '/' | '′' | '*')) => {
            format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{}</mo>", if fence == '*' { '∗' } else { fence })
        }
        Some(letter) if letter.is_alphabetic() => format!("<mi>{letter}</mi>"),
        Some(symbol) => format!("<mo>{}</mo>", escaped(&symbol.to_string())),
    }
}

/// Up to the closing brace or the end.
fn row(source: &mut Source) -> String {
    let mut out = String::new();
    loop {
        take_while(source, |symbol| symbol == ' ');
        if source.next_if_eq(&'}').is_some() || source.peek().is_none() {
            return out;
        }
        let is_large = matches!(source.peek(), Some('∏' | '∑'));
        let base = atom(source);
        let [below, above] = ['_', '^'].map(|mark| source.next_if_eq(&mark).map(|_| atom(source)));
        let tag = match (&below, &above) {
            (None, None) => ["mrow", "mrow"],
            (Some(_), None) => ["msub", "munder"],
            (None, Some(_)) => ["msup", "mover"],
            (Some(_), Some(_)) => ["msubsup", "munderover"],
        }[usize::from(is_large)];
        out += &if tag == "mrow" {
            base
        } else {
            format!("<{tag}>{base}{}{}</{tag}>", below.unwrap_or_default(), above.unwrap_or_default())
        };
    }
}

fn maths(source: &str, displayed: bool) -> String {
    let source = MACROS.iter().fold(source.to_owned(), |source, (name, meaning)| source.replace(name, meaning));
    format!("<math displaystyle=\"{displayed}\">{}</math>", row(&mut source.chars().peekable()))
}

/// Joins the pieces between each `mark`, treating every second one as enclosed.
fn alternating(text: &str, mark: &str, outside: &dyn Fn(&str) -> String, inside: &dyn Fn(&str) -> String) -> String {
    text.split(mark)
        .enumerate()
        .map(|(index, piece)| if index % 2 == 0 { outside(piece) } else { inside(piece) })
        .collect()
}

fn with_links(text: &str) -> String {
    let link =
        text.split_once("](").and_then(|(before, after)| Some((before.rsplit_once('[')?, after.split_once(')')?)));
    match link {
        Some(((before, label), (address, rest))) => {
            format!("{}<a href=\"{}\">{}</a>{}", escaped(before), escaped(address), escaped(label), with_links(rest))
        }
        None => escaped(text),
    }
}

/// For the project's own text. What users type is only ever set as text nodes.
pub fn html(text: &str) -> String {
    let inline = |text: &str| alternating(text, "$", &with_links, &|source| maths(source, false));
    let plain = |text: &str| alternating(text, "$$", &inline, &|source| maths(source, true));
    alternating(text, "**", &plain, &|bold| format!("<strong>{}</strong>", plain(bold)))
}

/// For buttons and table headings, whose names screen readers do not take from MathML.
pub fn named_html(text: &str) -> String {
    if !text.contains('$') {
        return html(text);
    }
    let spoken = text.replace(['$', '\\', '{', '}'], "").replace('_', " ");
    format!("<span aria-hidden=\"true\">{}</span><span class=\"unseen\">{}</span>", html(text), escaped(&spoken))
}
