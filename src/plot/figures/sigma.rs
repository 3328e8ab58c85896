//! The scatter and the histogram of σ_n, and the window that zooming and panning move.

use super::rounded;
use crate::math::constants::{PAPER_BOUND, log_psi};
use crate::math::constellation::{GREEDY_LENGTH, Pattern, prominent_patterns};
use crate::math::number::Decimal;
use crate::math::number::text::{counted, grouped, joined};
use crate::math::sample::{GAP_CLASSES, Histogram, Summary, Table};
use crate::plot::{Axis, Chart, Cloud, Colouring, Ink, Mark, Point, Scale, Shape, Side, Stroke};
use crate::state::{State, Zoom};
use std::sync::LazyLock;

fn braced(pattern: &Pattern) -> String {
    format!("{{{}}}", joined(&pattern.0, ", "))
}

static LINES: LazyLock<Vec<(f64, String)>> = LazyLock::new(|| {
    let greedy = (Pattern::greedy(GREEDY_LENGTH).line().mid(), "greedy".into());
    prominent_patterns().iter().map(|pattern| (pattern.line().mid(), braced(pattern))).chain([greedy]).collect()
});

pub(super) static LOG_PSI: LazyLock<f64> = LazyLock::new(|| log_psi().mid());

/// The paper's two bounds, the chosen pattern's line and the other constellations'.
fn add_lines(chart: &mut Chart, state: &State, vertical: bool) {
    let mut rule = |at, label: String, ink, stroke| chart.marks.push(Mark::Rule { vertical, at, label, ink, stroke });
    if !state.pattern.0.is_empty() {
        rule(state.pattern.line().mid(), braced(&state.pattern), Ink::Threshold, Stroke::Dotted);
    }
    rule(PAPER_BOUND, PAPER_BOUND.to_string(), Ink::Text, Stroke::Dashed);
    let twins = if state.shows_lines() { "{2} log ψ" } else { "log ψ" };
    rule(*LOG_PSI, twins.into(), Ink::Text, if state.shows_lines() { Stroke::Dotted } else { Stroke::Dashed });
    for (at, label) in LINES.iter().skip(1).filter(|(_, label)| state.shows_lines() && *label != braced(&state.pattern))
    {
        rule(*at, label.clone(), Ink::Faint, Stroke::Dotted);
    }
}

fn add_gap_legend(chart: &mut Chart, shape: impl Fn(usize) -> Shape) {
    chart.legend.push(("gap gₙ₊₁".into(), Ink::Muted, None));
    GAP_CLASSES.iter().enumerate().for_each(|(class, name)| chart.key(name, Ink::GAPS[class], shape(class)));
}

fn range_text(state: &State) -> String {
    format!("n = {} to {}", grouped(state.from), grouped(state.to))
}

pub(super) fn n_axis(from: u32, to: u32, log: bool) -> Axis {
    let (from, to) = (f64::from(from), f64::from(to));
    if log {
        let margin = (to / from).powf(0.015).max(1.0 + 0.5 / to);
        Axis::new("n (log scale)", from / margin, to * margin, Scale::Log)
    } else {
        let margin = (0.012 * (to - from)).max(0.5);
        Axis::new("n", from - margin, to + margin, Scale::Whole)
    }
}

/// The axes with nothing zoomed. No σ_n from n = 50 on is above 0.46, so only an early start needs more.
fn whole_window(state: &State) -> (Axis, Axis) {
    (
        n_axis(state.from, state.to, state.log),
        Axis::new("σₙ = sₙ/pₙ", 0.0, if state.from < 13 { 1.04 } else { 0.5 }, Scale::Linear),
    )
}

/// On a linear axis of many n, the first few would use half the height for one column of pixels.
fn opening_window(state: &State) -> (Axis, Axis) {
    let (x, y) = whole_window(state);
    (x, if state.log || state.points() < 5000 { y } else { Axis { hi: 0.5, ..y } })
}

fn window(state: &State) -> (Axis, Axis) {
    let (x, y) = opening_window(state);
    match state.zoom.map(|zoom| zoom.map(Decimal::to_f64)) {
        Some([left, right, bottom, top]) => {
            (Axis::new(&x.label, left, right, x.scale), Axis::new(&y.label, bottom, top, y.scale))
        }
        None => (x, y),
    }
}

/// The window magnified by `factor` about `centre`, then moved by `shift`, both in shares of its size.
/// It stays within the data, and is `None` once it is back to the opening one.
pub fn moved_window(state: &State, centre: Point, factor: f64, shift: Point) -> Option<Zoom> {
    let ((x, y), (whole_x, whole_y)) = (window(state), whole_window(state));
    let moved = |axis: &Axis, whole: &Axis, centre: f64, shift: f64, least: f64| {
        let [lo, hi] = [0.0, 1.0].map(|edge| whole.fraction(axis.value(centre + (edge - centre) / factor + shift)));
        let size = (hi - lo).max(least).min(1.0);
        let lo = (0.5 * (lo + hi - size)).clamp(0.0, 1.0 - size);
        ([lo, lo + size].map(|edge| whole.value(edge)), size)
    };
    let five_points = 1.0 - whole_x.fraction((whole_x.hi - 5.0).max(whole_x.lo));
    let (([left, right], width), ([bottom, top], height)) =
        (moved(&x, &whole_x, centre.0, shift.0, five_points), moved(&y, &whole_y, centre.1, shift.1, 1e-4));
    let is_opening =
        width > 0.999 && height * whole_y.hi >= 0.999 * opening_window(state).1.hi && (factor < 1.0 || bottom < 1e-6);
    (!is_opening && left < right).then(|| {
        [
            Decimal::near(left.max(0.5), 3),
            Decimal::near(right.max(1.5), 3),
            Decimal::near(bottom, 6),
            Decimal::near(top, 6),
        ]
    })
}

/// A step line through records, each holding until the next (`forward`) or since the one before.
fn envelope(records: &[(u32, f64)], end: f64, forward: bool) -> Vec<Point> {
    let points = records.iter().map(|&(n, sigma)| (f64::from(n), sigma));
    let mut line: Vec<Point> = Vec::new();
    for (n, sigma) in points {
        line.extend(line.last().map(|&(before, was)| if forward { (n, was) } else { (before, sigma) }));
        line.push((n, sigma));
    }
    line.extend(line.last().map(|&(_, sigma)| (end, sigma)));
    line
}

/// `lit` lists the n that have the chosen pattern, if they are few enough to mark one by one.
pub fn scatter(state: &State, table: &Table, summary: Option<&Summary>, lit: &[Point]) -> Chart {
    let (x, y) = window(state);
    let mut chart = Chart::new("Each threshold, over its prime", range_text(state), x, y);
    chart.gutter = true;
    let colouring = if state.pattern.0.is_empty() {
        add_gap_legend(&mut chart, |class| Colouring::GAP_SHAPES[class]);
        Colouring::Gap
    } else {
        chart.key(&format!("primes follow at {}", braced(&state.pattern)), Ink::Threshold, Shape::Diamond);
        chart.key("all other n", Ink::Faint, Shape::Disc);
        Colouring::Pattern(state.pattern.clone())
    };
    add_lines(&mut chart, state, false);
    chart.marks.push(Mark::Cloud(Cloud { table: table.clone(), from: state.from, to: state.to, colouring }));
    chart.dots("", lit.to_vec(), Ink::Threshold, Shape::Diamond, 3.0);
    // Points above the window are shown at its edge, not lost.
    let above: Vec<Point> = table
        .rows(state.from, state.to.min(state.from + 50))
        .filter(|row| state.zoom.is_none() && row.sigma() > chart.y.hi)
        .map(|row| (row.n.into(), chart.y.hi))
        .collect();
    if let Some(&first) = above.first() {
        chart.label(
            first,
            &format!(
                "{} above, up to {}",
                counted(above.len(), "early value"),
                table.rows(state.from, state.from + 50).map(|row| row.sigma_text(2)).max().unwrap_or_default()
            ),
            Ink::Text,
            Side::BelowRight,
        );
        chart.dots("", above, Ink::Text, Shape::Triangle, 4.0);
    }
    if let Some(summary) = summary.filter(|_| state.records) {
        for (records, label, forward, side) in [
            (&summary.record_lows, "least so far", true, Side::BelowLeft),
            (&summary.last_highs, "greatest from here on", false, Side::AboveRight),
        ] {
            let line = envelope(records, state.to.into(), forward);
            let middle = chart.x.value(0.5);
            let level = line.iter().rfind(|point| point.0 <= middle).map_or(0.0, |point| point.1);
            chart.label((middle, level), label, Ink::Text, side);
            chart.line("", line, Ink::Text, Stroke::Thin);
        }
    }
    let spread = summary.map(|found| {
        format!(
            " They run from {} to {}, with median {}.",
            rounded(found.least, 3).pretty,
            rounded(found.greatest, 3).pretty,
            rounded(found.median, 3).pretty
        )
    });
    chart.summary = format!(
        "σₙ for {}. The shorter the gap after the next prime, the higher the point.{}",
        range_text(state),
        spread.unwrap_or_default()
    );
    chart
}

pub fn histogram(state: &State, histogram: &Histogram, is_exact: bool, summary: Option<&Summary>) -> Chart {
    let totals = histogram.totals();
    let (width, count) = (1.0 / totals.len() as f64, totals.iter().sum::<u32>());
    let (tallest, peak) = totals.iter().copied().zip(0..).max().unwrap_or((0, 0));
    let last = totals.iter().rposition(|&total| total > 0).map_or(0.0, |bin| (bin + 1) as f64 * width);
    // Where single values would be under a pixel tall, the axis stops short of them and says so.
    let right = if tallest > 300 && width < 0.02 { 0.5 } else { (last + 0.02).clamp(0.5, 1.0) };
    let y = Axis::new("how many n", 0.0, 1.12 * f64::from(tallest.max(1)), Scale::Whole);
    let parameters = format!(
        "{}, {}{}",
        range_text(state),
        counted(totals.len(), "bin"),
        if state.trim { ", outliers trimmed" } else { "" }
    );
    let mut chart =
        Chart::new("The distribution of σₙ", parameters, Axis::new("σₙ = sₙ/pₙ", 0.0, right, Scale::Linear), y);
    add_gap_legend(&mut chart, |_| Shape::Square);
    let mut levels = vec![0; totals.len()];
    let mut stacks = Vec::new();
    for (class, name) in GAP_CLASSES.iter().enumerate() {
        let stack = |(bin, (classes, level)): (usize, (&[u32; 6], &mut u32))| {
            *level += classes[class];
            (classes[class] > 0).then(|| {
                [bin as f64 * width, (bin + 1) as f64 * width, f64::from(*level - classes[class]), f64::from(*level)]
            })
        };
        let boxes = histogram.counts.iter().zip(&mut levels).enumerate().filter_map(stack).collect();
        stacks.push(Mark::Bars { name: format!("gap {}", name.replace('–', " to ")), boxes, ink: Ink::GAPS[class] });
    }
    add_lines(&mut chart, state, true);
    // Narrow bars would vanish under the lines, and wide ones would hide them.
    let at = if width < 0.01 { chart.marks.len() } else { 0 };
    chart.marks.splice(at..at, stacks);
    if let Some((fit, _)) = summary.and_then(|summary| summary.fit).filter(|_| count > 2) {
        let expected = |sigma: f64| f64::from(count) * width * fit.density(sigma);
        chart.curve("beta fit", 1e-9, &expected, Ink::Text, Stroke::Thin);
        let mode = fit.mode().unwrap_or(0.3);
        let beside = if width < 0.01 { 0.6 * mode } else { 0.68 * mode };
        chart.label((beside, expected(beside)), "Beta fit", Ink::Text, Side::AboveLeft);
        chart.dots(
            "mode of the fit",
            fit.mode().map(|mode| (mode, expected(mode))).into_iter().collect(),
            Ink::Text,
            Shape::Ring,
            3.5,
        );
    }
    let unseen: u32 = totals.iter().skip((right / width).ceil() as usize).sum();
    if unseen > 0 {
        chart.label((right, 0.0), &format!("{} more →", grouped(unseen)), Ink::Muted, Side::AboveLeft);
    }
    let fullest = format!(" The fullest holds {} and starts near {:.3}.", grouped(tallest), f64::from(peak) * width);
    let (values, bins) = (counted(count, "value"), counted(totals.len(), "bin"));
    chart.summary = format!("{values} of σₙ in {bins}.{}", if is_exact { &fullest } else { "" });
    chart
}
