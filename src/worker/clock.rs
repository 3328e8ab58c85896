//! The page's clock and timer, for the pool and for everything above it.

use wasm_bindgen::prelude::*;

pub fn now() -> f64 {
    thread_local! {
        static CLOCK: Option<web_sys::Performance> = web_sys::window().and_then(|window| window.performance());
    }
    CLOCK.with(|clock| clock.as_ref().map_or(0.0, web_sys::Performance::now))
}

pub fn after(milliseconds: u64, action: impl FnOnce() + 'static) {
    #[inline(never)]
    fn erased(milliseconds: i32, action: Box<dyn FnOnce()>) {
        let callback = Closure::once_into_js(action);
        _ = web_sys::window().map(|window| {
            window.set_timeout_with_callback_and_timeout_and_arguments_0(callback.unchecked_ref(), milliseconds)
        });
    }
    erased(milliseconds as i32, Box::new(action));
}
