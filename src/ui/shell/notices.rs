//! Messages about the address and about the workers.

use crate::ui::app::App;
use crate::ui::controls::button;
use crate::worker::pool::{self, Trouble};
use leptos::prelude::*;
use std::rc::Rc;

/// The memo says that no result can come until the user acts.
pub fn notices(app: App) -> (AnyView, Memo<bool>) {
    let trouble = RwSignal::new(None);
    pool::on_trouble(Rc::new(move |news| trouble.set(Some(news))));
    let notice = |message: String, action: AnyView| {
        view! { <div class="notice" role="alert"><span>{message}</span>{action}</div> }
    };
    let about_workers = move || {
        let retry = move || {
            trouble.set(None);
            pool::resume();
        };
        let (message, action) = match trouble.get()? {
            Trouble::Restarted => (
                "A background worker stopped and was started again. Your settings are unchanged.",
                button("Dismiss", retry),
            ),
            Trouble::Halted => (
                "The background worker cannot run, so results are missing. Check the connection; your \
                 settings are unchanged.",
                button("Try again", retry),
            ),
            Trouble::Outdated => (
                "This site has been updated since the page was loaded.",
                button("Reload", || drop(window().location().reload())),
            ),
        };
        Some(notice(message.into(), action))
    };
    let about_address = move || {
        app.problems
            .get()
            .into_iter()
            .map(|problem| notice(format!("In the address: {problem}"), ().into_any()))
            .collect_view()
    };
    (
        (about_address, about_workers).into_any(),
        Memo::new(move |_| trouble.get().is_some_and(|trouble| trouble != Trouble::Restarted)),
    )
}
