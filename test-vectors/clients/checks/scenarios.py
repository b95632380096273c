"""The seeded problems on which the clients' traces are audited. Nothing here looks at a result."""

import math
from typing import Sequence, TypeVar

from generator import SplitMix64
from real import Json

T = TypeVar("T")


class Dice(SplitMix64):
    """Unlike the random module, this gives the same problems in every version of Python."""

    def pick(self, options: Sequence[T]) -> T:
        return options[self.output() % len(options)]

    def direction(self, d: int, length: float) -> list[float]:
        v = [self.normal() for _ in range(d)]
        return [round(length * entry / math.hypot(*v), 3) for entry in v]


def body(dice: Dice, d: int) -> tuple[Json, float]:
    """A body that contains B(1), and the radius of a ball about 0 that contains it."""
    kind = dice.pick(["box", "ball", "polytope", "ellipsoid", "off-centre"])
    if kind in ("box", "ball"):
        radius = dice.pick([1, 1.5])
        return {"type": kind, "radius": radius}, radius * math.sqrt(d if kind == "box" else 1)
    if kind == "polytope":
        sides = [[sign * (i == j) for j in range(d)] for i in range(d) for sign in (1, -1)]
        cuts = [dice.direction(d, 0.99) for _ in range(d + 1)]
        limits = [1.5] * len(sides) + [1] * len(cuts)
        return {"type": "polytope", "a": sides + cuts, "b": limits}, 1.5 * math.sqrt(d)
    v = dice.direction(d, 0.5)
    q = [[round(0.25 * (i == j) + v[i] * v[j], 6) for j in range(d)] for i in range(d)]
    centre = {"centre": dice.direction(d, 0.35)} if kind == "off-centre" else {}
    return {"type": "ellipsoid", "q": q, **centre}, 2.4


def loss(dice: Dice, d: int, reach: float) -> Json:
    """A convex loss with values in [0, 1] on the ball of radius `reach`."""
    if dice.pick([True, False]):
        pieces = dice.pick([1, 2, 3])
        slopes = [dice.direction(d, 0.49 / reach) for _ in range(pieces)]
        return {"type": "max-affine", "slopes": slopes, "offsets": [0.5] * pieces}
    a = [[round(0.3 / reach**2, 3) * (i == j) for j in range(d)] for i in range(d)]
    return {"type": "quadratic", "a": a, "b": dice.direction(d, 0.3 / reach), "c": 0.35}


def swing(dice: Dice, d: int, reach: float, rounds: int) -> Json:
    """A linear loss that changes sign, which provokes bonuses."""
    slope = dice.direction(d, 0.49 / reach)
    segments = [
        {"rounds": length, "loss": {"type": "max-affine", "slopes": [s], "offsets": [0.5]}}
        for length, s in ((rounds // 4, slope), (rounds // 2, [-entry for entry in slope]))
    ]
    return {"type": "schedule", "segments": segments}


def mixed(seed: int) -> Json:
    dice, rounds = Dice(seed), 60
    d, adversarial = dice.pick([1, 2, 2, 3]), dice.pick([False, True, True])
    shape, reach = body(dice, d)
    noises = [{"type": "gaussian", "deviation": 0.2}, {"type": "bounded", "bound": 0.5}]
    problem = {
        "format": "bco-problem/1",
        "setting": "adversarial" if adversarial else "stochastic",
        "dimension": d,
        "rounds": rounds,
        "body": shape,
        "loss": swing(dice, d, reach, rounds) if adversarial else loss(dice, d, reach),
        "tuning": {
            "eta": dice.pick([0.1, 0.4, 0.8]),
            "lambda": dice.pick([0.05, 0.15, 0.3]),
            "sigma2": dice.pick([0.04, 0.09, 0.16]),
            "epsilon": dice.pick([0.1, 0.3, 0.45]),
            "gamma": dice.pick([0.02, 0.05, 0.15]) if adversarial else 0,
            "fmax": dice.pick([1, 4, 12, 40]),
        },
        "seed": dice.output(),
        "noise": dice.pick([{"type": "none"}, *noises]),
    }
    variant = dice.pick(["plain"] * 6 + ["other form"] * 3 + ["paper"])
    if variant == "paper":
        problem["tuning"] = {"preset": "paper", "horizon": 10 ** (40 if adversarial else 20)}
    elif variant == "other form" and adversarial:
        problem["restart"] = {"form": "convexified", "coefficient": 0.5, "threshold": 0.02}
    elif variant == "other form":
        problem["focus"] = False
    return problem


def there_and_back(seed: int) -> Json:
    """The mean goes out, takes a bonus and comes back, which is how regret can turn negative."""
    dice = Dice(seed)
    d = dice.pick([1, 2])
    slope = dice.direction(d, 0.72)
    hinges = [
        {"type": "max-affine", "slopes": [[0] * d, s], "offsets": [0, offset]}
        for s, offset in (([-entry for entry in slope], 0.25), (slope, 0.15))
    ]
    forms = [{"form": "printed"}, {"form": "convexified", "coefficient": 0.5, "threshold": 0.1}]
    return {
        "format": "bco-problem/1",
        "setting": "adversarial",
        "dimension": d,
        "rounds": 130,
        "body": {"type": "ball"},
        "loss": {"type": "schedule", "segments": [{"rounds": 55, "loss": h} for h in hinges]},
        "tuning": {
            "eta": 0.5,
            "lambda": 0.1,
            "sigma2": 0.009,
            "epsilon": 0.2,
            "gamma": 0.27,
            "fmax": 9,
        },
        "restart": dice.pick(forms),
        "seed": dice.output(),
    }


def hundred() -> list[Json]:
    return [mixed(seed) for seed in range(80)] + [there_and_back(seed) for seed in range(20)]


def long(adversarial: bool) -> Json:
    """10,000 rounds. The stochastic one has no focus region, which plain Python is too slow for."""
    dice, rounds = Dice(0), 10_000
    return {
        "format": "bco-problem/1",
        "setting": "adversarial" if adversarial else "stochastic",
        "dimension": 2,
        "rounds": rounds,
        "body": {"type": "box"},
        "loss": swing(dice, 2, 1.5, 2000) if adversarial else loss(dice, 2, 1.5),
        "tuning": {
            "eta": 0.08,
            "lambda": 0.1,
            "sigma2": 0.04,
            "epsilon": 0.2,
            "gamma": 0.05 if adversarial else 0,
            "fmax": 12,
        },
        "focus": adversarial,
        "seed": 1,
        "noise": {"type": "gaussian", "deviation": 0.1},
    }
