//! The series route: sums of (p_{n+1}/k)^s over the survivors k of a sieve.
//!
//! It knows the answer from the start, so it proves nothing about the paper's formula. But nothing
//! cancels in it, which lets f64 with a tracked error reach any n.

mod evaluate;
pub mod later;
pub mod outlook;
pub(super) mod quick;
pub mod sign_threshold;
mod sums;
mod sweep;
pub mod threshold;

pub use evaluate::{chi4, class_weights, zeta};
pub use sums::{allowance, tail};
pub use sweep::{BLOCK, Block, LOOK_AHEAD};
