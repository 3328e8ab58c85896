//! The tour's bar, and the keys that move through it.

use crate::state::Param;
use crate::state::tour::{STEPS, state_at};
use crate::ui::app::App;
use crate::ui::controls::{button, group, labelled_button, live_text, when};
use leptos::ev;
use leptos::prelude::*;

pub fn tour(app: App) -> AnyView {
    let (step, last) = (Memo::new(move |_| app.state.read().tour), STEPS.len() as u32);
    let content = move || &STEPS[step.get().max(1) as usize - 1];
    let go = move |forward: bool| match if forward {
        step.get_untracked() + 1
    } else {
        step.get_untracked().saturating_sub(1)
    } {
        0 => {}
        next if next > last => app.set(Param::Tour, 0),
        next => {
            app.change(|state| *state = state_at(next).styled_like(state));
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    };
    window_event_listener(ev::keydown, move |event| {
        let is_typing = event_target::<web_sys::Element>(&event).matches("input[type=text]").unwrap_or(false);
        match event.key().as_str() {
            _ if step.get_untracked() == 0
                || event.default_prevented()
                || event.alt_key()
                || event.meta_key()
                || event.ctrl_key() =>
            {
                return;
            }
            key @ ("PageDown" | "PageUp") => go(key == "PageDown"),
            key @ ("ArrowRight" | "ArrowLeft") if !is_typing => go(key == "ArrowRight"),
            "Escape" => app.set(Param::Tour, 0),
            _ => return,
        }
        event.prevent_default();
    });
    when(
        move || step.get() > 0,
        move || {
            let buttons = vec![
                button("Back", move || go(false)),
                labelled_button(move || if step.get() == last { "Finish" } else { "Next" }.into(), move || go(true)),
                button("Close", move || app.set(Param::Tour, 0)),
            ];
            view! {
                <aside class="tour" aria-label="Tour">
                    <span class="tour-count">{move || format!("{} / {last}", step.get())}</span>
                    <p aria-live="polite">{live_text(move || format!("**{}** {}", content().title, content().text))}</p>
                    {group("Tour steps", buttons)}
                </aside>
            }
            .into_any()
        },
    )
}
