//! Direct labels, each in the first of its candidate places that is free.

use super::painter::{Align, Painter};
use super::surface::Surface;
use super::{Chart, Frame, Ink, Mark, Point, Side};

/// Centres for a label beside `at`, the favoured `side` first.
fn around(at: Point, side: Side, (half_width, half_height): Point) -> Vec<Point> {
    let (across, up) = (half_width + 0.8 * half_height, 1.9 * half_height);
    let (x, y) = match side {
        Side::Above => (0.0, -1.3 * half_height),
        Side::Below => (0.0, 1.3 * half_height),
        Side::AboveLeft => (-across, -up),
        Side::AboveRight => (across, -up),
        Side::BelowLeft => (-across, up),
        Side::BelowRight => (across, up),
    };
    let offsets =
        if x == 0.0 { vec![(x, y)] } else { vec![(x, y), (-x, y), (x, -y), (-x, -y), (x, 2.1 * y), (-x, 2.1 * y)] };
    offsets.into_iter().map(|(x, y)| (at.0 + x, at.1 + y)).collect()
}

/// Upright rules are labelled above the frame, then down their length. Level ones are labelled at the right.
fn along(frame: &Frame, vertical: bool, at: f64, (half_width, half_height): Point) -> Vec<Point> {
    if vertical {
        let x = frame.pixel((at, frame.y.lo)).0;
        let row = |row: f64| frame.top + (2.1 * row - 1.1) * half_height;
        let beside =
            (0..4).flat_map(|index| [1.0, -1.0].map(|side| (x + side * (half_width + 1.0), row(index.into()))));
        std::iter::once((x, row(0.0))).chain(beside).collect()
    } else {
        let y = frame.pixel((frame.x.lo, at)).1;
        let columns =
            [frame.right - half_width - 2.0, frame.right - 3.4 * half_width - 8.0, frame.left + half_width + 4.0];
        columns.into_iter().flat_map(|x| [-1.0, 1.0].map(|side| (x, y + side * (half_height + 1.5)))).collect()
    }
}

pub(super) fn draw_labels<S: Surface>(painter: &mut Painter<S>, chart: &Chart, frame: &Frame) {
    let style = painter.style;
    let mut taken: Vec<(Point, Point)> = Vec::new();
    for mark in &chart.marks {
        if let Mark::Dots { points, radius: radius @ 5.0.., .. } = mark {
            taken.extend(
                points
                    .iter()
                    .take(4)
                    .map(|&point| (frame.pixel(point), (0.7 * radius * style.weight, 0.7 * radius * style.weight))),
            );
        }
    }
    for mark in &chart.marks {
        let half = |text: &str| (0.5 * style.text_width(text) + 3.0, 0.65 * style.font_size());
        let (text, ink, candidates) = match mark {
            Mark::Label { at, text, ink, side } if frame.holds(frame.pixel(*at)) => {
                (text, *ink, around(frame.pixel(*at), *side, half(text)))
            }
            Mark::Rule { vertical, at, label, ink, .. }
                if !label.is_empty() && if *vertical { &frame.x } else { &frame.y }.holds(*at) =>
            {
                (label, if *ink == Ink::Faint { Ink::Muted } else { *ink }, along(frame, *vertical, *at, half(label)))
            }
            _ => continue,
        };
        let half = half(text);
        let is_inside = |(x, y): Point| {
            x - half.0 >= frame.left - 4.0
                && x + half.0 <= style.size.0
                && y + half.1 <= frame.bottom
                && y >= frame.top - 1.4 * half.1
        };
        let is_free = |(x, y): Point| {
            taken.iter().all(|(at, other)| (x - at.0).abs() >= half.0 + other.0 || (y - at.1).abs() >= half.1 + other.1)
        };
        if let Some((x, y)) = candidates.into_iter().find(|&centre| is_inside(centre) && is_free(centre)) {
            taken.push(((x, y), half));
            // A label over a tint needs no backing, and would punch a hole in it.
            let is_tinted = |mark: &Mark| matches!(mark, Mark::Band { edges, .. } if frame.clip_box(*edges).is_some_and(|(a, b)| (a.0..b.0).contains(&x) && (a.1..b.1).contains(&y)));
            if chart.cloud().is_some() || !chart.marks.iter().any(is_tinted) {
                painter.boxes(
                    &[((x - half.0 + 1.0, y - 0.85 * half.1), (x + half.0 - 1.0, y + 0.85 * half.1))],
                    Ink::Paper,
                    0.82,
                );
            }
            painter.text(text, (x, y), ink, Align::Centre);
        }
    }
}
