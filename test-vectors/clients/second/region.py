"""Bodies, and regions cut out by convex quadratic constraints."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


@dataclass(frozen=True)
class Region:
    """The x with (x - centre_i)' shape_i (x - centre_i) + normal_i' x <= level_i for every i."""

    centre: Array
    shape: Array
    normal: Array
    level: Array

    @staticmethod
    def halfspaces(a: Array, b: Array) -> Region:
        count, d = a.shape
        return Region(np.zeros((count, d)), np.zeros((count, d, d)), a, b)

    @staticmethod
    def ellipsoid(centre: Array, shape: Array, level: float) -> Region:
        return Region(centre[None], shape[None], np.zeros((1, len(centre))), np.array([level]))

    def __len__(self) -> int:
        return len(self.level)

    def cut(self, other: Region) -> Region:
        return Region(
            np.concatenate([self.centre, other.centre]),
            np.concatenate([self.shape, other.shape]),
            np.concatenate([self.normal, other.normal]),
            np.concatenate([self.level, other.level]),
        )

    def rows(self, which: Array | slice) -> Region:
        return Region(self.centre[which], self.shape[which], self.normal[which], self.level[which])

    def linearise(self, x: Array) -> tuple[Array, Array]:
        """By how much x exceeds each constraint, and the gradients of those amounts."""
        offset = x - self.centre
        pull = np.einsum("nij,nj->ni", self.shape, offset)
        excess = np.einsum("ni,ni->n", pull, offset) + self.normal @ x - self.level
        return excess, 2 * pull + self.normal

    def contains(self, x: Array, slack: float = 0.0) -> bool:
        return bool(np.all(self.linearise(x)[0] <= slack * self.level))

    def reach(self, inside: Array, directions: Array) -> Array:
        """For each row v of directions, the largest s that keeps inside + s v in the region."""
        excess, gradient = self.linearise(inside)
        room = np.maximum(-excess, 0)
        squares = np.einsum("ki,kj->kij", directions, directions).reshape(len(directions), -1)
        bend = np.maximum(squares @ self.shape.reshape(len(self), -1).T, 0)
        slope = directions @ gradient.T
        root = np.sqrt(slope**2 + 4 * bend * room)
        steps = np.where(slope > 0, 2 * room / (root + slope), (root - slope) / (2 * bend))
        return np.asarray(np.where(np.isnan(steps), np.inf, steps).min(axis=1))


@dataclass(frozen=True)
class Polytope:
    a: Array
    b: Array

    def gauge(self, x: Array) -> float:
        return max(0.0, float(np.max(self.a @ x / self.b)))

    def scaled(self, factor: float) -> Region:
        return Region.halfspaces(self.a, factor * self.b)


@dataclass(frozen=True)
class Ellipsoid:
    q: Array
    centre: Array

    def gauge(self, x: Array) -> float:
        size = float(np.abs(x).max())
        if size == 0:
            return 0.0
        unit = x / size
        alpha = 1 - float(self.centre @ self.q @ self.centre)
        beta = float(self.centre @ self.q @ unit)
        square = float(unit @ self.q @ unit)
        root = math.sqrt(beta * beta + alpha * square)
        return size * (square / (root + beta) if beta > 0 else (root - beta) / alpha)

    def scaled(self, factor: float) -> Region:
        return Region.ellipsoid(factor * self.centre, self.q, factor * factor)


def read_body(body: dict[str, Any], d: int) -> Polytope | Ellipsoid:
    if body["type"] == "polytope":
        return Polytope(np.array(body["a"], float), np.array(body["b"], float))
    return Ellipsoid(np.array(body["q"], float), np.array(body.get("centre") or [0] * d, float))
