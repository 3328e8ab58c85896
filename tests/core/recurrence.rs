use crate::support::*;
use next_prime::math::primes::first_primes;
use next_prime::math::recurrence::Rule;

#[check]
fn each_method_makes_the_first_200_primes_from_two() {
    let zeta = [1, 2].map(|multiple| Rule::Zeta { multiple });
    let gandhi = [2, 3, 10].map(|base| Rule::Gandhi { base });
    for rule in zeta.into_iter().chain(gandhi).chain([Rule::Chi4]) {
        assert_eq!(rule.run(200), Some(first_primes(200)), "{rule:?}");
    }
}

#[check]
fn gandhis_value_is_the_logarithm_of_its_sum() {
    // From [2] in base 2 the sum is 1 − 1/3 − 1/2 = 1/6, and log₂ 6 = 2.5849625007….
    assert_eq!(Rule::Gandhi { base: 2 }.step(&[2]).unwrap().value.pretty, "2.584962501");
    assert_eq!(Rule::Gandhi { base: 1000 }.step(&first_primes(217)).unwrap().prime, 1361);
}
