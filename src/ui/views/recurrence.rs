//! The recurrence run from the list [2].

use crate::math::number::Proved;
use crate::math::number::text::{counted, grouped, joined};
use crate::math::primes::small_primes;
use crate::math::recurrence::{Rule, Step};
use crate::plot::figures::recurrence::{cost, golomb};
use crate::state::{MOST_COUNT, Method, Param};
use crate::ui::app::{app, select};
use crate::ui::controls::*;
use crate::ui::work::Job;
use crate::worker::{Reply, Request};
use leptos::prelude::*;

const TABLE_ROWS: usize = 9;

/// Each step made so far under the current rule, up to `count` primes, with its milliseconds.
#[derive(Clone, Copy)]
struct Chain {
    steps: Memo<Vec<(Step, f64)>>,
    /// Kept beyond `count`, so that lowering and raising it again costs nothing.
    made: RwSignal<(Rule, Vec<(Step, f64)>)>,
    is_stuck: Memo<bool>,
}

impl Chain {
    fn new(rule: Memo<Rule>, count: Memo<u32>) -> Self {
        let made = RwSignal::new((rule.get_untracked(), Vec::<(Step, f64)>::new()));
        let steps = Memo::new(move |_| {
            made.with(|(by, steps)| {
                steps
                    .iter()
                    .take(if *by == rule.get() { count.get() as usize - 1 } else { 0 })
                    .cloned()
                    .collect::<Vec<_>>()
            })
        });
        let job = Job::new(move || {
            Some(primes(&steps.read()))
                .filter(|known| known.len() < count.get() as usize)
                .map(|known| Request::Step { known, rule: rule.get() })
        });
        Effect::new(move || {
            if let Some((Reply::Step(step), time)) = job.timed_reply() {
                made.set((rule.get_untracked(), steps.get_untracked().into_iter().chain([(step, time)]).collect()));
            }
        });
        Self { steps, made, is_stuck: Memo::new(move |_| job.reply() == Some(Reply::Undecided)) }
    }

    fn length(self) -> u32 {
        self.steps.read().len() as u32 + 1
    }
}

fn primes(steps: &[(Step, f64)]) -> Vec<u32> {
    std::iter::once(2).chain(steps.iter().map(|(step, _)| step.prime)).collect()
}

/// The latest steps. The sieve sees each prime only here, after the formula has made it.
fn step_table(chain: Chain) -> AnyView {
    let rows = move || {
        let steps = chain.steps.read();
        let row = |(index, (step, time)): (usize, &(Step, f64))| {
            let tick = if small_primes()[index + 1] == step.prime { "✓" } else { "✗" };
            let cells = [
                grouped(index + 1),
                step.s.map_or("–".into(), grouped),
                grouped(step.digits),
                step.value.pretty.clone(),
                grouped(step.prime),
                format!("{time:.1}"),
                tick.into(),
            ];
            view! { <tr>{cells.map(|cell| view! { <td>{cell}</td> })}</tr> }
        };
        steps.iter().enumerate().skip(steps.len().saturating_sub(TABLE_ROWS)).map(row).collect_view()
    };
    let headings = table_head(&["$n$", "$s$", "digits", "before rounding", "prime", "ms", "sieve"]);
    view! {
        <div class="chain">
            <div class="prime-list" tabindex="0" role="group" aria-label="The primes so far">
                <p>{move || joined(primes(&chain.steps.read()), ", ")}</p>
            </div>
            <table aria-label="The latest steps">{headings}<tbody>{rows}</tbody></table>
        </div>
    }
    .into_any()
}

fn words(chain: Chain, count: u32) -> (Tone, String, String) {
    let made = primes(&chain.steps.read());
    let agrees = made == small_primes()[..made.len()];
    match made.len() {
        _ if chain.is_stuck.get() => (Tone::Bad, "The next step could not be decided.".into(), String::new()),
        length if length < count as usize => {
            (Tone::Plain, format!("Making prime {} of {}…", length + 1, grouped(count)), String::new())
        }
        1 => (Tone::Plain, "The list holds only 2.".into(), "Press Step to make the next prime from it.".into()),
        length => {
            let check = if agrees { "A separate sieve agrees with every one." } else { "A separate sieve disagrees." };
            (
                Tone::of(agrees),
                format!("{} from 2 alone, ending with {}.", counted(length, "prime"), grouped(made[length - 1])),
                check.into(),
            )
        }
    }
}

pub fn view() -> AnyView {
    let (app, count, method, strike) =
        (app(), select(|state| state.count), select(|state| state.method), select(|state| state.strike));
    let chain = Chain::new(select(|state| state.rule()), count);
    let is_running = Memo::new(move |_| chain.length() < count.get() && !chain.is_stuck.get());
    app.busy_while(move || is_running.get());
    // Pausing lowers `count` to what is done, so the address stays true; this remembers where it was going.
    let goal = StoredValue::new(MOST_COUNT);
    let run_or_pause = move || {
        if is_running.get_untracked() {
            goal.set_value(count.get_untracked());
            app.set(Param::Count, chain.length());
        } else {
            app.set(Param::Count, if goal.get_value() > chain.length() { goal.get_value() } else { MOST_COUNT });
        }
    };
    let reset = move || {
        app.set(Param::Count, 1);
        chain.made.update(|(_, steps)| steps.clear());
    };
    let transport = vec![
        button("Step", move || app.set(Param::Count, chain.length() + 1)),
        labelled_button(move || if is_running.get() { "Pause" } else { "Run" }.into(), run_or_pause),
        button("Reset", reset),
        progress_bar("Primes made", move || f64::from(chain.length()) / f64::from(count.get())),
    ];
    let formula = move || match method.get() {
        Method::Zeta => "$$\\next = \\ceil{{(ζ(s) ∏(1 − p_j^{−s}) − 1)}^{−1/s}}$$",
        Method::Chi4 => "$$\\next = \\text{nearest integer to }{|V_n(2p_n) − 1|}^{−1/2p_n}$$",
        Method::Gandhi => "$$b^{−\\next} < ∑_{d|p_1⋯p_n} \\frac{μ(d)}{b^d − 1} − \\frac{1}{b} < b^{1−\\next}$$",
    };
    let last = move || {
        (chain.length() == count.get())
            .then(|| Proved::whole(chain.steps.read().last().map_or(2, |(step, _)| step.prime)))
    };
    let times = move || chain.steps.read().iter().map(|&(_, time)| time).collect::<Vec<_>>();
    Stage {
        question: "Can it make every prime, starting from 2?",
        lede: "Begin with the list 2. Put the list into the formula, add the answer to the list, and \
            repeat. There is no sieve and no primality test in the loop.",
        formula: live_text(move || formula().into()),
        figure: step_table(chain),
        verdict: verdict(move || words(chain, count.get())),
        controls: vec![
            group("Run the recurrence", transport),
            slider(Param::Count, "primes to make"),
            choice("Method", Param::Method, &[("zeta", "Zeta"), ("chi4", "L-function"), ("gandhi", "Gandhi")]),
            when(
                move || method.get() == Method::Zeta,
                || {
                    choice(
                        "Exponent",
                        Param::Bound,
                        &[("nagura", "$s = p_n$ (Nagura)"), ("bertrand", "$s = 2p_n$ (Bertrand)")],
                    )
                },
            ),
            when(move || method.get() == Method::Gandhi, || slider(Param::Base, "base $b$")),
            facts("facts", vec![fact("last prime", "last", last)]),
        ],
    }
    .with(vec![
        section(
            "One idea behind all three",
            vec![
                paragraph(
                    "Golomb saw what these formulas share. Give every whole number a weight that falls \
                     quickly. Strike out the multiples of the known primes, which can be done to the total \
                     without visiting each number. Of what remains, 1 is the heaviest and the next prime comes \
                     second.",
                ),
                paragraph(
                    "Gandhi’s weights are geometric, so a logarithm reads off the survivor. The zeta weights \
                     are powers, so a root does. The L-function only adds signs to them.",
                ),
                slider(Param::Strike, "primes struck out"),
            ],
            vec![block(
                "pair",
                [true, false]
                    .map(|geometric| {
                        Figure::new(if geometric { "golomb-geometric" } else { "golomb-zeta" }, move || {
                            golomb(geometric, strike.get())
                        })
                        .view()
                    })
                    .into(),
            )],
        ),
        section(
            "What it costs",
            vec![
                paragraph(
                    "**A sieve is far faster.** It lists the first thousand primes in well under a \
                     millisecond, with small whole numbers. The recurrence needs tens of thousands of digits \
                     for the last of them alone.",
                ),
                paragraph(
                    "Its interest lies elsewhere: the primes so far determine the next one, and the threshold \
                     $\\sn$ measures how hard they make it.",
                ),
            ],
            vec![Figure::new("cost", move || cost(method.get().name(), &times())).view()],
        ),
    ])
}
