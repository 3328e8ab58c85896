//! The χ₄ sign predictor.

use super::{at_n_and_s, categories, survivor_names};
use crate::math::constants::{half_log_phi, lambert_correction, lambert_w1};
use crate::math::number::Decimal;
use crate::math::number::text::grouped;
use crate::math::sample::Table;
use crate::math::series::outlook::Outlook;
use crate::math::series::sign_threshold::SignThreshold;
use crate::plot::{Axis, Chart, Ink, Point, Scale, Shape, Side, Stroke};

/// From where the listed survivors are enough, or from `s` if that is less, to past 2p_n.
pub(super) fn s_axis(outlook: &Outlook, s: f64) -> Axis {
    Axis::new(
        "s (log scale)",
        outlook.least_signed_s().min(s),
        (2.7 * f64::from(outlook.p_n)).max(1.15 * s).max(12.0),
        Scale::Log,
    )
}

/// Marks `s`: as a point on the curve if that reaches it, and otherwise as a line.
pub(super) fn mark_s(chart: &mut Chart, outlook: &Outlook, s: Decimal, height: f64) {
    let label = format!("s = {}", grouped(s));
    if s.to_f64() >= outlook.least_signed_s() && chart.y.holds(height) {
        chart.current_point((s.to_f64(), height), Ink::Curve);
        chart.label(
            (s.to_f64(), height),
            &label,
            Ink::Curve,
            if height > 0.0 { Side::BelowRight } else { Side::AboveRight },
        );
    } else {
        chart.vertical(s.to_f64(), &label, Ink::Curve, Stroke::Thin);
    }
}

/// `s_prime` and `s_n` once proved.
pub fn settling(outlook: &Outlook, s: Decimal, framed_s: f64, s_prime: Option<u32>, s_n: Option<u32>) -> Chart {
    let (x, start) = (s_axis(outlook, framed_s), outlook.least_signed_s());
    let curve: Vec<Point> = x.samples(80).filter(|&s| s >= start).map(|s| (s, outlook.signed_sum(s))).collect();
    let reach = 1.15 * curve.iter().fold(1.3, |most: f64, point| most.max(point.1.abs()));
    let y = Axis::new("pₙ₊₁ˢ·(Vₙ(s) − 1)", -reach, reach, Scale::Linear);
    let mut chart = Chart::new("The signed sum settles on +1 or −1", at_n_and_s(outlook.n, s), x, y);
    chart.horizontal_band(0.0, reach, Ink::Prime);
    chart.horizontal(0.0, "", Ink::Muted, Stroke::Thin);
    chart.horizontal(1.0, "", Ink::Prime, Stroke::Dashed);
    chart.horizontal(-1.0, "", Ink::Threshold, Stroke::Dashed);
    chart.label((chart.x.lo, reach), "positive: predicts 1 mod 4", Ink::Prime, Side::BelowRight);
    chart.label((chart.x.lo, -reach), "negative: predicts 3 mod 4", Ink::Threshold, Side::AboveRight);
    for (threshold, name, ink) in [(s_prime, "s′ₙ", Ink::Extra), (s_n, "sₙ", Ink::Threshold)] {
        if let Some(threshold) = threshold {
            chart.vertical(
                f64::from(threshold).max(chart.x.lo),
                &format!("{name} = {}", grouped(threshold)),
                ink,
                Stroke::Dashed,
            );
        }
    }
    chart.vertical(f64::from(2 * outlook.p_n), "2pₙ", Ink::Faint, Stroke::Dashed);
    chart.line("scaled excess", curve, Ink::Curve, Stroke::Bold);
    mark_s(&mut chart, outlook, s, outlook.signed_sum(s.to_f64()));
    chart.summary = format!(
        "As s grows, the scaled sum settles on {}1. The point marks s = {}.",
        if outlook.p_next % 4 == 1 { '+' } else { '−' },
        grouped(s)
    );
    chart
}

pub fn tug(outlook: &Outlook, s: Decimal) -> Chart {
    const SHOWN: usize = 10;
    let (names, label) = survivor_names(&outlook.survivors[..SHOWN], outlook.p_next);
    let (x, y) = (
        Axis::new(&label, -0.6, SHOWN as f64 - 0.4, categories(names)),
        Axis::new("signed term", -1.1, 1.1, Scale::Linear),
    );
    let mut chart = Chart::new("The terms pull against each other", at_n_and_s(outlook.n, s), x, y);
    let terms: Vec<(u32, f64)> = outlook.terms(s.to_f64()).take(SHOWN).collect();
    let signed = |&(k, term): &(u32, f64)| if k % 4 == 1 { term } else { -term };
    for (class, ink) in [(1, Ink::Prime), (3, Ink::Threshold)] {
        let of_class = (0..).map(f64::from).zip(&terms).filter(|(_, (k, _))| k % 4 == class);
        chart.bars(
            &format!("{class} mod 4"),
            of_class.map(|(column, term)| [column - 0.35, column + 0.35, 0.0, signed(term)]).collect(),
            ink,
        );
        chart.key(&format!("{class} mod 4"), ink, Shape::Square);
    }
    let totals: Vec<Point> =
        (0..SHOWN).map(|last| (last as f64, terms.iter().take(last + 1).map(signed).sum())).collect();
    let reach = 1.1 * totals.iter().fold(1.0, |most: f64, point| most.max(point.1.abs()));
    (chart.y.lo, chart.y.hi) = (-reach, reach);
    chart.horizontal(0.0, "", Ink::Muted, Stroke::Thin);
    chart.line("", totals.clone(), Ink::Text, Stroke::Thin);
    chart.dots("running total", totals, Ink::Text, Shape::Disc, 3.0);
    chart.key("running total", Ink::Text, Shape::Disc);
    let opposing = outlook.survivors[1..SHOWN].iter().filter(|&k| k % 4 != outlook.p_next % 4).count();
    chart.summary = format!(
        "{} pulls with strength 1. Of the next {} survivors, {opposing} pull the other way, more weakly as s grows.",
        grouped(outlook.p_next),
        SHOWN - 1
    );
    chart
}

pub fn root(outlook: &Outlook, s: Decimal) -> Chart {
    let (p, p_n) = (f64::from(outlook.p_next), f64::from(outlook.p_n));
    let distance = |s: f64| p * (-outlook.signed_sum(s).abs().ln() / s).exp_m1();
    let x = Axis::new("s (log scale)", (0.08 * p_n).max(1.0), (3.0 * p_n).max(12.0), Scale::Log);
    let y = Axis::new(&format!("value − {}", grouped(outlook.p_next)), -1.3, 1.3, Scale::Linear);
    let mut chart = Chart::new("The root approaches the prime from one side", at_n_and_s(outlook.n, s), x, y);
    chart.horizontal_band(-1.0, 0.0, Ink::Prime);
    chart.horizontal(0.0, "", Ink::Prime, Stroke::Bold);
    chart.horizontal(0.5, "", Ink::Muted, Stroke::Dashed);
    chart.label((chart.x.lo, 0.5), "nearest integer is right within ½", Ink::Muted, Side::BelowRight);
    chart.horizontal(-0.5, "", Ink::Muted, Stroke::Dashed);
    chart.label((chart.x.lo, -1.0), "ceiling is right in this band", Ink::Prime, Side::AboveRight);
    chart.vertical(2.0 * p_n, "2pₙ", Ink::Faint, Stroke::Dashed);
    chart.curve("value minus p_next", 0.0, &distance, Ink::Curve, Stroke::Bold);
    mark_s(&mut chart, outlook, s, distance(s.to_f64()));
    let (following, opposes) = (grouped(outlook.survivors[1]), outlook.survivors[1] % 4 != outlook.p_next % 4);
    chart.summary = if opposes {
        format!(
            "The following prime, {following}, is in the other class and weakens the sum. So the value \
             comes down from above, and its ceiling ends up one too high."
        )
    } else {
        format!(
            "The following prime, {following}, is in the same class and adds to the sum. So the value \
             comes up from below, and its ceiling ends up right."
        )
    };
    chart
}

/// `verdicts[i]` is for n = `first` + i; `None` is undecided.
pub fn strip(n: u32, ratio: f64, first: u32, length: u32, verdicts: &[Option<bool>]) -> Chart {
    let x = Axis::new("n", f64::from(first) - 1.0, f64::from(first + length), Scale::Whole);
    let y = Axis::new("", -0.6, 1.6, categories(["wrong".into(), "right".into()]));
    let mut chart = Chart::new("Predictions over a run of n", format!("s/pₙ = {ratio:.4}"), x, y);
    let with = |wanted, row| {
        (first..)
            .zip(verdicts)
            .filter(|&(_, &verdict)| verdict == wanted)
            .map(|(n, _)| (n.into(), row))
            .collect::<Vec<Point>>()
    };
    let (right, wrong, undecided) = (with(Some(true), 1.0), with(Some(false), 0.0), with(None, 0.5));
    chart.summary = match (verdicts.len(), undecided.len()) {
        (0, _) => "Working…".into(),
        (_, 0) => format!("At s/pₙ = {ratio:.4}, {} of these {length} predictions are right.", right.len()),
        (_, open) => format!(
            "At s/pₙ = {ratio:.4}, {} of these {length} predictions are right, and {open} could not be \
             decided quickly.",
            right.len()
        ),
    };
    chart.vertical(n.into(), "this n", Ink::Curve, Stroke::Dashed);
    chart.dots("right", right, Ink::Prime, Shape::Disc, 2.6);
    chart.dots("wrong", wrong, Ink::Threshold, Shape::Cross, 3.2);
    chart.dots("undecided", undecided, Ink::Faint, Shape::Ring, 2.6);
    chart
}

pub fn thresholds(table: &Table, signs: &[SignThreshold], count: u32) -> Chart {
    let (x, y) = (
        Axis::new("n", 0.0, 1.01 * f64::from(count), Scale::Whole),
        Axis::new("threshold as a share of pₙ", -0.01, 0.72, Scale::Linear),
    );
    let mut chart = Chart::new("The residue comes sooner than the prime", format!("n = 1 to {}", grouped(count)), x, y);
    chart.gutter = true;
    let rows: Vec<_> = table.rows(1, count).collect();
    let share = |s: fn(&SignThreshold) -> Option<u32>| -> Vec<Point> {
        rows.iter()
            .zip(signs)
            .filter_map(|(row, sign)| Some((row.n.into(), f64::from(s(sign)?) / f64::from(row.p_n))))
            .collect()
    };
    let (for_good, at_first) =
        (share(|sign| sign.right_from), share(|sign| sign.first_right.filter(|_| sign.first_right != sign.right_from)));
    chart.summary = format!(
        "Once n is past the first few, σ′ₙ stays under ½·log φ, far below the paper’s W(1). The \
         two readings of s′ₙ differ for {} of these n.",
        grouped(at_first.len())
    );
    let series = [
        ("sigma_n", "σₙ: the prime", rows.iter().map(|row| (row.n.into(), row.sigma())).collect(), Ink::Faint),
        ("sigma_prime_n", "σ′ₙ: the sign stays right", for_good, Ink::Extra),
        ("first right", "first right, where that is earlier", at_first, Ink::Amber),
    ];
    for (name, key, points, ink) in series {
        chart.dots(name, points, ink, Shape::Square, 1.8);
        chart.key(key, ink, Shape::Square);
    }
    let (w, k) = (lambert_w1().mid(), lambert_correction().mid());
    chart.line(
        "integral bound",
        rows.iter().map(|row| (row.n.into(), w + k / f64::from(row.p_n))).collect(),
        Ink::Text,
        Stroke::Thin,
    );
    chart.label((chart.x.hi, w), "W(1) + K/pₙ", Ink::Text, Side::AboveLeft);
    chart.key("W(1) + K/pₙ: threshold of the integral bound", Ink::Text, Shape::Square);
    chart.horizontal(half_log_phi().mid(), "½·log φ", Ink::Extra, Stroke::Bold);
    chart
}
