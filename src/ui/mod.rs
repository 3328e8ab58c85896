//! The page, in Leptos.

mod app;
mod browser;
mod controls;
mod history;
mod markup;
mod shell;
mod views;
mod work;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    if let Some(placeholder) = leptos::prelude::document().get_element_by_id("loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(shell::shell);
}
