"""Makes a trace for each fault of the zoo."""

import io
from contextlib import suppress
from dataclasses import dataclass

import faults
import runs
from problems import parse, read_config
from real import Json

FIELDS = ["precision", "mu", "x", "action", "y", "g", "h", "bonus", "restart"]


@dataclass(frozen=True)
class Specimen:
    """A faulty trace, and where it first differs from the correct trace of the same problem."""

    fault: str
    problem: int
    trace: str
    round: int
    field: str


def trace_of(problem: Json) -> str:
    text = io.StringIO()
    runs.run(problem, read_config(problem), text)
    return text.getvalue()


def faulty_trace_of(problem: Json, fault: str) -> str:
    text = io.StringIO()
    # A faulty run may overflow or leave an empty focus region. Its trace ends there.
    with faults.switched_on(fault), suppress(ArithmeticError):
        runs.run(problem, read_config(problem), text)
    return text.getvalue()


def differs(a: Json, b: Json) -> bool:
    """By far more than rounding."""
    if isinstance(a, list):
        return any(map(differs, a, b))
    return abs(float(a) - float(b)) > 1e-10 * (1 + abs(float(a)))


def first_difference(correct: str, faulty: str) -> tuple[int, str] | None:
    for lines in zip(correct.splitlines()[1:], faulty.splitlines()[1:]):
        right, wrong = map(parse, lines)
        for field in FIELDS:
            if differs(right[field], wrong[field]):
                return right["t"], field
    return None


def specimen(fault: str, problems: list[Json], correct: list[str]) -> Specimen:
    """From the first problem with d ≥ 2 and an explicit tuning on which the fault shows.

    With d = 1 several mistakes are the same computation. The paper's tunings make λ so small that
    others differ from the correct value by no more than rounding.
    """
    for index, problem in enumerate(problems):
        if problem["dimension"] >= 2 and "preset" not in problem["tuning"]:
            trace = faulty_trace_of(problem, fault)
            if difference := first_difference(correct[index], trace):
                return Specimen(fault, index, trace, *difference)
    raise LookupError(f"{fault} shows on none of the problems")
