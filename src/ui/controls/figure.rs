//! A chart on the page: its title, its canvas with the gestures on it, and its text summary.

use super::drawing::Drawing;
use super::gestures::{Gesture, Handler, Pointers, position};
use super::savers::savers;
use super::{Action, Getter};
use crate::plot::Chart;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent, WheelEvent};

pub struct Figure {
    name: &'static str,
    chart: Getter<Chart>,
    handler: Option<Handler>,
    keys: Option<&'static str>,
    save_csv: Option<Action>,
}

impl Figure {
    /// `name` is for saved files and for the style sheet.
    pub fn new(name: &'static str, chart: impl Fn() -> Chart + Send + Sync + 'static) -> Self {
        Self { name, chart: Box::new(chart), handler: None, keys: None, save_csv: None }
    }

    pub fn on_gesture(self, handler: Handler) -> Self {
        Self { handler: Some(handler), ..self }
    }

    /// Makes it focusable. `help` says what the keys do.
    pub fn with_keys(self, help: &'static str) -> Self {
        Self { keys: Some(help), ..self }
    }

    /// In place of the plotted coordinates.
    pub fn with_csv(self, save: impl Fn() + Send + Sync + 'static) -> Self {
        Self { save_csv: Some(Box::new(save)), ..self }
    }

    pub fn view(self) -> AnyView {
        let Self { name, chart, handler, keys, save_csv } = self;
        let Drawing { holder, canvas, shown, chart } = Drawing::new(chart);
        let (is_live, handler, pointers) =
            (handler.is_some(), StoredValue::new(handler), StoredValue::new(Pointers::default()));
        let handle = move |gesture| {
            let Some((chart, frame)) = shown.try_get_untracked().flatten() else { return false };
            handler.read_value().as_ref().is_some_and(|handler| handler(gesture, &chart, &frame))
        };
        let on_pointer = move |event: PointerEvent| {
            let gestures = pointers.try_update_value(|pointers| pointers.gestures(&event)).filter(|_| is_live);
            gestures.into_iter().flatten().for_each(|gesture| _ = handle(gesture));
        };
        let on_wheel = move |event: WheelEvent| {
            let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
            if handle(Gesture::Zoom { about: position(&event), factor: (-0.003 * pixels.clamp(-200.0, 200.0)).exp() }) {
                event.prevent_default();
            }
        };
        let on_key = move |event: KeyboardEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.alt_key()) && handle(Gesture::Key(event.key())) {
                event.prevent_default();
            }
        };

        let words = move |pick: fn(&Chart) -> &String| {
            Memo::new(move |_| shown.read().as_ref().map(|(chart, _)| pick(chart).clone()).unwrap_or_default())
        };
        let (title, summary) = (words(|chart| &chart.title), words(|chart| &chart.summary));
        view! {
            <figure data-figure=name>
                <div class="figure-head">
                    <span class="figure-title">{move || title.get()}</span>
                    {savers(name, title, chart, save_csv)}
                </div>
                <div class="plot" class:live=is_live node_ref=holder>
                    <canvas
                        node_ref=canvas
                        role=if keys.is_some() { "application" } else { "img" }
                        tabindex=keys.map(|_| "0")
                        aria-label=move || format!("{}. {}", title.read(), keys.unwrap_or_default())
                        aria-describedby=format!("summary-{name}")
                        on:pointerdown=on_pointer
                        on:pointermove=on_pointer
                        on:pointerup=on_pointer
                        on:pointercancel=on_pointer
                        on:pointerleave=on_pointer
                        on:wheel=on_wheel
                        on:keydown=on_key
                    ></canvas>
                </div>
                <figcaption id=format!("summary-{name}")>{move || summary.get()}</figcaption>
            </figure>
        }
        .into_any()
    }
}
