//! Picking a pattern of primes, and what is proved, conditional or guessed about the extremes.

use super::survey::Survey;
use crate::math::constants::{PAPER_BOUND, log_psi};
use crate::math::constellation::{GREEDY_LENGTH, Pattern};
use crate::math::number::Proved;
use crate::math::number::text::{grouped, joined};
use crate::plot::figures::rounded;
use crate::state::Param;
use crate::ui::app::select;
use crate::ui::controls::{self, block, choice, facts, field, live_text, output, paragraph, text, when};
use leptos::prelude::*;

pub fn picker(survey: Survey) -> AnyView {
    let pattern = select(|state| state.pattern.clone());
    let account = move || {
        let admissible = move || match pattern.read().blocking_prime() {
            None => Proved { plain: Some("1".into()), pretty: "Admissible".into() },
            Some(prime) => Proved {
                plain: Some("0".into()),
                pretty: format!("Not admissible, since {prime} always divides one member"),
            },
        };
        block(
            "aside",
            vec![
                output("admissible", move || Some(admissible())),
                text(". Its line is at "),
                output("line", move || Some(Proved::of_interval(pattern.read().line(), 6))),
                text(", and it follows "),
                output("matches", move || survey.matches.read().as_ref().map(|matches| Proved::whole(matches.count))),
                text(" of these $n$."),
            ],
        )
    };
    let presets = [("", "None"), ("2", "2"), ("4", "4"), ("6", "6"), ("2,6", "2, 6"), ("2,6,8", "2, 6, 8")];
    block(
        "switches",
        vec![
            field(Param::Pattern, "light up offsets"),
            choice("Patterns", Param::Pattern, &presets),
            when(move || !pattern.read().0.is_empty(), account),
        ],
    )
}

pub fn section(survey: Survey) -> AnyView {
    let in_range = move || {
        let summary = survey.summary.read();
        let (least_n, least) = *summary.as_ref()?.record_lows.last()?;
        let last_above = summary.as_ref()?.last_highs.iter().rfind(|&&(_, sigma)| sigma > PAPER_BOUND);
        let above = last_above.map_or("No value is above the paper’s bound.".into(), |(n, _)| {
            format!("The last value above the paper’s bound is at $n$ = {}.", grouped(n))
        });
        Some(format!("The least value is {}, at $n$ = {}. {above}", rounded(least, 4).pretty, grouped(least_n)))
    };
    let [twin, greedy] =
        [log_psi(), Pattern::greedy(GREEDY_LENGTH).line()].map(|line| Proved::of_interval(line, 6).pretty);
    controls::section(
        "Why there are lines",
        vec![
            paragraph(
                "Say the primes after $\\next$ lie at offsets $S_1, S_2, …$ from it. For large $n$, the \
                 size of the prime drops out of the problem, and $σ_n$ is close to the root $c$ of",
            ),
            block("formula", vec![text("$$e^c = 1 + ∑_j e^{−cS_j}$$")]),
            paragraph(
                "The first offset picks a line and the next ones split it. A pattern is **admissible** if \
                 no prime is bound to divide one of its members; only those can keep occurring.",
            ),
        ],
        vec![facts(
            "glossary",
            vec![
                (
                    text("Proved"),
                    text(&format!(
                        "$σ_n$ comes arbitrarily close to 0, because gaps grow without bound. Its long-run maximum \
                         $C$ is at most {PAPER_BOUND}, the paper’s bound."
                    )),
                ),
                (
                    text("Conditional"),
                    text(&format!(
                        "If twin primes never run out, $C$ is at least $\\log ψ$ = {twin}, the line of the offset 2."
                    )),
                ),
                (
                    text("Guessed"),
                    text(&format!(
                        "If every admissible pattern keeps occurring, a natural guess for $C$ is {greedy}, the \
                         line of the greedy pattern {}, … This is not in the paper and not proved.",
                        joined(Pattern::greedy(7).0, ", ")
                    )),
                ),
                (text("In this range"), live_text(move || in_range().unwrap_or("…".into()))),
            ],
        )],
    )
}
