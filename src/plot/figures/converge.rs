//! h(s) climbing to the next prime, and the terms that hold it back.

use super::{at_n_and_s, categories, rounded, survivor_names};
use crate::math::number::Decimal;
use crate::math::number::text::grouped;
use crate::math::series::allowance;
use crate::math::series::outlook::Outlook;
use crate::plot::{Axis, Chart, Ink, Point, Scale, Shape, Side, Stroke};
use std::f64::consts::LN_10;

pub struct Climb<'a> {
    pub outlook: &'a Outlook,
    pub s: Decimal,
    /// The axes make room for this s. It differs from `s` only while the point is being dragged.
    pub framed_s: f64,
    /// Once proved.
    pub s_n: Option<u32>,
    /// Shows p_{n+1} − h(s) on a log scale.
    pub log: bool,
    /// (s, p_{n+1} − h) with Keller's sum.
    pub keller: &'a [Point],
}

/// A log scale that holds the crossing, 2p_n and `s`, so the crossing is plain at any n.
pub fn s_axis(outlook: &Outlook, s: f64) -> Axis {
    let lo = (outlook.s_star / 4.0).max(1.2).min((s / 1.15).max(0.5 * (1.0 + s)));
    Axis::new("s (log scale)", lo, (2.7 * f64::from(outlook.p_n)).max(1.15 * s).max(12.0), Scale::Log)
}

/// ⌈h⌉ along a curve that rises toward `p`, with a step wherever the curve passes a whole number.
fn staircase(curve: &[Point], p: f64) -> Vec<Point> {
    // More than this between two samples are each under a pixel wide.
    const MOST_STEPS: f64 = 8.0;
    let mut stairs = vec![(curve[0].0, curve[0].1.ceil())];
    for pair in curve.windows(2) {
        let ((s0, h0), (s1, h1)) = (pair[0], pair[1]);
        if h1 - h0 > MOST_STEPS {
            stairs.extend([(s0, h0.ceil()), (s1, h1.ceil())]);
            continue;
        }
        for level in (h0.ceil() as u32..h1.ceil() as u32).map(f64::from) {
            // Between samples, p − h is close to a power of s.
            let s = s0 * (s1 / s0).powf(((p - level) / (p - h0)).ln() / ((p - h1) / (p - h0)).ln());
            stairs.extend([(s, level), (s, level + 1.0)]);
        }
    }
    stairs.extend(curve.last().map(|&(s, h)| (s, h.ceil())));
    stairs
}

pub fn climb(Climb { outlook, s: exact_s, framed_s, s_n, log, keller }: Climb) -> Chart {
    let (p, s, x) = (f64::from(outlook.p_next), exact_s.to_f64(), s_axis(outlook, framed_s));
    let height = |s: f64| if log { outlook.log_gap(s) / LN_10 } else { outlook.h(s) };
    let y = if log {
        Axis::new("pₙ₊₁ − h(s)", height(x.hi).min(-1.0) - 0.1, height(x.lo).max(1.0) + 0.1, Scale::Exponent)
    } else {
        let depth = (1.15 * (p - outlook.h(framed_s))).max(3.6).min(p);
        Axis::new("h(s)", p - depth, p + 0.13 * depth, Scale::Whole)
    };
    let title = if log { "The distance from h(s) to the next prime" } else { "h(s) climbs to the next prime" };
    let mut chart = Chart::new(title, at_n_and_s(outlook.n, exact_s), x.clone(), y.clone());
    let (prime, edge) = (grouped(outlook.p_next), if log { 0.0 } else { p - 1.0 });
    chart.horizontal_band(if log { y.lo } else { p }, edge, Ink::Prime);
    let threshold = f64::from(s_n.unwrap_or(outlook.s_n()));
    chart.vertical(
        threshold,
        &s_n.map_or("sₙ".into(), |s_n| format!("sₙ = {}", grouped(s_n))),
        Ink::Threshold,
        Stroke::Dashed,
    );
    chart.vertical(f64::from(2 * outlook.p_n), "2pₙ", Ink::Faint, Stroke::Dashed);
    chart.vertical(outlook.p_n.into(), "pₙ", Ink::Faint, Stroke::Dashed);
    let curve: Vec<Point> = x.samples(110).map(|s| (s, height(s))).collect();
    if log {
        chart.horizontal(edge, "distance 1", Ink::Prime, Stroke::Thin);
        chart.label((x.lo, y.lo), &format!("here the ceiling is {prime}"), Ink::Prime, Side::AboveRight);
    } else {
        chart.horizontal(p, "", Ink::Prime, Stroke::Bold);
        chart.label((x.lo, p), &format!("next prime {prime}"), Ink::Prime, Side::AboveRight);
        chart.line("ceiling", staircase(&curve, p), Ink::Text, Stroke::Thin);
        // On a taller scale the staircase is hidden under the curve.
        if p - y.lo < 100.0 {
            chart.label((outlook.s_star, p - 0.04 * (p - y.lo)), "ceiling", Ink::Text, Side::BelowLeft);
        }
    }
    chart.line(if log { "log10 of p_next minus h" } else { "h" }, curve, Ink::Curve, Stroke::Bold);
    if !keller.is_empty() {
        let points = keller.iter().map(|&(s, gap)| (s, if log { gap.abs().log10() } else { p - gap }));
        chart.line("keller", points.collect(), Ink::Extra, Stroke::Dashed);
        chart.key("with ζ(s)", Ink::Curve, Shape::Disc);
        chart.key("with Keller’s sum (dashed)", Ink::Extra, Shape::Diamond);
    }
    chart.dots("crossing", vec![(outlook.s_star, edge)], Ink::Threshold, Shape::Ring, 5.0);
    chart.current_point((s, height(s)), Ink::Curve);
    chart.label(
        (s, height(s)),
        &format!("h({})", grouped(exact_s)),
        Ink::Curve,
        if log { Side::AboveRight } else { Side::BelowRight },
    );
    chart.label(
        (outlook.s_star, edge),
        "crossing s*ₙ",
        Ink::Threshold,
        if log {
            Side::BelowLeft
        } else if keller.is_empty() {
            Side::AboveLeft
        } else {
            Side::BelowRight
        },
    );
    let side = if s > outlook.s_star { "past that crossing, inside" } else { "before that crossing, outside" };
    chart.summary = format!(
        "h(s) rises toward {prime} and comes within 1 of it just before s = {}. At s = {} the \
         point is {side} the band where the ceiling is {prime}.",
        grouped(threshold),
        grouped(exact_s)
    );
    chart
}

/// The terms as a waterfall, each bar starting where the last one ended, against the allowance.
pub fn terms(outlook: &Outlook, exact_s: Decimal) -> Chart {
    const SHOWN: usize = 6;
    let (s, p) = (exact_s.to_f64(), f64::from(outlook.p_next));
    let (allowed, total) = (allowance(outlook.p_next, s).mid(), outlook.log_tail(s).exp());
    let survivors = &outlook.survivors[1..=SHOWN];
    let (names, label) = survivor_names(survivors, outlook.p_next);
    let x =
        Axis::new(&label, -0.6, SHOWN as f64 + 1.6, categories(names.into_iter().chain(["rest".into(), "sum".into()])));
    let y = Axis::new("running total", 0.0, 1.2 * allowed.max(total), Scale::Linear);
    let mut chart = Chart::new("The tail against its allowance", at_n_and_s(outlook.n, exact_s), x, y);
    chart.horizontal_band(0.0, allowed, Ink::Prime);
    chart.horizontal(allowed, &format!("allowance {}", rounded(allowed, 3).pretty), Ink::Prime, Stroke::Bold);
    let (mut boxes, mut level) = (Vec::new(), 0.0);
    for (column, &k) in (0..).map(f64::from).zip(survivors) {
        let term = (-s * ((f64::from(k) - p) / p).ln_1p()).exp();
        boxes.push([column - 0.38, column + 0.38, level, level + term]);
        level += term;
        if term > 1e-300 {
            chart.label((column, level), &rounded(term, 2).pretty, Ink::Curve, Side::Above);
        }
    }
    let column = SHOWN as f64;
    chart.bars("term", boxes, Ink::Curve);
    chart.bars("rest", vec![[column - 0.38, column + 0.38, level, total]], Ink::Faint);
    chart.bars(
        "sum",
        vec![[column + 0.62, column + 1.38, 0.0, total]],
        if total < allowed { Ink::Prime } else { Ink::Threshold },
    );
    chart.summary = format!(
        "At s = {} the terms add up to {} than the allowance.",
        grouped(exact_s),
        if s > outlook.s_star { "less" } else { "more" }
    );
    chart
}
