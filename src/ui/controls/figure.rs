//! A chart on the page: its canvas, its text summary, and the buttons that save it.

use super::gestures::{Gesture, Handler, Pointers, position};
use super::{Action, Getter};
use crate::plot::canvas::{new_canvas, paint};
use crate::plot::{Chart, Cloud, Frame, Palette, Point, Style, svg};
use crate::ui::app::{app, select};
use crate::ui::browser::{self, after};
use js_sys::Array;
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent, ResizeObserver, WheelEvent};

/// A large cloud is drawn in full once it has been still for this long.
const SETTLE_MS: u64 = 180;

pub struct Figure {
    name: &'static str,
    chart: Getter<Chart>,
    handler: Option<Handler>,
    keys: Option<&'static str>,
    save_csv: Option<Action>,
}

/// The size of an element's box, in whole CSS pixels.
fn size_of(node: NodeRef<Div>) -> Memo<Point> {
    let resized = Trigger::new();
    let callback = Closure::<dyn Fn()>::new(move || resized.notify());
    let observer =
        StoredValue::new_local(ResizeObserver::new(callback.as_ref().unchecked_ref()).ok().zip(Some(callback)));
    node.on_load(move |node| observer.read_value().iter().for_each(|(observer, _)| observer.observe(&node)));
    on_cleanup(move || {
        _ = observer.try_with_value(|observer| observer.iter().for_each(|(observer, _)| observer.disconnect()))
    });
    Memo::new(move |_| {
        resized.track();
        node.get().map_or((0.0, 0.0), |node| (node.client_width().into(), node.client_height().into()))
    })
}

/// A slide's proportions, and 2880 pixels wide as a PNG.
fn saved_style(palette: Palette) -> Style {
    Style { size: (960.0, 600.0), density: 3.0, weight: 1.25, palette, heading: true, draft: false }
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
        let (app, is_presenting) = (app(), select(|state| state.present));
        let (holder, canvas) = (NodeRef::<Div>::new(), NodeRef::<Canvas>::new());
        let (size, chart) = (size_of(holder), Memo::new_owning(move |_| (chart(), true)));
        let (frame, drawings) = (StoredValue::new(None::<Frame>), StoredValue::new(0u32));
        let draw = move |style: Style| {
            frame.set_value(canvas.get_untracked().and_then(|canvas| paint(&chart.read_untracked(), &canvas, style)))
        };
        Effect::new(move || {
            app.repaint.track();
            let (size, draft) = (size.get(), chart.read().cloud().is_some_and(Cloud::is_large));
            let weight = if is_presenting.get() { (size.0 / 620.0).clamp(1.0, 1.75) } else { 1.0 };
            let style = Style {
                size,
                density: window().device_pixel_ratio(),
                weight,
                palette: app.palette.get(),
                heading: false,
                draft,
            };
            let drawing = drawings.get_value() + 1;
            drawings.set_value(drawing);
            if size.0 > 0.0 && size.1 > 0.0 {
                draw(style);
                if draft {
                    after(SETTLE_MS, move || {
                        _ = (drawings.try_get_value() == Some(drawing)).then(|| draw(Style { draft: false, ..style }))
                    });
                }
            }
        });

        let (is_live, handler, pointers) =
            (handler.is_some(), StoredValue::new(handler), StoredValue::new(Pointers::default()));
        let handle = move |gesture| {
            let Some(frame) = frame.try_get_value().flatten() else { return false };
            handler.read_value().as_ref().is_some_and(|handler| handler(gesture, &chart.get_untracked(), &frame))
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

        let save_text = move |extension: &str, kind, text: String| {
            browser::save(&format!("{name}.{extension}"), &Array::of1(&text.into()), kind)
        };
        let style = move || saved_style(app.palette.get_untracked());
        let save_png = move || {
            let picture = new_canvas().filter(|picture| paint(&chart.read_untracked(), picture, style()).is_some());
            picture
                .and_then(|picture| picture.to_data_url().ok())
                .inspect(|address| browser::save_address(&format!("{name}.png"), address));
        };
        let savers: [(&str, Action); 3] = [
            ("SVG", Box::new(move || save_text("svg", "image/svg+xml", svg(&chart.read_untracked(), style())))),
            ("PNG", Box::new(save_png)),
            ("CSV", save_csv.unwrap_or(Box::new(move || save_text("csv", "text/csv", chart.read_untracked().csv())))),
        ];
        let title = Memo::new(move |_| chart.read().title.clone());
        let saver = |(format, save): (&'static str, Action)| {
            view! { <button type="button" aria-label=move || format!("Save as {format}: {}", title.read()) on:click=move |_| save()>{format}</button> }
        };
        view! {
            <figure data-figure=name>
                <div class="figure-head">
                    <span class="figure-title">{move || title.get()}</span>
                    <span class="savers">{savers.map(saver)}</span>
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
                <figcaption id=format!("summary-{name}")>{move || chart.read().summary.clone()}</figcaption>
            </figure>
        }
        .into_any()
    }
}
