//! The name, the list of views, and the switches that apply to all of them.

use crate::plot::Palette;
use crate::state::{Theme, View, tour};
use crate::ui::app::App;
use crate::ui::controls::{group, labelled_button, option};
use crate::ui::views::title;
use leptos::prelude::*;

pub fn header(app: App, current: Memo<View>) -> AnyView {
    let link = |&view: &View| {
        let mark = move || (current.get() == view).then_some("page");
        view! { <a href=format!("#/{}", view.name()) aria-current=mark>{title(view)}</a> }
    };
    let is_dark = move || app.palette.get() == Palette::Dark;
    let tools = vec![
        option(
            "Tour",
            move || app.state.read().tour > 0,
            move || {
                app.change(
                    |state| if state.tour > 0 { state.tour = 0 } else { *state = tour::state_at(1).styled_like(state) },
                );
            },
        ),
        option("Projector", move || app.state.read().present, move || app.change(|state| state.present ^= true)),
        labelled_button(
            move || if is_dark() { "Light" } else { "Dark" }.into(),
            move || {
                app.change(|state| state.theme = if is_dark() { Theme::Light } else { Theme::Dark });
            },
        ),
    ];
    view! {
        <header>
            <a class="brand" href="#/converge">"Next Prime"</a>
            <nav aria-label="Views">{View::ALL.iter().map(link).collect_view()}</nav>
            {group("Display", tools)}
        </header>
    }
    .into_any()
}
