//! What the whole page shares, and the ways to change its state.

use super::history;
use crate::math::number::Decimal;
use crate::math::sample::Table;
use crate::plot::Palette;
use crate::state::{Param, State};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct App {
    pub state: RwSignal<State>,
    /// What is wrong with the address.
    pub problems: RwSignal<Vec<String>>,
    /// Every s_n found so far, kept across views.
    pub table: RwSignal<Table>,
    pub palette: RwSignal<Palette>,
    /// Fires when the plots' fonts or the pixel density change.
    pub repaint: Trigger,
    pub is_printing: RwSignal<bool>,
    /// For screen readers.
    pub announcement: RwSignal<String>,
    /// One for each result that the view is waiting on.
    pub waiting: RwSignal<Vec<Memo<bool>>>,
}

pub fn app() -> App {
    expect_context()
}

impl App {
    pub fn new() -> Self {
        let (state, problems) = State::from_address(&history::fragment(), None);
        Self {
            state: RwSignal::new(state),
            problems: RwSignal::new(problems),
            table: RwSignal::default(),
            palette: RwSignal::new(Palette::Light),
            repaint: Trigger::new(),
            is_printing: RwSignal::new(false),
            announcement: RwSignal::default(),
            waiting: RwSignal::default(),
        }
    }

    fn adopt(self, state: State, problems: Vec<String>) {
        if self.problems.with_untracked(|old| *old != problems) {
            self.problems.set(problems);
        }
        self.state.set(state);
    }

    /// A deliberate change, which Back undoes.
    pub fn go(self, state: State) {
        history::push(state.address());
        self.adopt(state, Vec::new());
    }

    pub fn change(self, edit: impl FnOnce(&mut State)) {
        let mut state = self.state.get_untracked();
        edit(&mut state);
        self.go(state);
    }

    /// One move in a gesture on `param`. Back undoes the gesture as a whole.
    pub fn nudge(self, param: Param, edit: impl FnOnce(&mut State)) {
        let mut state = self.state.get_untracked();
        edit(&mut state);
        if self.state.with_untracked(|old| *old != state) {
            history::continue_gesture(param, state.address());
            self.adopt(state, Vec::new());
        }
    }

    pub fn set(self, param: Param, value: u32) {
        self.change(|state| state.set_number(param, Decimal::whole(value)));
    }

    pub fn slide(self, param: Param, value: Decimal) {
        self.nudge(param, |state| state.set_number(param, value));
    }

    /// Follows one of the page's own links, keeping the theme and mode.
    pub fn follow(self, address: &str) {
        self.go(State::from_address(address, None).0.styled_like(&self.state.get_untracked()));
    }

    /// After the user has edited the address, or gone Back or Forward.
    pub fn read_address(self) {
        let (state, problems) = State::from_address(&history::fragment(), Some(&self.state.get_untracked()));
        self.adopt(state, problems);
    }

    /// Keeps the page marked as busy while `is_waiting`, for as long as the calling view lasts.
    pub fn busy_while(self, is_waiting: impl Fn() -> bool + Send + Sync + 'static) {
        let memo = Memo::new(move |_| is_waiting());
        self.waiting.update(|all| all.push(memo));
        on_cleanup(move || self.waiting.update(|all| all.retain(|other| *other != memo)));
    }
}

/// The state as the current view sees it. It stops following the address once that names another
/// view, so a view that is about to close never meets values outside its own limits.
#[derive(Clone, Copy)]
pub struct Current(pub Memo<State>);

pub fn current() -> Memo<State> {
    expect_context::<Current>().0
}

/// A part of the current state, which changes only when that part does.
pub fn select<T: PartialEq + Send + Sync + 'static>(part: impl Fn(&State) -> T + Send + Sync + 'static) -> Memo<T> {
    let state = current();
    Memo::new(move |_| state.with(&part))
}
