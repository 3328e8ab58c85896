//! The paper's claims, each with a check. Only its printed values are data; every verdict is computed.

mod dirichlet;
mod evidence;
mod lemmas;
mod numbers;
mod printed;
mod thresholds;

pub use evidence::Evidence;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    /// A finite statement, recomputed in full.
    Reproduced,
    /// A statement about all n or a limit, with no exception in the range checked.
    Consistent,
    Differs,
    /// A computation could not be decided.
    Undecided,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub verdict: Verdict,
    pub found: String,
}

impl Finding {
    fn new(holds: bool, when_true: Verdict, found: String) -> Option<Self> {
        Some(Self { verdict: if holds { when_true } else { Verdict::Differs }, found })
    }

    /// Tries `holds` on each case, and reports the first exception.
    fn over<T: std::fmt::Debug + Copy>(
        names: &str,
        cases: impl IntoIterator<Item = T>,
        range: &str,
        mut holds: impl FnMut(T) -> Option<bool>,
    ) -> Option<Self> {
        for case in cases {
            if !holds(case)? {
                return Self::new(false, Verdict::Differs, format!("It fails at {names} = {case:?}."));
            }
        }
        Self::new(true, Verdict::Consistent, format!("No exception {range}."))
    }
}

#[derive(Clone, Copy)]
pub struct Claim {
    /// The name of its output on the page.
    pub id: &'static str,
    /// Where the paper makes it.
    pub place: &'static str,
    /// In the page's markup, with ‹0›, ‹1›, … for the printed values.
    pub statement: &'static str,
    pub printed: &'static [&'static str],
    /// The address of a state that shows it, then a space and a figure's name if that is not the main one.
    pub link: &'static str,
    check: fn(&Evidence, &[&str]) -> Option<Finding>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Checked {
    pub id: String,
    pub place: String,
    pub statement: String,
    pub link: String,
    pub finding: Finding,
}

impl Claim {
    pub fn checked(&self, evidence: &Evidence) -> Checked {
        let undecided =
            || Finding { verdict: Verdict::Undecided, found: "The computation could not decide this.".into() };
        let fill = |text: String, (index, value): (usize, &&str)| text.replace(&format!("‹{index}›"), value);
        Checked {
            id: self.id.into(),
            place: self.place.into(),
            statement: self.printed.iter().enumerate().fold(self.statement.into(), fill),
            link: self.link.into(),
            finding: (self.check)(evidence, self.printed).unwrap_or_else(undecided),
        }
    }
}

pub fn all() -> Vec<Claim> {
    [thresholds::CLAIMS, lemmas::CLAIMS, numbers::CLAIMS, dirichlet::CLAIMS].concat()
}
