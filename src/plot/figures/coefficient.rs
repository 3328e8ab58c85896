//! Which n a fixed coefficient fails for, and the equation that defines c₀.

use super::sigma::{LOG_PSI, n_axis};
use crate::math::constants::{PAPER_BOUND, c0, c0_sides};
use crate::math::number::text::grouped;
use crate::math::number::{Decimal, Proved};
use crate::math::sample::Table;
use crate::plot::{Axis, Chart, Cloud, Colouring, Ink, Mark, Scale, Shape, Side, Stroke};
use std::sync::LazyLock;

static C0: LazyLock<f64> = LazyLock::new(|| c0().mid());

/// `doubtful` lists the failures that s_n alone cannot tell.
pub fn failures(c: Decimal, to: u32, table: &Table, doubtful: Vec<u32>) -> Chart {
    let y = Axis::new("σₙ, and the coefficient c", 0.0, (1.08 * c.to_f64()).max(1.1), Scale::Linear);
    let mut chart =
        Chart::new("Where s = c·pₙ works", format!("c = {c}, n up to {}", grouped(to)), n_axis(1, to, true), y);
    chart.gutter = true;
    chart.key("s = c·pₙ works", Ink::Curve, Shape::Disc);
    chart.key("it fails", Ink::Threshold, Shape::Cross);
    chart.legend.push(("sₙ is rounded up, so a dot can lie just above c".into(), Ink::Muted, None));
    chart.horizontal_band(0.0, c.to_f64(), Ink::Prime);
    chart.marks.push(Mark::Cloud(Cloud {
        table: table.clone(),
        from: 1,
        to,
        colouring: Colouring::Failure { c, doubtful },
    }));
    chart.horizontal(c.to_f64(), &format!("c = {c}"), Ink::Prime, Stroke::Bold);
    for (at, label) in [(PAPER_BOUND, &*PAPER_BOUND.to_string()), (*LOG_PSI, "log ψ"), (*C0, "c₀"), (1.0, "1")] {
        chart.horizontal(at, label, Ink::Muted, Stroke::Dashed);
    }
    chart.summary = format!("σₙ for n up to {}, with a line at c = {c}. Points well above the line fail.", grouped(to));
    chart
}

pub fn sides(c: Decimal) -> Chart {
    let (x, y) = (Axis::new("c", 0.2, 1.1, Scale::Linear), Axis::new("size", 0.0, 3.0, Scale::Linear));
    let mut chart = Chart::new("The equation that defines c₀", format!("c = {c}"), x, y);
    let (tail, allowance) = (|c: f64| c0_sides(c.into()).0.mid(), |c: f64| c0_sides(c.into()).1.mid());
    chart.vertical(c.to_f64(), &format!("c = {c}"), Ink::Faint, Stroke::Dashed);
    chart.curve("bound on the tail", 0.0, &tail, Ink::Curve, Stroke::Bold);
    chart.curve("allowance", 0.0, &allowance, Ink::Prime, Stroke::Bold);
    chart.dots("c0", vec![(*C0, tail(*C0))], Ink::Threshold, Shape::Ring, 5.0);
    let root = Proved::of_interval(c0(), 6).pretty;
    chart.label((*C0, tail(*C0) + 0.15), &format!("c₀ = {root}"), Ink::Threshold, Side::Above);
    chart.label((0.33, tail(0.33)), "bound on the tail", Ink::Curve, Side::AboveRight);
    chart.label((1.05, allowance(1.05)), "allowance", Ink::Prime, Side::AboveLeft);
    chart.summary = format!(
        "The bound on the tail falls and the allowance rises. They meet at {root}, and c = {c} is to the {} of that.",
        if c.to_f64() > *C0 { "right" } else { "left" }
    );
    chart
}
