//! The whole state to and from a fragment such as `#/converge?n=6&s=26`.

use super::text::choice;
use super::{MOST_N, Param, State, View, tour};

/// Far longer than any address the page writes.
const LONGEST: usize = 4000;

fn percent_decoded(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.get(..2).and_then(|hex| u8::from_str_radix(hex, 16).ok()) {
            Some(byte) => bytes.extend([byte].iter().chain(&piece.as_bytes()[2..])),
            None => bytes.extend(b"%".iter().chain(piece.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

impl State {
    /// The state to show, and a message for each thing wrong with `fragment`. If anything is, `last`
    /// stays; on a first load or a change of view, the bad parameters take their defaults instead.
    pub fn from_address(fragment: &str, last: Option<&Self>) -> (Self, Vec<String>) {
        let refuse = |message| (last.cloned().unwrap_or_else(|| Self::new(View::Converge)), vec![message]);
        if fragment.len() > LONGEST {
            return refuse(format!("The address is too long: it may have at most {LONGEST} characters after the #."));
        }
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let view = match path.trim_matches('/') {
            "" => None,
            name => match choice("The view", View::ALL, View::NAMES, &percent_decoded(name)) {
                Ok(view) => Some(view),
                Err(message) => return refuse(message),
            },
        };
        let (state, messages) = Self::from_query(view, query);
        (last.filter(|last| last.view == state.view && !messages.is_empty()).cloned().unwrap_or(state), messages)
    }

    fn from_query(view: Option<View>, query: &str) -> (Self, Vec<String>) {
        let given = |param: Param| {
            let pairs = query.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
            pairs.filter(|&(name, _)| name == param.name()).map(|(_, value)| percent_decoded(value)).next_back()
        };
        let mut state = Self::new(view.unwrap_or(View::Converge));
        let default_to = state.to;
        // With `to` given, `from` is read first and held only to the overall limit.
        if given(Param::To).is_some() {
            state.to = MOST_N;
        }
        let mut messages = Vec::new();
        for &param in state.view.params().iter().chain(Param::EVERYWHERE) {
            if let Some(Err(message)) = given(param).map(|text| state.set_text(param, &text)) {
                messages.push(message);
                if param == Param::To {
                    (state.from, state.to) = (if state.from > default_to { 1 } else { state.from }, default_to);
                }
            }
        }
        let names_only_a_step = state.tour > 0 && state.view.params().iter().all(|&param| given(param).is_none());
        (if names_only_a_step { tour::state_at(state.tour).styled_like(&state) } else { state }, messages)
    }

    pub fn address(&self) -> String {
        let defaults = Self::new(self.view);
        let is_written = |param: &&Param| match param {
            Param::Bins => self.bins.is_some(),
            Param::Lines => self.lines.is_some(),
            _ => param.is_main() || self.text(**param) != defaults.text(**param),
        };
        let params = self.view.params().iter().chain(Param::EVERYWHERE).filter(is_written);
        let query: Vec<String> = params.map(|&param| format!("{}={}", param.name(), self.text(param))).collect();
        format!("#/{}{}{}", self.view.name(), if query.is_empty() { "" } else { "?" }, query.join("&"))
    }
}
