"""Step 9: the objective of the restart test, and a multi-start search for its maximum."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from minimise import minimise
from region import Array, Region

LARGEST_EXPONENT = 650.0
SAMPLES = 1500
STARTS = 40


@dataclass(frozen=True)
class Estimates:
    """Row u is eta Y_u R_u(y) / lambda = sign exp(height + tilt'v - v'shape v/2), v = y - mu."""

    sign: Array
    height: Array
    mu: Array
    tilt: Array
    shape: Array

    @staticmethod
    def none(d: int) -> Estimates:
        vectors = np.zeros((0, d))
        return Estimates(np.zeros(0), np.zeros(0), vectors, vectors, np.zeros((0, d, d)))

    def plus(self, sign: float, height: float, mu: Array, tilt: Array, shape: Array) -> Estimates:
        return Estimates(
            np.append(self.sign, sign),
            np.append(self.height, height),
            np.concatenate([self.mu, mu[None]]),
            np.concatenate([self.tilt, tilt[None]]),
            np.concatenate([self.shape, shape[None]]),
        )


@dataclass(frozen=True)
class Objective:
    """The function whose maximum is G_t; `penalty` is eta kappa P_t."""

    estimates: Estimates
    mu: Array
    penalty: Array

    def log_ratios(self, points: Array) -> Array:
        """log(R_u(y) / R_u(mu_u)), with a row for each estimate and a column for each point."""
        e = self.estimates
        offsets = points[None] - e.mu[:, None]
        return np.asarray(
            np.einsum("ukj,ukj->uk", e.tilt[:, None] - offsets @ e.shape / 2, offsets)
        )

    def values(self, points: Array) -> Array:
        rise = self.log_ratios(points)
        larger = self.estimates.height[:, None] + np.maximum(rise, 0)
        # expm1 keeps the digits that R_u(mu_u) - R_u(y) would lose when lambda is small.
        drops = np.exp(np.minimum(larger, LARGEST_EXPONENT)) * np.expm1(-np.abs(rise))
        away = points - self.mu
        penalties = np.einsum("ki,ki->k", away @ self.penalty, away)
        return np.asarray(self.estimates.sign @ (np.sign(rise) * drops) - penalties)

    def value(self, y: Array) -> float:
        return float(self.values(y[None])[0])

    def derivatives(self, y: Array) -> tuple[Array, Array]:
        e = self.estimates
        exponents = e.height + self.log_ratios(y[None])[:, 0]
        weights = e.sign * np.exp(np.minimum(exponents, LARGEST_EXPONENT))
        slopes = e.tilt - np.einsum("uij,uj->ui", e.shape, y - e.mu)
        gradient = -weights @ slopes - 2 * self.penalty @ (y - self.mu)
        hessian = np.einsum("u,uij->ij", weights, e.shape) - (slopes.T * weights) @ slopes
        return gradient, hessian - 2 * self.penalty


@dataclass(frozen=True)
class Search:
    """Looks for a point of the region at which the objective exceeds -theta."""

    objective: Objective
    region: Region
    theta: float

    def witness(self, hints: list[Array]) -> Array | None:
        for hint in hints:
            if self.objective.value(hint) > -self.theta:
                return hint
        for start in self.starts(hints):
            top = self.climb(start)
            if self.objective.value(top) > -self.theta:
                return top
        return None

    def starts(self, hints: list[Array]) -> Iterator[Array]:
        yield from hints
        yield from self.sampled_peaks()
        yield from self.bump_tops()

    def climb(self, y: Array) -> Array:
        """Newton ascent within the region, with the Hessian made negative definite."""
        value = self.objective.value(y)
        lengths = 2.0 ** np.arange(6, -30, -1)
        for _ in range(200):
            if value > -self.theta:
                break
            gradient, hessian = self.objective.derivatives(y)
            if not (np.isfinite(hessian).all() and gradient.any()):
                break
            curvatures, axes = np.linalg.eigh(-hessian)
            floor = 1e-9 * max(np.abs(curvatures).max(), np.abs(gradient).max())
            model = (axes * np.maximum(np.maximum(curvatures, -0.1 * curvatures), floor)) @ axes.T
            step = minimise(model, -gradient - model @ y, self.region, y) - y
            if not gradient @ step > 1e-9 * min(self.theta, -self.theta - value):
                break
            farthest = max(1.0, float(self.region.reach(y, step[None])[0]))
            trials = y + np.minimum(lengths, farthest)[:, None] * step
            values = self.objective.values(trials)
            if not values.max() > value:
                break
            y, value = trials[values.argmax()], float(values.max())
        return y

    def extremes(self) -> Array:
        """The region's extreme points along d directions, each across the chords found so far."""
        mu = self.objective.mu
        d = len(mu)
        points: list[Array] = []
        chords = np.zeros((d, d))
        for i in range(d):
            across = np.linalg.qr(chords)[0][:, i]
            points += [minimise(1e-9 * np.eye(d), s * across, self.region, mu) for s in (1, -1)]
            chords[:, i] = points[-1] - points[-2]
        return np.array(points)

    def sampled_peaks(self) -> Array:
        """Samples of the interior and the boundary that beat their neighbours, best first."""
        ends = self.extremes()
        middle, chords = ends.mean(axis=0), ends[1::2] - ends[::2]
        d = len(middle)
        if not chords.any():
            return ends
        random = np.random.default_rng(len(self.region))
        count = min(SAMPLES, 300 * d)
        rays = random.standard_normal((count, d))
        fractions = np.minimum(1, (1.5 * random.random(count)) ** (1 / d))
        rays *= (fractions * self.region.reach(middle, rays @ chords))[:, None]
        rays = np.unique(rays.round(12), axis=0)
        points = middle + rays @ chords
        values = np.concatenate([self.objective.values(c) for c in np.array_split(points, 16)])
        squares = (rays**2).sum(axis=1)
        distances = squares[:, None] + squares - 2 * rays @ rays.T
        near = min(d + 4, len(rays))
        neighbours = np.argpartition(distances, near - 1, axis=1)[:, :near]
        peaks = np.flatnonzero(values >= values[neighbours].max(axis=1))
        return np.vstack([points[peaks[np.argsort(-values[peaks])][:STARTS]], ends])

    def bump_tops(self) -> Array:
        """Where estimates with Y < 0 peak in the region: samples can miss so narrow a bump."""
        e, mu = self.objective.estimates, self.objective.mu
        negative = np.flatnonzero(e.sign < 0)
        shapes, tilts = e.shape[negative], e.tilt[negative]
        offsets = np.linalg.solve(shapes, tilts[:, :, None])[:, :, 0]
        heights = e.height[negative] + (tilts * offsets).sum(axis=1) / 2
        tops: list[Array] = []
        for i in np.argsort(-heights):
            top = e.mu[negative[i]] + offsets[i]
            if heights[i] < math.log(1e-6 * self.theta + 1e-300):
                break
            if not self.region.contains(top):
                if len(tops) >= 5 * STARTS:
                    continue
                top = minimise(shapes[i], -shapes[i] @ top, self.region, mu)
            tops.append(top)
        points = np.array(tops).reshape(-1, len(mu))
        points = points[np.unique(points.round(9), axis=0, return_index=True)[1]]
        return np.asarray(points[np.argsort(-self.objective.values(points))[:STARTS]])
