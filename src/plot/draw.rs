//! One function that draws any chart on any surface.

use super::labels::{draw_labels, gutter_width};
use super::painter::{Align, Painter};
use super::surface::Surface;
use super::{Chart, Frame, Ink, Mark, Palette, Point, Stroke};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    /// In CSS pixels.
    pub size: Point,
    /// Device pixels to a CSS pixel.
    pub density: f64,
    /// Enlarges type and lines, for a projector.
    pub weight: f64,
    pub palette: Palette,
    /// Adds the title and parameters, for a copy that leaves the page.
    pub heading: bool,
    /// Thins a large cloud, to keep up with a gesture.
    pub draft: bool,
}

pub fn draw<S: Surface>(chart: &Chart, surface: &mut S, style: Style) -> Frame {
    let painter = &mut Painter { surface, style };
    let em = style.font_size();
    painter.boxes(&[((0.0, 0.0), style.size)], Ink::Paper, 1.0);
    let margin = if style.heading { em } else { 0.0 };
    let mut top = margin;
    if style.heading {
        painter.text(&chart.title, (margin, top + 0.7 * em), Ink::Text, Align::Title);
        painter.text(&chart.parameters, (margin, top + 2.4 * em), Ink::Muted, Align::Left);
        top += 3.6 * em;
    }
    let y_ticks = chart.y.ticks((style.size.1 / (3.6 * em)) as usize);
    let widest = y_ticks.iter().map(|(_, text)| style.text_width(text)).fold(1.6 * em, f64::max);
    // Rounded up, so that the frame does not shift with each change of tick.
    let left = margin + 2.1 * em + (widest / em).ceil() * em;
    let top = draw_legend(painter, chart, (left, top)) + 1.6 * em;
    let (right, bottom) =
        (style.size.0 - margin - gutter_width(chart, &style).max(0.8 * em), style.size.1 - margin - 3.2 * em);
    let mut frame = Frame {
        x: chart.x.clone(),
        y: chart.y.clone(),
        left,
        right: right.max(left + 8.0),
        top,
        bottom: bottom.max(top + 8.0),
    };
    if chart.square {
        let (width, height) = (frame.right - left, frame.bottom - top);
        frame.left += 0.5 * (width - width.min(height));
        (frame.right, frame.bottom) = (frame.left + width.min(height), top + width.min(height));
    }
    draw_axes(painter, &frame, &y_ticks, frame.left - left + margin);
    chart.marks.iter().for_each(|mark| draw_mark(painter, &frame, mark));
    draw_labels(painter, chart, &frame);
    frame
}

/// Returns the level of its bottom edge.
fn draw_legend<S: Surface>(painter: &mut Painter<S>, chart: &Chart, (left, top): Point) -> f64 {
    let (style, em) = (painter.style, painter.style.font_size());
    let left = if style.size.0 < 480.0 { 0.0 } else { left };
    let (mut x, mut y) = (left, top + 0.7 * em);
    for (text, ink, shape) in &chart.legend {
        let indent = if shape.is_some() { 1.1 * em } else { 0.0 };
        if x + indent + style.text_width(text) > style.size.0 && x > left {
            (x, y) = (left, y + 1.4 * em);
        }
        if let Some(shape) = shape {
            painter.dot((x + 0.4 * em, y), *ink, *shape, 4.0);
        }
        painter.text(text, (x + indent, y), Ink::Muted, Align::Left);
        x += indent + style.text_width(text) + 0.9 * em;
    }
    if chart.legend.is_empty() { top } else { y + 0.7 * em }
}

fn draw_axes<S: Surface>(painter: &mut Painter<S>, frame: &Frame, y_ticks: &[(f64, String)], margin: f64) {
    let (style, em) = (painter.style, painter.style.font_size());
    for (value, text) in y_ticks {
        let y = frame.pixel((frame.x.lo, *value)).1;
        painter.rule((frame.left, y), (frame.right, y), Ink::Grid, Stroke::Thin);
        painter.text(text, (frame.left - 0.5 * em, y), Ink::Muted, Align::Right);
    }
    let mut free_from = 0.0;
    for (value, text) in frame.x.ticks(((frame.right - frame.left) / (4.6 * em)) as usize) {
        let (x, half) = (frame.pixel((value, frame.y.lo)).0, 0.5 * style.text_width(&text));
        painter.rule((x, frame.bottom), (x, frame.bottom + 0.35 * em), Ink::Faint, Stroke::Thin);
        let centre = x.min(style.size.0 - half - 1.0);
        if centre - half >= free_from {
            painter.text(&text, (centre, frame.bottom + 1.15 * em), Ink::Muted, Align::Centre);
            free_from = centre + half + 0.4 * em;
        }
    }
    painter.rule((frame.left, frame.bottom), (frame.right, frame.bottom), Ink::Faint, Stroke::Thin);
    painter.text(&frame.x.label, (0.5 * (frame.left + frame.right), frame.bottom + 2.5 * em), Ink::Text, Align::Centre);
    painter.text(&frame.y.label, (margin + 0.7 * em, 0.5 * (frame.top + frame.bottom)), Ink::Text, Align::Upright);
}

fn draw_mark<S: Surface>(painter: &mut Painter<S>, frame: &Frame, mark: &Mark) {
    match *mark {
        Mark::Line { ref points, ink, stroke, .. } => {
            frame.clip_line(points).iter().for_each(|piece| painter.path(piece, ink, stroke))
        }
        // Specks this small have no visible shape, and boxes are far quicker to paint.
        Mark::Dots { ref points, ink, radius: radius @ ..2.0, .. } => {
            let half = 0.85 * radius * painter.style.weight;
            let speck = |(x, y): Point| ((x - half, y - half), (x + half, y + half));
            painter.boxes(
                &points
                    .iter()
                    .map(|&point| frame.pixel(point))
                    .filter(|&at| frame.holds(at))
                    .map(speck)
                    .collect::<Vec<_>>(),
                ink,
                1.0,
            );
        }
        Mark::Dots { ref points, ink, shape, radius, .. } => {
            points
                .iter()
                .map(|&point| frame.pixel(point))
                .filter(|&at| frame.holds(at))
                .for_each(|at| painter.dot(at, ink, shape, radius));
        }
        Mark::Bars { ref boxes, ink, .. } => {
            let parted = |(a, b): (Point, Point)| if b.0 - a.0 > 5.0 { (a, (b.0 - 1.0, b.1)) } else { (a, b) };
            painter.boxes(
                &boxes.iter().filter_map(|&edges| frame.clip_box(edges)).map(parted).collect::<Vec<_>>(),
                ink,
                1.0,
            );
        }
        Mark::Band { edges, ink } => painter.tint(frame.clip_box(edges), ink),
        Mark::Rule { vertical: true, at, ink, stroke, .. } if frame.x.holds(at) => {
            painter.rule(frame.pixel((at, frame.y.hi)), frame.pixel((at, frame.y.lo)), ink, stroke);
        }
        Mark::Rule { vertical: false, at, ink, stroke, .. } if frame.y.holds(at) => {
            painter.rule(frame.pixel((frame.x.lo, at)), frame.pixel((frame.x.hi, at)), ink, stroke);
        }
        Mark::Cloud(ref cloud) => cloud.draw(painter, frame),
        Mark::Rule { .. } | Mark::Label { .. } => {}
    }
}
