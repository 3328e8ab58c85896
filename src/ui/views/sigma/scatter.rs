//! The scatter of σ_n, with zooming, panning and pointing.

use super::Export;
use super::survey::Survey;
use crate::math::number::text::{grouped, joined};
use crate::math::sample::Row;
use crate::plot::figures::sigma::{moved_window, scatter};
use crate::plot::{Chart, Frame, Point};
use crate::state::{Param, State};
use crate::ui::app::{App, app, select};
use crate::ui::controls::{Figure, Gesture, block, button, paragraph, text, when};
use crate::ui::history;
use leptos::prelude::*;

const KEYS: &str = "Plus and minus zoom, the arrow keys pan, and 0 resets. The brackets step from point to \
    point, and Enter opens one.";
const MIDDLE: Point = (0.5, 0.5);

/// The point in hand, where it is on the figure, and whether that is right of the middle.
type Pointed = Option<(Row, Point, bool)>;

pub fn link_to(row: &Row) -> String {
    format!("#/converge?n={}&s={}", row.n, row.s_n)
}

fn respond(app: App, pointed: RwSignal<Pointed>, gesture: Gesture, chart: &Chart, frame: &Frame) -> bool {
    let Some(cloud) = chart.cloud() else { return false };
    let point_at = |row: Option<Row>| {
        let placed = row.map(|row| (row, frame.pixel((row.n.into(), row.sigma())))).filter(|&(_, at)| frame.holds(at));
        pointed.set(placed.map(|(row, at)| (row, at, frame.fractions(at).0 > 0.5)));
    };
    let open = |row: Option<Row>| row.into_iter().for_each(|row| app.follow(&link_to(&row)));
    // Reports whether the window moved, so that a wheel with nothing left to zoom scrolls the page.
    let shift = |about: Point, factor: f64, by: Point| {
        let before = app.state.read_untracked().zoom;
        pointed.set(None);
        app.nudge(Param::Zoom, |state| state.zoom = moved_window(state, about, factor, by));
        app.state.read_untracked().zoom != before
    };
    let in_hand = pointed.get_untracked().map(|(row, ..)| row);
    match gesture {
        Gesture::Hover(at) => point_at(cloud.nearest(frame, at)),
        Gesture::Leave => point_at(None),
        // A finger cannot hover, so its first tap shows the point and a second opens it.
        Gesture::Tap { at, is_touch } => match cloud.nearest(frame, at) {
            row if is_touch && row != in_hand => point_at(row),
            row => open(row),
        },
        Gesture::Drag { by, .. } => {
            _ = shift(MIDDLE, 1.0, (-by.0 / (frame.right - frame.left), by.1 / (frame.bottom - frame.top)))
        }
        Gesture::Zoom { about, factor } => {
            return frame.holds(about) && shift(frame.fractions(about), factor, (0.0, 0.0));
        }
        Gesture::Release => history::end_gesture(),
        Gesture::Key(key) => match key.as_str() {
            "+" | "=" | "-" => _ = shift(MIDDLE, if key == "-" { 1.0 / 1.5 } else { 1.5 }, (0.0, 0.0)),
            "ArrowLeft" | "ArrowRight" => {
                return shift(MIDDLE, 1.0, (if key == "ArrowLeft" { -0.1 } else { 0.1 }, 0.0));
            }
            "ArrowDown" | "ArrowUp" => return shift(MIDDLE, 1.0, (0.0, if key == "ArrowDown" { -0.1 } else { 0.1 })),
            "0" => app.change(|state| state.zoom = None),
            "[" | "]" => {
                let start = in_hand.map_or(frame.x.value(0.5) as u32, |row| row.n);
                let onward = (1..5000).map(|step| if key == "[" { start.saturating_sub(step) } else { start + step });
                let rows = onward
                    .filter(|n| (cloud.from..=cloud.to).contains(n))
                    .filter_map(|n| cloud.table.rows(n, n).next());
                point_at(rows.into_iter().find(|row| frame.y.holds(row.sigma())).or(in_hand));
            }
            "Enter" => open(in_hand),
            _ => return false,
        },
    }
    true
}

fn tooltip(app: App, (row, (x, y), is_right): (Row, Point, bool)) -> AnyView {
    let gaps = app
        .table
        .read_untracked()
        .runs(row.n, row.n)
        .next()
        .map(|run| joined(run.primes.windows(2).take(4).map(|pair| pair[1] - pair[0]), ", "));
    let lines = [
        format!("$n$ = **{}**, $p_n$ = {}", grouped(row.n), grouped(row.p_n)),
        format!("next gaps {}", gaps.unwrap_or_default()),
        format!("$s_n$ = {}, $σ_n$ = **{}**", grouped(row.s_n), row.sigma_text(6)),
    ];
    view! {
        <div class="pointed" class:leftward=is_right style=format!("left:{x:.1}px;top:{y:.1}px")>
            {block("tooltip", lines.iter().map(|line| paragraph(line)).collect())}
        </div>
    }
    .into_any()
}

pub fn figure(survey: Survey, export: Export) -> AnyView {
    let (app, pointed) = (app(), RwSignal::new(None));
    let (state, is_zoomed) =
        (select(|state| State { bins: None, ..state.clone() }), select(|state| state.zoom.is_some()));
    Effect::new(move || {
        state.track();
        pointed.set(None);
    });
    let chart = move || {
        scatter(
            &state.read(),
            &survey.load.shown.read(),
            survey.summary.read().as_ref(),
            survey.matches.read().as_ref().map_or(&[], |matches| &matches.listed),
        )
    };
    let figure = Figure::new("scatter", chart)
        .on_gesture(Box::new(move |gesture, chart, frame| respond(app, pointed, gesture, chart, frame)));
    let zoom = move |factor| move || app.change(|state| state.zoom = moved_window(state, MIDDLE, factor, (0.0, 0.0)));
    let zoom_buttons = vec![
        text("Scroll or pinch to zoom, drag to pan."),
        button("Zoom in", zoom(2.0)),
        when(
            move || is_zoomed.get(),
            move || {
                (button("Zoom out", zoom(0.5)), button("Show all", move || app.change(|state| state.zoom = None)))
                    .into_any()
            },
        ),
    ];
    view! {
        <div class="explorer" class:zoomed=move || is_zoomed.get()>
            {figure.with_keys(KEYS).with_csv(move || export.save_csv()).view()}
            <div class="overlay" aria-live="polite">{move || pointed.get().map(|pointed| tooltip(app, pointed))}</div>
            {block("zoom", zoom_buttons)}
        </div>
    }
    .into_any()
}
