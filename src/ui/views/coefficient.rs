//! One coefficient c for every n: s = c·p_n.

use super::shared::working;
use super::sigma::{Export, range_presets};
use crate::math::constants::{PAPER_BOUND, c0, log_psi};
use crate::math::number::text::{counted, grouped, joined};
use crate::math::number::{Decimal, Proved};
use crate::math::sample::Failures;
use crate::plot::figures::coefficient::{failures, sides};
use crate::state::Param;
use crate::ui::app::{app, select};
use crate::ui::controls::*;
use crate::ui::work::{Job, MANY, Pacer, Sliced, TableLoad, reply};
use crate::worker::Request;
use leptos::prelude::*;

/// What is known of each stretch of c, from the lowest up.
const STRETCHES: [(&str, &str); 5] = [
    ("up to $\\log ψ$", "**Conditional.** If twin primes never run out, there are failures without end."),
    (
        "from $\\log ψ$ to 0.4332",
        "**Open.** The paper conjectures that failures end once $c$ is above $C$, the long-run \
         maximum of $σ_n$, which it places in this stretch.",
    ),
    (
        "from 0.4332 to $c_0$",
        "**Failures end.** The paper states this as a conjecture, though it follows from its bound $C ≤ 0.4332$.",
    ),
    ("from $c_0$ to 1", "**Proved.** Failures end, by an integral bound on the tail."),
    ("1 and above", "**Proved.** There is no failure at any $n$, by Nagura’s theorem."),
];

fn words(c: Decimal, to: u32, found: Failures) -> (Tone, String, String) {
    let Some(last) = found.last else {
        return (Tone::Good, format!("c = {c} works for every n up to {}.", grouped(to)), String::new());
    };
    let listed = found.first.len().min(14);
    let list = format!(
        "It fails at n = {}{}",
        joined(&found.first[..listed], ", "),
        if found.count as usize > listed { ", …" } else { "." }
    );
    (
        Tone::of(last <= to / 2),
        format!("{} up to {}, the last at n = {}.", counted(found.count, "failure"), grouped(to), grouped(last)),
        list,
    )
}

pub fn view() -> AnyView {
    let (app, c, to) = (app(), select(|state| state.c), select(|state| state.to));
    let range = Memo::new(move |_| (1, to.get()));
    let (load, export) = (TableLoad::new(range), Export::new(range));
    let by_table = Sliced::new(
        move || Some((load.complete.get()?.1, c.get())),
        async move |(to, c), pacer: &Pacer, _: &dyn Fn(_)| {
            let mut failures = Failures::default();
            if to > MANY {
                pacer.rest(0).await;
            }
            for run in app.table.get_untracked().runs(1, to) {
                failures.add(run, c);
                pacer.pause().await;
            }
            failures
        },
    );
    let close_cases = Job::new(move || Some(Request::Failing { c: c.get(), cases: by_table.get()?.doubtful }));
    let doubtful = Memo::new(move |_| reply!(close_cases, Failing));
    let found = Memo::new(move |_| {
        let mut failures = by_table.get()?;
        doubtful.get()?.into_iter().for_each(|n| failures.record(n));
        Some(failures)
    });
    // The close cases move at most a few dots, which shows only while n is small enough to see them.
    let visible_doubts =
        Memo::new(move |_| doubtful.get().into_iter().flatten().take_while(|_| to.get() <= MANY).collect::<Vec<_>>());

    let (log_psi, c0) = (log_psi(), c0());
    let edges = [log_psi.mid(), PAPER_BOUND, c0.mid(), 1.0];
    let stretch = Memo::new(move |_| {
        edges.iter().filter(|&&edge| c.get().to_f64() > edge || (edge == 1.0 && c.get() == Decimal::ONE)).count()
    });
    let landmark = |(label, edge): (&str, f64)| {
        let value = Decimal::near(edge, 6);
        option(label, move || c.get() == value, move || app.change(|state| state.c = value))
    };
    let readouts = vec![
        fact("failures", "failures", move || found.read().as_ref().map(|found| Proved::whole(found.count))),
        fact("last failure", "last_failure", move || {
            found.read().as_ref().map(|found| found.last.map_or(Proved::word("none"), Proved::whole))
        }),
    ];
    let unfinished = move || {
        if load.is_stopped.get() {
            (Tone::Plain, "Stopped before the end of the range.".into(), String::new())
        } else {
            working()
        }
    };
    Stage {
        question: "Is there one rule that works for every $n$?",
        lede: "Finding each threshold needs the answer first. So fix a coefficient $c$ and always take \
            $s = c·p_n$, unrounded. How small can $c$ be before the failures stop dying out?",
        formula: text("$$⌈\\curve{h(c·p_n)}⌉ = \\next \\text{ exactly when } c·p_n > \\star$$"),
        figure: Figure::new("failures", move || failures(c.get(), to.get(), &load.shown.read(), visible_doubts.get()))
            .with_csv(move || export.save_csv())
            .view(),
        verdict: verdict(move || found.get().map_or_else(unfinished, |found| words(c.get(), to.get(), found))),
        controls: vec![
            slider(Param::C, "coefficient $c$"),
            group("Set c to", ["$\\log ψ$", "0.4332", "$c_0$", "1"].into_iter().zip(edges).map(landmark).collect()),
            block("aside", vec![live_text(move || STRETCHES[stretch.get()].1.into())]),
            field(Param::To, "$n$ up to"),
            range_presets(),
            facts("facts", readouts),
            load.status(),
            export.status(),
        ],
    }
    .with(vec![
        section(
            "What is known in each stretch",
            vec![
                paragraph(
                    "A computation can only count failures up to some $n$. Whether they end is a question for \
                     proof, and the paper’s answer depends on where $c$ lies.",
                ),
                facts(
                    "facts",
                    vec![
                        fact("$\\log ψ$, where $ψ^3 = ψ^2 + 1$", "log_psi", move || {
                            Some(Proved::of_interval(log_psi, 11))
                        }),
                        (text("the paper’s bound on $C$"), text(&PAPER_BOUND.to_string())),
                        fact("$c_0$", "c0", move || Some(Proved::of_interval(c0, 11))),
                    ],
                ),
            ],
            vec![facts("glossary", STRETCHES.iter().map(|(range, known)| (text(range), text(known))).collect())],
        ),
        section(
            "Where $c_0$ comes from",
            vec![
                paragraph(
                    "Suppose the worst: a twin prime follows, and after it every integer survives. For large \
                     $n$ an integral then bounds the tail by the left side below, and the allowance is the \
                     right side.",
                ),
                block("formula", vec![text("$$\\curve{e^{−2c}\\big{1 + \\frac{1}{c}}} = \\prime{e^c − 1}$$")]),
                paragraph(
                    "They balance at $c_0$. Real primes are much sparser than that, which is why smaller $c$ \
                     works too.",
                ),
            ],
            vec![Figure::new("c0", move || sides(c.get())).view()],
        ),
    ])
}
