//! For a class: hide the answer, take a guess, reveal it.

use crate::math::characters::units;
use crate::math::number::text::grouped;
use crate::state::Param;
use crate::ui::app::select;
use crate::ui::controls::{Tone, block, button, group, live_text, option, switch, when};
use crate::ui::views::shared::Setting;
use leptos::prelude::*;

/// (n, q).
type Question = (u32, u32);

#[derive(Clone, Copy)]
pub struct Quiz {
    setting: Setting,
    q: Memo<u32>,
    is_on: Memo<bool>,
    /// The question that was last revealed, and the guess that revealed it.
    revealed: RwSignal<Option<(Question, Option<u32>)>>,
}

impl Quiz {
    pub fn new(setting: Setting, q: Memo<u32>) -> Self {
        let quiz = Self { setting, q, is_on: select(|state| state.hide), revealed: RwSignal::new(None) };
        Effect::new(move || {
            quiz.is_on.track();
            quiz.revealed.set(None);
        });
        quiz
    }

    fn question(self) -> Question {
        (self.setting.n.get(), self.q.get())
    }

    /// `Some` once this question has been revealed.
    fn guess(self) -> Option<Option<u32>> {
        self.revealed.get().filter(|(question, _)| *question == self.question()).map(|(_, guess)| guess)
    }

    pub fn is_hiding(self) -> bool {
        self.is_on.get() && self.guess().is_none()
    }

    /// The question while the answer is hidden, and afterwards the `verdict` with how the guess did.
    pub fn around(self, can_ask: bool, verdict: impl Fn() -> (Tone, String, String)) -> (Tone, String, String) {
        if can_ask && self.is_hiding() {
            let question = format!(
                "The known primes are {}. What does the next one leave mod {}?",
                self.setting.known_primes(),
                self.q.get()
            );
            return (Tone::Plain, question, "Read the curve, then choose.".into());
        }
        match self.marked_guess().filter(|_| can_ask) {
            Some((tone, mark, answer)) => (tone, mark, format!("{answer} {}", verdict().1)),
            None => verdict(),
        }
    }

    /// How the guess did, and the answer.
    fn marked_guess(self) -> Option<(Tone, String, String)> {
        let (guess, p_next) = (self.guess()??, self.setting.p_next());
        let residue = p_next % self.q.get();
        Some((
            Tone::of(guess == residue),
            format!("Your guess of {guess} was {}.", if guess == residue { "right" } else { "wrong" }),
            format!("The next prime is {}, which leaves {residue}.", grouped(p_next)),
        ))
    }

    pub fn controls(self) -> AnyView {
        let reveal = move |guess| move || self.revealed.set(Some((self.question(), guess)));
        let guesses = move || {
            let one =
                |class: u32| option(&class.to_string(), move || self.guess() == Some(Some(class)), reveal(Some(class)));
            group(
                "Your guess",
                units(self.q.get()).into_iter().map(one).chain([button("Reveal", reveal(None))]).collect(),
            )
        };
        // On a phone the verdict is out of sight by the time that these buttons are in it.
        let echo =
            move || self.marked_guess().map(|(_, mark, answer)| format!("**{mark}** {answer}")).unwrap_or_default();
        block(
            "switches",
            vec![
                switch(Param::Hide, "Hide the answer, and guess"),
                when(
                    move || self.is_on.get(),
                    move || (guesses, block("aside narrow-only", vec![live_text(echo)])).into_any(),
                ),
            ],
        )
    }
}
