"""Bodies, their gauges, and the constraints that describe them (algorithm.md, section 1)."""

from dataclasses import dataclass
from functools import cached_property

import real
from linear import Matrix, Vector, diagonal, dot, quadratic, scale, subtract, times, zeros
from real import Json, Real


class UnknownBody(ValueError):
    """A type of body that this client does not read."""


@dataclass(frozen=True)
class HalfSpace:
    """normalᵀx ≤ level."""

    normal: Vector
    level: Real

    def excess(self, x: Vector) -> Real:
        return dot(self.normal, x) - self.level

    def gradient(self, x: Vector) -> Vector:
        return self.normal

    def gauge(self, x: Vector) -> Real:
        return max(real.of(0), dot(self.normal, x) / self.level)

    def scaled(self, factor: Real) -> "HalfSpace":
        return HalfSpace(self.normal, factor * self.level)

    def seen_from(self, origin: Vector) -> "HalfSpace":
        return HalfSpace(self.normal, -self.excess(origin))


@dataclass(frozen=True)
class Ellipsoid:
    """‖x − centre‖²_shape ≤ level."""

    centre: Vector
    shape: Matrix
    level: Real

    def excess(self, x: Vector) -> Real:
        return quadratic(self.shape, subtract(x, self.centre)) - self.level

    def gradient(self, x: Vector) -> Vector:
        return scale(2, times(self.shape, subtract(x, self.centre)))

    @cached_property
    def room_at_origin(self) -> Real:
        return self.level - quadratic(self.shape, self.centre)

    def gauge(self, x: Vector) -> Real:
        image = times(self.shape, x)
        alpha, beta, square = self.room_at_origin, dot(self.centre, image), dot(x, image)
        root = real.sqrt(beta * beta + alpha * square)
        # The two forms are equal. Each avoids the other's cancellation.
        return square / (root + beta) if beta > 0 else (root - beta) / alpha

    def scaled(self, factor: Real) -> "Ellipsoid":
        return Ellipsoid(scale(factor, self.centre), self.shape, factor * factor * self.level)

    def seen_from(self, origin: Vector) -> "Ellipsoid":
        return Ellipsoid(subtract(self.centre, origin), self.shape, self.level)


Constraint = HalfSpace | Ellipsoid
# A body, like a focus region, is the intersection of its constraints.
Region = list[Constraint]


def gauge(body: Region, x: Vector) -> Real:
    """π(x)."""
    return max(constraint.gauge(x) for constraint in body)


def shrink(body: Region, epsilon: Real) -> Region:
    """K_ε."""
    return [constraint.scaled(1 - epsilon) for constraint in body]


def read_body(body: Json, d: int) -> Region:
    radius = real.number(body.get("radius", 1))
    match body["type"]:
        case "polytope":
            return [HalfSpace(a, b) for a, b in zip(real.matrix(body["a"]), real.vector(body["b"]))]
        case "ellipsoid":
            centre = real.vector(body["centre"]) if "centre" in body else zeros(d)
            return [Ellipsoid(centre, real.matrix(body["q"]), real.of(1))]
        case "box":
            return [HalfSpace(a, radius) for a in diagonal(d, 1) + diagonal(d, -1)]
        case "ball":
            return [Ellipsoid(zeros(d), diagonal(d, 1), radius * radius)]
    raise UnknownBody(f"unknown body type {body['type']}")
