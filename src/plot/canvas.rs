//! A chart on an HTML canvas, at the screen's own pixel density.

use super::surface::{Raster, SUBPIXELS, Surface};
use super::{Chart, Frame, Style, draw};
use js_sys::Array;
use plotters::style::{RGBAColor, ShapeStyle};
use plotters_backend::{BackendCoord, DrawingBackend};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

struct Canvas {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
}

pub fn new_canvas() -> Option<HtmlCanvasElement> {
    Some(web_sys::window()?.document()?.create_element("canvas").ok()?.unchecked_into())
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// Setting a size allocates a new bitmap, even when it is the same size.
fn resize(canvas: &HtmlCanvasElement, width: u32, height: u32) {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
}

fn image_of(raster: &Raster) -> Option<HtmlCanvasElement> {
    thread_local! {
        static SCRATCH: Option<HtmlCanvasElement> = new_canvas();
    }
    let pixels = ImageData::new_with_u8_clamped_array(Clamped(&raster.rgba), raster.columns as u32).ok()?;
    let image = SCRATCH.with(Clone::clone)?;
    resize(&image, pixels.width(), pixels.height());
    context_of(&image)?.put_image_data(&pixels, 0.0, 0.0).ok()?;
    Some(image)
}

impl Surface for Canvas {
    type Backend = CanvasBackend;
    const TEXT_SCALE: f64 = 1.0;

    fn backend(&mut self) -> &mut CanvasBackend {
        &mut self.backend
    }

    fn dashed(&mut self, path: &[BackendCoord], style: ShapeStyle, dash: f64, gap: f64) {
        _ = self.context.set_line_dash(&Array::of2(&dash.into(), &gap.into()));
        _ = self.backend.draw_path(path.iter().copied(), &style);
        _ = self.context.set_line_dash(&Array::new());
    }

    fn boxes(&mut self, boxes: &[(BackendCoord, BackendCoord)], RGBAColor(red, green, blue, alpha): RGBAColor) {
        self.context.set_fill_style_str(&format!("rgba({red},{green},{blue},{alpha})"));
        for &(a, b) in boxes {
            self.context.fill_rect(a.0.into(), a.1.into(), (b.0 - a.0).into(), (b.1 - a.1).into());
        }
    }

    fn raster(&mut self, raster: &Raster, corner: BackendCoord, cell: i32) {
        if let Some(image) = image_of(raster) {
            let [width, height] = [image.width(), image.height()].map(|cells| f64::from(cells) * f64::from(cell));
            self.context.set_image_smoothing_enabled(false);
            _ = self.context.draw_image_with_html_canvas_element_and_dw_and_dh(
                &image,
                corner.0.into(),
                corner.1.into(),
                width,
                height,
            );
        }
    }
}

/// Sizes the canvas's bitmap and draws on it. plotters-canvas knows nothing of pixel density, so the
/// context's transform takes care of that.
pub fn paint(chart: &Chart, canvas: &HtmlCanvasElement, style: Style) -> Option<Frame> {
    let [width, height] = [style.size.0, style.size.1].map(|length| (length * style.density).round() as u32);
    resize(canvas, width, height);
    let context = context_of(canvas)?;
    context.set_transform(1.0 / SUBPIXELS, 0.0, 0.0, 1.0 / SUBPIXELS, 0.0, 0.0).ok()?;
    context.set_line_join("round");
    Some(draw(chart, &mut Canvas { backend: CanvasBackend::with_canvas_object(canvas.clone())?, context }, style))
}
