//! The address parameters, and which view has which.

use super::View;
use super::model::named;

named!(Param {
    N "n", S "s", Log "log", Keller "keller", Digits "digits",
    Count "count", Method "method", Bound "bound", Base "base", Strike "strike",
    From "from", To "to", Trim "trim", Bins "bins",
    Lines "lines", Records "records", Pattern "pattern", Figure "figure", Zoom "zoom",
    C "c", Q "q", Chi "chi", Hide "hide",
    Theme "theme", Present "present", Embed "embed", Tour "tour"
});

impl Param {
    pub const EVERYWHERE: &[Self] = &[Self::Theme, Self::Present, Self::Embed, Self::Tour];

    /// Written to the address even at its default, so that there is something to edit.
    pub(super) fn is_main(self) -> bool {
        matches!(
            self,
            Self::N | Self::S | Self::Digits | Self::Count | Self::Method | Self::From | Self::To | Self::C | Self::Q
        )
    }
}

impl View {
    /// Each comes after the ones that its limits depend on.
    pub fn params(self) -> &'static [Param] {
        use Param::*;
        match self {
            Self::Converge => &[N, S, Log, Keller],
            Self::Precision => &[N, S, Digits],
            Self::Recurrence => &[Count, Method, Bound, Base, Strike],
            Self::Sigma => &[From, To, Trim, Bins, Log, Lines, Records, Pattern, Figure, Zoom],
            Self::Coefficient => &[C, To],
            Self::Residue => &[N, S, Q, Chi, Hide],
            Self::Claims => &[],
        }
    }
}
