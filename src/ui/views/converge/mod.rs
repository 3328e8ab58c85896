//! The landing page: h(s) reaching the next prime.

mod play;
mod steps;

use super::shared::{Setting, whole_or_undecided, working};
use crate::math::formula::Effort;
use crate::math::number::text::grouped;
use crate::math::number::{Decimal, Proved};
use crate::math::series::threshold::by_threshold;
use crate::plot::Point;
use crate::plot::figures::converge::{Climb, climb, s_axis, terms};
use crate::state::Param;
use crate::ui::app::select;
use crate::ui::controls::*;
use crate::ui::work::{Gated, Job, reply};
use crate::worker::{Report, Request, Route};
use leptos::prelude::*;

/// Keller's curve is some sixty evaluations of the formula, which are quick up to here.
const MOST_N_FOR_KELLER: u32 = 200;

fn keller_curve(setting: Setting, framed_s: Memo<f64>, is_wanted: Memo<bool>) -> Memo<Vec<Point>> {
    let job = Job::new(move || {
        let n = Some(setting.n.get()).filter(|&n| is_wanted.get() && n <= MOST_N_FOR_KELLER)?;
        let samples = s_axis(&setting.outlook.read(), framed_s.get())
            .samples(60)
            .map(|s| Decimal::near(s, if s < 60.0 { 2 } else { 0 }))
            .collect::<Vec<_>>();
        Some(Request::Keller { n, at: samples.into_iter().filter(|&s| s > Decimal::ONE).collect() })
    });
    Memo::new(move |_| reply!(job, Keller).unwrap_or_default())
}

fn words(setting: Setting, report: Option<Box<Report>>) -> (Tone, String, String) {
    let (s, prime) = (setting.s.get(), grouped(setting.p_next()));
    // s_n is proved before h is, and settles the matter for all but the s just under it.
    let by_threshold = setting.s_n().and_then(|s_n| by_threshold(s, s_n));
    let value = report.as_ref().map(|report| {
        format!("h({}) {} {}", grouped(s), if report.h.plain.is_some() { "=" } else { "is" }, report.h.pretty)
    });
    match (report.as_ref().and_then(|report| report.reaches_band).or(by_threshold), value.zip(report)) {
        (Some(true), found) => {
            let detail = found.map(|(value, _)| format!("{value}, and rounding up gives {prime}."));
            (Tone::Good, format!("The ceiling is {prime}, the next prime."), detail.unwrap_or_default())
        }
        (Some(false), found) => {
            let needed = setting.s_n().map(|s_n| format!(" Raise s to {}.", grouped(s_n))).unwrap_or_default();
            let detail = found
                .map(|(value, report)| format!("{value}, short of the band by {}.{needed}", report.shortfall.pretty));
            (Tone::Bad, format!("s is too small: the ceiling falls short of {prime}."), detail.unwrap_or_default())
        }
        (None, Some((value, _))) => (Tone::Plain, "Too close to call.".into(), format!("{value}.")),
        (None, None) => working(),
    }
}

pub fn view() -> AnyView {
    let setting @ Setting { n, s, outlook, thresholds } = Setting::new();
    let by = move |route| Request::Zeta { n: n.get(), s: s.get(), route };
    let series = Job::new(move || (!by(Route::Formula).goes_at_once()).then(|| by(Route::Series)));
    let formula = Gated::new(move || Some((by(Route::Formula), Effort::of(setting.p_n(), s.get(), 1))));
    let report = Memo::new(move |_| reply!(formula.job, Zeta).or_else(|| reply!(series, Zeta)));

    let (log, wants_keller, (framed_s, drag)) = (select(|state| state.log), select(|state| state.keller), drag_s());
    let keller = keller_curve(setting, framed_s, wants_keller);
    let s_n = Memo::new(move |_| setting.s_n());
    let chart = move || {
        climb(Climb {
            outlook: &outlook.read(),
            s: s.get(),
            framed_s: framed_s.get(),
            s_n: s_n.get(),
            log: log.get(),
            keller: &keller.read(),
        })
    };

    let [n_slider, s_slider] = setting.sliders();
    let landmarks = vec![
        setting.landmark("$s_n − 1$", |setting| Some(setting.expected_s_n() - 1)),
        setting.landmark("$s_n$", |setting| Some(setting.expected_s_n())),
        setting.landmark("$p_n$", |setting| Some(setting.p_n())),
        setting.landmark("$2p_n$", |setting| Some(2 * setting.p_n())),
        play::button(setting),
    ];
    let readouts = vec![
        (text("known primes"), (move || setting.known_primes()).into_any()),
        fact("next prime $\\next$", "p_next", move || Some(Proved::whole(setting.p_next()))),
        fact("threshold $\\sn$", "s_n", move || thresholds.get().map(|found| whole_or_undecided(found.s_n))),
        fact("crossing $\\star$", "s_star", move || thresholds.get().map(|found| found.s_star)),
    ];
    Stage {
        question: "Can a formula give the next prime?",
        lede: "Give this one the first $n$ primes and an exponent $s$. As $s$ grows, $\\h$ climbs toward \
            the next prime $\\next$. Once it is within 1, rounding up lands on that prime exactly.",
        formula: text("$$\\h = \\big{ζ(s) ∏_{j=1}^n (1 − p_j^{−s}) − 1}^{−1/s}$$"),
        figure: Figure::new("h", chart).on_gesture(drag).view(),
        verdict: verdict(move || words(setting, report.get())),
        controls: vec![
            n_slider,
            s_slider,
            group("Set s to", landmarks),
            block(
                "switches",
                vec![
                    switch(Param::Log, "Show the distance on a log scale"),
                    switch(Param::Keller, "Compare Keller’s truncated sum"),
                    when(
                        move || wants_keller.get() && n.get() > MOST_N_FOR_KELLER,
                        || {
                            block(
                                "status",
                                vec![text(&format!("Keller’s curve is drawn for n up to {MOST_N_FOR_KELLER}."))],
                            )
                        },
                    ),
                ],
            ),
            facts("facts", readouts),
            formula.status("The formula itself"),
        ],
    }
    .with(vec![
        steps::section(setting, report),
        section(
            "Why it works",
            vec![
                paragraph(
                    "$ζ(s)$ adds $1/k^s$ over every whole $k$. Each factor $1 − p^{−s}$ strikes out the \
                     multiples of one known prime, just as a sieve does. Take away the 1, and the largest term \
                     left belongs to $\\next$.",
                ),
                paragraph(
                    "If that term were alone, the root would return the prime exactly. The later survivors \
                     drag $\\h$ down, and the ceiling forgives them as long as they stay under an allowance:",
                ),
                block(
                    "formula",
                    vec![text(
                        "$$∑_{k>p} \\curve{\\big{\\frac{p}{k}}^s} < \\prime{\\big{1 − \\frac{1}{p}}^{−s} − 1}$$",
                    )],
                ),
                paragraph(
                    "Here $p$ is $\\next$. Raising $s$ shrinks every term and widens the allowance, so there \
                     is one crossing and no way back.",
                ),
            ],
            vec![Figure::new("terms", move || terms(&outlook.read(), s.get())).view(), nearby_s()],
        ),
    ])
}
