//! What a job is, and the bytes that carry it to a worker and back.

use crate::math::formula::{Effort, Progress};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Heavy work waits this long, which lets a moving slider cancel it for free.
const SETTLE_MS: u64 = 110;
/// Time enough for the page to paint before heavy work takes the cores.
const PAINT_MS: u64 = 40;

/// A question for a worker.
pub trait Job: Listed + Serialize + DeserializeOwned + 'static {
    type Answer: Clone + Serialize + DeserializeOwned + Send + Sync + 'static;

    /// `None` if no error bound within reach settles it.
    fn run(self, progress: Progress) -> Option<Self::Answer>;

    /// Whether it is light enough to send at every move of a slider. Anything else waits for the slider to
    /// rest, so as not to compete with the page for a core.
    fn goes_at_once(&self) -> bool;

    /// Whether it may start unasked, or at all. Only a `Gated` task heeds this.
    fn effort(&self) -> Effort {
        Effort::Quick
    }

    /// The same question, to be shared among this many `workers` where that pays. Only a `Gated` task heeds this.
    fn shared(&self, _workers: u8) -> Option<Request> {
        None
    }
}

/// Given to each job by the list in `jobs/mod.rs`, so one that is missing there does not compile.
pub trait Listed {
    const TAG: u8;
    /// The least that has it.
    const PROGRAM: Program;
}

/// The workers' two programs. The second has all that the first has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Program {
    #[default]
    FirstScreen,
    Full,
}

impl Program {
    /// Of its binary.
    pub fn name(self) -> &'static str {
        if self == Self::Full { "full-worker" } else { "worker" }
    }
}

/// A job of any type: its tag, then its postcard bytes.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub bytes: Vec<u8>,
    /// Before it goes to a worker.
    pub wait_ms: u64,
    pub program: Program,
    /// To be answered first, side by side.
    pub parts: Vec<Request>,
}

impl Request {
    pub fn new<J: Job>(job: &J) -> Self {
        Self {
            bytes: postcard::to_extend(job, vec![J::TAG]).unwrap_or_default(),
            wait_ms: if job.goes_at_once() { 0 } else { SETTLE_MS },
            program: J::PROGRAM,
            parts: Vec::new(),
        }
    }

    /// `job` must end in an empty list, for the answers to the `parts`.
    pub fn in_parts<J: Job>(job: &J, parts: Vec<Self>) -> Self {
        Self { parts, ..Self::new(job) }
    }

    /// For when no control is moving, so that the request is unlikely to be cancelled.
    pub fn hurried(self) -> Self {
        let parts = self.parts.into_iter().map(Self::hurried).collect();
        Self { wait_ms: self.wait_ms.min(PAINT_MS), parts, ..self }
    }

    /// With that list filled. postcard writes a short list as one byte for its length and then its items, so the page
    /// need not read them.
    pub fn with_answers(&self, answers: &[&[u8]]) -> Self {
        let mut bytes = self.bytes[..self.bytes.len() - 1].to_vec();
        bytes.push(answers.len() as u8);
        answers.iter().for_each(|answer| bytes.extend_from_slice(answer));
        Self { bytes, parts: Vec::new(), ..*self }
    }
}

/// The bytes of the answer to a `J`. `None` if `job` is not one.
pub(super) fn answer<J: Job>(job: &[u8], progress: Progress) -> Option<Vec<u8>> {
    postcard::to_allocvec(&postcard::from_bytes::<J>(job).ok()?.run(progress)).ok()
}

/// From a worker to the page.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Message<'a> {
    /// First, so that any build can read it from any other.
    Ready {
        build: &'a str,
    },
    Progress(f64),
    /// The answer's bytes follow the message.
    Done {
        milliseconds: f64,
    },
}
