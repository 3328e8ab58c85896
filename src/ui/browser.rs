//! Small services of the browser: time, files and the clipboard.

use js_sys::{Array, Promise};
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, MessageChannel, Url};

pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

pub fn after(milliseconds: u64, action: impl FnOnce() + 'static) {
    set_timeout(action, Duration::from_millis(milliseconds));
}

pub async fn sleep(milliseconds: u64) {
    _ = JsFuture::from(Promise::new(&mut |resolve, _| {
        after(milliseconds, move || drop(resolve.call0(&JsValue::NULL)))
    }))
    .await;
}

/// Lets the browser handle input and paint. A timer would do, but for its 4 ms minimum.
pub async fn next_turn() {
    let Ok(channel) = MessageChannel::new() else { return sleep(0).await };
    let turn = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    _ = channel.port2().post_message(&JsValue::NULL);
    _ = JsFuture::from(turn).await;
    channel.port1().close();
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

/// `parts` are strings or blobs.
pub fn blob(parts: &Array, kind: &str) -> Option<Blob> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Blob::new_with_str_sequence_and_options(parts, &options).ok()
}

pub fn save_address(name: &str, address: &str) {
    if let Ok(link) = document().create_element("a") {
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(address);
        link.set_download(name);
        link.click();
    }
}

pub fn save(name: &str, parts: &Array, kind: &str) {
    if let Some(address) = blob(parts, kind).and_then(|blob| Url::create_object_url_with_blob(&blob).ok()) {
        save_address(name, &address);
        after(60_000, move || drop(Url::revoke_object_url(&address)));
    }
}

/// Where the clipboard is closed to the page, as on plain HTTP, the text is offered in a prompt.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    let copied = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok();
    if !copied {
        _ = window().prompt_with_message_and_default("Copy this:", text);
    }
    copied
}

/// Forces a layout, so it is no thing to ask at each move of a drag.
pub fn is_in_window(element: &web_sys::Element) -> bool {
    let height = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(f64::INFINITY);
    let place = element.get_bounding_client_rect();
    place.bottom() > 0.0 && place.top() < height
}
