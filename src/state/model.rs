//! Everything that an address can say.

use crate::math::constellation::Pattern;
use crate::math::number::Decimal;
use crate::math::precision::Working;
use crate::math::recurrence::Rule;
use crate::math::sample::Histogram;

/// An enum whose variants have names in the address.
macro_rules! named {
    ($type:ident { $($variant:ident $name:literal),+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),+ }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),+];
            pub const NAMES: &[&str] = &[$($name),+];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}
pub(super) use named;

named!(View {
    Converge "converge", Precision "precision", Recurrence "recurrence", Sigma "sigma",
    Coefficient "coefficient", Residue "residue", Claims "claims"
});
named!(Method { Zeta "zeta", Chi4 "chi4", Gandhi "gandhi" });
named!(Bound { Nagura "nagura", Bertrand "bertrand" });
named!(SigmaFigure { Scatter "scatter", Histogram "histogram" });
named!(Theme { System "system", Light "light", Dark "dark" });

/// The part of the scatter in view: n from `[0]` to `[1]`, σ from `[2]` to `[3]`.
pub type Zoom = [Decimal; 4];

/// A view reads only the fields of its own parameters; the rest stay at their defaults.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub view: View,
    pub n: u32,
    pub s: Decimal,
    pub log: bool,
    pub keller: bool,
    pub digits: Working,
    pub count: u32,
    pub method: Method,
    pub bound: Bound,
    pub base: u32,
    pub strike: u32,
    pub from: u32,
    pub to: u32,
    pub trim: bool,
    /// `None` suits the number of points, here and in `lines`.
    pub bins: Option<u32>,
    pub lines: Option<bool>,
    pub records: bool,
    pub pattern: Pattern,
    pub figure: SigmaFigure,
    pub zoom: Option<Zoom>,
    pub c: Decimal,
    pub q: u32,
    pub chi: u32,
    pub hide: bool,
    pub theme: Theme,
    pub present: bool,
    pub embed: bool,
    /// From 1; 0 when the tour is closed.
    pub tour: u32,
}

impl State {
    pub fn new(view: View) -> Self {
        Self {
            view,
            n: 6,
            s: Decimal::whole(26),
            log: false,
            keller: false,
            digits: Working::Digits(40),
            count: 10,
            method: Method::Zeta,
            bound: Bound::Nagura,
            base: 2,
            strike: 3,
            from: 1,
            to: if view == View::Coefficient { 1000 } else { 200 },
            trim: false,
            bins: None,
            lines: None,
            records: false,
            pattern: Pattern::default(),
            figure: SigmaFigure::Scatter,
            zoom: None,
            c: Decimal { millionths: 450_000 },
            q: 4,
            chi: 1,
            hide: false,
            theme: Theme::System,
            present: false,
            embed: false,
            tour: 0,
        }
    }

    pub fn points(&self) -> u32 {
        self.to - self.from + 1
    }

    pub fn bin_count(&self) -> u32 {
        self.bins.unwrap_or(Histogram::default_bins(self.points()))
    }

    pub fn shows_lines(&self) -> bool {
        self.lines.unwrap_or(self.points() >= 5000)
    }

    pub fn rule(&self) -> Rule {
        match self.method {
            Method::Zeta => Rule::Zeta { multiple: if self.bound == Bound::Nagura { 1 } else { 2 } },
            Method::Chi4 => Rule::Chi4,
            Method::Gandhi => Rule::Gandhi { base: self.base },
        }
    }

    /// This state, shown the way `other` is shown.
    pub fn styled_like(self, other: &Self) -> Self {
        Self { theme: other.theme, present: other.present, embed: other.embed, ..self }
    }
}
