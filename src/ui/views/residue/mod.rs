//! The next prime's residue: by the sign for q = 4, and by the heaviest class for any modulus.

mod any_modulus;
mod chi4;
mod quiz;

use super::shared::{Setting, working};
use crate::math::characters::first_eligible_n;
use crate::math::formula::Effort;
use crate::math::number::text::grouped;
use crate::math::number::{Decimal, Proved};
use crate::math::primes::nth_prime;
use crate::math::series::sign_threshold::SignThreshold;
use crate::plot::figures::{characters::weights, residue::settling};
use crate::state::Param;
use crate::ui::app::{app, select};
use crate::ui::controls::*;
use crate::ui::work::{Gated, Job, reply};
use crate::worker::{Request, ResidueReport, Route};
use leptos::prelude::*;
use quiz::Quiz;

#[derive(Clone, Copy)]
struct Prediction {
    setting: Setting,
    q: Memo<u32>,
    report: Memo<Option<ResidueReport>>,
    signs: Memo<Option<SignThreshold>>,
}

impl Prediction {
    fn is_eligible(self) -> bool {
        self.setting.n.get() >= first_eligible_n(self.q.get())
    }

    fn s_prime(self) -> Option<u32> {
        self.signs.get()?.right_from
    }

    fn words(self, is_waiting: bool) -> (Tone, String, String) {
        let (q, p_next) = (self.q.get(), self.setting.p_next());
        if !self.is_eligible() {
            let (n, unseen) = (first_eligible_n(q), nth_prime(first_eligible_n(q)));
            return (
                Tone::Plain,
                format!("The characters mod {q} cannot see the prime {unseen}."),
                format!("It divides {q}, and is not yet among the known primes. The method works from n = {n} on."),
            );
        }
        let Some(report) = self.report.get() else {
            return if is_waiting {
                working()
            } else {
                (
                    Tone::Plain,
                    "Not decided.".into(),
                    "The series converges too slowly at this s. Raise s, or run the formula.".into(),
                )
            };
        };
        let reason = match report.residue {
            _ if q != 4 => "The heaviest class",
            1 => "The sign is positive, so it",
            _ => "The sign is negative, so it",
        };
        let is_right = report.residue == p_next % q;
        let advice = self
            .s_prime()
            .filter(|_| !is_right)
            .map(|s| format!(" It is right at every whole s from {} on.", grouped(s)))
            .unwrap_or_default();
        let detail = format!(
            "{}: the next prime is {}, which leaves {}.{advice}",
            if is_right { "Right" } else { "Wrong" },
            grouped(p_next),
            p_next % q
        );
        (Tone::of(is_right), format!("{reason} predicts {} mod {q}.", report.residue), detail)
    }
}

pub fn view() -> AnyView {
    let (app, setting @ Setting { n, s, outlook, .. }, q) = (app(), Setting::new(), select(|state| state.q));
    let by = move |route| {
        (n.get() >= first_eligible_n(q.get())).then(|| Request::Residue { n: n.get(), s: s.get(), q: q.get(), route })
    };
    let series = Job::new(move || {
        by(Route::Formula).filter(|formula| !formula.goes_at_once() && s.get() > Decimal::ONE).and(by(Route::Series))
    });
    let formula = Gated::new(move || Some((by(Route::Formula)?, Effort::of(setting.p_n(), s.get(), q.get()))));
    let signs = Job::new(move || (q.get() == 4).then(|| Request::SignThreshold { n: n.get() }));
    let report = Memo::new(move |_| reply!(formula.job, Residue).or_else(|| reply!(series, Residue)));
    let prediction = Prediction { setting, q, report, signs: Memo::new(move |_| reply!(signs, SignThreshold)) };
    let (quiz, is_chi4, (framed_s, drag)) = (Quiz::new(setting, q), Memo::new(move |_| q.get() == 4), drag_s());

    let chart = move || match q.get() {
        4 => settling(&outlook.read(), s.get(), framed_s.get(), prediction.s_prime(), setting.s_n()),
        q => weights(&outlook.read(), s.get(), framed_s.get(), q),
    };
    let formula_text = move || match q.get() {
        4 => "$$V_n(s) = L(s, χ_4) ∏_{j=1}^n (1 − χ_4(p_j) p_j^{−s})$$",
        _ => "$$\\text{weight of }a = \\frac{1}{φ(q)} ∑_χ {χ(a)}^{−1} (V_n(s, χ) − 1)$$",
    };
    let words = move || {
        quiz.around(prediction.is_eligible(), || prediction.words(series.is_pending() || formula.job.is_pending()))
    };
    let shown = move |pick: fn(&ResidueReport) -> Proved| {
        move || {
            if quiz.is_hiding() {
                Some(Proved { plain: None, pretty: "hidden".into() })
            } else {
                report.read().as_ref().map(pick)
            }
        }
    };
    let [n_slider, s_slider] = setting.sliders();
    let landmarks = vec![
        when(move || is_chi4.get(), move || setting.landmark("$s′_n$", move |_| prediction.s_prime())),
        setting.landmark("$s_n$", |setting| Some(setting.expected_s_n())),
        setting.landmark("$2p_n$", |setting| Some(2 * setting.p_n())),
        button("Next $n$", move || app.set(Param::N, n.get_untracked() + 1)),
    ];
    let first_n = move || first_eligible_n(q.get());
    Stage {
        question: "Can it tell the next prime’s remainder?",
        lede: "Add the terms whose number leaves 1 on division by 4, and subtract those that leave 3. \
            The first survivor soon outweighs the rest, so the sign alone tells the remainder of \
            $\\next$. Other moduli work much the same way.",
        formula: live_text(move || formula_text().into()),
        figure: Figure::new("prediction", chart).on_gesture(drag).view(),
        verdict: verdict(words),
        controls: vec![
            when(
                move || !prediction.is_eligible(),
                move || {
                    labelled_button(move || format!("Go to n = {}", first_n()), move || app.set(Param::N, first_n()))
                },
            ),
            n_slider,
            s_slider,
            group("Set s or n", landmarks),
            slider(Param::Q, "modulus $q$"),
            quiz.controls(),
            facts(
                "facts",
                vec![
                    fact("predicted residue", "residue", shown(|report| Proved::whole(report.residue))),
                    fact("by the route", "route", shown(|report| Proved::word(report.route.name()))),
                ],
            ),
            formula.status("The formula itself"),
        ],
    }
    .with(vec![
        view! {
            <div hidden=move || quiz.is_hiding()>
                {when(move || is_chi4.get(), move || chi4::sections(prediction))}
                {when(move || !is_chi4.get() && prediction.is_eligible(), move || any_modulus::sections(prediction))}
            </div>
        }
        .into_any(),
    ])
}
