"""The formula in Arb: arb.py plain|tuned N NUMERATOR DENOMINATOR BITS.

It prints the milliseconds and h.
"""

import math
import sys
import time

from flint import arb, ctx, fmpq, fmpz


def first_primes(count: int) -> list[int]:
    primes: list[int] = []
    candidate = fmpz(2)
    while len(primes) < count:
        if candidate.is_prime():
            primes.append(int(candidate))
        candidate += 1
    return primes


def plain(primes: list[int], s: fmpq, bits: int) -> arb:
    """What a user would type: full precision throughout."""
    ctx.prec = bits
    whole, exponent = s.q == 1, arb(s)
    z = exponent.zeta()
    for p in primes:
        z -= z / (arb(p**s.p) if whole else arb(p) ** exponent)
    return z - 1


def tuned(primes: list[int], s: fmpq, bits: int) -> arb:
    """Each term and cross term only as long as it need be, from the largest down."""
    if bits < 1000:
        # Grading such short numbers costs more than it saves.
        return plain(primes, s, bits)
    ctx.prec = bits
    z, size = arb(s).zeta(), float(s)
    exponent = -s.p if s.q == 1 else -arb(s)
    # The product so far is 1 - w, and w is less than n times the last term.
    spare = len(primes).bit_length()
    w = arb(0)
    for p in reversed(primes):
        lost = int(size * math.log2(p))
        ctx.prec = max(bits - lost, 32)
        term = arb(p) ** exponent
        ctx.prec = max(bits - 2 * lost + spare, 8)
        cross = w * term
        ctx.prec = max(bits - lost + spare, 32)
        w += term - cross
    ctx.prec = bits
    return (z - 1) - z * w


def main() -> None:
    program = {"plain": plain, "tuned": tuned}[sys.argv[1]]
    n, numerator, denominator, bits = map(int, sys.argv[2:])
    primes, s = first_primes(n), fmpq(numerator, denominator)
    if program is tuned:
        # Like the page, it is timed warm.
        program(primes, s, bits)
    began = time.perf_counter()
    excess = program(primes, s, bits)
    ctx.prec = 128
    h = excess ** (-1 / arb(s))
    print(1000 * (time.perf_counter() - began), h.str(20, radius=False))


if __name__ == "__main__":
    main()
