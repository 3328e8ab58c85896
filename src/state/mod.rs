//! The address as typed state: its parameters, their defaults and limits, and how text becomes them.

mod address;
mod limits;
mod model;
mod moves;
pub mod number;
mod param;
mod text;
pub mod tour;
pub mod track;

pub use limits::{MOST_COUNT, MOST_N};
pub use model::{Bound, Method, SigmaFigure, State, Theme, View, Zoom};
pub use param::Param;
