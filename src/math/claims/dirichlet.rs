//! Section 6, on L-functions. docs/dirichlet.md gives the reasoning behind the two corrections.

use super::evidence::{PAPER_RANGE, SIGN_RANGE};
use super::printed::compare;
use super::{Claim, Evidence, Finding, Verdict};
use crate::math::characters::first_eligible_n;
use crate::math::constants::{half_log_phi, lambert_correction, lambert_w1};
use crate::math::formula::class_weights;
use crate::math::number::{Ball, Decimal, Proved};
use crate::math::primes::{first_primes, nth_prime};

/// The n in the paper's range at which `rounding` misses the next prime.
fn misses(evidence: &Evidence, rounding: fn(&Ball) -> Option<i64>) -> Option<Vec<u32>> {
    let rounded = evidence.chi4.iter().map(|reading| rounding(&reading.h)).collect::<Option<Vec<_>>>()?;
    Some((1..).zip(rounded).filter(|&(n, value)| value != i64::from(nth_prime(n + 1))).map(|(n, _)| n).collect())
}

fn ceiling_formula(evidence: &Evidence, _: &[&str]) -> Option<Finding> {
    let (by_ceiling, by_nearest) = (misses(evidence, Ball::ceiling)?, misses(evidence, Ball::nearest)?);
    let Some(&n) = by_ceiling.first() else {
        return Finding::new(true, Verdict::Consistent, "No exception for n ≤ 200.".into());
    };
    let h = &evidence.chi4[n as usize - 1].h;
    let found = format!(
        "At n = {n} the value is {}, so the ceiling is {} and not {}. It misses for {} of the \
         first {PAPER_RANGE} n. The nearest integer is right for {} of them.",
        Proved::of_ball(h, 5).pretty,
        h.ceiling()?,
        nth_prime(n + 1),
        by_ceiling.len(),
        PAPER_RANGE as usize - by_nearest.len(),
    );
    Finding::new(false, Verdict::Differs, found)
}

fn sign_limsup(evidence: &Evidence, printed: &[&str]) -> Option<Finding> {
    let ratio = |n: u32| Some(f64::from(evidence.signs[n as usize - 1].right_from?) / f64::from(nth_prime(n)));
    let largest = (1..=SIGN_RANGE)
        .skip(PAPER_RANGE as usize)
        .map(ratio)
        .try_fold(0.0f64, |most, ratio| Some(most.max(ratio?)))?;
    let bound = Proved::of_interval(half_log_phi(), 4).pretty;
    let found = format!(
        "Even if every opposing term were present, they would sum to less than the first once s/pₙ \
         passes ½·log φ = {bound}, so that bounds the limit from above. For {PAPER_RANGE} < n ≤ \
         {SIGN_RANGE} the largest ratio is {largest:.4}. W(1) is where the integral bound starts \
         to guarantee the sign."
    );
    Finding::new(printed[0].parse::<f64>().ok()? < half_log_phi().lo, Verdict::Consistent, found)
}

pub const CLAIMS: &[Claim] = &[
    Claim {
        id: "sign_rule",
        place: "Theorem 22",
        statement: "At $s = 2p_n$ the sign of $V_n(s) − 1$ gives $p_{n+1}$ modulo 4.",
        printed: &[],
        link: "#/residue?n=6&s=26",
        check: |evidence, _| {
            Finding::over("n", 1..=PAPER_RANGE, "for n ≤ 200", |n| {
                Some(evidence.chi4[n as usize - 1].excess.is_positive()? == (nth_prime(n + 1) % 4 == 1))
            })
        },
    },
    Claim {
        id: "any_modulus",
        place: "Abstract",
        statement: "L-functions give the next prime’s residue for any modulus.",
        printed: &[],
        link: "#/residue?n=10&s=58&q=24",
        check: |_, _| {
            let cases = (3..=24).flat_map(|q| (first_eligible_n(q)..=12).map(move |n| (q, n)));
            Finding::over(
                "(q, n)",
                cases,
                "for q ≤ 24 and n ≤ 12 at s = 2pₙ, once the prime factors of q are among the known primes",
                |(q, n)| {
                    Some(
                        class_weights(&first_primes(n), Decimal::whole(2 * nth_prime(n)), q, &mut |_| ())?
                            .heaviest()?
                            == nth_prime(n + 1) % q,
                    )
                },
            )
        },
    },
    Claim {
        id: "chi4_ceiling",
        place: "Definition 20, Theorem 21",
        statement: "At $s = 2p_n$ the ceiling of $|V_n(s) − 1|^{−1/s}$ is the next prime.",
        printed: &[],
        link: "#/residue?n=1&s=4 root",
        check: ceiling_formula,
    },
    Claim {
        id: "sign_threshold",
        place: "Section 6.3",
        statement: "The least whole $s$ with the right sign serves as a threshold, $s′_n$.",
        printed: &[],
        link: "#/residue?n=22&s=4",
        check: |evidence, _| {
            let relapses: Vec<_> = (1..=PAPER_RANGE)
                .zip(&evidence.signs)
                .filter(|(_, sign)| sign.first_right != sign.right_from)
                .collect();
            let Some((n, sign)) = relapses.first() else {
                return Finding::new(true, Verdict::Consistent, "No exception for n ≤ 200.".into());
            };
            let (first, from, count) = (sign.first_right?, sign.right_from?, relapses.len());
            Finding::new(
                false,
                Verdict::Differs,
                format!(
                    "The sign can go wrong again. At n = {n} it is right at s = {first}, but for good only \
                     from {from}. That happens for {count} of the first {PAPER_RANGE} n."
                ),
            )
        },
    },
    Claim {
        id: "lambert_constants",
        place: "Theorem 23",
        statement: "$W(1) ≈ ‹0›$, and the correction to it has $K ≈ ‹1›$.",
        printed: &["0.567143", "1.1026235"],
        link: "#/residue?n=200&s=694 sign-thresholds",
        check: |_, printed| compare(printed, &[("W(1)", lambert_w1()), ("K", lambert_correction())]),
    },
    Claim {
        id: "lambert_bound",
        place: "Theorem 23",
        statement: "If twin primes never run out, $s′_n/p_n$ keeps rising above $W(1) ≈ ‹0›$.",
        printed: &["0.567143"],
        link: "#/residue?n=200&s=295 sign-thresholds",
        check: sign_limsup,
    },
];
