//! The sections under the sign predictor.

use super::Prediction;
use crate::math::number::text::{counted, grouped};
use crate::math::number::{Decimal, Proved};
use crate::math::primes::primes_from;
use crate::plot::figures::residue::{root, strip, thresholds, tug};
use crate::ui::controls::*;
use crate::ui::views::gp;
use crate::ui::views::shared::{Setting, whole_or_undecided};
use crate::ui::work::{Job, TableLoad, reply};
use crate::worker::{Report, Request};
use leptos::prelude::*;

const SCATTER_COUNT: u32 = 2000;

/// Right and wrong predictions for the n around this one, each at the same s/p_n.
fn strip_figure(setting: Setting) -> AnyView {
    let ratio = Memo::new(move |_| setting.s.get().to_f64() / f64::from(setting.p_n()));
    let run = Memo::new(move |_| {
        // A tiny ratio at large n makes each sign slow to prove.
        let length = if setting.n.get() <= 2000 || ratio.get() > 2e-4 { 100 } else { 10 };
        ((setting.n.get() - 1) / length * length + 1, length)
    });
    let primes = Memo::new(move |_| primes_from(run.get().0, run.get().1 as usize));
    let job = Job::new(move || {
        let case = |(n, &p_n): (u32, &u32)| {
            (
                n,
                if n == setting.n.get() {
                    setting.s.get()
                } else {
                    Decimal::near(ratio.get() * f64::from(p_n), 0).max(Decimal::ONE)
                },
            )
        };
        Some(Request::Signs { cases: (run.get().0..).zip(primes.read().iter()).map(case).collect() })
    });
    Figure::new("strip", move || {
        strip(setting.n.get(), ratio.get(), run.get().0, run.get().1, &reply!(job, Signs).unwrap_or_default())
    })
    .view()
}

fn scatter_figure() -> AnyView {
    let table = TableLoad::new(Memo::new(|_| (1, SCATTER_COUNT))).shown;
    let job = Job::new(|| Some(Request::SignThresholds { count: SCATTER_COUNT }));
    Figure::new("sign-thresholds", move || {
        thresholds(&table.read(), &reply!(job, SignThresholds).unwrap_or_default(), SCATTER_COUNT)
    })
    .view()
}

pub fn sections(prediction: Prediction) -> AnyView {
    let Prediction { setting: setting @ Setting { s, outlook, .. }, report, signs, .. } = prediction;
    let of_report = move |pick: fn(&Report) -> Proved| move || report.read().as_ref()?.chi4.as_deref().map(pick);
    let rounding = move |label, name, pick: fn(&Report) -> Option<i64>| {
        fact(label, name, move || {
            let value = pick(report.read().as_ref()?.chi4.as_ref()?);
            let shown = whole_or_undecided(value);
            let mark = value.map_or("", |value| if value == i64::from(setting.p_next()) { " ✓" } else { " ✗" });
            Some(Proved { pretty: shown.pretty + mark, ..shown })
        })
    };
    let with_cost = move |s: Option<u32>| match s {
        Some(s) => Proved {
            pretty: format!(
                "{}, about {}",
                grouped(s),
                counted(outlook.read().digits_cancelled(s.into()).ceil(), "digit")
            ),
            ..Proved::whole(s)
        },
        None => Proved::undecided(),
    };
    let costs = vec![
        fact("sign right for good, $\\extra{s′_n}$", "s_prime", move || {
            signs.get().map(|signs| with_cost(signs.right_from))
        }),
        fact("sign first right", "s_prime_first", move || signs.get().map(|signs| with_cost(signs.first_right))),
        fact("whole prime, $\\sn$", "s_n", move || setting.thresholds.get().map(|found| with_cost(found.s_n))),
        fact("the paper’s safe $2p_n$", "two_p_n", move || Some(with_cost(Some(2 * setting.p_n())))),
    ];
    one_by_one(vec![
        section(
            "A tug of war",
            vec![
                paragraph(
                    "$V_n(s) − 1$ is the sum of $±1/k^s$ over the survivors. Scaled so that $\\next$ pulls \
                     with strength 1, the others can outpull it only while $s$ is small.",
                ),
                facts("facts", vec![fact("$V_n(s) − 1$", "v_minus_1", of_report(|report| report.excess.clone()))]),
                paragraph(
                    "The strip tries the neighbouring $n$, each at the whole $s$ nearest to the same share of \
                     $p_n$. Lower $s$ and watch the mistakes appear.",
                ),
                snippet(move || gp::residue(&outlook.read(), s.get(), 4)),
            ],
            vec![Figure::new("tug", move || tug(&outlook.read(), s.get())).view(), nearby_s(), strip_figure(setting)],
        ),
        section(
            "The residue comes cheaper than the prime",
            vec![
                paragraph(
                    "A sign needs only that the first term wins. The whole prime needs it to win by a wide \
                     margin, which takes a larger $s$ and so more digits.",
                ),
                facts("facts", costs),
                paragraph(
                    "The sign can be right by luck and then go wrong again, so $\\extra{s′_n}$ is taken as the \
                     least whole $s$ from which it stays right. The plot shows $σ′_n = s′_n/p_n$.",
                ),
                paragraph(
                    "The paper expects these ratios to keep passing $W(1)$. That is where its integral bound \
                     begins to guarantee the sign; the sign itself is right much sooner.",
                ),
            ],
            vec![scatter_figure()],
        ),
        section(
            "The prime itself",
            vec![
                paragraph(
                    "The size of the sum holds the prime, just as before. But the later terms can now weaken \
                     the first, and then the root lies above the prime. The paper rounds up, which misses in \
                     that case; the nearest integer does not.",
                ),
                facts(
                    "facts",
                    vec![
                        fact("${|V_n(s) − 1|}^{−1/s}$", "h", of_report(|report| report.h.clone())),
                        rounding("its ceiling", "ceiling", |report| report.ceiling),
                        rounding("the nearest integer", "nearest", |report| report.nearest),
                    ],
                ),
            ],
            vec![Figure::new("root", move || root(&outlook.read(), s.get())).view(), nearby_s()],
        ),
    ])
}
