"""The formula in Arb: arb.py N NUMERATOR DENOMINATOR BITS prints wall ms, CPU ms and h."""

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
    wall, cpu = time.perf_counter(), time.process_time()
    s = arb(fmpq(numerator, denominator))
    z = s.zeta()
    for p in primes:
        z -= z / (arb(p**numerator) if denominator == 1 else arb(p) ** s)
    excess = z - 1
    ctx.prec = 128
    h = excess ** (-1 / s)
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    print(1000 * wall, 1000 * cpu, h.str(20, radius=False))


if __name__ == "__main__":
    main()
