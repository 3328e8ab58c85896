//! A slider with its field and steppers. The keys move by value, so none is ever skipped.

use super::field::field_with;
use super::{block, text};
use crate::math::number::Decimal;
use crate::math::number::text::grouped;
use crate::state::Param;
use crate::state::track::Track;
use crate::ui::app::{app, select};
use crate::ui::history;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

/// More positions than the slider has pixels.
const POSITIONS: f64 = 1000.0;

fn setting_of(param: Param) -> Memo<(Track, Decimal)> {
    select(move |state| (Track::new(state, param), state.number(param)))
}

pub fn slider(param: Param, label: &str) -> AnyView {
    let (app, setting, name) = (app(), setting_of(param), param.name());
    let stepper = |up: bool| {
        let step = move |_| {
            let (track, value) = setting.get_untracked();
            app.change(|state| state.set_number(param, track.stepped(value, up)));
        };
        let (verb, sign) = if up { ("Increase", "+") } else { ("Decrease", "−") };
        let label = format!("{verb} {name}");
        view! { <button type="button" class="stepper" aria-label=label on:click=step>{sign}</button> }.into_any()
    };
    field_with(param, label, [stepper(false), stepper(true), range(param, setting, format!("{name} slider"))])
}

/// A second handle on s, for a figure that is far from the controls.
pub fn nearby_s() -> AnyView {
    let setting = setting_of(Param::S);
    let value = view! { <span>{move || grouped(setting.get().1)}</span> }.into_any();
    block("nearby", vec![text("$s$ ="), value, range(Param::S, setting, "s, for this figure".into())])
}

fn range(param: Param, setting: Memo<(Track, Decimal)>, label: String) -> AnyView {
    let app = app();
    let on_key = move |event: KeyboardEvent| {
        let (track, value) = setting.get_untracked();
        // A presenter's clicker sends the page keys, which belong to the tour while it is open.
        let is_touring = app.state.read_untracked().tour > 0;
        let target = match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() => return,
            key @ ("ArrowRight" | "ArrowUp" | "ArrowLeft" | "ArrowDown") => {
                track.stepped(value, matches!(key, "ArrowRight" | "ArrowUp"))
            }
            key @ ("PageUp" | "PageDown") if !is_touring => track.leapt(value, key == "PageUp"),
            key @ ("Home" | "End") => track.value(f64::from(key == "End")),
            _ => return,
        };
        event.prevent_default();
        app.slide(param, target);
    };
    let on_input = move |event| {
        let position =
            event_target_value(&event).bytes().fold(0.0, |position, digit| 10.0 * position + f64::from(digit & 15));
        app.slide(param, setting.get_untracked().0.value(position / POSITIONS));
    };
    let position = move || setting.with(|(track, value)| (track.position(*value) * POSITIONS).round());
    view! {
        <input
            type="range"
            aria-label=label
            aria-valuetext=move || grouped(setting.get().1)
            max=POSITIONS.to_string()
            prop:value=position
            on:input=on_input
            on:change=|_| history::end_gesture()
            on:keydown=on_key
        />
    }
    .into_any()
}
