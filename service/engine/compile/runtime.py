"""The functions that generated code may call. All its numbers are floats, never long integers."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from ....standards.errors import InputError
from ....standards.limits import TEXT_LENGTH
from ....standards.measures.designations import loosely
from ..record_types import Doubt
from ..wording.digits import plain

# What generated code can raise. A refusal is an InputError, which is a ValueError.
FAULTS = (ArithmeticError, ValueError, TypeError)
# Absorbs float noise, so that a load equal to its own allowed value passes.
NOISE = 1e-12
# Two values that differ by less than this share may be one value, typed in two units.
ROUNDING = 1e-6
SOLVE_ROUNDS = 200


@lru_cache(maxsize=4096)
def _clean(value: float) -> float:
    return float(f"{value:.14g}") + 0.0


def _joined(*pieces: str) -> str:
    text = "".join(pieces)
    if len(text) > 5 * TEXT_LENGTH:
        raise OverflowError
    return text


def _overflow() -> None:
    raise OverflowError


def _best(items: Sequence[Any] | None) -> Any:
    return items[0] if items else None


def _least(one: float | None, other: float | None) -> float | None:
    return other if one is None or (other is not None and other < one) else one


def _greatest(one: float | None, other: float | None) -> float | None:
    return other if one is None or (other is not None and other > one) else one


def _begins(text: str, *starts: str) -> bool:
    return loosely(text).startswith(tuple(map(loosely, starts)))


def _inch_text(inches: float) -> str:
    """A fraction where it is a whole number of 64ths, and else up to four decimals."""
    inches = _round_to(inches, 1e-6)
    whole = math.floor(inches)
    sixty_fourths = (inches - whole) * 64
    if not sixty_fourths or not sixty_fourths.is_integer() or whole < 0:
        return plain(_round_to(inches, 1e-4))
    common = math.gcd(int(sixty_fourths), 64)
    fraction = f"{int(sixty_fourths) // common}/{64 // common}"
    return f"{whole}-{fraction}" if whole else fraction


def _round_to(value: float, step: float) -> float:
    return _clean(math.copysign(math.floor(abs(value / step) + 0.5 + 1e-9), value) * step)


def _normal_quantile(share: float) -> float:
    from statistics import NormalDist  # slow to import, and seldom needed

    return NormalDist().inv_cdf(share)


def find_root(difference: Callable[[float], float], low: float, high: float) -> float | None:
    """A root between `low` and `high` by the Illinois method, or None without a change of sign."""
    at_low, at_high = difference(low), difference(high)
    if not math.isfinite(at_low + at_high):
        raise OverflowError
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        return None
    at_start = max(abs(at_low), abs(at_high))
    for turn in range(SOLVE_ROUNDS):
        guess = high - at_high * (high - low) / (at_high - at_low)
        # Halving now and then bounds the work on an awkward function.
        if turn % 3 == 2 or not min(low, high) < guess < max(low, high):
            guess = (low + high) / 2
        at_guess = difference(guess)
        if at_guess == 0 or abs(high - low) <= 1e-14 * abs(guess):
            break
        if (at_guess > 0) == (at_high > 0):
            at_low /= 2
        else:
            low, at_low = high, at_high
        high, at_high = guess, at_guess
    # A pole or a jump changes sign too, but it is no root.
    return guess if abs(at_guess) <= 1e-6 * at_start else None


NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **{
        name: getattr(math, name)
        for name in (
            "sqrt",
            "cbrt",
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "exp",
            "log10",
            "pow",
        )
    },
    "ln": math.log,
    "len": len,
    "abs": abs,
    "min": min,
    "max": max,
    "lesser": lambda one, other: other if other < one else one,  # twice as fast as min()
    "greater": lambda one, other: other if other > one else one,
    "sum": sum,
    "mod": lambda value, divisor: value % divisor,
    "floor_to": lambda value, step: _clean(math.floor(value / step + 1e-9) * step),
    "ceil_to": lambda value, step: _clean(math.ceil(value / step - 1e-9) * step),
    "round_to": _round_to,
    "clearly_under": lambda value, bound: value < bound - ROUNDING * abs(bound),
    "clearly_over": lambda value, bound: value > bound + ROUNDING * abs(bound),
    "inch_text": _inch_text,
    "numbered": lambda rows: [(str(number), row) for number, row in enumerate(rows or ())],
    "upper": str.upper,
    "lower": str.lower,
    "count": lambda items: float(len(items or ())),
    "best": _best,
    "least": _least,
    "greatest": _greatest,
    "begins": _begins,
    "normal_cdf": lambda value: math.erfc(-value / math.sqrt(2)) / 2,
    "normal_quantile": _normal_quantile,
    "overflow": _overflow,
    "spaced": lambda start, step, length: [_clean(start + step * n) for n in range(length)],
    "plain": plain,
    "joined": _joined,
    "find_root": find_root,
    "Doubt": Doubt,
    "InputError": InputError,
    "OverflowError": OverflowError,
}
