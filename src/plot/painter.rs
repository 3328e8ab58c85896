//! Lines, shapes and text in CSS pixels, drawn through plotters in fractions of a device pixel.

use super::surface::{Raster, SUBPIXELS, Surface};
use super::{Ink, Point, Shape, Stroke, Style};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, FontTransform, RGBAColor, ShapeStyle};
use plotters_backend::{BackendCoord, DrawingBackend};

pub(super) struct Painter<'a, S> {
    pub surface: &'a mut S,
    pub style: Style,
}

#[derive(Clone, Copy)]
pub(super) enum Align {
    Left,
    Centre,
    Right,
    /// Centred, reading upward.
    Upright,
    /// From the left, larger and bold.
    Title,
}

impl Style {
    pub(super) fn font_size(&self) -> f64 {
        self.weight * if self.size.0 < 480.0 { 11.5 } else { 13.0 }
    }

    /// An estimate for Inter. Measuring would need the DOM, which an SVG has not got.
    pub(super) fn text_width(&self, text: &str) -> f64 {
        let width = |symbol| match symbol {
            ' ' | ',' | '.' | 'i' | 'l' | '′' | '|' => 0.29,
            '(' | ')' | '{' | '}' | 'f' | 'r' | 't' | '/' => 0.39,
            '²' | '³' | '¹' | '⁰'..='ₜ' => 0.46,
            'm' | 'w' | 'W' => 0.88,
            'a'..='z' => 0.57,
            _ => 0.62,
        };
        self.font_size() * text.chars().map(width).sum::<f64>()
    }
}

impl<S: Surface> Painter<'_, S> {
    fn units(&self, length: f64) -> f64 {
        length * self.style.density * SUBPIXELS
    }

    fn coord(&self, (x, y): Point) -> BackendCoord {
        (self.units(x).round() as i32, self.units(y).round() as i32)
    }

    /// On the corner of a device pixel, so that edges are sharp.
    fn snapped(&self, (x, y): Point) -> BackendCoord {
        let snap = |length: f64| ((length * self.style.density).round() * SUBPIXELS) as i32;
        (snap(x), snap(y))
    }

    fn colour(&self, ink: Ink, alpha: f64) -> RGBAColor {
        let (red, green, blue) = self.style.palette.rgb(ink);
        RGBAColor(red, green, blue, alpha)
    }

    fn pen(&self, ink: Ink, width: f64) -> ShapeStyle {
        self.colour(ink, 1.0).stroke_width(self.units(width * self.style.weight) as u32)
    }

    fn stroke(&mut self, path: &[BackendCoord], pen: ShapeStyle, stroke: Stroke) {
        let unit = self.units(self.style.weight);
        match stroke {
            Stroke::Bold | Stroke::Thin => _ = self.surface.backend().draw_path(path.iter().copied(), &pen),
            Stroke::Dashed => self.surface.dashed(path, pen, 6.0 * unit, 4.0 * unit),
            Stroke::Dotted => self.surface.dashed(path, pen, 2.0 * unit, 3.0 * unit),
        }
    }

    pub fn path(&mut self, points: &[Point], ink: Ink, stroke: Stroke) {
        let path: Vec<BackendCoord> = points.iter().map(|&point| self.coord(point)).collect();
        self.stroke(&path, self.pen(ink, if stroke == Stroke::Bold { 2.6 } else { 1.6 }), stroke);
    }

    /// A level or upright line that covers whole device pixels.
    pub fn rule(&mut self, from: Point, to: Point, ink: Ink, stroke: Stroke) {
        let pixels =
            (if stroke == Stroke::Bold { 2.0 } else { 1.0 } * self.style.weight * self.style.density).round().max(1.0);
        let centring = (pixels % 2.0 * SUBPIXELS / 2.0) as i32;
        let path = [from, to].map(|point| self.snapped(point)).map(|(x, y)| (x + centring, y + centring));
        self.stroke(&path, self.colour(ink, 1.0).stroke_width((pixels * SUBPIXELS) as u32), stroke);
    }

    /// Each box is its top left and bottom right corner, and is at least one device pixel wide.
    pub fn boxes(&mut self, boxes: &[(Point, Point)], ink: Ink, alpha: f64) {
        let snap = |&(a, b): &(Point, Point)| {
            let (a, b) = (self.snapped(a), self.snapped(b));
            (a, (b.0.max(a.0 + SUBPIXELS as i32), b.1))
        };
        let boxes: Vec<_> = boxes.iter().map(snap).filter(|(a, b)| a.1 < b.1).collect();
        self.surface.boxes(&boxes, self.colour(ink, alpha));
    }

    pub fn tint(&mut self, area: Option<(Point, Point)>, ink: Ink) {
        self.boxes(area.as_slice(), ink, 0.12);
    }

    pub fn raster(&mut self, raster: &Raster, corner: Point, cell: f64) {
        self.surface.raster(raster, self.snapped(corner), self.units(cell).round() as i32);
    }

    pub fn dot(&mut self, at: Point, ink: Ink, shape: Shape, radius: f64) {
        let (centre, radius) = (self.coord(at), self.units(radius * self.style.weight));
        let (fill, pen, paper) =
            (self.colour(ink, 1.0).filled(), self.pen(ink, 1.8), self.colour(Ink::Paper, 1.0).filled());
        let corner = |&(x, y): &Point| (centre.0 + (x * radius) as i32, centre.1 + (y * radius) as i32);
        let backend = self.surface.backend();
        let outline: &[Point] = match shape {
            Shape::Disc => return drop(backend.draw_circle(centre, radius as u32, &fill, true)),
            Shape::Ring => {
                _ = backend.draw_circle(centre, radius as u32, &paper, true);
                return drop(backend.draw_circle(centre, radius as u32, &pen, false));
            }
            Shape::Cross => {
                return [1.0, -1.0].into_iter().for_each(|lean| {
                    _ = backend.draw_path([(-0.9, -0.9 * lean), (0.9, 0.9 * lean)].iter().map(corner), &pen)
                });
            }
            Shape::Square => &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
            Shape::Diamond => &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
            Shape::Triangle => &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
        };
        _ = backend.fill_polygon(outline.iter().map(corner), &fill);
    }

    /// `at` is level with the middle of the text.
    pub fn text(&mut self, text: &str, at: Point, ink: Ink, align: Align) {
        let (enlarged, weight) =
            if matches!(align, Align::Title) { (1.3, FontStyle::Bold) } else { (1.0, FontStyle::Normal) };
        let size = self.units(self.style.font_size() * enlarged) * S::TEXT_SCALE;
        let font = FontDesc::new(FontFamily::Name("Inter, Segoe UI, Helvetica, Arial, sans-serif"), size, weight);
        let (side, turn) = match align {
            Align::Left | Align::Title => (HPos::Left, FontTransform::None),
            Align::Centre => (HPos::Center, FontTransform::None),
            Align::Right => (HPos::Right, FontTransform::None),
            Align::Upright => (HPos::Center, FontTransform::Rotate270),
        };
        let (colour, at) = (self.colour(ink, 1.0), self.snapped(at));
        _ = self.surface.backend().draw_text(
            text,
            &font.transform(turn).color(&colour).pos(Pos::new(side, VPos::Center)),
            at,
        );
    }
}
