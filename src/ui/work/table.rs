//! Filling the shared table of s_n over a range, a block to each worker at a time.

use super::{Job, reply};
use crate::math::number::text::grouped;
use crate::math::sample::Table;
use crate::ui::app::app;
use crate::ui::browser::now;
use crate::ui::controls::{button, progress};
use crate::worker::pool::MOST_WORKERS;
use crate::worker::{Reply, Request};
use leptos::prelude::*;

/// While blocks arrive, the plots are redrawn no more often than this.
const REDRAW_MS: f64 = 200.0;

#[derive(Clone, Copy)]
pub struct TableLoad {
    /// The table, for plots: it follows the real one at a pace they can keep.
    pub shown: RwSignal<Table>,
    /// The range, once all of it is in.
    pub complete: Memo<Option<(u32, u32)>>,
    pub is_stopped: Memo<bool>,
    range: Memo<(u32, u32)>,
    stopped_at: RwSignal<Option<(u32, u32)>>,
}

impl TableLoad {
    pub fn new(range: Memo<(u32, u32)>) -> Self {
        let table = app().table;
        let stopped_at = RwSignal::new(None);
        let complete =
            Memo::new(move |_| Some(range.get()).filter(|&(from, to)| table.read().count(from, to) == to - from + 1));
        let is_stopped = Memo::new(move |_| stopped_at.get() == Some(range.get()) && complete.get().is_none());
        for lane in 0..MOST_WORKERS as u32 {
            let job = Job::new(move || {
                let ((from, to), table) = (range.get(), table.read());
                let index = Table::indices(from, to)
                    .find(|&index| index % MOST_WORKERS as u32 == lane && table.block(index).is_none())?;
                (!is_stopped.get()).then_some(Request::Block { index })
            });
            Effect::new(move || match reply!(job, Block) {
                Some(block) => table.update(|table| table.insert(block)),
                None if job.reply() == Some(Reply::Undecided) => stopped_at.set(Some(range.get_untracked())),
                None => {}
            });
        }
        let shown = RwSignal::new(table.get_untracked());
        Effect::new(move |shown_at: Option<f64>| match (table.get(), shown_at) {
            (_, Some(time)) if complete.get().is_none() && !is_stopped.get() && now() - time < REDRAW_MS => time,
            (table, _) => {
                shown.set(table);
                now()
            }
        });
        app().busy_while(move || complete.get().is_none() && !is_stopped.get());
        Self { shown, complete, is_stopped, range, stopped_at }
    }

    pub fn status(self) -> AnyView {
        let Self { shown, complete, is_stopped, range, stopped_at } = self;
        let counts = move || {
            let (from, to) = range.get();
            (shown.read().count(from, to), to - from + 1)
        };
        let is_complete = Memo::new(move |_| complete.get().is_some());
        let status = move || match (is_complete.get(), is_stopped.get()) {
            (true, _) => ().into_any(),
            (_, true) => {
                let note = format!("Stopped with {} of {} values.", grouped(counts().0), grouped(counts().1));
                (view! { <span>{note}</span> }, button("Resume", move || stopped_at.set(None))).into_any()
            }
            _ => progress(
                "Finding the thresholds",
                move || f64::from(counts().0) / f64::from(counts().1),
                move || stopped_at.set(Some(range.get_untracked())),
            ),
        };
        view! { <div class="status">{status}</div> }.into_any()
    }
}
