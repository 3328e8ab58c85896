//! Everything around the current view.

mod appearance;
mod header;
mod links;
mod notices;
mod tour;

use super::app::{App, Current};
use super::controls::paragraph;
use super::views;
use crate::state::State;
use leptos::prelude::*;

const CREDIT: &str = "A companion to **An effective analytic recurrence for prime numbers** by Benoit Cloitre. \
    Every result is computed in your browser.";
const OFFLINE_FILE: &str = "next-prime.html";

pub fn shell() -> AnyView {
    let app = App::new();
    provide_context(app);
    appearance::follow(app);
    links::follow(app);

    let view = Memo::new(move |_| app.state.read().view);
    let content = move || {
        let view = view.get();
        let opening = app.state.get_untracked();
        let follow = move |last: Option<&State>| {
            Some(app.state.get()).filter(|state| state.view == view).unwrap_or_else(|| last.unwrap_or(&opening).clone())
        };
        provide_context(Current(Memo::new(follow)));
        document().set_title(&format!("{} · Next Prime", views::title(view)));
        untrack(|| views::view(view))
    };
    let (notices, is_halted) = notices::notices(app);
    // Every memo is read, so that each stays subscribed whichever settles first.
    let is_busy = move || {
        (app.waiting.get().iter().filter(|waiting| waiting.try_get() == Some(true)).count() > 0 && !is_halted.get())
            .to_string()
    };
    let is_offline_copy =
        document().query_selector("meta[name=worker-script][content^='data:']").is_ok_and(|found| found.is_some());
    view! {
        {header::header(app, view)}
        {tour::tour(app)}
        <main aria-busy=is_busy data-view=move || view.get().name()>{notices}{content}</main>
        <footer>
            {paragraph(CREDIT)}
            {(!is_offline_copy).then(|| view! {
                <a href=OFFLINE_FILE download=OFFLINE_FILE>"Download it as one file that works offline"</a>
            })}
        </footer>
        <div class="unseen" role="status">{move || app.announcement.get()}</div>
    }
    .into_any()
}
