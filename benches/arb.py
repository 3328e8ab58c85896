"""Times the formula in Arb: arb.py N NUMERATOR DENOMINATOR BITS prints milliseconds and h."""

import sys
import time

from flint import arb, ctx, fmpq, fmpz


def first_primes(count: int) -> list[fmpz]:
    primes: list[fmpz] = []
    candidate = fmpz(2)
    while len(primes) < count:
        if candidate.is_prime():
            primes.append(candidate)
        candidate += 1
    return primes


def main() -> None:
    n, numerator, denominator, bits = map(int, sys.argv[1:])
    primes = first_primes(n)
    ctx.prec = bits
    start = time.perf_counter()
    s = arb(fmpq(numerator, denominator))
    z = s.zeta()
    for p in primes:
        z -= z / (arb(p**numerator) if denominator == 1 else arb(p) ** s)
    excess = z - 1
    ctx.prec = 128
    h = excess ** (-1 / s)
    print(1000 * (time.perf_counter() - start), h.str(20, radius=False))


if __name__ == "__main__":
    main()
