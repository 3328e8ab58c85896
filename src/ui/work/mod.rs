//! Results that take time, as signals. Each is tied to the inputs it was made from, so a stale one
//! never shows under new inputs.

mod gated;
mod job;
mod sliced;
mod table;

pub use gated::Gated;
pub use job::Job;
pub(crate) use job::reply;
pub use sliced::{Leash, MANY, Pacer, Sliced};
pub use table::TableLoad;
