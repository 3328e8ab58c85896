//! Direct labels, each in the first of its candidate places that is free.

use super::painter::{Align, Painter};
use super::surface::Surface;
use super::{Chart, Frame, Ink, Mark, Point, Side, Stroke, Style};

/// The room for a leader between the frame and a label in the gutter.
const LEADER: f64 = 9.0;

/// Half the width and height of a label.
fn half_size(style: &Style, text: &str) -> Point {
    (0.5 * style.text_width(text) + 3.0, 0.6 * style.font_size())
}

pub(super) fn gutter_width(chart: &Chart, style: &Style) -> f64 {
    let width = |mark: &Mark| match mark {
        Mark::Rule { vertical: false, label, .. } if chart.gutter => LEADER + 2.0 * half_size(style, label).0,
        _ => 0.0,
    };
    // In steps, so that the frame does not shift with each digit of a moving label.
    let step = 2.0 * style.font_size();
    (chart.marks.iter().map(width).fold(0.0, f64::max) / step).ceil() * step
}

/// Centres for a label beside `at`, the favoured `side` first.
fn around(at: Point, side: Side, (half_width, half_height): Point) -> Vec<Point> {
    let (across, up) = (half_width + 0.8 * half_height, 1.9 * half_height);
    let (x, y) = match side {
        Side::Above => (0.0, -1.4 * half_height),
        Side::AboveLeft => (-across, -up),
        Side::AboveRight => (across, -up),
        Side::BelowLeft => (-across, up),
        Side::BelowRight => (across, up),
    };
    let offsets: &[Point] =
        if x == 0.0 { &[(x, y)] } else { &[(x, y), (-x, y), (x, -y), (-x, -y), (x, 2.1 * y), (-x, 2.1 * y)] };
    offsets.iter().map(|(x, y)| (at.0 + x, at.1 + y)).collect()
}

/// An upright rule's label is centred on it, above the frame or else further down.
fn along_upright(frame: &Frame, x: f64, half: Point) -> Vec<Point> {
    let rows = (0..5).map(|row| frame.top + (2.15 * f64::from(row) - 1.2) * half.1);
    rows.map(|y| (x.max(frame.left + half.0 - 4.0).min(frame.right - half.0 + 8.0), y)).collect()
}

fn along_level(frame: &Frame, y: f64, half: Point, gutter: bool) -> Vec<Point> {
    if gutter {
        return [0.0, 0.5, -0.5, 1.0, -1.0, 1.6, -1.6, 2.1, -2.1, 2.7, -2.7, 3.3, -3.3]
            .map(|shift| (frame.right + LEADER + half.0, y + shift * half.1))
            .into();
    }
    let columns = [frame.right - half.0 - 2.0, frame.left + half.0 + 4.0];
    columns.into_iter().flat_map(|x| [-1.0, 1.0].map(|side| (x, y + side * (half.1 + 2.0)))).collect()
}

/// Hides the lines under a label, and restores whatever tint was there.
fn clear_behind<S: Surface>(painter: &mut Painter<S>, chart: &Chart, frame: &Frame, (x, y): Point, half: Point) {
    let (corner, opposite) = ((x - half.0 + 1.0, y - half.1), (x + half.0 - 1.0, y + half.1));
    painter.boxes(&[(corner, opposite)], Ink::Paper, 1.0);
    for mark in &chart.marks {
        if let Mark::Band { edges, ink } = mark {
            let overlap = frame
                .clip_box(*edges)
                .map(|(a, b)| ((a.0.max(corner.0), a.1.max(corner.1)), (b.0.min(opposite.0), b.1.min(opposite.1))));
            painter.tint(overlap.filter(|(a, b)| a.0 < b.0), *ink);
        }
    }
}

pub(super) fn draw_labels<S: Surface>(painter: &mut Painter<S>, chart: &Chart, frame: &Frame) {
    let style = painter.style;
    let mut taken: Vec<(Point, Point)> = Vec::new();
    // The heights of each leader's two ends.
    let mut leaders: Vec<(f64, f64)> = Vec::new();
    for mark in &chart.marks {
        if let Mark::Dots { points, radius: radius @ 5.0.., .. } = mark {
            let reach = 0.7 * radius * style.weight;
            taken.extend(points.iter().map(|&point| (frame.pixel(point), (reach, reach))));
        }
    }
    for mark in &chart.marks {
        let (text, ink, anchor) = match mark {
            Mark::Label { at, text, ink, .. } => (text, *ink, frame.pixel(*at)),
            Mark::Rule { vertical: true, at, label, ink, .. } => (label, *ink, frame.pixel((*at, frame.y.hi))),
            Mark::Rule { at, label, ink, .. } => (label, *ink, frame.pixel((frame.x.hi, *at))),
            _ => continue,
        };
        let half = half_size(&style, text);
        let candidates = match mark {
            _ if text.is_empty() || !frame.holds(anchor) => continue,
            Mark::Label { side, .. } => around(anchor, *side, half),
            Mark::Rule { vertical: true, .. } => along_upright(frame, anchor.0, half),
            _ => along_level(frame, anchor.1, half, chart.gutter),
        };
        let right = if chart.gutter && matches!(mark, Mark::Label { .. }) { frame.right } else { style.size.0 };
        let is_inside = |(x, y): Point| {
            x - half.0 >= frame.left - 4.5
                && x + half.0 <= right + 0.5
                && y + half.1 <= frame.bottom
                && y >= frame.top - 1.4 * half.1
        };
        let is_free = |(x, y): Point| {
            taken.iter().all(|(at, other)| (x - at.0).abs() >= half.0 + other.0 || (y - at.1).abs() >= half.1 + other.1)
        };
        let has_leader = |(x, _): Point| x - half.0 > frame.right;
        let crosses =
            |at: Point| has_leader(at) && leaders.iter().any(|(from, to)| (anchor.1 - from) * (at.1 - to) < 0.0);
        let Some(centre) = candidates.into_iter().find(|&at| is_inside(at) && is_free(at) && !crosses(at)) else {
            continue;
        };
        taken.push((centre, half));
        let ink = if ink == Ink::Faint { Ink::Muted } else { ink };
        if has_leader(centre) {
            leaders.push((anchor.1, centre.1));
            painter.path(&[anchor, (frame.right + LEADER, centre.1)], Ink::Faint, Stroke::Thin);
            painter.text(text, (frame.right + LEADER + 3.0, centre.1), ink, Align::Left);
        } else {
            clear_behind(painter, chart, frame, centre, half);
            painter.text(text, centre, ink, Align::Centre);
        }
    }
}
