//! Why doubles cannot do this.

use super::shared::{Setting, whole_or_undecided, working};
use crate::math::formula::Effort;
use crate::math::number::Proved;
use crate::math::number::text::{counted, grouped};
use crate::math::precision::{Attempt, Expansions, Working};
use crate::math::series::threshold::by_threshold;
use crate::plot::figures::precision::{LAST_N, digits_needed};
use crate::state::Param;
use crate::ui::app::{app, select};
use crate::ui::controls::*;
use crate::ui::work::{Gated, Job, TableLoad, reply};
use crate::worker::{Request, Route};
use leptos::prelude::*;

/// Characters kept on either side of the fold.
const HEAD: usize = 12;
const TAIL: usize = 8;
/// What the preset adds to the digits that cancel.
const SPARE_DIGITS: i64 = 12;

/// One number's digits. Those past the `kept` significant ones are struck through.
fn digit_row(shared: &str, rest: &str, kept: usize) -> AnyView {
    // The decimal point takes one place.
    let piece = |class: &'static str, start: usize, digits: &str| {
        let (within, beyond) = digits.split_at((kept + 1).saturating_sub(start).min(digits.len()));
        view! { <span class=class>{within.to_owned()}<span class="lost">{beyond.to_owned()}</span></span> }.into_any()
    };
    let mut pieces = match shared.len().checked_sub(HEAD + TAIL).filter(|&folded| folded > 12) {
        Some(folded) => {
            let fold = view! { <span class="fold">{format!("{} more", grouped(folded))}</span> }.into_any();
            vec![piece("", 0, &shared[..HEAD]), fold, piece("", HEAD + folded, &shared[HEAD + folded..])]
        }
        None => vec![piece("", 0, shared)],
    };
    let (first, later) = rest.split_at(rest.len().min(1));
    pieces.extend([piece("parting", shared.len(), first), piece("differing", shared.len() + 1, later)]);
    block("digit-row", pieces)
}

fn digit_rows(expansions: Memo<Option<Expansions>>, kept: Memo<u32>) -> AnyView {
    let row = move |rest: fn(&Expansions) -> &str| {
        let digits = move || {
            expansions.read().as_ref().map_or_else(
                || block("digit-row", vec![text("…")]),
                |found| digit_row(&found.shared, rest(found), kept.get() as usize),
            )
        };
        digits.into_any()
    };
    facts(
        "digits",
        vec![
            (text("$ζ(s)$"), row(|found| &found.zeta_rest)),
            (text("$1/∏(1 − p_j^{−s})$"), row(|found| &found.inverse_rest)),
        ],
    )
}

fn words(setting: Setting, digits: Working, attempt: Attempt, cancelled: Option<i64>) -> (Tone, String, String) {
    let (prime, ceiling) = (setting.p_next(), attempt.ceiling.plain.unwrap_or_default());
    let (with, kept) = match digits {
        Working::Digits(digits) => (format!("With {}", counted(digits, "digit")), i64::from(digits)),
        Working::Double => ("In doubles, about 16 digits,".into(), 16),
    };
    let account = cancelled.map(|cancelled| match kept - cancelled {
        ..=0 => format!("The first {} cancel, so nothing true is left.", grouped(cancelled)),
        left => format!("The first {} cancel, which leaves {}.", grouped(cancelled), grouped(left)),
    });
    let account = account.unwrap_or_default();
    if ceiling == prime.to_string() {
        (Tone::Good, format!("{with} the answer is {}, the next prime.", grouped(prime)), account)
    } else if ceiling.is_empty() {
        (Tone::Plain, format!("{with} the root is too near a whole number to round."), account)
    } else if ceiling == "undefined" {
        (
            Tone::Bad,
            format!("{with} there is no answer."),
            format!("{account} The subtraction gives {}, which has no root.", attempt.excess.pretty),
        )
    } else {
        let is_hopeless = setting.s_n().and_then(|s_n| by_threshold(setting.s.get(), s_n)) == Some(false);
        let aside = if is_hopeless { " No precision would help: this s is below the threshold." } else { "" };
        (
            Tone::Bad,
            format!("{with} the answer is {}, not {}.", attempt.ceiling.pretty, grouped(prime)),
            account + aside,
        )
    }
}

pub fn view() -> AnyView {
    let (app, setting @ Setting { n, s, outlook, .. }) = (app(), Setting::new());
    let (digits, kept) = (select(|state| state.digits), select(|state| state.number(Param::Digits).to_f64() as u32));
    let by = move |route| Request::Zeta { n: n.get(), s: s.get(), route };
    let series = Job::new(move || (!by(Route::Formula).goes_at_once()).then(|| by(Route::Series)));
    let true_digits = Gated::new(move || {
        Some((Request::Expansions { n: n.get(), s: s.get() }, Effort::of(setting.p_n(), s.get(), 1)))
    });
    let trial = Gated::new(move || {
        let effort = if digits.get() == Working::Double {
            Effort::Quick
        } else {
            Effort::at(setting.p_n(), s.get(), 1, digits.get().bits())
        };
        Some((Request::Attempt { n: n.get(), s: s.get(), working: digits.get() }, effort))
    });
    let (expansions, attempt) =
        (Memo::new(move |_| reply!(true_digits.job, Expansions)), Memo::new(move |_| reply!(trial.job, Attempt)));
    let cancelled = Memo::new(move |_| {
        expansions
            .read()
            .as_ref()
            .map(|found| Some(found.cancelled))
            .or_else(|| Some(reply!(series, Zeta)?.digits_cancelled))
    });
    let table = TableLoad::new(Memo::new(|_| (1, LAST_N))).shown;

    let [n_slider, s_slider] = setting.sliders();
    let presets = vec![
        option(
            "Real f64",
            move || digits.get() == Working::Double,
            move || app.change(|state| state.digits = Working::Double),
        ),
        option("100", move || digits.get() == Working::Digits(100), move || app.set(Param::Digits, 100)),
        button("Enough", move || {
            // The ceiling also needs the second survivor's term to show, or h rounds to the prime's wrong side.
            let second = s.get_untracked().to_f64() * f64::from(outlook.read_untracked().survivors[1]).log10();
            app.set(Param::Digits, (second as i64 + SPARE_DIGITS) as u32);
        }),
    ];
    let readouts = vec![
        fact("digits that cancel", "digits_cancelled", move || cancelled.get().map(whole_or_undecided)),
        fact("the calculator has left", "d_minus_1", move || attempt.get().map(|attempt| attempt.excess)),
        fact("the root of that", "h", move || attempt.get().map(|attempt| attempt.h)),
        fact("rounded up", "ceiling", move || attempt.get().map(|attempt| attempt.ceiling)),
        fact("true next prime", "p_next", move || Some(Proved::whole(setting.p_next()))),
    ];
    let no_result = move || {
        if trial.job.is_pending() {
            working()
        } else {
            (Tone::Plain, "Not evaluated.".into(), "This precision is too slow to run unasked.".into())
        }
    };
    Stage {
        question: "Why can’t a calculator do this?",
        lede: "The formula divides two numbers that are almost the same, then subtracts 1. The next \
            prime lives in the digits where they first differ. Keep too few, and only rounding noise \
            is left.",
        formula: text("$$\\frac{ζ(s)}{1/∏(1 − p_j^{−s})} − 1 ≈ \\next^{−s}$$"),
        figure: block(
            "stacked",
            vec![
                digit_rows(expansions, kept),
                Figure::new("digits", move || {
                    digits_needed(&table.read(), &outlook.read(), s.get(), kept.get().into())
                })
                .view(),
            ],
        ),
        verdict: verdict(move || {
            attempt
                .get()
                .map_or_else(no_result, |attempt| words(setting, digits.get(), attempt, cancelled.get().flatten()))
        }),
        controls: vec![
            slider(Param::Digits, "working digits"),
            group("Precision presets", presets),
            n_slider,
            s_slider,
            facts("facts", readouts),
            trial.status("This precision"),
            true_digits.status("Showing the true digits"),
        ],
    }
    .with(vec![section(
        "What the slider really does",
        vec![
            paragraph(
                "It runs the formula on an imagined calculator. $ζ(s)$ and the product are each rounded to \
                 the working digits, and so is the result of multiplying them. The root is then taken of \
                 whatever the subtraction leaves. Digits that this calculator cannot hold are struck \
                 through above.",
            ),
            paragraph(
                "**Real f64** is no simulation: it uses the ordinary doubles of your machine for every \
                 operation.",
            ),
        ],
        vec![
            paragraph(
                "About $s·\\log_{10} \\next$ digits cancel, and $s$ must itself grow like $p_n$. So the \
                 cost of one more prime rises without end.",
            ),
            paragraph(
                "The paper says that 100 digits are enough for its table. The table is right, but [its \
                 last row fails at 100 digits](#/precision?n=200&s=492&digits=100) and [works at \
                 1,600](#/precision?n=200&s=492&digits=1600).",
            ),
        ],
    )])
}
