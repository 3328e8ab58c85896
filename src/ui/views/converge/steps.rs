//! The calculation written out with the current numbers.

use crate::math::number::Proved;
use crate::ui::controls::{self, block, fact, facts, live_text, output, paragraph, snippet, text};
use crate::ui::views::gp;
use crate::ui::views::shared::{Setting, whole_or_undecided};
use crate::worker::{Report, Route};
use leptos::prelude::*;

pub fn section(setting: Setting, report: Memo<Option<Box<Report>>>) -> AnyView {
    let of_report = move |pick: fn(&Report) -> Proved| move || report.read().as_deref().map(pick);
    // Held while the next result is on its way, so that the labels do not flicker.
    let route =
        Memo::new(move |last| report.read().as_ref().map_or(*last.unwrap_or(&Route::Series), |report| report.route));
    let label = move |by_formula: &'static str, by_series: &'static str| {
        live_text(move || if route.get() == Route::Formula { by_formula } else { by_series }.into())
    };
    let steps = vec![
        (
            label("Sum over all integers: $ζ(s)$", "The first survivor’s term: $p_{n+1}^{−s}$"),
            output("first_part", of_report(|report| report.parts[0].clone())),
        ),
        (
            label("Multiply by $∏(1 − p_j^{−s})$", "The later terms, as a share of it"),
            output("second_part", of_report(|report| report.parts[1].clone())),
        ),
        (
            label("Subtract 1, leaving $D_n(s) − 1$", "Together they make $D_n(s) − 1$"),
            output("d_minus_1", of_report(|report| report.excess.clone())),
        ),
        fact("Raise to the power $−1/s$ for $\\h$", "h", of_report(|report| report.h.clone())),
        fact("Round up", "ceiling", of_report(|report| whole_or_undecided(report.ceiling))),
        fact("The distance $\\next − \\h$", "p_next_minus_h", of_report(|report| report.gap.clone())),
    ];
    let source = vec![
        text("These numbers come from the "),
        output("route", of_report(|report| Proved::word(report.route.name()))),
        text(" route."),
    ];
    controls::section(
        "The steps, with these numbers",
        vec![
            block("lead", source),
            paragraph(
                "The **formula** route is the paper’s claim. It is handed the known primes and $s$, and \
                 never sees a later prime. The **series** route starts from a sieve, so it knows the \
                 answer, but it is quick at any size and draws the curves.",
            ),
            paragraph("Both carry an error bound, and only the digits that it proves are shown."),
        ],
        vec![facts("facts steps", steps), snippet(move || gp::converge(&setting.outlook.read(), setting.s.get()))],
    )
}
