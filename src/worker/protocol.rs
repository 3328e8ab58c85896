//! The messages between the page and a worker. They travel as postcard bytes.

use super::{Report, ResidueReport, Thresholds};
use crate::math::claims::Checked;
use crate::math::number::Decimal;
use crate::math::precision::{Attempt, Expansions, Working};
use crate::math::recurrence::{Rule, Step};
use crate::math::series::Block;
use crate::math::series::sign_threshold::SignThreshold;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Route {
    Series,
    Formula,
}

impl Route {
    pub fn name(self) -> &'static str {
        match self {
            Self::Series => "series",
            Self::Formula => "formula",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    Zeta {
        n: u32,
        s: Decimal,
        route: Route,
    },
    Thresholds {
        n: u32,
    },
    /// Keller's h at each s, as p_{n+1} − h.
    Keller {
        n: u32,
        at: Vec<Decimal>,
    },
    /// One block of the table of s_n.
    Block {
        index: u32,
    },
    /// Which of these (n, p_n) fail at s = c·p_n.
    Failing {
        c: Decimal,
        cases: Vec<(u32, u32)>,
    },
    Residue {
        n: u32,
        s: Decimal,
        q: u32,
        route: Route,
    },
    SignThreshold {
        n: u32,
    },
    SignThresholds {
        count: u32,
    },
    /// Whether the sign is right at each (n, s).
    Signs {
        cases: Vec<(u32, Decimal)>,
    },
    Attempt {
        n: u32,
        s: Decimal,
        working: Working,
    },
    Expansions {
        n: u32,
        s: Decimal,
    },
    Step {
        known: Vec<u32>,
        rule: Rule,
    },
    Claims,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Zeta(Box<Report>),
    Thresholds(Thresholds),
    Keller(Vec<(f64, f64)>),
    Block(Block),
    Failing(Vec<u32>),
    Residue(ResidueReport),
    SignThreshold(SignThreshold),
    SignThresholds(Vec<SignThreshold>),
    Signs(Vec<Option<bool>>),
    Attempt(Attempt),
    Expansions(Expansions),
    Step(Step),
    Claims(Vec<Checked>),
    /// No error bound within reach settles the question.
    Undecided,
}

/// From a worker to the page.
#[derive(Debug, Serialize, Deserialize)]
pub enum Message {
    /// First, so that any build can read it from any other.
    Ready {
        build: String,
    },
    Progress(f64),
    Done {
        reply: Reply,
        milliseconds: f64,
    },
}
