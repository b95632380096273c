"""The restart test (step 9), by local searches from many points. It can miss a narrow peak."""

from typing import Iterator

import numpy as np

from region import Array, Region, Stack, squares

STARTS_PER_DIMENSION = 4


class RestartTest:
    """For one stretch. Its objective and θ are those of step 9, over η."""

    def __init__(self, lam: float, fmax: float, kappa: float, theta: float) -> None:
        self.lam, self.fmax, self.kappa, self.theta = lam, fmax, kappa, theta
        self.estimates = Stack()
        # A point that ruled out the last restart, and the sum of the drops there.
        self.witness: Array | None = None
        self.at_witness = 0.0

    def drops(self, y: Array, first: int = 0) -> tuple[float, Array]:
        """Σ ŝ_u(μ_u) − ŝ_u(y) over the estimates from the given one on, and its gradient."""
        means, precisions, prs, weights = (column[first:] for column in self.estimates.columns())
        k = self.lam / (1 - self.lam)
        lengths, pulls = squares(y - means, precisions)
        growth = np.minimum(k * np.einsum("ui,ui->u", y - means, prs) - k * k * lengths / 2, 500)
        gradient = -(weights * np.exp(growth)) @ (prs - k * pulls) / (1 - self.lam)
        return -weights @ np.expm1(growth) / self.lam, gradient

    def restarts(self, region: Region, mu: Array, p: Array, pr: Array, weight: float) -> bool:
        """Adds the round's estimate, given by P·r(μ) and the weight Y·R(μ), and decides."""
        self.estimates.push(mu, p, pr, weight)

        def penalty(y: Array) -> float:
            return float(self.kappa * (y - mu) @ p @ (y - mu))

        if self.witness is not None:
            self.at_witness += self.drops(self.witness, first=-1)[0]
            above = self.at_witness - penalty(self.witness) > -self.theta
            if above and region.contains(self.witness):
                return False

        size = self.theta + abs(self.drops(mu)[0]) or 1.0

        def depth(y: Array) -> tuple[float, Array]:
            value, gradient = self.drops(y)
            return (penalty(y) - value) / size, (2 * self.kappa * p @ (y - mu) - gradient) / size

        def candidates() -> Iterator[Array]:
            yield mu
            unit = min(1.0, np.sqrt(self.fmax / np.linalg.norm(p, 2)))
            for start in self.starts(mu, p):
                yield region.minimise(depth, start, unit)

        for y in candidates():
            if depth(y)[0] * size < self.theta and (y is mu or region.contains(y, slack=1e-6)):
                self.witness, self.at_witness = y, self.drops(y)[0]
                return False
        return True

    def starts(self, mu: Array, p: Array) -> Iterator[Array]:
        """μ, then points of its ellipsoid: towards the highest bumps, and at random."""
        yield mu
        count = STARTS_PER_DIMENSION * len(mu)
        means, precisions, prs, weights = self.estimates.columns()
        for u in np.argsort(weights)[: min(count, np.count_nonzero(weights < 0))]:
            peak = means[u] + (1 - self.lam) / self.lam * np.linalg.solve(precisions[u], prs[u])
            yield mu + (peak - mu) / np.sqrt(max(1, (peak - mu) @ p @ (peak - mu) / self.fmax))
        root = np.linalg.inv(np.linalg.cholesky(p)).T
        for w in np.random.default_rng(0).standard_normal((count, len(mu))):
            yield mu + np.sqrt(self.fmax / (w @ w)) * root @ w
