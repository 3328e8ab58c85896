//! A plotters backend, with the few things that a canvas can do faster than plotters can ask of it.

use plotters::style::{Color, RGBAColor, ShapeStyle};
use plotters_backend::{BackendCoord, DrawingBackend};

/// plotters' coordinates are whole numbers, so each device pixel is this many of them.
pub const SUBPIXELS: f64 = 8.0;

/// Square cells of colour: four bytes each, row by row from the top.
pub struct Raster {
    pub columns: usize,
    pub rgba: Vec<u8>,
}

/// Drawing errors are dropped throughout: a canvas or a string in memory has none to give.
pub trait Surface {
    type Backend: DrawingBackend;
    /// The size to ask for to get text of size 1.
    const TEXT_SCALE: f64;

    fn backend(&mut self) -> &mut Self::Backend;

    fn dashed(&mut self, path: &[BackendCoord], style: ShapeStyle, dash: f64, gap: f64) {
        let mut travelled = 0.0;
        for pair in path.windows(2) {
            let (dx, dy) = (f64::from(pair[1].0 - pair[0].0), f64::from(pair[1].1 - pair[0].1));
            let length = (dx * dx + dy * dy).sqrt();
            let at = |distance: f64| {
                (pair[0].0 + (dx * distance / length) as i32, pair[0].1 + (dy * distance / length) as i32)
            };
            let mut start = -(travelled % (dash + gap));
            while start < length {
                if start + dash > 0.0 {
                    _ = self.backend().draw_path([at(start.max(0.0)), at((start + dash).min(length))], &style);
                }
                start += dash + gap;
            }
            travelled += length;
        }
    }

    /// Each box is two opposite corners.
    fn boxes(&mut self, boxes: &[(BackendCoord, BackendCoord)], colour: RGBAColor) {
        for &(a, b) in boxes {
            _ = self.backend().draw_rect(a, b, &colour.filled(), true);
        }
    }

    fn raster(&mut self, raster: &Raster, corner: BackendCoord, cell: i32) {
        for (top, row) in (corner.1..).step_by(cell as usize).zip(raster.rgba.chunks(4 * raster.columns)) {
            let mut left = corner.0;
            for run in row.as_chunks().0.chunk_by(|a, b| a == b) {
                let ([red, green, blue, alpha], right) = (run[0], left + cell * run.len() as i32);
                if alpha > 0 {
                    self.boxes(
                        &[((left, top), (right, top + cell))],
                        RGBAColor(red, green, blue, (f64::from(alpha) / 2.55).round() / 100.0),
                    );
                }
                left = right;
            }
        }
    }
}
