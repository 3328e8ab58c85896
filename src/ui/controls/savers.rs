//! The buttons that save a figure.

use super::{Action, Getter, block};
use crate::plot::canvas::{new_canvas, paint};
use crate::plot::{Chart, Style, svg};
use crate::ui::app::app;
use crate::ui::browser::{save, save_address};
use js_sys::Array;
use leptos::prelude::*;

/// `save_csv` takes the place of the plotted coordinates.
pub(super) fn savers(
    name: &'static str,
    title: Memo<String>,
    chart: StoredValue<Getter<Chart>>,
    save_csv: Option<Action>,
) -> AnyView {
    let palette = app().palette;
    // A slide's proportions, and 2880 pixels wide as a PNG.
    let style = move || Style {
        size: (960.0, 600.0),
        density: 3.0,
        weight: 1.25,
        palette: palette.get_untracked(),
        heading: true,
        draft: false,
    };
    let chart = move || chart.with_value(|chart| chart());
    let save_text = move |extension: &str, kind, text: String| {
        save(&format!("{name}.{extension}"), &Array::of1(&text.into()), kind)
    };
    let save_png = move || {
        let picture = new_canvas().filter(|picture| paint(&chart(), picture, style()).is_some());
        if let Some(address) = picture.and_then(|picture| picture.to_data_url().ok()) {
            save_address(&format!("{name}.png"), &address);
        }
    };
    let formats: [(&str, Action); 3] = [
        ("SVG", Box::new(move || save_text("svg", "image/svg+xml", svg(&chart(), style())))),
        ("PNG", Box::new(save_png)),
        ("CSV", save_csv.unwrap_or(Box::new(move || save_text("csv", "text/csv", chart().csv())))),
    ];
    let saver = |(format, save): (&'static str, Action)| {
        let label = move || format!("Save as {format}: {}", title.read());
        view! { <button type="button" aria-label=label on:click=move |_| save()>{format}</button> }.into_any()
    };
    block("savers", formats.map(saver).into())
}
