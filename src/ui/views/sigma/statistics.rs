//! The summary statistics and the outliers, as text.

use super::survey::Survey;
use crate::math::number::Proved;
use crate::math::number::text::{counted, joined};
use crate::math::sample::Summary;
use crate::plot::figures::rounded;
use crate::ui::controls::{block, fact, facts, live_text};
use leptos::prelude::*;

const DIGITS: u32 = 6;

pub fn statistics(survey: Survey) -> AnyView {
    let of_summary = move |pick: fn(&Summary) -> Proved| move || survey.summary.read().as_ref().map(pick);
    let real = move |label, name, pick: fn(&Summary) -> Option<f64>| {
        let undefined = || Proved { plain: None, pretty: "not defined".into() };
        fact(label, name, move || {
            survey
                .summary
                .read()
                .as_ref()
                .map(|summary| pick(summary).map_or_else(undefined, |value| rounded(value, DIGITS)))
        })
    };
    facts(
        "facts",
        vec![
            fact("count", "count", of_summary(|summary| Proved::whole(summary.count))),
            fact("sum of $s_n$", "sum_s_n", of_summary(|summary| Proved::whole(summary.sum_s_n))),
            real("mean", "mean", |summary| Some(summary.mean)),
            real("median", "median", |summary| Some(summary.median)),
            real("standard deviation", "sd", |summary| summary.sd),
            real("skewness", "skewness", |summary| summary.skewness),
            real("upper fence", "fence", |summary| Some(summary.fences.upper)),
            real("Beta fit, $α$", "alpha", |summary| Some(summary.fit?.0.alpha)),
            real("Beta fit, $β$", "beta", |summary| Some(summary.fit?.0.beta)),
            real("its mode", "mode", |summary| summary.fit?.0.mode()),
            real("Kolmogorov–Smirnov distance", "ks_distance", |summary| Some(summary.fit?.1)),
        ],
    )
}

pub fn outliers(survey: Survey) -> AnyView {
    let words = move || match survey.summary.read().as_ref() {
        None => String::new(),
        Some(Summary { outlier_count: 0, .. }) => "No value lies outside Tukey’s fences.".into(),
        Some(Summary { outlier_count, first_outliers, .. }) => {
            let more = if *outlier_count as usize > first_outliers.len() { ", …" } else { "." };
            format!(
                "Tukey’s fences leave out {}: $n$ = {}{more}",
                counted(outlier_count, "outlier"),
                joined(first_outliers, ", ")
            )
        }
    };
    block("aside", vec![live_text(words)])
}
