//! Buttons, switches and the progress bar.

use super::{Action, Getter, group};
use crate::state::Param;
use crate::ui::app::{app, current};
use crate::ui::browser;
use crate::ui::markup::{html, named_html};
use leptos::prelude::*;

fn any_button(label: Getter<String>, is_chosen: Getter<Option<bool>>, action: Action) -> AnyView {
    let label = Memo::new(move |_| label());
    let pressed = move || is_chosen().map(|chosen| chosen.to_string());
    let content = move || named_html(&label.read());
    view! { <button type="button" aria-pressed=pressed on:click=move |_| action() inner_html=content></button> }
        .into_any()
}

/// Labels are in the page's markup, here and below.
pub fn button(label: &str, action: impl Fn() + Send + Sync + 'static) -> AnyView {
    let label = label.to_owned();
    labelled_button(move || label.clone(), action)
}

pub fn labelled_button(
    label: impl Fn() -> String + Send + Sync + 'static,
    action: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    any_button(Box::new(label), Box::new(|| None), Box::new(action))
}

/// One of a set, shown as pressed while it is the chosen one.
pub fn option(
    label: &str,
    is_chosen: impl Fn() -> bool + Send + Sync + 'static,
    action: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    let label = label.to_owned();
    any_button(Box::new(move || label.clone()), Box::new(move || Some(is_chosen())), Box::new(action))
}

/// Buttons for some values of a parameter, each given as (value, label).
pub fn choice(name: &'static str, param: Param, values: &[(&'static str, &str)]) -> AnyView {
    let (app, state) = (app(), current());
    let one = |&(value, label): &(&'static str, &str)| {
        option(
            label,
            move || state.read().text(param) == value,
            move || app.change(|state| drop(state.set_text(param, value))),
        )
    };
    group(name, values.iter().map(one).collect())
}

pub fn switch(param: Param, label: &str) -> AnyView {
    let (app, state) = (app(), current());
    let is_on = move || state.read().number(param).millionths > 0;
    view! {
        <label class="switch">
            <input
                type="checkbox"
                name=param.name()
                prop:checked=is_on
                on:change=move |event| app.set(param, event_target_checked(&event).into())
            />
            <span inner_html=html(label)></span>
        </label>
    }
    .into_any()
}

pub fn copy_button(label: &'static str, text: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    let (announcement, is_copied) = (app().announcement, RwSignal::new(false));
    let copy = move |text: String| async move {
        if browser::copy(&text).await {
            is_copied.try_set(true);
            announcement.set("Copied.".into());
            browser::after(1500, move || _ = is_copied.try_set(false));
        }
    };
    labelled_button(
        move || if is_copied.get() { "Copied" } else { label }.into(),
        move || wasm_bindgen_futures::spawn_local(copy(text())),
    )
}

pub fn progress_bar(subject: &'static str, fraction: impl Fn() -> f64 + Send + Sync + 'static) -> AnyView {
    let fraction: Getter<f64> = Box::new(fraction);
    view! { <progress aria-label=subject value=move || format!("{:.3}", fraction())></progress> }.into_any()
}

/// A bar and its Cancel button.
pub fn progress(
    subject: &'static str,
    fraction: impl Fn() -> f64 + Send + Sync + 'static,
    cancel: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    (progress_bar(subject, fraction), button("Cancel", cancel)).into_any()
}
