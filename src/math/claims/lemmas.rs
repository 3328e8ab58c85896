//! The groundwork: Sections 1 to 3, and the cost in Section 7.

use super::evidence::{RANGE, formula_at};
use super::{Claim, Finding, Verdict};
use crate::math::formula::{self, Factors};
use crate::math::number::text::joined;
use crate::math::number::{Ball, Decimal};
use crate::math::primes::{Survivors, first_primes, nth_prime};
use crate::math::recurrence::Rule;
use crate::math::sample::Row;
use crate::math::series::{self, threshold::real_threshold};

fn pairs(firsts: std::ops::RangeInclusive<u32>, seconds: &[u32]) -> impl Iterator<Item = (u32, u32)> {
    firsts.flat_map(move |first| seconds.iter().map(move |&second| (first, second)))
}

fn gap_at(n: u32, s: u32) -> Option<Ball> {
    Some(formula_at(n, s)?.h.minus_whole(nth_prime(n + 1).into()).negated())
}

fn integral_bounds_hold((m, s): (u32, u32)) -> Option<bool> {
    const BITS: i64 = 400;
    let power = |k: u32| Ball::exact(k).inverse_power(Decimal::whole(s), BITS);
    let zeta = Factors::new(&[2], Decimal::whole(s), 1, BITS, &mut |_| ()).series.pop()?;
    let tail = (1..m).fold(zeta, |rest, k| rest.sub(&power(k), -BITS));
    let bounds = [
        power(m - 1).mul(&Ball::ratio(m - 1, s - 1, BITS), BITS),
        power(m).mul(&Ball::ratio(m + s - 1, s - 1, BITS), BITS),
    ];
    Some(bounds[0].exceeds(&tail)? && bounds[1].exceeds(&tail)?)
}

pub const CLAIMS: &[Claim] = &[
    Claim {
        id: "gandhi",
        place: "Section 2",
        statement: "Golomb’s scheme with a geometric distribution is Gandhi’s formula for the next prime.",
        printed: &[],
        link: "#/recurrence?count=20&method=gandhi",
        check: |_, _| {
            Finding::over("b", [2, 3, 10], "in the first 60 primes, in bases 2, 3 and 10", |base| {
                Some(Rule::Gandhi { base }.run(60)? == first_primes(60))
            })
        },
    },
    Claim {
        id: "integral_bounds",
        place: "Lemma 1",
        statement: "Two integrals bound the tail of $ζ(s)$ from the term $m^{−s}$ on.",
        printed: &[],
        link: "#/converge?n=6&s=3",
        check: |_, _| {
            Finding::over(
                "(m, s)",
                pairs(2..=30, &[2, 3, 10, 40]),
                "for m ≤ 30 at s = 2, 3, 10 and 40",
                integral_bounds_hold,
            )
        },
    },
    Claim {
        id: "euler_product",
        place: "Definition 2, Lemma 3",
        statement: "$ζ(s)$ times the first $n$ Euler factors is the sum of $k^{−s}$ over the $k$ that they leave.",
        printed: &[],
        link: "#/converge?n=6&s=8",
        check: |_, _| {
            Finding::over(
                "(n, s)",
                pairs(1..=40, &[12, 30, 100]),
                "for n ≤ 40 at s = 12, 30 and 100: the two enclosures always overlap",
                |(n, s)| {
                    let sum = series::zeta(&mut Survivors::new(n), Decimal::whole(s))?;
                    Some(formula_at(n, s)?.excess.exceeds(&sum.excess).is_none())
                },
            )
        },
    },
    Claim {
        id: "limit",
        place: "Section 1, Lemma 4",
        statement: "$h(s)$ stays below $p_{n+1}$ and tends to it: the Golomb–Keller formula.",
        printed: &[],
        link: "#/converge?n=6&s=1000&log=1",
        check: |_, _| {
            Finding::over(
                "n",
                1..=25,
                "for n ≤ 25: h is below the prime, and within 10⁻⁶ of it by s = 1000",
                |n| {
                    Some(
                        gap_at(n, 2)?.is_positive()?
                            && gap_at(n, 1000)
                                .map(|gap| gap.is_positive() == Some(true) && gap.to_interval().hi < 1e-6)?,
                    )
                },
            )
        },
    },
    Claim {
        id: "keller",
        place: "Section 1.1",
        statement: "Keller’s sum over $j < 2p_n$, in place of $ζ(s)$, has the same limit.",
        printed: &[],
        link: "#/converge?n=2&s=6&keller=1",
        check: |_, _| {
            let at = |n, multiple| formula::keller(&first_primes(n), Decimal::whole(multiple * nth_prime(n)));
            let overshoots = (1..60).filter(|&n| at(n, 2).and_then(|h| h.ceiling()) != Some(nth_prime(n + 1).into()));
            let range = format!(
                "for n ≤ 30: by s = 10pₙ it is within 0.001 of the prime. It can overshoot, though. Among \
                 n < 60, its ceiling at s = 2pₙ is wrong for n = {}",
                joined(overshoots, ", ")
            );
            Finding::over("n", 1..=30, &range, |n| {
                Some(at(n, 10)?.minus_whole(nth_prime(n + 1).into()).to_interval().magnitude() < 1e-3)
            })
        },
    },
    Claim {
        id: "monotone",
        place: "Lemma 5",
        statement: "$h(s)$ rises with $s$.",
        printed: &[],
        link: "#/converge?n=25&s=10",
        check: |_, _| {
            let steps: Vec<u32> = (2..30).collect();
            Finding::over(
                "(n, s)",
                pairs(1..=12, &steps),
                "for n ≤ 12, from each whole s to the next up to 30",
                |(n, s)| formula_at(n, s + 1)?.h.exceeds(&formula_at(n, s)?.h),
            )
        },
    },
    Claim {
        id: "crossing",
        place: "Proposition 6, Lemma 7",
        statement: "$h$ crosses $p_{n+1} − 1$ once, at $s_n^*$, and the ceiling is right just beyond that point.",
        printed: &[],
        link: "#/converge?n=6&s=7.5",
        check: |_, _| {
            Finding::over(
                "n",
                1..=40,
                "for n ≤ 40: the ceiling is wrong 0.001 below the crossing and right 0.001 above",
                |n| {
                    let crossing = real_threshold(&mut Survivors::new(n), 1e-6).mid();
                    let is_right = |s| {
                        Some(
                            formula::zeta(&first_primes(n), Decimal::near(s, 4), &mut |_| ())?.h.ceiling()?
                                == i64::from(nth_prime(n + 1)),
                        )
                    };
                    Some(!is_right(crossing - 0.001)? && is_right(crossing + 0.001)?)
                },
            )
        },
    },
    Claim {
        id: "equivalence",
        place: "Definition 8, Lemma 9",
        statement: "The whole and the real threshold differ by less than 1, so their ratios to $p_n$ have the \
            same limits.",
        printed: &[],
        link: "#/converge?n=678287&s=1401633",
        check: |evidence, _| {
            Finding::over("n", 1..=2000, "for n ≤ 2000", |n| {
                let excess = -real_threshold(&mut Survivors::new(n), 1e-8) + f64::from(evidence.row(n)?.s_n);
                Some(excess.is_positive()? && !(excess - 1.0).is_positive()?)
            })
        },
    },
    Claim {
        id: "cost",
        place: "Section 7.2",
        statement: "The work needs on the order of $s \\log s$ bits, which makes it polynomial but far slower \
            than a sieve.",
        printed: &[],
        link: "#/recurrence?count=200",
        check: |evidence, _| {
            let ratio = |row: Row| f64::from(row.p_next).ln() / f64::from(row.s_n).ln();
            let most = |from, to| evidence.table.rows(from, to).map(ratio).fold(0.0, f64::max);
            let (early, late) = (most(1, 1000), most(1001, RANGE));
            Finding::new(
                late <= early,
                Verdict::Consistent,
                format!(
                    "At s = sₙ the bits that cancel reach {early:.2} times s·log₂ s for n ≤ 1000, and \
                     {late:.2} times it from there to 100,000."
                ),
            )
        },
    },
];
