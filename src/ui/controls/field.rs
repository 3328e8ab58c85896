//! A typed field for one parameter, with its message beside it.

use crate::math::number::text::grouped;
use crate::state::Param;
use crate::ui::app::{app, current};
use crate::ui::markup::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

/// One end of a range may have been refused only because the other had yet to be typed.
fn refused_other_end(param: Param) -> Option<(Param, String)> {
    let other = match param {
        Param::From => Param::To,
        Param::To => Param::From,
        _ => return None,
    };
    let input = document().query_selector(&format!("#field-{}[aria-invalid=true]", other.name())).ok()??;
    Some((other, input.unchecked_into::<HtmlInputElement>().value()))
}

/// `before` and `after` sit on either side of the input, and `below` under it.
pub(super) fn field_with(param: Param, label: &str, [before, after, below]: [AnyView; 3]) -> AnyView {
    let (app, state) = (app(), current());
    let (input, problem) = (NodeRef::<leptos::html::Input>::new(), RwSignal::new(None::<String>));
    let shown = Memo::new(move |_| match state.read().text(param) {
        text if param == Param::Pattern => text.replace(',', ", "),
        // 12,345 in a field for decimals would be refused as ambiguous.
        text if param.is_whole() => grouped(text),
        text => text,
    });
    let show = move || {
        if let Some(input) = input.get() {
            input.set_value(&shown.read());
            problem.set(None);
        }
    };
    Effect::new(show);
    // Any change of state outdates a complaint.
    Effect::new(move || {
        state.track();
        untrack(|| problem.get().map(|_| show()));
    });
    let commit = move |text: String| {
        let mut edited = app.state.get_untracked();
        match edited.set_text(param, &text) {
            Ok(()) => {
                if let Some((other, text)) = refused_other_end(param) {
                    _ = edited.set_text(other, &text);
                }
                app.go(edited);
                untrack(show);
            }
            Err(message) => problem.set(Some(message)),
        }
    };
    let (id, problem_id) = (format!("field-{}", param.name()), format!("problem-{}", param.name()));
    view! {
        <div class="control" data-param=param.name()>
            <div class="control-head">
                <label for=id.clone() inner_html=html(label)></label>
                {before}
                <input
                    id=id
                    node_ref=input
                    name=param.name()
                    type="text"
                    inputmode=if param == Param::Pattern { "text" } else { "decimal" }
                    autocomplete="off"
                    aria-invalid=move || problem.read().is_some().to_string()
                    aria-describedby=problem_id.clone()
                    on:change=move |event| commit(event_target_value(&event))
                />
                {after}
            </div>
            {below}
            <div id=problem_id>
                {move || problem.get().map(|message| view! { <p class="problem" role="alert">{message}</p> })}
            </div>
        </div>
    }
    .into_any()
}

pub fn field(param: Param, label: &str) -> AnyView {
    field_with(param, label, [(); 3].map(IntoAny::into_any))
}
