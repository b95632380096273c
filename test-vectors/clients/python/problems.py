"""Reads the parts of a bco-problem/1 object (formats.md). `bco run` validates one in full."""

import json
from typing import Callable, Iterator

import real
import tunings
from bodies import read_body
from generator import streams
from learner import Config
from linear import Vector, dot, quadratic
from real import Json, Real
from tunings import RestartForm, Tuning

TUNING_FIELDS = ("eta", "lambda", "sigma2", "epsilon", "gamma", "fmax")


def parse(text: str | bytes) -> Json:
    """Keeps decimals as text, so that mpmath sees all their digits."""
    return json.loads(text, parse_float=str)


def integer(value: Json) -> int:
    return int(real.exact(value))


def paper_tuning(given: Json, adversarial: bool, n: Real, d: Real) -> tuple[Tuning, RestartForm]:
    """The paper's tuning, and the convexified restart form that goes with it."""
    delta = real.number(given["delta"]) if "delta" in given else 1 / n
    log = tunings.log_factor(n, d, delta, real.number(given.get("c", 1)))
    if adversarial:
        tuning = tunings.adversarial_tuning(n, d, log)
    else:
        m = real.number(given["m"]) if "m" in given else 1 / real.sqrt(d)
        tuning = tunings.stochastic_tuning(n, d, log, m)
    return tuning, tunings.convexified_form(tuning, n, d, log)


def read_config(problem: Json) -> Config:
    adversarial = {"stochastic": False, "adversarial": True}[problem["setting"]]
    d, given = integer(problem["dimension"]), problem["tuning"]
    restart = problem.get("restart", {"form": "printed"})
    if "preset" not in given:
        tuning = Tuning(*(real.number({"gamma": 0, **given}[name]) for name in TUNING_FIELDS))
    elif given["preset"] == "paper":
        n = real.number(given["horizon"] if "horizon" in given else problem["rounds"])
        tuning, default = paper_tuning(given, adversarial, n, real.of(d))
        restart = {"coefficient": default.kappa, "threshold": default.theta, **restart}
    else:
        raise ValueError(f"unknown preset {given['preset']}")
    if not tuning.in_range(adversarial):
        raise ValueError("the tuning is out of range")
    form = tunings.printed_form(tuning)
    if restart["form"] == "convexified":
        form = RestartForm(real.number(restart["coefficient"]), real.number(restart["threshold"]))
    body = read_body(problem["body"], d)
    return Config(adversarial, d, body, tuning, problem.get("focus", True), form)


class Loss:
    """A quadratic or max-affine loss."""

    def __init__(self, loss: Json) -> None:
        if loss["type"] == "quadratic":
            self.square = real.matrix(loss["a"])
            self.pieces = [(real.vector(loss["b"]), real.number(loss["c"]))]
        elif loss["type"] == "max-affine":
            self.square = []
            self.pieces = list(zip(real.matrix(loss["slopes"]), real.vector(loss["offsets"])))
        else:
            raise ValueError(f"unknown loss type {loss['type']}")

    def __call__(self, x: Vector) -> Real:
        return quadratic(self.square, x) + max(dot(s, x) + offset for s, offset in self.pieces)


def read_losses(loss: Json) -> Iterator[Loss]:
    """ℓ_1, ℓ_2, …"""
    segments = loss["segments"] if loss["type"] == "schedule" else [{"rounds": 1, "loss": loss}]
    schedule = [(integer(segment["rounds"]), Loss(segment["loss"])) for segment in segments]
    if not schedule or min(rounds for rounds, _ in schedule) < 1:
        raise ValueError("a schedule needs segments of at least one round")
    while True:
        for rounds, function in schedule:
            yield from (function for _ in range(rounds))


def read_draws(problem: Json) -> Iterator[tuple[Vector, Real]]:
    """Each round's w and noise."""
    if "draws" in problem:
        draws = problem["draws"]
        for t in range(integer(problem["rounds"])):
            noise = draws["noise"][t] if "noise" in draws else 0
            yield real.vector(draws["gaussian"][t]), real.number(noise)
        return
    sampling, noises, _ = streams(integer(problem["seed"]))
    law, d = problem.get("noise", {"type": "none"}), integer(problem["dimension"])
    size = real.number(law.get("deviation", law.get("bound", 0)))
    laws: dict[str, Callable[[], float]] = {
        "none": lambda: 0.0,
        "gaussian": noises.normal,
        "bounded": lambda: 2 * noises.uniform() - 1,
    }
    unit_noise = laws[law["type"]]
    while True:
        yield [real.of(sampling.normal()) for _ in range(d)], size * unit_noise()
