//! The Play button, which sweeps s from well below the crossing to 2p_n.

use crate::math::number::Decimal;
use crate::state::Param;
use crate::ui::app::app;
use crate::ui::browser::{matches_media, now};
use crate::ui::controls::labelled_button;
use crate::ui::history;
use crate::ui::views::shared::Setting;
use crate::ui::work::{Leash, Pacer};
use leptos::prelude::*;

const SWEEP_MS: f64 = 6000.0;

pub fn button(setting: Setting) -> AnyView {
    let (app, is_playing) = (app(), RwSignal::new(false));
    let sweep = move |pacer: Pacer| async move {
        let (from, to) = (
            (0.45 * setting.outlook.read_untracked().s_star).max(1.3),
            2.0 * f64::from(setting.outlook.read_untracked().p_n),
        );
        // With reduced motion the sweep is a few still pictures.
        let frame_ms = if matches_media("(prefers-reduced-motion: reduce)") { 1000 } else { 16 };
        let began = now();
        loop {
            let share = ((now() - began) / SWEEP_MS).min(1.0);
            let s = from * (share * (to / from).ln()).exp();
            app.slide(Param::S, Decimal::near(s, if s < 30.0 { 2 } else { 0 }));
            let left_at = app.state.with_untracked(|state| (state.view, state.n, state.s));
            pacer.rest(frame_ms).await;
            // Any other change of n, s or view takes over from the sweep.
            if share == 1.0 || app.state.with_untracked(|state| (state.view, state.n, state.s)) != left_at {
                break;
            }
        }
        is_playing.try_set(false);
    };
    Effect::new(move |previous: Option<Option<Leash>>| {
        if previous.flatten().is_some() {
            history::end_gesture();
        }
        let (pacer, leash) = is_playing.get().then(Pacer::new)?;
        wasm_bindgen_futures::spawn_local(sweep(pacer));
        Some(leash)
    });
    labelled_button(
        move || if is_playing.get() { "Pause" } else { "Play" }.into(),
        move || is_playing.update(|playing| *playing ^= true),
    )
}
