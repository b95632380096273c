"""The restart test (step 9): a search for the global maximum G.

One point above −θ rules a restart out, and the climb from μ usually finds one. Failing that, the
search climbs from the best of many scattered points. It is a heuristic: it can miss a narrow peak.
"""

from dataclasses import dataclass
from typing import Iterator

import real
from bodies import Region
from estimates import Estimate
from generator import SplitMix64
from linear import Matrix, Vector, add, cholesky, dot, quadratic, scale, solve, solve_transposed
from linear import subtract, times
from minimiser import minimise
from real import Real
from tunings import RestartForm, Tuning

DIRECTIONS_PER_DIMENSION = 16
CLIMBS_PER_DIMENSION = 8
MAX_CLIMB_STEPS = 200


@dataclass(frozen=True)
class Objective:
    """The function that step 9 maximises over the region K_t."""

    estimates: list[Estimate]
    region: Region
    mu: Vector
    precision: Matrix
    tuning: Tuning
    form: RestartForm

    def value(self, y: Vector) -> Real:
        penalty = self.form.kappa * quadratic(self.precision, subtract(y, self.mu))
        return self.tuning.eta * (sum(estimate.drop(y) for estimate in self.estimates) - penalty)

    def gradient(self, y: Vector) -> Vector:
        total = scale(2 * self.form.kappa, times(self.precision, subtract(y, self.mu)))
        for estimate in self.estimates:
            total = add(total, 1, estimate.gradient(y))
        return scale(-self.tuning.eta, total)

    def project(self, y: Vector) -> Vector:
        """The nearest point of the region, in the norm of P."""
        return minimise(self.precision, scale(-1, times(self.precision, y)), self.region)


def climb(objective: Objective, y: Vector) -> Iterator[Real]:
    """The rising values of a projected gradient ascent from y."""
    value = objective.value(y)
    yield value
    gradient, length = objective.gradient(y), real.sqrt(objective.tuning.fmax)
    for _ in range(MAX_CLIMB_STEPS):
        direction = solve(objective.precision, gradient)
        slope = real.sqrt(abs(dot(gradient, direction)))
        if slope == 0:
            return
        trial = objective.project(add(y, length / slope, direction))
        if dot(gradient, subtract(trial, y)) <= real.epsilon * abs(value):
            return
        trial_value = objective.value(trial)
        if trial_value > value:
            y, value, gradient = trial, trial_value, objective.gradient(trial)
            length = min(1.5 * length, 100 * real.sqrt(objective.tuning.fmax))
            yield value
        else:
            length /= 4


def scatter(objective: Objective) -> Iterator[Vector]:
    """Points of the region: the bumps that point upwards, and random ones on its rim and inside."""
    for estimate in objective.estimates:
        if estimate.y < 0:
            yield objective.project(estimate.peak())
    random, mu = SplitMix64(0), objective.mu
    lower, radius = cholesky(objective.precision), real.sqrt(objective.tuning.fmax)
    for _ in range(DIRECTIONS_PER_DIMENSION * len(mu)):
        w = [real.of(random.normal()) for _ in mu]
        rim = objective.project(add(mu, radius / real.sqrt(dot(w, w)), solve_transposed(lower, w)))
        yield rim
        yield add(mu, random.uniform(), subtract(rim, mu))


def search(objective: Objective) -> Iterator[Real]:
    """Values of the objective on the region. The largest stands for G."""
    yield from climb(objective, objective.mu)
    starts: list[Vector] = []
    for y in sorted(scatter(objective), key=objective.value, reverse=True):
        # Many points project to the same corner, which needs only one climb.
        gaps = (quadratic(objective.precision, subtract(y, start)) for start in starts)
        if len(starts) < CLIMBS_PER_DIMENSION * len(y) and all(
            gap > real.sqrt(real.epsilon) for gap in gaps
        ):
            starts.append(y)
            yield from climb(objective, y)


def must_restart(objective: Objective) -> bool:
    return all(value <= -objective.form.theta for value in search(objective))
