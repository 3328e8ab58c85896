//! One request to a worker at a time; the newest wins.

use crate::ui::app::app;
use crate::worker::pool::{self, Ticket};
use crate::worker::{Message, Reply, Request};
use leptos::prelude::*;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct Job {
    wanted: Memo<Option<Request>>,
    answered: RwSignal<Option<(Request, Reply, f64)>>,
    is_pending: Memo<bool>,
    pub progress: RwSignal<f64>,
}

impl Job {
    /// Asks for whatever `request` gives, again after each change.
    pub fn new(request: impl Fn() -> Option<Request> + Send + Sync + 'static) -> Self {
        Self::of(Box::new(request))
    }

    fn of(request: Box<dyn Fn() -> Option<Request> + Send + Sync>) -> Self {
        let wanted = Memo::new(move |_| request());
        let answered = RwSignal::new(None::<(Request, Reply, f64)>);
        let is_pending = Memo::new(move |_| {
            wanted
                .read()
                .as_ref()
                .is_some_and(|wanted| answered.read().as_ref().is_none_or(|(asked, ..)| asked != wanted))
        });
        let progress = RwSignal::new(0.0);
        Effect::new(move |previous: Option<Option<Ticket>>| {
            drop(previous);
            let request = wanted.get().filter(|_| is_pending.get())?;
            progress.set(0.0);
            let asked = request.clone();
            let listener = move |message| match message {
                Message::Progress(fraction) => _ = progress.try_set(fraction),
                Message::Done { reply, milliseconds } => {
                    _ = answered.try_set(Some((asked.clone(), reply, milliseconds)))
                }
                Message::Ready { .. } => {}
            };
            Some(pool::submit(&request, Rc::new(listener)))
        });
        app().busy_while(move || is_pending.get());
        Self { wanted, answered, is_pending, progress }
    }

    pub fn is_pending(self) -> bool {
        self.is_pending.get()
    }

    /// The reply to the current request, and the milliseconds it took.
    pub fn timed_reply(self) -> Option<(Reply, f64)> {
        let wanted = self.wanted.read();
        self.answered
            .read()
            .as_ref()
            .filter(|(asked, ..)| Some(asked) == wanted.as_ref())
            .map(|(_, reply, time)| (reply.clone(), *time))
    }

    pub fn reply(self) -> Option<Reply> {
        self.timed_reply().map(|(reply, _)| reply)
    }
}

/// The payload of a job's reply, if it has come and is of this kind.
macro_rules! reply {
    ($job:expr, $kind:ident) => {
        match $job.reply() {
            Some($crate::worker::Reply::$kind(payload)) => Some(payload),
            _ => None,
        }
    };
}
pub(crate) use reply;
