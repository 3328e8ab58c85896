//! Results on the page: named outputs, lists of them, and the verdict.

use super::{Getter, text};
use crate::math::number::Proved;
use crate::ui::app::app;
use crate::ui::browser::after;
use leptos::prelude::*;

/// The verdict is read out once it has stood for this long.
const ANNOUNCE_MS: u64 = 800;

fn any_output(name: &'static str, value: Getter<Option<Proved>>) -> AnyView {
    let value = Memo::new(move |_| value());
    // An output is a live region by default, and a dozen of them would flood a screen reader.
    view! {
        <output name=name aria-live="off" data-value=move || value.get().and_then(|value| value.plain)>
            {move || value.get().map_or("…".into(), |value| value.pretty)}
        </output>
    }
    .into_any()
}

pub fn output(name: &'static str, value: impl Fn() -> Option<Proved> + Send + Sync + 'static) -> AnyView {
    any_output(name, Box::new(value))
}

/// A labelled output, for `facts`.
pub fn fact(
    label: &str,
    name: &'static str,
    value: impl Fn() -> Option<Proved> + Send + Sync + 'static,
) -> (AnyView, AnyView) {
    (text(label), output(name, value))
}

pub fn facts(class: &'static str, rows: Vec<(AnyView, AnyView)>) -> AnyView {
    let rows: Vec<_> =
        rows.into_iter().map(|(label, value)| view! { <div><dt>{label}</dt><dd>{value}</dd></div> }).collect();
    view! { <dl class=class>{rows}</dl> }.into_any()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Good,
    Bad,
    Plain,
}

impl Tone {
    pub fn of(success: bool) -> Self {
        if success { Self::Good } else { Self::Bad }
    }
}

/// A headline and a sentence, in plain text.
pub fn verdict(words: impl Fn() -> (Tone, String, String) + Send + Sync + 'static) -> AnyView {
    any_verdict(Box::new(words))
}

fn any_verdict(words: Getter<(Tone, String, String)>) -> AnyView {
    let (words, node, announcement) =
        (Memo::new(move |_| words()), NodeRef::<leptos::html::Div>::new(), app().announcement);
    Effect::new(move || {
        let said = words.get();
        after(ANNOUNCE_MS, move || {
            if let Some(node) = node.try_get_untracked().flatten().filter(|_| words.try_get_untracked() == Some(said)) {
                announcement.set(node.text_content().unwrap_or_default());
            }
        });
    });
    let class = move || match words.read().0 {
        Tone::Good => "verdict good",
        Tone::Bad => "verdict bad",
        Tone::Plain => "verdict",
    };
    view! {
        <div class=class node_ref=node>
            <strong>{move || words.read().1.clone()}</strong>
            " "
            <div class="detail">{move || words.read().2.clone()}</div>
        </div>
    }
    .into_any()
}
