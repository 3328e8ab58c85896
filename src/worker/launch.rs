//! Starting a worker. Its script and WebAssembly are fetched and compiled once, so that a replacement
//! starts in milliseconds and needs no network. In the single-file page both come from data addresses.

use super::BUILD_ID;
use js_sys::{Array, WebAssembly};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Response, Url, Worker};

/// Waits for the compiled module. A rejected promise would not reach the page, so it is thrown anew.
const BOOT: &str = ";onmessage=e=>wasm_bindgen({module_or_path:e.data}).catch(e=>setTimeout(()=>{throw e}))";

pub(super) struct Launcher {
    script: String,
    module: JsValue,
}

/// Fetches the file that index.html names in `<meta name=…>`.
async fn fetch(name: &str) -> Result<Response, JsValue> {
    let window = web_sys::window().ok_or(JsValue::NULL)?;
    let meta = window.document().ok_or(JsValue::NULL)?.query_selector(&format!("meta[name={name}]"))?;
    let mut address = meta.and_then(|meta| meta.get_attribute("content")).ok_or(JsValue::NULL)?;
    if !address.starts_with("data:") {
        address = format!("{address}?v={BUILD_ID}");
    }
    let response: Response = JsFuture::from(window.fetch_with_str(&address)).await?.unchecked_into();
    if response.ok() { Ok(response) } else { Err(JsValue::NULL) }
}

impl Launcher {
    pub async fn load() -> Result<Self, JsValue> {
        let bytes = JsFuture::from(fetch("worker-wasm").await?.array_buffer()?).await?;
        let module = JsFuture::from(WebAssembly::compile(&bytes)).await?;
        let glue = JsFuture::from(fetch("worker-script").await?.text()?).await?;
        let kind = BlobPropertyBag::new();
        kind.set_type("text/javascript");
        let blob = Blob::new_with_str_sequence_and_options(&Array::of2(&glue, &BOOT.into()), &kind)?;
        Ok(Self { module, script: Url::create_object_url_with_blob(&blob)? })
    }

    pub fn launch(&self) -> Result<Worker, JsValue> {
        let worker = Worker::new(&self.script)?;
        worker.post_message(&self.module)?;
        Ok(worker)
    }
}
