//! The number and address parsers: any text gives a value or a message, and every state round-trips.

use crate::support::*;
use next_prime::math::number::Decimal;
use next_prime::state::number::{Fault, parse};
use next_prime::state::track::Track;
use next_prime::state::{Param, State, View, tour};

fn opened(address: &str) -> State {
    let (state, messages) = State::from_address(address, None);
    assert_eq!(messages, [""; 0], "{address}");
    state
}

#[check]
fn numbers_are_read_as_people_type_them() {
    let million = [
        "1000000",
        " 1e6 ",
        "1E+06",
        "1,000,000",
        "1 000 000",
        "1\u{202f}000\u{a0}000",
        "1.000.000",
        "1'000'000",
        "10,00,000",
        "１００００００",
        "10^6",
        "1×10^6",
        "\u{feff}+1000000.00",
    ];
    for text in million {
        assert_eq!(parse(text, true), Ok(Decimal::whole(1_000_000)), "{text}");
    }
    for (text, value) in [
        ("7,5", "7.5"),
        ("７．５", "7.5"),
        (".45", "0.45"),
        ("0,450", "0.45"),
        ("1.223", "1.223"),
        ("1,223.5", "1223.5"),
        ("1.223,5", "1223.5"),
        ("75e-1", "7.5"),
        ("26.", "26"),
    ] {
        assert_eq!(parse(text, false), Ok(decimal(value)), "{text}");
    }
    assert_eq!(parse("1,223", true), Ok(Decimal::whole(1223)));
    assert_eq!(parse("1,223", false), Err(Fault::Ambiguous("1223".into(), "1.223".into())));
    assert_eq!(parse("1.000", true), Err(Fault::Ambiguous("1000".into(), "1".into())));
    let faults = [
        ("", Fault::Empty),
        ("NaN", Fault::NotANumber),
        ("1 2", Fault::NotANumber),
        ("1,2,3", Fault::NotANumber),
        ("1e999", Fault::TooLarge),
        ("−3", Fault::TooSmall),
        ("1.0000001", Fault::TooManyPlaces),
    ];
    for (text, fault) in faults {
        assert_eq!(parse(text, false), Err(fault), "{text}");
    }
}

fn noise(random: &mut Random) -> String {
    const PIECES: [&str; 30] = [
        "0",
        "1",
        "2",
        "7",
        "99",
        "000",
        "123456789",
        ".",
        ",",
        " ",
        "e",
        "-",
        "+",
        "10^",
        "%",
        "%e2",
        "%3C",
        "&",
        "=",
        "?",
        "<b>",
        "５",
        "é",
        "𝟙",
        "f64",
        "dark",
        "gandhi",
        "\u{0}",
        "{",
        "#",
    ];
    (0..random.between(0, 5)).map(|_| PIECES[random.spread(1.0, 31.0) as usize - 1]).collect()
}

#[check]
fn any_text_gives_a_value_or_a_message_that_names_the_parameter() {
    let (mut random, mut accepted) = (Random(41), 0);
    for _ in 0..20_000 {
        let (text, param) = (noise(&mut random), Param::ALL[random.between(0, Param::ALL.len() as u32 - 1) as usize]);
        let mut state = State::new(View::Converge);
        match state.set_text(param, &text) {
            Ok(()) => accepted += 1,
            Err(message) => {
                assert!(message.starts_with(param.name()) && state == State::new(View::Converge), "{text:?}: {message}")
            }
        }
        if let Ok(value) = parse(&text, false) {
            assert_eq!(parse(&value.to_string(), false), Ok(value), "{text:?}");
        }
    }
    assert!((2000..18_000).contains(&accepted), "{accepted}");
}

#[check]
fn every_state_that_an_address_gives_survives_a_round_trip() {
    let mut random = Random(42);
    for round in 0..6000 {
        let view = View::ALL[round % View::ALL.len()];
        let pairs = view
            .params()
            .iter()
            .chain(Param::EVERYWHERE)
            .map(|param| format!("{}={}", param.name(), noise(&mut random)));
        let address = format!("#/{}?{}", view.name(), pairs.collect::<Vec<_>>().join("&"));
        let state = State::from_address(&address, None).0;
        assert_eq!(opened(&state.address()), state, "{address}");
    }
}

#[check]
fn every_state_that_the_controls_reach_survives_a_round_trip() {
    let mut random = Random(43);
    for &view in View::ALL {
        let mut state = State::new(view);
        let params = [view.params(), Param::EVERYWHERE].concat();
        for _ in 0..300 {
            let param = params[random.between(0, params.len() as u32 - 1) as usize];
            state.set_number(param, random.exponent(0.1, 2e7));
            if state.view != View::Claims || state.tour == 0 {
                assert_eq!(opened(&state.address()), state);
            }
        }
    }
    let rare = "#/sigma?from=5&to=900&bins=20&lines=0&pattern=2,6&figure=histogram&zoom=10.5,80,0.1,0.25&theme=dark";
    assert_eq!(opened(rare).address(), rare);
}

#[check]
fn a_bad_address_keeps_the_last_state_and_says_why() {
    let last = opened("#/converge?n=25&s=50");
    for (address, cause) in [
        ("#/converge?n=0", "1 to 10,000,000"),
        ("#/converge?s=1", "above 1"),
        ("#/converge?n=2.5", "not whole"),
        ("#/nowhere", "converge, precision"),
    ] {
        let (state, messages) = State::from_address(address, Some(&last));
        assert!(state == last && messages[0].contains(cause), "{messages:?}");
    }
    assert!(State::from_address("#/sigma?from=9&to=5", None).1[0].contains("“from”, which is 9"));
    assert!(State::from_address(&"9".repeat(1 << 20), None).1[0].contains("too long"));
    assert_eq!(opened("#/converge?n=200&unknown=1").s, Decimal::whole(2446));
}

#[check]
fn changing_n_keeps_s_on_its_landmark() {
    for (s, moved) in [(26, 2446), (13, 1223), (8, 492), (7, 491), (16, 984)] {
        let mut state = opened(&format!("#/converge?n=6&s={s}"));
        state.set_number(Param::N, Decimal::whole(200));
        assert_eq!(state.s, Decimal::whole(moved));
    }
}

#[check]
fn a_slider_of_300_pixels_reaches_every_small_value_and_both_ends() {
    let track = Track::new(&State::new(View::Converge), Param::N);
    let reached: Vec<Decimal> = (0..=300).map(|pixel| track.value(f64::from(pixel) / 300.0)).collect();
    assert!((1..=36).chain([10_000_000]).all(|n| reached.contains(&Decimal::whole(n))));
    assert!(reached.iter().all(|&value| track.value(track.position(value)) == value));
}

#[check]
fn each_tour_step_has_its_own_link() {
    for step in 1..=tour::STEPS.len() as u32 {
        assert_eq!(opened(&format!("#/?tour={step}")), tour::state_at(step));
        assert_eq!(opened(&tour::state_at(step).address()), tour::state_at(step));
    }
}
