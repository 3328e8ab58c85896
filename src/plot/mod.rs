//! Data in, drawing out. `figures` describes each plot as a `Chart`, and `draw` puts a chart on any
//! plotters backend, so the screen, the PNG and the SVG come from one function.

mod axis;
#[cfg(target_arch = "wasm32")]
pub mod canvas;
mod chart;
mod cloud;
mod csv;
mod draw;
pub mod figures;
mod frame;
mod labels;
mod painter;
mod palette;
mod surface;
mod svg;

pub use axis::{Axis, Scale};
pub use chart::{Chart, Mark, Point, Shape, Side, Stroke};
pub use cloud::{Cloud, Colouring};
pub use draw::{Style, draw};
pub use frame::Frame;
pub use palette::{Ink, Palette};
pub use svg::svg;
