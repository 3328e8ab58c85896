//! Work that runs off the page's thread: what may be asked, how it is answered, and who carries it.

mod answer;
#[cfg(target_arch = "wasm32")]
mod launch;
#[cfg(target_arch = "wasm32")]
pub mod pool;
mod protocol;
mod report;
#[cfg(target_arch = "wasm32")]
mod serve;
mod weight;

pub use answer::answer;
pub use protocol::{Message, Reply, Request, Route};
pub use report::{ClassReport, Report, ResidueReport, Thresholds};
#[cfg(target_arch = "wasm32")]
pub use serve::serve;

/// A hash of the sources that the page and its worker must share.
pub const BUILD_ID: &str = env!("BUILD_ID");
