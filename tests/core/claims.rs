use crate::support::*;
use next_prime::math::claims::{self, Claim, Evidence, Verdict};

#[check]
fn verdicts_follow_from_the_computation() {
    let (evidence, claims) = (Evidence::gather().unwrap(), claims::all());
    let checked: Vec<_> = claims.iter().map(|claim| claim.checked(&evidence)).collect();
    let with = |verdict| {
        checked
            .iter()
            .filter(|claim| claim.finding.verdict == verdict)
            .map(|claim| claim.id.as_str())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(with(Verdict::Undecided), "");
    assert_eq!(
        with(Verdict::Differs),
        "appendix_sigma example_values digits_200 digits_500 nagura_allowance limsup_decimals \
         supergolden_short c0 beta chi4_ceiling sign_threshold lambert_bound"
    );
    let found = |id: &str| &checked.iter().find(|claim| claim.id == id).unwrap().finding.found;
    assert!(
        found("chi4_ceiling").contains("128 of the first 200")
            && found("sign_threshold").contains("32 of the first 200")
    );
    assert!(found("digits_200").contains("n = 32") && found("appendix_sigma").contains("196 of 200"));

    let verdict_with = |id: &str, printed| {
        let mut claim: Claim = *claims.iter().find(|claim| claim.id == id).unwrap();
        claim.printed = printed;
        claim.checked(&evidence).finding.verdict
    };
    assert_eq!(verdict_with("supergolden", &["1.46557", "0.38235"]), Verdict::Differs);
    assert_eq!(verdict_with("appendix", &["header\n1,2,3,1,2,3,1.000"]), Verdict::Differs);
    assert_eq!(verdict_with("limsup", &["0.42"]), Verdict::Differs);
    assert_eq!(verdict_with("nagura", &["0.9"]), Verdict::Differs);
    assert_eq!(verdict_with("c0", &["0.5955781164"]), Verdict::Reproduced);
    assert_eq!(verdict_with("digits_200", &["1600"]), Verdict::Reproduced);
}
