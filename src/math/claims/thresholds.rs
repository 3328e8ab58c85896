//! The results on s_n and σ_n: the appendix, and Sections 3.4 to 5.

use super::evidence::{PAPER_RANGE, RANGE, formula_at};
use super::{Claim, Evidence, Finding, Verdict};
use crate::math::constellation::{GREEDY_LENGTH, Pattern};
use crate::math::number::text::{grouped, joined};
use crate::math::number::{Decimal, Proved};
use crate::math::primes::Survivors;
use crate::math::sample::{Failures, Row};
use crate::math::series::threshold::succeeds;

/// The appendix of Cloitre's paper, as printed.
const APPENDIX: &str = include_str!("appendix.csv");

fn appendix_lines(printed: &str) -> impl Iterator<Item = (u32, (&str, &str))> {
    (1..).zip(printed.lines().skip(1).filter_map(|line| line.rsplit_once(',')))
}

fn appendix_thresholds(evidence: &Evidence, printed: &[&str]) -> Option<Finding> {
    for (n, (columns, _)) in appendix_lines(printed[0]) {
        let row = evidence.row(n)?;
        let is_right = |s| Some(s > 1 && formula_at(n, s)?.h.ceiling()? == i64::from(row.p_next));
        if row.csv().rsplit_once(',')?.0 != columns || !is_right(row.s_n)? || is_right(row.s_n - 1)? {
            return Finding::new(
                false,
                Verdict::Differs,
                format!("Row {n} is printed as {columns}; here sₙ is {}.", row.s_n),
            );
        }
    }
    let rows = appendix_lines(printed[0]).count();
    Finding::new(
        true,
        Verdict::Reproduced,
        format!("All {rows} rows agree. Each time the formula gives the prime at sₙ and misses it at sₙ − 1."),
    )
}

fn appendix_ratios(evidence: &Evidence, printed: &[&str]) -> Option<Finding> {
    let rows = appendix_lines(printed[0]).zip(evidence.table.rows(1, PAPER_RANGE));
    let differing = rows.filter(|((_, (_, sigma)), row)| row.sigma_text(3) != *sigma);
    let notes: Vec<String> = differing
        .map(|((n, (_, sigma)), row)| format!("at n = {n} it is {}, printed as {sigma}", row.sigma_text(3)))
        .collect();
    let agreeing = PAPER_RANGE as usize - notes.len();
    Finding::new(
        notes.is_empty(),
        Verdict::Reproduced,
        joined(std::iter::once(format!("{agreeing} of {PAPER_RANGE} agree")).chain(notes), "; ") + ".",
    )
}

fn bounded_by(evidence: &Evidence, printed: &[&str]) -> Option<Finding> {
    let multiple: f64 = printed[0].parse().ok()?;
    Finding::over("n", 1..=RANGE, "for n ≤ 100,000", |n| Some(evidence.row(n)?.sigma() <= multiple))
}

/// A claim about large n counts as consistent if its exceptions end within this first part of the range.
const EARLY: u32 = RANGE / 100;

fn coefficient_works(evidence: &Evidence, printed: &[&str]) -> Option<Finding> {
    let c = Decimal::near(printed[0].parse().ok()?, 6);
    let mut failures = Failures::default();
    evidence.table.runs(1, RANGE).for_each(|run| failures.add(run, c));
    for (n, p_n) in failures.doubtful.clone() {
        if !succeeds(&mut Survivors::after(n, p_n), c.times(p_n))? {
            failures.record(n);
        }
    }
    let last = failures.last.unwrap_or(0);
    Finding::new(
        last < EARLY,
        Verdict::Consistent,
        format!(
            "Up to 100,000, c = {c} fails for {} values of n, the last being {}.",
            grouped(failures.count),
            grouped(last)
        ),
    )
}

fn extreme(evidence: &Evidence, from: u32, to: u32, sign: f64) -> Option<Row> {
    evidence.table.rows(from, to).max_by(|a, b| (sign * a.sigma()).total_cmp(&(sign * b.sigma())))
}

pub const CLAIMS: &[Claim] = &[
    Claim {
        id: "appendix",
        place: "Table 1",
        statement: "The primes, gaps and thresholds $s_n$ for the first 200 values of $n$.",
        printed: &[APPENDIX],
        link: "#/sigma?from=1&to=200",
        check: appendix_thresholds,
    },
    Claim {
        id: "appendix_sigma",
        place: "Table 1",
        statement: "The ratios $σ_n$, to three places.",
        printed: &[APPENDIX],
        link: "#/sigma?from=59&to=180",
        check: appendix_ratios,
    },
    Claim {
        id: "nagura",
        place: "Theorem 12",
        statement: "$s = p_n$ is always enough: $σ_n ≤ ‹0›$.",
        printed: &["1"],
        link: "#/coefficient?c=1&to=100000",
        check: bounded_by,
    },
    Claim {
        id: "bertrand",
        place: "Theorem 10",
        statement: "$s = ‹0›p_n$ is always enough.",
        printed: &["2"],
        link: "#/recurrence?count=30&bound=bertrand",
        check: bounded_by,
    },
    Claim {
        id: "liminf",
        place: "Proposition 13",
        statement: "$σ_n$ comes as close to 0 as you like.",
        printed: &[],
        link: "#/sigma?to=100000&log=1&records=1",
        check: |evidence, _| {
            let lows: Vec<Row> = [100, 1000, 10_000, RANGE]
                .into_iter()
                .map(|to| extreme(evidence, 1, to, -1.0))
                .collect::<Option<_>>()?;
            let found = format!(
                "The least value up to n = 100, 1000, 10,000 and 100,000 is {}.",
                joined(lows.iter().map(|row| row.sigma_text(4)), ", ")
            );
            Finding::new(lows.is_sorted_by(|a, b| a.sigma() > b.sigma()), Verdict::Consistent, found)
        },
    },
    Claim {
        id: "limsup",
        place: "Theorem 14, Figure 1",
        statement: "In the long run $σ_n$ is at most ‹0›.",
        printed: &["0.4332"],
        link: "#/sigma?to=100000&log=1&records=1",
        check: |evidence, printed| {
            let bound: f64 = printed[0].parse().ok()?;
            let last = evidence.table.rows(1, RANGE).filter(|row| row.sigma() > bound).last().map_or(0, |row| row.n);
            Finding::new(
                last < EARLY,
                Verdict::Consistent,
                format!("Up to 100,000, the last value above it is at n = {}.", grouped(last)),
            )
        },
    },
    Claim {
        id: "twin_primes",
        place: "Theorem 15",
        statement: "If twin primes never run out, $σ_n$ keeps rising above $\\log ψ ≈ ‹0›$.",
        printed: &["0.38225"],
        link: "#/sigma?to=100000&pattern=2",
        check: |evidence, printed| {
            let bound: f64 = printed[0].parse().ok()?;
            let above: Vec<Row> = evidence.table.rows(RANGE / 2 + 1, RANGE).filter(|row| row.sigma() > bound).collect();
            let twins = above.iter().filter(|row| row.g_next == 2).count();
            Finding::new(
                twins > 0,
                Verdict::Consistent,
                format!(
                    "Between n = 50,000 and 100,000, {} values lie above it, {twins} of them at twin primes.",
                    above.len()
                ),
            )
        },
    },
    Claim {
        id: "constellations",
        place: "Remark 16",
        statement: "The largest values of $σ_n$ come from the densest patterns of primes.",
        printed: &[],
        link: "#/sigma?to=100000&lines=1&pattern=2,6,8",
        check: |evidence, _| {
            let top = extreme(evidence, RANGE / 10, RANGE, 1.0)?;
            let primes = evidence.table.runs(top.n, top.n).next()?.primes;
            let offsets = joined(primes[2..6].iter().map(|prime| prime - primes[1]), ", ");
            let line = Proved::of_interval(Pattern::greedy(GREEDY_LENGTH).line(), 6).pretty;
            let found = format!(
                "From n = 10,000 to 100,000 the largest is {}, where primes follow at offsets {offsets}. \
                 The greedy pattern predicts {line}.",
                top.sigma_text(6)
            );
            Finding::new(Pattern::greedy(3).matches(&primes[1..]), Verdict::Consistent, found)
        },
    },
    Claim {
        id: "fixed_coefficient",
        place: "Theorem 18",
        statement: "Any $c$ above $c_0$, such as ‹0›, makes $s = cp_n$ work from some $n$ on.",
        printed: &["0.5956"],
        link: "#/coefficient?c=0.5956&to=100000",
        check: coefficient_works,
    },
    Claim {
        id: "conjecture",
        place: "Conjecture 19",
        statement: "So does any $c$ above $C$, such as ‹0›.",
        printed: &["0.45"],
        link: "#/coefficient?c=0.45&to=100000",
        check: coefficient_works,
    },
];
