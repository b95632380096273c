"""One round's estimate ŝ of the loss, with its gradient and Hessian (step 5)."""

from dataclasses import dataclass
from functools import cached_property

import real
from linear import Matrix, Vector, add, add_matrix, dot, outer, quadratic, scale, scale_matrix
from linear import subtract, times
from real import Real


@dataclass(frozen=True)
class Estimate:
    mu: Vector
    precision: Matrix
    x: Vector
    y: Real
    lam: Real

    def residual(self, z: Vector) -> Vector:
        """r(z), arranged so that nothing cancels when X and z are close to μ."""
        offset = add(subtract(self.x, self.mu), -self.lam, subtract(z, self.mu))
        return scale(1 / (1 - self.lam), offset)

    @cached_property
    def distance(self) -> Real:
        """‖X − μ‖²_P."""
        return quadratic(self.precision, subtract(self.x, self.mu))

    def exponent(self, z: Vector) -> Real:
        return (self.distance - quadratic(self.precision, self.residual(z))) / 2

    def ratio(self, z: Vector) -> Real:
        """R(z)."""
        return real.exp(self.exponent(z)) / (1 - self.lam) ** len(z)

    def value(self, z: Vector) -> Real:
        return self.y * (1 + (self.ratio(z) - 1) / self.lam)

    def gradient(self, z: Vector) -> Vector:
        weight = self.y * self.ratio(z) / (1 - self.lam)
        return scale(weight, times(self.precision, self.residual(z)))

    def hessian(self, z: Vector) -> Matrix:
        weight = self.lam * self.y * self.ratio(z) / (1 - self.lam) ** 2
        square = outer(times(self.precision, self.residual(z)))
        return scale_matrix(weight, add_matrix(square, -1, self.precision))

    @cached_property
    def ratio_at_mean(self) -> Real:
        return self.ratio(self.mu)

    @cached_property
    def pull_at_mean(self) -> Vector:
        """P·r(μ)."""
        return times(self.precision, self.residual(self.mu))

    def drop(self, z: Vector) -> Real:
        """ŝ(μ) − ŝ(z). Subtracting the two values would lose the digits of 1/λ."""
        offset, k = subtract(z, self.mu), self.lam / (1 - self.lam)
        growth = k * (dot(offset, self.pull_at_mean) - k / 2 * quadratic(self.precision, offset))
        if growth > 1:
            return self.y / self.lam * (self.ratio_at_mean - self.ratio(z))
        return -self.y / self.lam * self.ratio_at_mean * real.expm1(growth)

    def peak(self) -> Vector:
        """Where R is largest: R is a Gaussian bump about this point."""
        return add(self.mu, 1 / self.lam, subtract(self.x, self.mu))
