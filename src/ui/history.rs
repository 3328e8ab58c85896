//! Writing the address. A gesture makes one history entry and rewrites it at a pace Safari accepts.

use super::browser::{after, now};
use crate::state::Param;
use leptos::prelude::window;
use std::cell::RefCell;
use wasm_bindgen::JsValue;

/// Safari throws after 100 rewrites in 30 seconds.
const REWRITE_MS: u64 = 350;
/// A pause this long ends a gesture.
const GESTURE_MS: f64 = 1200.0;

struct Gesture {
    param: Param,
    moved_at: f64,
    /// What it last wrote. If the address is anything else, the user has navigated away.
    written: String,
    unwritten: Option<String>,
}

thread_local! {
    static GESTURE: RefCell<Option<Gesture>> = const { RefCell::new(None) };
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Brings the address up to date with the gesture in progress.
pub fn flush() {
    GESTURE.with_borrow_mut(|gesture| {
        if let Some(gesture) = gesture
            && let Some(address) = gesture.unwritten.take().filter(|_| fragment() == gesture.written)
        {
            _ = window().history().map(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
            gesture.written = fragment();
        }
    });
}

/// Whether a slider or plot has moved within the last `milliseconds`.
pub fn is_moving(milliseconds: u64) -> bool {
    GESTURE
        .with_borrow(|gesture| gesture.as_ref().is_some_and(|gesture| now() - gesture.moved_at < milliseconds as f64))
}

pub fn end_gesture() {
    flush();
    GESTURE.set(None);
}

pub fn push(address: String) {
    end_gesture();
    if fragment() != address {
        _ = window().history().map(|history| history.push_state_with_url(&JsValue::NULL, "", Some(&address)));
    }
}

pub fn continue_gesture(param: Param, address: String) {
    let opening = GESTURE.with_borrow_mut(|gesture| match gesture {
        Some(gesture)
            if gesture.param == param && now() - gesture.moved_at < GESTURE_MS && fragment() == gesture.written =>
        {
            gesture.moved_at = now();
            if gesture.unwritten.replace(address).is_none() {
                after(REWRITE_MS, flush);
            }
            None
        }
        _ => Some(address),
    });
    if let Some(address) = opening {
        push(address);
        GESTURE.set(Some(Gesture { param, moved_at: now(), written: fragment(), unwritten: None }));
    }
}
