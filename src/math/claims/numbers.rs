//! The paper's printed numbers: its example, constants, statistics and the arithmetic in its proofs.

use super::evidence::{PAPER_RANGE, formula_at};
use super::printed::{compare, statistic};
use super::{Claim, Evidence, Finding, Verdict};
use crate::math::constants::{PAPER_BOUND, c0, log_psi, psi};
use crate::math::number::text::{grouped, joined};
use crate::math::number::{Decimal, Interval};
use crate::math::precision::{Working, attempt, digits_cancelled};
use crate::math::primes::first_primes;
use crate::math::sample::Histogram;
use crate::math::sample::beta::Beta;

fn ratio(numerator: f64, denominator: f64) -> Interval {
    Interval::exact(numerator) / denominator
}

/// Whether `digits` give the prime at s = s_n, and how many cancel there.
fn works_with(evidence: &Evidence, n: u32, digits: u32) -> Option<(bool, i64)> {
    let row = evidence.row(n)?;
    let ceiling = attempt(&first_primes(n), Decimal::whole(row.s_n), Working::Digits(digits), &mut |_| ()).ceiling;
    Some((ceiling.plain? == row.p_next.to_string(), digits_cancelled(&formula_at(n, row.s_n)?.excess)?))
}

fn digits_for_the_table(evidence: &Evidence, printed: &[&str]) -> Option<Finding> {
    let digits = printed[0].parse().ok()?;
    let at_end = grouped(works_with(evidence, PAPER_RANGE, digits)?.1);
    for n in 1..=PAPER_RANGE {
        if let (false, cancelled) = works_with(evidence, n, digits)? {
            return Finding::new(
                false,
                Verdict::Differs,
                format!(
                    "They first fail at n = {n}, where {cancelled} digits cancel. At n = 200, {at_end} do. The \
                     table is right all the same."
                ),
            );
        }
    }
    Finding::new(true, Verdict::Reproduced, format!("They give every prime; at n = 200, {at_end} digits cancel."))
}

/// Dusart's ratio a₀, κ, the bound G on the tail and the allowance, in the proof of Theorem 14.
fn limsup_proof() -> [Interval; 4] {
    let (c, log) = (Interval::rounded(PAPER_BOUND), Interval::exact(396_738).ln());
    let a0 = -(Interval::exact(1.0) / (log * log * 25.0)) + 1.0;
    let kappa = a0 * 100.0 / 101.0;
    let decay = |offset: f64| (-kappa * c * offset).exp();
    [a0, kappa, (decay(2.0) + decay(6.0)) / (-decay(6.0) + 1.0), (a0 * c).exp_m1()]
}

pub const CLAIMS: &[Claim] = &[
    Claim {
        id: "example_prime",
        place: "Section 3.5",
        statement: "From the primes up to 13, both $s = 26$ and $s = 8$ give ‹0›.",
        printed: &["17"],
        link: "#/converge?n=6&s=26",
        check: |_, printed| {
            let ceilings = [formula_at(6, 26)?.h.ceiling()?, formula_at(6, 8)?.h.ceiling()?];
            Finding::new(
                ceilings == [printed[0].parse::<i64>().ok()?; 2],
                Verdict::Reproduced,
                format!("The ceilings are {}.", joined(ceilings, " and ")),
            )
        },
    },
    Claim {
        id: "example_values",
        place: "Section 3.5",
        statement: "On the way, $D_6(26) − 1$ is ‹0›, $h(26)$ is ‹1› and $h(8)$ is ‹2›.",
        printed: &["1.11344499506e-32", "16.941817904", "16.5189076"],
        link: "#/converge?n=6&s=26",
        check: |_, printed| {
            let (far, near) = (formula_at(6, 26)?, formula_at(6, 8)?);
            compare(
                printed,
                &[
                    ("D₆(26) − 1", far.excess.to_interval()),
                    ("h(26)", far.h.to_interval()),
                    ("h(8)", near.h.to_interval()),
                ],
            )
        },
    },
    Claim {
        id: "digits_200",
        place: "Remark 11",
        statement: "‹0› digits are enough for $n ≤ 200$.",
        printed: &["100"],
        link: "#/precision?n=200&s=492&digits=100",
        check: digits_for_the_table,
    },
    Claim {
        id: "digits_500",
        place: "Remark 11",
        statement: "About ‹0› digits are needed near $n = 500$.",
        printed: &["2500"],
        link: "#/precision?n=500&s=1384&digits=2500",
        check: |evidence, printed| {
            let (works, cancelled) = works_with(evidence, 500, printed[0].parse().ok()?)?;
            Finding::new(works, Verdict::Reproduced, format!("At n = 500 and s = sₙ, {cancelled} digits cancel."))
        },
    },
    Claim {
        id: "nagura_tail",
        place: "Proof of Theorem 12",
        statement: "The two factors that bound the tail are about ‹0› and ‹1›.",
        printed: &["0.2493", "2.4914"],
        link: "#/converge?n=10&s=29",
        check: |_, printed| {
            compare(printed, &[("exp(−25/18)", ratio(-25.0, 18.0).exp()), ("1 + 261/175", ratio(261.0, 175.0) + 1.0)])
        },
    },
    Claim {
        id: "nagura_allowance",
        place: "Proof of Theorem 12",
        statement: "The allowance is at least $e^{5/6} − 1 ≈ ‹0›$. The proof needs only that it is above 0.625.",
        printed: &["1.3016"],
        link: "#/converge?n=10&s=29",
        check: |_, printed| compare(printed, &[("it", ratio(5.0, 6.0).exp_m1())]),
    },
    Claim {
        id: "limsup_inequality",
        place: "Proof of Theorem 14",
        statement: "At $c = 0.4332$ the allowance beats the bound on the tail by about ‹0›.",
        printed: &["0.00018"],
        link: "#/coefficient?c=0.4332&to=100000",
        check: |_, printed| {
            let [_, _, tail, allowance] = limsup_proof();
            compare(printed, &[("the margin", allowance - tail)])
        },
    },
    Claim {
        id: "limsup_decimals",
        place: "Proof of Theorem 14",
        statement: "The steps to that margin: $a_0 ≈ ‹0›$, $κ ≈ ‹1›$, a tail of ‹2› and an allowance of ‹3›.",
        printed: &["0.999760", "0.989861", "0.54185", "0.54204"],
        link: "#/coefficient?c=0.4332&to=100000",
        check: |_, printed| {
            compare(
                printed,
                &["a₀", "κ", "the tail", "the allowance"].into_iter().zip(limsup_proof()).collect::<Vec<_>>(),
            )
        },
    },
    Claim {
        id: "supergolden",
        place: "Theorem 15",
        statement: "The supergolden ratio is $ψ ≈ ‹0›$, and $\\log ψ ≈ ‹1›$.",
        printed: &["1.46557", "0.38225"],
        link: "#/sigma?to=10000&pattern=2",
        check: |_, printed| compare(printed, &[("ψ", psi()), ("log ψ", log_psi())]),
    },
    Claim {
        id: "supergolden_short",
        place: "Sections 1.2 and 7.3",
        statement: "To four places, $\\log ψ$ is ‹0›.",
        printed: &["0.3823"],
        link: "#/sigma?to=10000&pattern=2",
        check: |_, printed| compare(printed, &[("log ψ", log_psi())]),
    },
    Claim {
        id: "c0",
        place: "Definition 17",
        statement: "The constant $c_0$ is ‹0›.",
        printed: &["0.5955790832"],
        link: "#/coefficient?c=0.595578 c0",
        check: |_, printed| compare(printed, &[("the root of its equation", c0())]),
    },
    Claim {
        id: "raw_statistics",
        place: "Section 4.3, Figure 2",
        statement: "The first 200 ratios have mean ‹0›, and Tukey’s upper fence is at ‹1›.",
        printed: &["0.305", "0.58"],
        link: "#/sigma?to=200&figure=histogram",
        check: |Evidence { whole, .. }, printed| {
            compare(printed, &[("the mean", statistic(whole.mean)), ("the fence", statistic(whole.fences.upper))])
        },
    },
    Claim {
        id: "outliers",
        place: "Section 4.3",
        statement: "The outliers are at $n$ = ‹0›.",
        printed: &["1, 2, 3, 4, 6"],
        link: "#/sigma?to=200&trim=1&figure=histogram",
        check: |evidence, printed| {
            let outliers = joined(&evidence.whole.first_outliers, ", ");
            Finding::new(outliers == printed[0], Verdict::Reproduced, format!("Outside the fences are n = {outliers}."))
        },
    },
    Claim {
        id: "trimmed_statistics",
        place: "Section 4.3, Figure 3",
        statement: "Without them: mean ‹0›, median ‹1›, deviation ‹2›, skewness ‹3›, and a range from ‹4› to ‹5›.",
        printed: &["0.291", "0.277", "0.087", "0.53", "0.128", "0.565"],
        link: "#/sigma?to=200&trim=1&figure=histogram",
        check: |Evidence { trimmed, .. }, printed| {
            let names = ["the mean", "the median", "the deviation", "the skewness", "the least", "the greatest"];
            let values =
                [trimmed.mean, trimmed.median, trimmed.sd?, trimmed.skewness?, trimmed.least, trimmed.greatest];
            compare(printed, &names.into_iter().zip(values.map(statistic)).collect::<Vec<_>>())
        },
    },
    Claim {
        id: "modal_bin",
        place: "Section 4.3, Figure 3",
        statement: "The fullest bin of width 0.05 starts at ‹0›.",
        printed: &["0.25"],
        link: "#/sigma?to=200&trim=1&figure=histogram",
        check: |evidence, printed| {
            let mut histogram = Histogram::new(20);
            evidence.table.runs(1, PAPER_RANGE).for_each(|run| histogram.add(run, evidence.whole.fences));
            let (count, bins) = histogram.fullest();
            let starts: Vec<_> = bins.iter().map(|&bin| format!("{:.2}", bin as f64 / 20.0)).collect();
            Finding::new(
                starts.iter().any(|start| start == printed[0]),
                Verdict::Reproduced,
                format!("The greatest count is {count}, reached at {}.", joined(&starts, " and at ")),
            )
        },
    },
    Claim {
        id: "beta",
        place: "Section 4.3, Figure 3",
        statement: "The moments fit a Beta distribution with $α ≈ ‹0›$, $β ≈ ‹1›$ and mode ‹2›.",
        printed: &["7.64", "18.62", "0.274"],
        link: "#/sigma?to=200&trim=1&figure=histogram",
        check: |Evidence { trimmed, .. }, printed| {
            let (fit, _) = trimmed.fit?;
            let mut finding = compare(
                printed,
                &[("α", statistic(fit.alpha)), ("β", statistic(fit.beta)), ("the mode", statistic(fit.mode()?))],
            )?;
            let rounded = |value: f64| (value * 1e3).round() / 1e3;
            let rough = Beta::fit(rounded(trimmed.mean), rounded(trimmed.sd?))?;
            finding.found += &format!(
                " Rounding the mean and deviation to three places first gives {:.2} and {:.2}.",
                rough.alpha, rough.beta
            );
            Some(finding)
        },
    },
];
