//! A chart as an SVG document.

use super::surface::{SUBPIXELS, Surface};
use super::{Chart, Style, draw};
use plotters::backend::SVGBackend;

impl<'a> Surface for SVGBackend<'a> {
    type Backend = Self;
    /// plotters divides every SVG font size by this.
    const TEXT_SCALE: f64 = 1.24;

    fn backend(&mut self) -> &mut Self {
        self
    }
}

pub fn svg(chart: &Chart, style: Style) -> String {
    let (width, height) = style.size;
    let inner = ((width * SUBPIXELS) as u32, (height * SUBPIXELS) as u32);
    let mut text = String::new();
    draw(chart, &mut SVGBackend::with_string(&mut text, inner), Style { density: 1.0, ..style });
    // The viewBox keeps the fine coordinates, and the document takes its intended size.
    let size = |width: u32, height: u32| format!("<svg width=\"{width}\" height=\"{height}\"");
    text.replacen(&size(inner.0, inner.1), &(size(width as u32, height as u32) + " stroke-linejoin=\"round\""), 1)
}
