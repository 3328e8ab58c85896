//! The guided tour: each step is a real state, and something to try there.

use super::State;

pub struct Step {
    pub title: &'static str,
    /// In the page's markup.
    pub text: &'static str,
    address: &'static str,
}

/// For a `step` from 1 to the number of steps.
pub fn state_at(step: u32) -> State {
    State { tour: step, ..State::from_address(STEPS[step as usize - 1].address, None).0 }
}

pub const STEPS: &[Step] = &[
    Step {
        title: "Can a formula give the next prime?",
        text: "This one is told the first few primes and nothing more. Step $n$ up a few times, and read \
            the ceiling of $\\h$ each time.",
        address: "#/converge?n=6&s=26",
    },
    Step {
        title: "Only if s is large enough",
        text: "Here $s$ is one short. Raise it by 1 and the point enters the band. The first whole $s$ \
            that works is the threshold $\\sn$.",
        address: "#/converge?n=6&s=7",
    },
    Step {
        title: "The same picture, far out",
        text: "A hundred thousand primes are known now. Press Play, and see how early the curve enters \
            the band compared with $p_n$.",
        address: "#/converge?n=100000&s=100000",
    },
    Step {
        title: "From 2 alone",
        text: "Each answer joins the list and makes the next. Press Step a few times, then Run, and \
            watch the digits that each prime costs.",
        address: "#/recurrence?count=5",
    },
    Step {
        title: "Nearly everything cancels",
        text: "The prime hides where two almost equal numbers first differ. Add working digits until the \
            noise turns into the answer.",
        address: "#/precision?n=6&s=26&digits=28",
    },
    Step {
        title: "How large must s be?",
        text: "These are the paper’s 200 thresholds, each divided by $p_n$. Point at the high ones: what \
            gap follows the prime they find?",
        address: "#/sigma?to=200",
    },
    Step {
        title: "The hump becomes a spectrum",
        text: "With a million values, the smooth hump splits into lines, one for each pattern of primes. \
            Go back to 200 and up again, or pick a pattern.",
        address: "#/sigma?to=1000000&figure=histogram",
    },
    Step {
        title: "One rule for every n",
        text: "Take $s = c·p_n$ and lower $c$ slowly. A handful of failures turns into a flood as you \
            pass the top lines of the spectrum.",
        address: "#/coefficient?c=0.45&to=100000",
    },
    Step {
        title: "A sign that predicts",
        text: "Give the terms signs, and the sum leans toward the next prime’s remainder on division by \
            4. Read the curve, guess, and go on to the next $n$.",
        address: "#/residue?n=12&s=74&hide=1",
    },
    Step {
        title: "Check it yourself",
        text: "Your browser has just tested the paper’s claims one by one. Open any of them to see the \
            state that shows it.",
        address: "#/claims",
    },
];
