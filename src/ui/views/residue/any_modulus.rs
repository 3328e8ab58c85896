//! The sections under the predictor for a modulus other than 4.

use super::Prediction;
use crate::math::characters::characters;
use crate::math::number::text::joined;
use crate::math::number::{Decimal, gcd};
use crate::plot::figures::characters::direction;
use crate::state::Param;
use crate::ui::app::select;
use crate::ui::controls::*;
use crate::ui::views::gp;
use crate::ui::views::shared::Setting;
use leptos::prelude::*;

const LISTED_CLASSES: usize = 6;

/// e^(2πi·`turn`/`order`), in the page's markup.
fn root_of_unity(turn: usize, order: usize) -> String {
    let common = gcd(turn as u64, order as u64) as usize;
    match (turn / common, order / common) {
        (_, 1) => "1".into(),
        (_, 2) => "{−1}".into(),
        (1, 4) => "i".into(),
        (_, 4) => "{−i}".into(),
        (turn, order) => format!("e^{{2πi·{turn}/{order}}}"),
    }
}

pub fn sections(Prediction { setting: Setting { s, outlook, .. }, q, report, .. }: Prediction) -> AnyView {
    let (index, all) = (select(|state| state.chi), Memo::new(move |_| characters(q.get())));
    let character =
        Memo::new(move |_| all.with(|(characters, _)| characters[index.get() as usize % characters.len()].clone()));
    let description = move || {
        let (characters, generators) = &*all.read();
        let value = |&generator: &u32| {
            format!(
                "$χ({generator}) = {}$",
                root_of_unity(character.read().turns[generator as usize], characters.len())
            )
        };
        format!("This is the character with {}.", joined(generators.iter().map(value), " and "))
    };
    let heaviest = move || {
        let classes = report.get().map(|report| report.classes).unwrap_or_default();
        facts(
            "facts",
            classes
                .into_iter()
                .take(LISTED_CLASSES)
                .map(|found| (text(&format!("class {}", found.class)), text(&found.weight.pretty)))
                .collect(),
        )
    };
    one_by_one(vec![
        section(
            "Each character points somewhere",
            vec![
                paragraph(
                    "A **character** $χ$ mod $q$ turns each term by an angle that depends only on its \
                     remainder. So $V_n(s, χ) − 1$, built from $L(s, χ)$ and the known primes, swings toward \
                     the angle of $\\next$ as $s$ grows.",
                ),
                slider(Param::Chi, "character"),
                block("aside", vec![live_text(description)]),
                nearby_s(),
            ],
            vec![
                Figure::new("direction", move || {
                    direction(&outlook.read(), s.get(), q.get(), index.get(), &character.read())
                })
                .view(),
            ],
        ),
        section(
            "Together they weigh every class",
            vec![
                paragraph(
                    "One angle may fit several remainders, but all the characters together fit only one. \
                     Turning each sum back by $χ(a)$ and averaging cancels every survivor outside the class of \
                     $a$. For $q = 4$ this is the sign rule.",
                ),
                when(
                    move || s.get() == Decimal::ONE,
                    || {
                        block(
                            "aside",
                            vec![text(
                                "At $s = 1$ the principal character has a pole, and every weight is infinite. That \
                                 character adds the same to each class, so it is left out: the weights here are \
                                 differences from their mean.",
                            )],
                        )
                    },
                ),
                snippet(move || gp::residue(&outlook.read(), s.get(), q.get())),
            ],
            vec![
                paragraph(
                    "The heaviest classes, in units of the next prime’s own term. Those under $10^{−9}$ are \
                     left out.",
                ),
                heaviest.into_any(),
            ],
        ),
    ])
}
