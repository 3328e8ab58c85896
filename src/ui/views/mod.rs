//! One module for each view.

mod claims;
mod coefficient;
mod converge;
mod gp;
mod precision;
mod recurrence;
mod residue;
mod shared;
mod sigma;

use crate::state::View;
use leptos::prelude::AnyView;

pub fn title(view: View) -> &'static str {
    match view {
        View::Converge => "The formula",
        View::Precision => "Precision",
        View::Recurrence => "From 2",
        View::Sigma => "Thresholds",
        View::Coefficient => "One rule",
        View::Residue => "Residues",
        View::Claims => "Claims",
    }
}

pub fn view(view: View) -> AnyView {
    match view {
        View::Converge => converge::view(),
        View::Precision => precision::view(),
        View::Recurrence => recurrence::view(),
        View::Sigma => sigma::view(),
        View::Coefficient => coefficient::view(),
        View::Residue => residue::view(),
        View::Claims => claims::view(),
    }
}
