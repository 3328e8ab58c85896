//! The computations that several checks share.

use crate::math::formula;
use crate::math::number::Decimal;
use crate::math::primes::{first_primes, nth_prime};
use crate::math::reading::Reading;
use crate::math::sample::{Row, Summary, Table};
use crate::math::series::sign_threshold::{SignThreshold, sign_thresholds};

/// Where the paper's own data ends.
pub const PAPER_RANGE: u32 = 200;
/// How far statements about all n are checked.
pub const RANGE: u32 = 100_000;
/// How far s′_n is found.
pub const SIGN_RANGE: u32 = 1_000;

pub struct Evidence {
    pub(super) table: Table,
    pub(super) whole: Summary,
    pub(super) trimmed: Summary,
    /// At s = 2p_n, for each n in the paper's range.
    pub(super) chi4: Vec<Reading>,
    pub(super) signs: Vec<SignThreshold>,
}

impl Evidence {
    pub fn gather() -> Option<Self> {
        let table = Table::up_to(RANGE)?;
        let summary = |trim| Summary::now(&table.runs(1, PAPER_RANGE).collect::<Vec<_>>(), trim);
        let chi4 = |n| formula::chi4(&first_primes(n), Decimal::whole(2 * nth_prime(n)), &mut |_| ());
        Some(Self {
            whole: summary(false),
            trimmed: summary(true),
            chi4: (1..=PAPER_RANGE).map(chi4).collect::<Option<_>>()?,
            signs: sign_thresholds(SIGN_RANGE, &mut |_| ()),
            table,
        })
    }

    pub(super) fn row(&self, n: u32) -> Option<Row> {
        self.table.rows(n, n).next()
    }
}

/// The formula route at a whole s.
pub(super) fn formula_at(n: u32, s: u32) -> Option<Reading> {
    formula::zeta(&first_primes(n), Decimal::whole(s), &mut |_| ())
}
