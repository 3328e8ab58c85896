//! The kinds of number: exact inputs, two sorts of enclosure, and the digits an enclosure proves.

mod ball;
mod batch;
mod complex;
mod decimal;
mod digits;
mod directed;
pub mod fourier;
pub mod integer;
mod interval;
mod packed;
mod power;
mod proved;
pub(super) mod raw_words;
mod roots;
pub mod text;

pub use ball::Ball;
pub use batch::{Batch, LANES};
pub use complex::ComplexBall;
pub use decimal::Decimal;
pub use interval::Interval;
pub use packed::PackedBall;
pub use proved::Proved;

pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
