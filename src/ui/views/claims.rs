//! The paper's claims, checked as the page opens.

use crate::math::claims::{Checked, Verdict};
use crate::ui::controls::{block, paragraph, progress_bar, text};
use crate::ui::work::{Job, reply};
use crate::worker::{Reply, Request};
use leptos::prelude::*;

/// The value of a claim's output, its heading, and what the verdict means.
const GROUPS: [(Verdict, &str, &str, &str); 4] = [
    (
        Verdict::Reproduced,
        "reproduced",
        "Reproduced",
        "Finite statements, recomputed in full. A printed decimal agrees if it is the true value rounded or cut.",
    ),
    (
        Verdict::Consistent,
        "consistent",
        "Consistent over the range checked",
        "Statements about every $n$, limits and conjectures. No computation can prove these; this \
         one found nothing against them.",
    ),
    (
        Verdict::Differs,
        "differs",
        "Differs",
        "Most are slips in a decimal that harm no argument. The ceiling and the lower bound in \
         Section 6 need a real correction.",
    ),
    (Verdict::Undecided, "undecided", "Not decided", "The error bounds were too wide to tell."),
];

fn card(claim: &Checked, verdict: &'static str) -> AnyView {
    let mut link = claim.link.split(' ').map(String::from);
    view! {
        <li>
            <span class="place">{claim.place.clone()}</span>
            {paragraph(&claim.statement)}
            <output name=claim.id.clone() aria-live="off" data-value=verdict>{claim.finding.found.clone()}</output>
            <a href=link.next() data-shows=link.next() aria-label=format!("See it: {}", claim.place)>"See it"</a>
        </li>
    }
    .into_any()
}

fn groups(claims: &[Checked]) -> AnyView {
    let (mut tallies, mut sections) = (Vec::new(), Vec::new());
    for (verdict, name, heading, meaning) in GROUPS {
        let cards: Vec<AnyView> =
            claims.iter().filter(|claim| claim.finding.verdict == verdict).map(|claim| card(claim, name)).collect();
        if !cards.is_empty() {
            let label = if verdict == Verdict::Differs && cards.len() > 1 { "differ" } else { heading };
            tallies.push(block(name, vec![text(&format!("**{}** {}", cards.len(), label.to_lowercase()))]));
            sections.push(view! {
                <section class=format!("claims {name}")><h2>{heading}</h2>{paragraph(meaning)}<ul>{cards}</ul></section>
            });
        }
    }
    (block("tallies", tallies), sections).into_any()
}

pub fn view() -> AnyView {
    let job = Job::new(|| Some(Request::Claims));
    let results = move || match reply!(job, Claims) {
        Some(claims) => groups(&claims),
        None if job.reply() == Some(Reply::Undecided) => {
            paragraph("The computations behind the checks could not be decided.")
        }
        None => block(
            "status",
            vec![text("Checking…"), progress_bar("Checking the claims", move || job.progress.get().max(0.1))],
        ),
    };
    view! {
        <div class="opening">
            <h1>"Does the paper hold up?"</h1>
            <p class="lede">"We read it with pleasure, and asked your browser to check each numbered result, table and \
                number. Only the printed values are stored: every verdict below is computed as this page \
                opens."</p>
        </div>
        {results}
    }
    .into_any()
}
