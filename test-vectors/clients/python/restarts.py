"""The restart test (step 9): a search for the global maximum G.

One point above −θ rules a restart out, and the climb from μ usually finds one. Failing that, the
search climbs from the best of many scattered points. It is a heuristic: it can miss a narrow peak.
"""

from dataclasses import dataclass, field
from typing import Iterator

import real
from bodies import Region, gauge
from estimates import Estimate
from generator import SplitMix64
from linear import Matrix, Vector, add, cholesky, diagonal, dot, quadratic, scale, solve
from linear import solve_transposed, subtract, times
from minimiser import minimise
from real import Real
from tunings import RestartForm, Tuning

DIRECTIONS_PER_DIMENSION = 16
CLIMBS_PER_DIMENSION = 8
MAX_CLIMB_STEPS = 200
# A climb ends once a step gains less than this share of what it still lacks to reach −θ.
LEAST_GAIN = 1e-4
# It also ends this close to a higher point of an earlier climb, as a share of the search's scale.
MEETING_DISTANCE = 0.1


@dataclass(frozen=True)
class Objective:
    """The function that step 9 maximises over the region K_t."""

    estimates: list[Estimate]
    region: Region
    mu: Vector
    precision: Matrix
    tuning: Tuning
    form: RestartForm
    # The multipliers of the last projection, from which the next one starts.
    active: dict[int, Real] = field(default_factory=dict)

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
        b = scale(-1, times(self.precision, y))
        return minimise(self.precision, b, self.region, self.active)

    def distance(self, y: Vector, z: Vector) -> Real:
        return real.sqrt(abs(quadratic(self.precision, subtract(y, z))))

    def bump_width(self) -> Real:
        """The standard deviation of R_t, in the norm of P."""
        return (1 - self.tuning.lam) / self.tuning.lam


def climb(objective: Objective, y: Vector, value: Real) -> Iterator[tuple[Real, Vector]]:
    """The rising values and points of a projected gradient ascent from y."""
    yield value, y
    longest = 30 * real.sqrt(objective.tuning.fmax)
    gradient, length = objective.gradient(y), min(objective.bump_width(), longest)
    for _ in range(MAX_CLIMB_STEPS):
        direction = solve(objective.precision, gradient)
        slope = real.sqrt(abs(dot(gradient, direction)))
        if slope == 0:
            return
        trial = objective.project(add(y, length / slope, direction))
        least = max(LEAST_GAIN * (-objective.form.theta - value), real.epsilon * abs(value))
        trial_value = objective.value(trial)
        if max(trial_value - value, dot(gradient, subtract(trial, y))) <= least:
            return
        if trial_value > value:
            yield trial_value, trial
            y, value, gradient = trial, trial_value, objective.gradient(trial)
            length = min(2 * length, longest)
        else:
            length /= 4


def scatter(objective: Objective) -> Iterator[Vector]:
    """Points of the region: its extremes, and others on rays from their mean.

    The rays go towards the bumps that point upwards, and at random.
    """
    random, mu, d = SplitMix64(0), objective.mu, len(objective.mu)
    lower, radius = cholesky(objective.precision), real.sqrt(objective.tuning.fmax)
    axes = [solve_transposed(lower, w) for w in diagonal(d, radius) + diagonal(d, -radius)]
    extremes = [objective.project(add(mu, 1, axis)) for axis in axes]
    yield from extremes
    middle = [sum(entries) / len(extremes) for entries in zip(*extremes)]
    if any(constraint.excess(middle) >= 0 for constraint in objective.region):
        return  # The region is no thicker than rounding.
    around = [constraint.seen_from(middle) for constraint in objective.region]
    for estimate in objective.estimates:
        if estimate.y < 0:
            ray = subtract(estimate.peak(), middle)
            yield add(middle, 1 / max(1, gauge(around, ray)), ray)
    for _ in range(DIRECTIONS_PER_DIMENSION * d):
        ray = solve_transposed(lower, [real.of(random.normal()) for _ in mu])
        reach = 1 / gauge(around, ray)
        yield add(middle, reach, ray)
        yield add(middle, random.uniform() * reach, ray)


def search(objective: Objective) -> Iterator[Real]:
    """Values of the objective on the region. The largest stands for G."""
    visited = []
    for value, y in climb(objective, objective.mu, objective.value(objective.mu)):
        yield value
        visited.append((value, y))
    starts = sorted(((objective.value(y), y) for y in scatter(objective)), reverse=True)
    extent = max(objective.distance(y, objective.mu) for _, y in starts)
    near = MEETING_DISTANCE * min(extent, objective.bump_width())
    for height, start in starts[: CLIMBS_PER_DIMENSION * len(objective.mu)]:
        earlier = list(visited)
        for value, y in climb(objective, start, height):
            yield value
            visited.append((value, y))
            if any(value <= other and objective.distance(y, z) <= near for other, z in earlier):
                break


def must_restart(objective: Objective) -> bool:
    return all(value <= -objective.form.theta for value in search(objective))
