//! Following the page's own links: to the figure that a link names, and Back to where it was clicked.

use crate::ui::app::App;
use crate::ui::browser::sleep;
use crate::ui::history;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent};

fn plainly_clicked_link(event: &MouseEvent) -> Option<Element> {
    let link =
        event.target()?.dyn_into::<Element>().ok()?.closest("main a[href^='#/'], header a[href^='#/']").ok()??;
    Some(link).filter(|_| !(event.ctrl_key() || event.meta_key() || event.shift_key()))
}

/// A view arrives in pieces, so `scroll` is tried until it says that it could, for up to 10 seconds.
fn when_there(scroll: impl Fn() -> Option<()> + 'static) {
    let address = history::fragment();
    wasm_bindgen_futures::spawn_local(async move {
        for _ in 0..200 {
            sleep(50).await;
            if history::fragment() != address || scroll().is_some() {
                break;
            }
        }
    });
}

fn scroll_to_figure(name: &str) -> Option<()> {
    let section = document().query_selector(&format!("section:has([data-figure='{name}'])")).ok()??;
    section.scroll_into_view();
    Some(())
}

fn scroll_to_level(level: f64) -> Option<()> {
    let page = document().document_element()?;
    (f64::from(page.scroll_height() - page.client_height()) + 1.0 >= level)
        .then(|| window().scroll_to_with_x_and_y(0.0, level))
}

pub fn follow(app: App) {
    let departure = StoredValue::new(None::<(String, f64)>);
    window_event_listener(ev::click, move |event| {
        let Some(link) = plainly_clicked_link(&event) else { return };
        event.prevent_default();
        departure.set_value(window().scroll_y().ok().map(|level| (history::fragment(), level)));
        app.follow(&link.get_attribute("href").unwrap_or_default());
        window().scroll_to_with_x_and_y(0.0, 0.0);
        if let Some(name) = link.get_attribute("data-shows") {
            when_there(move || scroll_to_figure(&name));
        }
    });
    window_event_listener(ev::hashchange, move |_| {
        app.read_address();
        if let Some((_, level)) =
            departure.get_value().filter(|(from, level)| *level > 0.0 && *from == history::fragment())
        {
            departure.set_value(None);
            when_there(move || scroll_to_level(level));
        }
    });
}
