//! What a worker does with each request.

use super::{Reply, Report, Request, ResidueReport, Route, Thresholds};
use crate::math::formula::{self, Progress};
use crate::math::number::{Ball, Decimal, Proved};
use crate::math::primes::{Survivors, first_primes, nth_prime};
use crate::math::series::sign_threshold::{sign_is_right, sign_threshold, sign_thresholds};
use crate::math::series::threshold::{real_threshold, succeeds, whole_threshold};
use crate::math::series::{self, BLOCK, Block};
use crate::math::{claims, precision};

pub fn answer(request: Request, progress: Progress) -> Reply {
    decide(request, progress).unwrap_or(Reply::Undecided)
}

fn decide(request: Request, progress: Progress) -> Option<Reply> {
    Some(match request {
        Request::Zeta { n, s, route } => Reply::Zeta(Box::new(zeta(n, s, route, progress)?)),
        Request::Thresholds { n } => {
            let mut survivors = Survivors::new(n);
            let real = real_threshold(&mut survivors, if n < 6 { 1e-14 } else { 1e-16 });
            Reply::Thresholds(Thresholds {
                s_n: whole_threshold(&mut survivors, real),
                s_star: Proved::beside_integer(&Ball::from_interval(real)?, 14),
            })
        }
        Request::Keller { n, at } => {
            let (known, p_next) = (first_primes(n), nth_prime(n + 1));
            let gap = |s: Decimal| {
                Some((s.to_f64(), -formula::keller(&known, s)?.minus_whole(p_next.into()).to_interval().mid()))
            };
            Reply::Keller(at.into_iter().filter_map(gap).collect())
        }
        Request::Block { index } => Reply::Block(Block::new(index * BLOCK + 1, BLOCK)?),
        Request::Failing { c, cases } => {
            let verdicts =
                cases.iter().map(|&(n, p_n)| Some((n, succeeds(&mut Survivors::after(n, p_n), c.times(p_n))?)));
            Reply::Failing(
                verdicts
                    .collect::<Option<Vec<_>>>()?
                    .into_iter()
                    .filter(|&(_, succeeded)| !succeeded)
                    .map(|(n, _)| n)
                    .collect(),
            )
        }
        Request::Residue { n, s, q, route } => Reply::Residue(residue(n, s, q, route, progress)?),
        Request::SignThreshold { n } => Reply::SignThreshold(sign_threshold(Survivors::new(n))),
        Request::SignThresholds { count } => Reply::SignThresholds(sign_thresholds(count, progress)),
        Request::Signs { cases } => {
            Reply::Signs(cases.into_iter().map(|(n, s)| sign_is_right(&mut Survivors::new(n), s)).collect())
        }
        Request::Attempt { n, s, working } => {
            Reply::Attempt(precision::attempt(&first_primes(n), s, working, progress))
        }
        Request::Expansions { n, s } => Reply::Expansions(precision::expansions(&first_primes(n), s, progress)?),
        Request::Step { known, rule } => Reply::Step(rule.step(&known)?),
        Request::Claims => {
            let (evidence, claims) = (claims::Evidence::gather()?, claims::all());
            let check = |(index, claim): (usize, &claims::Claim)| {
                progress(0.5 + 0.5 * index as f64 / claims.len() as f64);
                claim.checked(&evidence)
            };
            Reply::Claims(claims.iter().enumerate().map(check).collect())
        }
    })
}

fn zeta(n: u32, s: Decimal, route: Route, progress: Progress) -> Option<Report> {
    if route == Route::Formula {
        // The next prime is looked up only afterwards, to say how near the formula came.
        let reading = formula::zeta(&first_primes(n), s, progress)?;
        return Some(Report::new(&reading, nth_prime(n + 1)));
    }
    let mut survivors = Survivors::new(n);
    let p_next = survivors.p_next();
    let mut report = Report::new(&series::zeta(&mut survivors, s)?, p_next);
    if report.reaches_band.is_none() && report.nearest == Some(i64::from(p_next) - 1) {
        report.reaches_band = succeeds(&mut survivors, s);
        report.ceiling = report.reaches_band.map(|reached| i64::from(p_next) - i64::from(!reached));
    }
    Some(report)
}

fn residue(n: u32, s: Decimal, q: u32, route: Route, progress: Progress) -> Option<ResidueReport> {
    let mut survivors = Survivors::new(n);
    let p_next = survivors.p_next();
    match (q, route) {
        (4, Route::Formula) => ResidueReport::of_chi4(&formula::chi4(&first_primes(n), s, progress)?, p_next),
        (4, Route::Series) => ResidueReport::of_chi4(&series::chi4(&mut survivors, s)?, p_next),
        (_, Route::Formula) => {
            ResidueReport::of_weights(&formula::class_weights(&first_primes(n), s, q, progress)?, route, p_next, s)
        }
        (_, Route::Series) => {
            ResidueReport::of_weights(&series::class_weights(&mut survivors, s, q)?, route, p_next, s)
        }
    }
}
