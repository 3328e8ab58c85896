//! Theme and mode, from the address and the system, applied to the document and to the plots.

use crate::plot::{Ink, Palette};
use crate::state::Theme;
use crate::ui::app::App;
use crate::ui::browser::matches_media;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

const DARK: &str = "(prefers-color-scheme: dark)";

pub fn follow(app: App) {
    let (system_is_dark, is_printing) = (RwSignal::new(matches_media(DARK)), app.is_printing);
    if let Ok(Some(media)) = window().match_media(DARK) {
        let on_change = Closure::<dyn Fn()>::new(move || system_is_dark.set(matches_media(DARK)));
        media.set_onchange(Some(on_change.into_js_value().unchecked_ref()));
    }
    window_event_listener(ev::beforeprint, move |_| is_printing.set(true));
    window_event_listener(ev::afterprint, move |_| is_printing.set(false));
    window_event_listener(ev::resize, move |_| app.repaint.notify());
    wasm_bindgen_futures::spawn_local(async move {
        _ = wasm_bindgen_futures::JsFuture::from(document().fonts().load("13px Inter")).await;
        app.repaint.notify();
    });

    let look = Memo::new(move |_| {
        let state = app.state.read();
        let is_dark = !is_printing.get()
            && (state.theme == Theme::Dark || (state.theme == Theme::System && system_is_dark.get()));
        (is_dark, state.present, state.embed)
    });
    Effect::new(move |_| {
        let (is_dark, present, embed) = look.get();
        let palette = if is_dark { Palette::Dark } else { Palette::Light };
        app.palette.set(palette);
        let root = document().document_element()?;
        let colours: String =
            Ink::NAMED.iter().map(|&(ink, name)| format!("--{name}:#{:06x};", palette.hex(ink))).collect();
        root.set_attribute("style", &colours).ok()?;
        root.set_attribute("data-theme", if is_dark { "dark" } else { "light" }).ok()?;
        root.class_list().toggle_with_force("present", present).ok()?;
        root.class_list().toggle_with_force("embed", embed).ok()
    });
}
