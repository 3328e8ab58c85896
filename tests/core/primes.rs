use crate::support::*;
use next_prime::math::primes::{Survivors, first_primes, nth_prime, prime_count};

#[check]
fn the_sieve_agrees_with_trial_division() {
    let by_trial = (2..200_000u32).filter(|&k| (2..=k.isqrt()).all(|divisor| k % divisor != 0));
    let primes = first_primes(17_984);
    assert!(by_trial.eq(primes.iter().copied()));
    for (n, &prime) in (1..).zip(&primes).step_by(7) {
        assert_eq!((nth_prime(n), prime_count(prime), prime_count(prime - 1)), (prime, n, n - 1));
    }
}

#[check]
fn far_primes_are_found_without_the_ones_before() {
    assert_eq!([100_000, 1_000_000, 10_000_000].map(nth_prime), [1_299_709, 15_485_863, 179_424_673]);
}

#[check]
fn survivors_include_composites_from_the_square_of_the_next_prime() {
    assert_eq!(Survivors::new(1).first(4), [3, 5, 7, 9]);
    assert_eq!(Survivors::new(2).first(9), [5, 7, 11, 13, 17, 19, 23, 25, 29]);
}
