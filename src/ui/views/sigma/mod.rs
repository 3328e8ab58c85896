//! σ_n = s_n/p_n over any range: the paper's three figures, and what lies beyond them.

mod constellations;
mod export;
mod scatter;
mod statistics;
mod survey;
mod table;

pub use export::Export;

use crate::math::number::text::{counted, grouped, superscript};
use crate::plot::figures::{rounded, sigma::histogram};
use crate::state::{Param, SigmaFigure, State, View};
use crate::ui::app::{app, select};
use crate::ui::controls::*;
use leptos::prelude::*;
use survey::Survey;

/// Buttons for n from 1 to the paper's 200, and to each power of ten after it.
pub fn range_presets() -> AnyView {
    let (app, range) = (app(), select(|state| (state.from, state.to)));
    let preset = |(label, to): (String, u32)| {
        option(
            &label,
            move || range.get() == (1, to),
            move || app.change(|state| (state.from, state.to, state.bins, state.zoom) = (1, to, None, None)),
        )
    };
    let powers = (3..=7).map(|power| (format!("10{}", superscript(power.into())), 10u32.pow(power)));
    group("Range presets", std::iter::once(("200".into(), 200)).chain(powers).map(preset).collect())
}

fn paper_figures() -> AnyView {
    let (app, state) = (app(), select(|state| State { tour: 0, ..state.clone() }));
    let one = |(label, figure, trim): (&str, SigmaFigure, bool)| {
        let target = move |like: &State| State { figure, trim, ..State::new(View::Sigma) }.styled_like(like);
        option(
            label,
            move || state.with(|state| *state == target(state)),
            move || app.change(|state| *state = target(state)),
        )
    };
    let figures = [
        ("Figure 1", SigmaFigure::Scatter, false),
        ("2", SigmaFigure::Histogram, false),
        ("3", SigmaFigure::Histogram, true),
    ];
    group("The paper’s figures", std::iter::once(text("The paper’s")).chain(figures.map(one)).collect())
}

fn words(survey: Survey, points: u32, to: u32) -> (Tone, String, String) {
    let Some(summary) = survey.summary.get() else {
        let headline = if survey.load.is_stopped.get() { "Stopped before the end of the range." } else { "Working…" };
        return (Tone::Plain, headline.into(), String::new());
    };
    let shape = match to {
        _ if points < 30 => "That is too few to have a shape.",
        ..2000 => "This early, they make one hump. Go on to a million and see whether it lasts.",
        2000..50_000 => "The hump is breaking up by the gap that follows the next prime.",
        _ => "The hump has split into sharp lines, one for each pattern of primes.",
    };
    let sample = if summary.count == points {
        counted(points, "value")
    } else {
        format!("{} of {} values", grouped(summary.count), grouped(points))
    };
    (
        Tone::Plain,
        format!(
            "{sample}, with mean {} and median {}.",
            rounded(summary.mean, 4).pretty,
            rounded(summary.median, 4).pretty
        ),
        shape.into(),
    )
}

pub fn view() -> AnyView {
    let (range, points, main) =
        (select(|state| (state.from, state.to)), select(State::points), select(|state| state.figure));
    let (survey, export) = (Survey::new(range), Export::new(range));
    let unzoomed = select(|state| State { zoom: None, ..state.clone() });
    let figure = move |kind| match kind {
        SigmaFigure::Scatter => scatter::figure(survey, export),
        SigmaFigure::Histogram => Figure::new("histogram", move || {
            survey.histogram.with(|(counts, is_exact)| {
                histogram(&unzoomed.read(), counts, *is_exact, survey.summary.read().as_ref())
            })
        })
        .view(),
    };
    let controls_of = move |kind| match kind {
        SigmaFigure::Scatter => block(
            "switches",
            vec![switch(Param::Log, "Log scale for $n$"), switch(Param::Records, "Running minimum and maximum")],
        ),
        SigmaFigure::Histogram => block(
            "switches",
            vec![slider(Param::Bins, "bins from 0 to 1"), switch(Param::Trim, "Trim outliers by Tukey’s fences")],
        ),
    };
    let other = move || if main.get() == SigmaFigure::Scatter { SigmaFigure::Histogram } else { SigmaFigure::Scatter };
    let for_main = move |part: &dyn Fn(SigmaFigure) -> AnyView, is_main: bool| {
        let kind = if is_main { main.get() } else { other() };
        untrack(|| part(kind))
    };
    Stage {
        question: "How large must $s$ be?",
        lede: "The threshold $\\sn$ is never more than $p_n$, and is usually a small share of it. That \
            share depends on how soon the primes after $\\next$ arrive. The paper stops at $n = 200$; \
            you can go on to ten million.",
        formula: text("$$σ_n = \\frac{\\sn}{p_n}$$"),
        figure: (move || for_main(&figure, true)).into_any(),
        verdict: verdict(move || words(survey, points.get(), range.get().1)),
        controls: vec![
            block("pair", vec![field(Param::From, "$n$ from"), field(Param::To, "to")]),
            range_presets(),
            survey.load.status(),
            choice("Main figure", Param::Figure, &[("scatter", "Scatter"), ("histogram", "Histogram")]),
            (move || for_main(&controls_of, true)).into_any(),
            switch(Param::Lines, "Lines that constellations predict"),
            constellations::picker(survey),
            paper_figures(),
        ],
    }
    .with(vec![
        section(
            "The same range, seen the other way",
            vec![(move || for_main(&controls_of, false)).into_any(), statistics::statistics(survey)],
            vec![(move || for_main(&figure, false)).into_any(), statistics::outliers(survey)],
        ),
        constellations::section(survey),
        table::section(range, survey.load, export),
    ])
}
