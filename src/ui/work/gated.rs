//! A formula evaluation: it starts unasked if quick, on request if slow, and not at all if too large.

use super::Job;
use crate::math::formula::{Effort, MOST_BITS};
use crate::math::number::text::grouped;
use crate::ui::controls::{button, progress};
use crate::worker::{Reply, Request};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Gated {
    pub job: Job,
    plan: Memo<Option<(Request, Effort)>>,
    asked: RwSignal<Option<Request>>,
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..90.0 => format!("{} seconds", seconds.ceil()),
        ..5400.0 => format!("{} minutes", (seconds / 60.0).round()),
        ..172_800.0 => format!("{} hours", (seconds / 3600.0).round()),
        _ => format!("{} days", (seconds / 86_400.0).round()),
    }
}

impl Gated {
    pub fn new(plan: impl Fn() -> Option<(Request, Effort)> + Send + Sync + 'static) -> Self {
        let plan = Memo::new(move |_| plan());
        let asked = RwSignal::new(None);
        // Coming back to a slow state must not restart it unasked.
        Effect::new(move || {
            plan.track();
            asked.set(None);
        });
        let request = move || {
            plan.get()
                .filter(|(request, effort)| *effort == Effort::Quick || asked.read().as_ref() == Some(request))
                .map(|(request, _)| request)
        };
        Self { job: Job::new(request), plan, asked }
    }

    /// Why `subject` has no result and what can be done about it, or how far along it is.
    pub fn status(self, subject: &'static str) -> AnyView {
        let Self { job, plan, asked } = self;
        let status = move || {
            let (request, effort) = plan.get()?;
            let note = |text: String| view! { <span>{text}</span> }.into_any();
            Some(match (effort, job.reply()) {
                (_, Some(Reply::Undecided)) => note(format!("{subject} could not be decided at any precision tried.")),
                (Effort::Quick, _) | (_, Some(_)) => return None,
                (Effort::TooLarge { bits }, _) => note(format!(
                    "{subject} would need {} bits here, and this page stops at {}.",
                    grouped(bits),
                    grouped(MOST_BITS)
                )),
                (Effort::TooSlow, _) => note(format!("{subject} would take months here.")),
                (Effort::Slow { .. }, _) if job.is_pending() => {
                    progress(subject, move || job.progress.get(), move || asked.set(None))
                }
                (Effort::Slow { seconds }, _) => {
                    let offer = note(format!("{subject} would take about {}.", duration(seconds)));
                    (offer, button("Compute it", move || asked.set(Some(request.clone())))).into_any()
                }
            })
        };
        // The benchmark reads this.
        let time = move || job.timed_reply().map(|(_, time)| format!("{time:.1}"));
        view! { <div class="status" data-milliseconds=time>{status}</div> }.into_any()
    }
}
