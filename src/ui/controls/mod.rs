//! The pieces that views are built from. Each returns an `AnyView` and boxes its closures, so that it
//! is compiled once however often it is used.

mod buttons;
mod drawing;
mod field;
mod figure;
mod gestures;
mod layout;
mod readout;
mod savers;
mod slider;

pub use buttons::{button, choice, copy_button, labelled_button, option, progress, progress_bar, switch};
pub use field::field;
pub use figure::Figure;
pub use gestures::{Gesture, drag_s};
pub use layout::{Stage, block, group, live_text, one_by_one, paragraph, section, snippet, table_head, text, when};
pub use readout::{Tone, fact, facts, output, verdict};
pub use slider::{nearby_s, slider};

type Getter<T> = Box<dyn Fn() -> T + Send + Sync>;
type Action = Box<dyn Fn() + Send + Sync>;
