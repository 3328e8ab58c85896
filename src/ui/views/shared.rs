//! What the views with an n and an s have in common.

use crate::math::number::text::{grouped, joined};
use crate::math::number::{Decimal, Proved};
use crate::math::primes::small_primes;
use crate::math::series::outlook::Outlook;
use crate::state::Param;
use crate::ui::app::{app, select};
use crate::ui::controls::{Tone, option, slider};
use crate::ui::work::{Job, reply};
use crate::worker::{Request, Thresholds};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Setting {
    pub n: Memo<u32>,
    pub s: Memo<Decimal>,
    pub outlook: Memo<Outlook>,
    pub thresholds: Memo<Option<Thresholds>>,
}

impl Setting {
    pub fn new() -> Self {
        let n = select(|state| state.n);
        let job = Job::new(move || Some(Request::Thresholds { n: n.get() }));
        Self {
            n,
            s: select(|state| state.s),
            outlook: Memo::new(move |_| Outlook::new(n.get())),
            thresholds: Memo::new(move |_| reply!(job, Thresholds)),
        }
    }

    pub fn p_n(self) -> u32 {
        self.outlook.read().p_n
    }

    pub fn p_next(self) -> u32 {
        self.outlook.read().p_next
    }

    /// Once proved.
    pub fn s_n(self) -> Option<u32> {
        self.thresholds.read().as_ref()?.s_n
    }

    /// For buttons, which cannot wait for the proof.
    pub fn expected_s_n(self) -> u32 {
        self.s_n().unwrap_or_else(|| self.outlook.read().s_n())
    }

    pub fn known_primes(self) -> String {
        match self.n.get() as usize {
            n @ ..=7 => joined(&small_primes()[..n], ", "),
            _ => format!("2, 3, 5 … {}", grouped(self.p_n())),
        }
    }

    pub fn sliders(self) -> [AnyView; 2] {
        [slider(Param::N, "$n$ primes known"), slider(Param::S, "exponent $s$")]
    }

    /// A button that sets s to a landmark.
    pub fn landmark(self, label: &str, value: impl Fn(Self) -> Option<u32> + Copy + Send + Sync + 'static) -> AnyView {
        let app = app();
        option(
            label,
            move || value(self).map(Decimal::whole) == Some(self.s.get()),
            move || value(self).into_iter().for_each(|s| app.set(Param::S, s)),
        )
    }
}

pub fn whole_or_undecided(value: Option<impl ToString>) -> Proved {
    value.map_or_else(Proved::undecided, Proved::whole)
}

pub fn working() -> (Tone, String, String) {
    (Tone::Plain, "Working…".into(), String::new())
}
