//! The passes over the range that the sigma view needs.

use crate::math::sample::{Fences, Histogram, Summary, Table, summarise};
use crate::plot::Point;
use crate::state::State;
use crate::ui::app::{app, select};
use crate::ui::browser::sleep;
use crate::ui::work::{Pacer, Sliced, TableLoad};
use leptos::prelude::*;

/// Matches are listed, and marked one by one, up to this many.
const MOST_LISTED: usize = 600;

/// The n that have the chosen pattern.
#[derive(Clone, Default, PartialEq)]
pub struct Matches {
    pub count: u32,
    /// (n, σ_n), or nothing if there are too many.
    pub listed: Vec<Point>,
}

#[derive(Clone, Copy)]
pub struct Survey {
    pub load: TableLoad,
    pub summary: Memo<Option<Summary>>,
    /// It fills in as the table does.
    pub histogram: Memo<Histogram>,
    pub matches: Memo<Option<Matches>>,
}

impl Survey {
    pub fn new(range: Memo<(u32, u32)>) -> Self {
        let (table, load) = (app().table, TableLoad::new(range));
        let (trim, bins, pattern) =
            (select(|state| state.trim), select(State::bin_count), select(|state| state.pattern.clone()));

        let summary = Sliced::new(
            move || Some((load.complete.get()?, trim.get())),
            async move |((from, to), trim), pacer: &Pacer, _: &dyn Fn(_)| {
                summarise(&table.get_untracked().runs(from, to).collect::<Vec<_>>(), trim, &async || {
                    pacer.pause().await
                })
                .await
            },
        );
        let summary = Memo::new(move |_| summary.get());

        let fences =
            move || summary.read().as_ref().filter(|_| trim.get()).map_or(Fences::OPEN, |summary| summary.fences);
        let key = move || Some((range.get(), bins.get(), fences(), load.is_stopped.get()));
        let histogram = Sliced::new(
            key,
            async move |((from, to), bins, fences, is_stopped), pacer: &Pacer, publish: &dyn Fn(_)| {
                let mut histogram = Histogram::new(bins);
                for index in Table::indices(from, to) {
                    while !is_stopped
                        && load.shown.try_with_untracked(|shown| shown.block(index).is_none()) == Some(true)
                    {
                        sleep(25).await;
                        pacer.pause().await;
                    }
                    table.read_untracked().run(index, from, to).into_iter().for_each(|run| histogram.add(run, fences));
                    publish(histogram.clone());
                    pacer.pause().await;
                }
                histogram
            },
        );

        let key = move || Some((load.complete.get()?, Some(pattern.get()).filter(|pattern| !pattern.0.is_empty())?));
        let matches = Sliced::new(key, async move |((from, to), pattern), pacer: &Pacer, _: &dyn Fn(_)| {
            let mut matches = Matches::default();
            for run in table.get_untracked().runs(from, to) {
                for row in (0..run.thresholds.len())
                    .filter(|&index| pattern.matches(&run.primes[index + 1..]))
                    .map(|index| run.row(index))
                {
                    matches.count += 1;
                    matches.listed.extend((matches.count as usize <= MOST_LISTED).then(|| (row.n.into(), row.sigma())));
                }
                pacer.pause().await;
            }
            matches.listed.retain(|_| matches.count as usize <= MOST_LISTED);
            matches
        });
        Self {
            load,
            summary,
            histogram: Memo::new(move |_| histogram.get().unwrap_or_else(|| Histogram::new(bins.get()))),
            matches: Memo::new(move |_| matches.get()),
        }
    }
}
