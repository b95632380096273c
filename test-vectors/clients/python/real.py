"""The arithmetic: binary64, or mpmath after use_digits().

Other modules write real.sqrt, real.epsilon and so on, so that they follow the switch.
"""

import importlib
import math
from fractions import Fraction
from typing import Any, Callable

# An mpmath number stands in for a float wherever this client uses one.
Real = float
Json = Any

name = "binary64"
epsilon: Real = 2.0**-52
sqrt: Callable[[Real], Real] = math.sqrt
exp: Callable[[Real], Real] = math.exp
expm1: Callable[[Real], Real] = math.expm1
log: Callable[[Real], Real] = math.log
of: Callable[[float], Real] = float


def use_digits(digits: int) -> None:
    """Switches to mpmath, with this many significant digits."""
    global name, epsilon, sqrt, exp, expm1, log, of
    mp = importlib.import_module("mpmath").mp
    mp.dps = digits
    name, epsilon = f"decimal:{digits}", +mp.eps
    sqrt, exp, expm1, log, of = mp.sqrt, mp.exp, mp.expm1, mp.log, mp.mpf


def exact(value: Json) -> Fraction:
    """Reads a JSON number, or a string that holds a decimal, a fraction or a hexadecimal float."""
    text = str(value)
    return Fraction(float.fromhex(text) if "x" in text.lower() else text)


def number(value: Json) -> Real:
    fraction = exact(value)
    if name == "binary64":
        return float(fraction)
    return of(fraction.numerator) / fraction.denominator


def vector(values: Json) -> list[Real]:
    return [number(value) for value in values]


def matrix(rows: Json) -> list[list[Real]]:
    return [vector(row) for row in rows]
