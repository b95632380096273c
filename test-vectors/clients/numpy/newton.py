"""The algorithm of specs/algorithm.md as an ask-and-tell learner, on numpy and scipy."""

from typing import Any

import numpy as np
from scipy.linalg import cho_solve, solve_triangular

from region import Array, Region, Stack
from restart import RestartTest

ROOTS = ("cholesky", "symmetric", "eigenvectors")


class Learner:
    def __init__(self, config: dict[str, Any], root: str = "cholesky") -> None:
        """Takes a configuration, or a problem with an explicit tuning."""
        self.config, self.root, self.d = config, root, config["dimension"]
        self.adversarial = config["setting"] == "adversarial"
        tuning = config["tuning"]
        self.eta, self.lam, self.sigma2 = tuning["eta"], tuning["lambda"], tuning["sigma2"]
        self.epsilon, self.fmax = tuning["epsilon"], tuning["fmax"]
        self.gamma = tuning["gamma"] if self.adversarial else 0
        self.start_stretch()

    def start_stretch(self) -> None:
        self.precision, self.b = np.eye(self.d) / self.sigma2, np.zeros(self.d)
        self.mu = np.zeros(self.d)
        self.region = Region(self.config["body"], self.d, self.epsilon)
        self.bonuses = Stack()
        form = self.config.get("restart", {})
        theta = form.get("threshold", self.gamma * self.fmax / 32)
        self.test = RestartTest(self.lam, self.fmax, form.get("coefficient", 0), theta / self.eta)

    def ask(self, w: Array) -> Array:
        """The action for the standard normal draw w. Raises LinAlgError on a breakdown."""
        lower = np.linalg.cholesky(self.precision)
        free = -cho_solve((lower, True), self.b, check_finite=False)
        self.mu = self.region.nearest(free, self.precision, self.mu)
        if self.root == "cholesky":
            self.x = self.mu + solve_triangular(lower, w, trans="T", lower=True, check_finite=False)
        else:
            values, vectors = np.linalg.eigh(self.precision)
            turned = vectors.T @ w if self.root == "symmetric" else w
            self.x = self.mu + vectors @ (turned / np.sqrt(values))
        self.overshoot = max(1.0, self.region.gauge(self.x))
        action: Array = self.x / self.overshoot
        return action

    def tell(self, observed: float) -> tuple[bool, bool]:
        """Ends the round. Returns whether it took a bonus, and whether it restarted."""
        p, mu, lam, eta = self.precision, self.mu, self.lam, self.eta
        self.y = self.overshoot * observed + 2 * (self.overshoot - 1) / self.epsilon
        r = (self.x - mu) / (1 - lam)
        pr = p @ r
        weight = self.y * np.exp(-lam * (2 - lam) * (r @ pr) / 2) / (1 - lam) ** self.d
        self.g = weight / (1 - lam) * pr
        self.h = lam * weight / (1 - lam) ** 2 * (np.outer(pr, pr) - p)
        if self.config.get("focus", True):
            self.region.cut(mu, p, self.fmax)

        bonus = self.adversarial and self.takes_bonus()
        if bonus:
            self.bonuses.push(mu, p)
        gamma = self.gamma if bonus else 0
        self.precision = (1 - 2 * gamma) * p + eta / 2 * self.h
        self.b = self.b + eta * self.g - eta / 2 * self.h @ mu + 2 * gamma * p @ mu

        restart = self.adversarial and self.test.restarts(self.region, mu, p, pr, weight)
        if restart:
            self.start_stretch()
        return bonus, restart

    def takes_bonus(self) -> bool:
        if not self.bonuses:
            return True
        means, precisions = self.bonuses.columns()
        total = precisions.sum(axis=0)
        z = np.linalg.solve(total, np.einsum("sij,sj->i", precisions, means))
        if np.einsum("si,sij,sj->", z - means, precisions, z - means) >= self.fmax / 24:
            return False
        if np.linalg.eigvalsh(total - self.precision)[0] < 0:
            return True
        return bool((self.mu - z) @ self.precision @ (self.mu - z) >= self.fmax / 3)
