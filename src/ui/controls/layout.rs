//! The shape of a view: its question, its stage, and the sections below.

use super::{Getter, button, copy_button};
use crate::state::State;
use crate::ui::app::app;
use crate::ui::browser::{is_in_window, sleep};
use crate::ui::markup::{html, named_html};
use leptos::prelude::*;

/// Text is in the page's markup, here and below.
pub fn text(markup: &str) -> AnyView {
    view! { <span inner_html=html(markup)></span> }.into_any()
}

pub fn live_text(markup: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    let markup = Memo::new(move |_| markup());
    view! { <span inner_html=move || html(&markup.read())></span> }.into_any()
}

pub fn paragraph(markup: &str) -> AnyView {
    view! { <p inner_html=html(markup)></p> }.into_any()
}

pub fn block(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn table_head(headings: &[&str]) -> AnyView {
    let cells: Vec<_> =
        headings.iter().map(|heading| view! { <th scope="col" inner_html=named_html(heading)></th> }).collect();
    view! { <thead><tr>{cells}</tr></thead> }.into_any()
}

pub fn group(name: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class="group" role="group" aria-label=name>{children}</div> }.into_any()
}

/// `content` exists only while `condition` holds, and so does any work that it starts.
pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    content: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let (condition, content): (_, Getter<AnyView>) = (Memo::new(move |_| condition()), Box::new(content));
    (move || condition.get().then(|| untrack(&content))).into_any()
}

/// Words on the left and `exhibit` on the right, where there is room.
pub fn section(heading: &str, words: Vec<AnyView>, exhibit: Vec<AnyView>) -> AnyView {
    let (node, is_away) = (NodeRef::<leptos::html::Section>::new(), RwSignal::new(false));
    let look = move || is_away.set(node.get_untracked().is_some_and(|node| !is_in_window(&node)));
    let listeners = [
        window_event_listener(leptos::ev::pointerdown, move |_| look()),
        window_event_listener(leptos::ev::scroll, move |_| look()),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    view! {
        <section class="depth" class:away=move || is_away.get() node_ref=node>
            <h2 inner_html=html(heading)></h2>
            {block("words", words)}
            {block("exhibit", exhibit)}
        </section>
    }
    .into_any()
}

/// A PARI/GP program, folded away.
pub fn snippet(code: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    let code = Memo::new(move |_| code());
    view! {
        <details class="snippet">
            <summary>"Check it in PARI/GP"</summary>
            <pre><code>{move || code.get()}</code></pre>
            {copy_button("Copy the program", move || code.get_untracked())}
        </details>
    }
    .into_any()
}

/// The first screen of a view.
pub struct Stage {
    pub question: &'static str,
    pub lede: &'static str,
    pub formula: AnyView,
    pub figure: AnyView,
    pub verdict: AnyView,
    pub controls: Vec<AnyView>,
}

fn share_buttons() -> AnyView {
    let state = app().state;
    let link_to = |state: State| {
        let page = window().location().href().unwrap_or_default();
        format!("{}{}", page.split('#').next().unwrap_or_default(), state.address())
    };
    let embed_code = move || {
        let link =
            link_to(State { embed: true, present: false, tour: 0, ..state.get_untracked() }).replace('&', "&amp;");
        format!(
            "<iframe src=\"{link}\" title=\"Next Prime\" width=\"960\" height=\"620\" \
             style=\"border:0;max-width:100%\"></iframe>"
        )
    };
    let app = app();
    let reset = move || app.change(|state| *state = State::new(state.view).styled_like(state));
    block(
        "share",
        vec![
            copy_button("Copy link", move || link_to(state.get_untracked())),
            copy_button("Copy embed code", embed_code),
            button("Reset view", reset),
        ],
    )
}

/// Mounts each section in a task of its own, so that opening a view never blocks the page for long.
pub fn one_by_one(sections: Vec<AnyView>) -> AnyView {
    let (mounted, count) = (RwSignal::new(0), sections.len());
    app().busy_while(move || mounted.get() < count);
    wasm_bindgen_futures::spawn_local(async move {
        for shown in 1..=count {
            sleep(20).await;
            mounted.try_set(shown);
        }
    });
    let in_turn = |(index, section): (usize, AnyView)| {
        let section = StoredValue::new_local(Some(section));
        when(move || mounted.get() > index, move || section.try_update_value(Option::take).flatten().into_any())
    };
    sections.into_iter().enumerate().map(in_turn).collect::<Vec<_>>().into_any()
}

impl Stage {
    pub fn with(self, depth: Vec<AnyView>) -> AnyView {
        view! {
            <div class="opening">
                <h1 inner_html=html(self.question)></h1>
                <p class="lede" inner_html=html(self.lede)></p>
                <div class="formula">{self.formula}</div>
            </div>
            <div class="stage">
                <div class="stage-figure">{self.figure}</div>
                {self.verdict}
                <div class="controls">{self.controls}{share_buttons()}</div>
            </div>
            {one_by_one(depth)}
        }
        .into_any()
    }
}
