//! The residue for any modulus: the classes' weights, and the direction of one character's sum.

use super::at_n_and_s;
use super::residue::{mark_s, s_axis};
use crate::math::characters::{Character, first_eligible_n, units};
use crate::math::number::Decimal;
use crate::math::series::outlook::Outlook;
use crate::plot::{Axis, Chart, Ink, Point, Scale, Shape, Side, Stroke};
use std::f64::consts::TAU;

/// Each class's share of the total weight, which stays finite as s falls to 1.
fn shares(outlook: &Outlook, s: f64, q: u32, units: &[u32]) -> Vec<f64> {
    let sums = outlook.class_sums(s, q);
    let unlisted = outlook.unlisted(s.max(1.000_001));
    let total = sums.iter().sum::<f64>() + unlisted;
    units.iter().map(|&a| (sums[a as usize] + unlisted / units.len() as f64) / total).collect()
}

pub fn weights(outlook: &Outlook, s: Decimal, framed_s: f64, q: u32) -> Chart {
    let (x, units) = (s_axis(outlook, framed_s), units(q));
    let samples: Vec<(f64, Vec<f64>)> =
        x.samples(80).filter(|&s| s >= outlook.least_signed_s()).map(|s| (s, shares(outlook, s, q, &units))).collect();
    let y = Axis::new("share of the total weight", -0.02, 1.06, Scale::Linear);
    let mut chart =
        Chart::new("The weight of each residue class", format!("{}, q = {q}", at_n_and_s(outlook.n, s)), x, y);
    if outlook.n < first_eligible_n(q) {
        chart.summary = format!("Nothing to weigh before n = {}.", first_eligible_n(q));
        chart.label((chart.x.value(0.5), 0.5), &chart.summary.clone(), Ink::Muted, Side::Above);
        return chart;
    }
    chart.vertical(f64::from(2 * outlook.p_n), "2pₙ", Ink::Faint, Stroke::Dashed);
    let curve = |index: usize| samples.iter().map(|(s, shares)| (*s, shares[index])).collect::<Vec<Point>>();
    let winner = outlook.p_next % q;
    let rivals: Vec<u32> = outlook.survivors[1..4].iter().map(|k| k % q).collect();
    for (index, &class) in units.iter().enumerate().filter(|&(_, &class)| class != winner) {
        let (points, is_rival) = (curve(index), rivals.contains(&class));
        if let Some(&peak) = points.iter().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|_| is_rival) {
            chart.label(peak, &class.to_string(), Ink::Extra, Side::AboveRight);
        }
        chart.line(&format!("class {class}"), points, if is_rival { Ink::Extra } else { Ink::Faint }, Stroke::Thin);
    }
    if let Some(index) = units.iter().position(|&class| class == winner) {
        let points = curve(index);
        let middle = points.iter().find(|point| point.1 > 0.7).copied();
        chart.line(&format!("class {winner}"), points, Ink::Curve, Stroke::Bold);
        mark_s(&mut chart, outlook, s, shares(outlook, s.to_f64(), q, &units)[index]);
        middle
            .into_iter()
            .for_each(|at| chart.label(at, &format!("class {winner} mod {q}"), Ink::Curve, Side::AboveLeft));
    }
    chart.summary = format!(
        "The {} classes mod {q} start out about level. As s grows, class {winner} takes all the weight.",
        units.len()
    );
    chart
}

/// p_{n+1}^s·(V_n(s, χ) − 1) in the complex plane.
pub fn direction(outlook: &Outlook, s: Decimal, q: u32, index: u32, character: &Character) -> Chart {
    let units = units(q);
    let on_circle = |turns: f64| ((TAU * turns).cos(), (TAU * turns).sin());
    let value_at = |a: u32| on_circle(character.turns[a as usize] as f64 / units.len() as f64);
    let values: Vec<Point> = units.iter().map(|&a| value_at(a)).collect();
    let sum_at = |s: f64| {
        let sums = outlook.class_sums(s, q);
        units.iter().zip(&values).fold((0.0, 0.0), |(re, im), (&a, value)| {
            (re + sums[a as usize] * value.0, im + sums[a as usize] * value.1)
        })
    };
    let start = outlook.least_signed_s();
    let path: Vec<Point> = s_axis(outlook, s.to_f64()).samples(80).filter(|&s| s >= start).map(sum_at).collect();
    let reach = 1.15 * path.iter().fold(1.1, |most: f64, point| most.max(point.0.abs()).max(point.1.abs()));
    let [x, y] = ["real part", "imaginary part"].map(|label| Axis::new(label, -reach, reach, Scale::Linear));
    let mut chart = Chart::new(
        "The direction of Vₙ(s, χ) − 1",
        format!("{}, q = {q}, character {index}", at_n_and_s(outlook.n, s)),
        x,
        y,
    );
    chart.square = true;
    chart.line("", (0..=96).map(|step| on_circle(f64::from(step) / 96.0)).collect(), Ink::Faint, Stroke::Dotted);
    chart.dots("values of the character", values.clone(), Ink::Muted, Shape::Disc, 2.6);
    chart.line("path as s grows", path, Ink::Extra, Stroke::Thin);
    let target = value_at(outlook.p_next % q);
    chart.dots("limit", vec![target], Ink::Prime, Shape::Ring, 11.0);
    let outward = [[Side::BelowLeft, Side::AboveLeft], [Side::BelowRight, Side::AboveRight]]
        [usize::from(target.0 > 0.0)][usize::from(target.1 > 0.0)];
    chart.label((1.08 * target.0, 1.08 * target.1), &format!("χ({})", outlook.p_next % q), Ink::Prime, outward);
    if s.to_f64() >= start {
        chart.line("", vec![(0.0, 0.0), sum_at(s.to_f64())], Ink::Curve, Stroke::Bold);
        chart.dots("current point", vec![sum_at(s.to_f64())], Ink::Curve, Shape::Disc, 6.0);
    }
    chart.key("at this s", Ink::Curve, Shape::Disc);
    chart.key("its path as s grows", Ink::Extra, Shape::Diamond);
    let degrees = 360.0 * character.turns[(outlook.p_next % q) as usize] as f64 / units.len() as f64;
    chart.summary = format!(
        "As s grows, the sum swings toward the point at {degrees:.0}° on the unit circle, which is \
         this character’s value at the next prime."
    );
    chart
}
