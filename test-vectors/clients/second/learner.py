"""The algorithm of specs/algorithm.md as an ask-and-tell learner, in binary64."""

import math
from typing import Any

import numpy as np

from minimise import minimise
from region import Array, Region, read_body
from restart import Estimates, Objective, Search

Message = dict[str, Any]


class Learner:
    """Plays one game after another. Between rounds, `mu` is a point of the focus region."""

    def __init__(self, seed: int = 20240610) -> None:
        self.seed = seed
        self.random = np.random.default_rng(seed)

    def start(self, game: Message) -> None:
        tuning = game["tuning"]
        self.d = int(game["dimension"])
        self.adversarial = game["setting"] == "adversarial"
        self.focus = game.get("focus") is not False
        self.body = read_body(game["body"], self.d)
        self.eta = float(tuning["eta"])
        self.lam = float(tuning["lambda"])
        self.sigma2 = float(tuning["sigma2"])
        self.epsilon = float(tuning["epsilon"])
        self.fmax = float(tuning["fmax"])
        self.gamma = float(tuning["gamma"]) if self.adversarial else 0.0
        self.kappa, self.theta = 0.0, self.gamma * self.fmax / 32
        form = game.get("restart") or {}
        if form.get("form") == "convexified":
            self.kappa, self.theta = float(form["coefficient"]), float(form["threshold"])
        self.begin_stretch()

    def begin_stretch(self) -> None:
        self.p: Array = np.eye(self.d) / self.sigma2
        self.b: Array = np.zeros(self.d)
        self.mu: Array = np.zeros(self.d)
        self.region = self.shrunken_body()
        self.bonuses: list[tuple[Array, Array]] = []
        self.estimates = Estimates.none(self.d)
        self.witness: Array | None = None

    def shrunken_body(self) -> Region:
        return self.body.scaled(1 - self.epsilon)

    def ask(self, w: Array | None) -> Message:
        if not self.positive_definite(self.p):
            return {"breakdown": True}
        self.mu = self.mean()
        self.x: Array = self.mu + self.covariance_root() @ (self.draw() if w is None else w)
        self.overshoot = max(1.0, self.body.gauge(self.x) / (1 - self.epsilon))
        action = self.x / self.overshoot
        return {"mu": self.mu, "precision": self.p, "x": self.x, "action": action}

    def tell(self, observed: float) -> Message:
        y = self.extended_loss(observed)
        g, h = self.derivatives(y)
        if self.focus:
            self.cut_focus()
        bonus = self.adversarial and self.takes_bonus()
        if bonus:
            self.record_bonus()
        self.next_p, self.next_b = self.updated(g, h, self.gamma if bonus else 0.0)
        answer: Message = {"y": y, "g": g, "h": h}
        if not (np.isfinite(y) and np.isfinite(g).all() and np.isfinite(h).all()):
            answer = {}
        if self.adversarial:
            self.record_estimate(y)
            answer.update(bonus=bonus, restart=self.restart_due())
        if answer.get("restart"):
            self.restart()
        else:
            self.p, self.b = self.next_p, self.next_b
        return answer

    def positive_definite(self, p: Array) -> bool:
        try:
            return bool(np.isfinite(np.linalg.cholesky(p)).all())
        except np.linalg.LinAlgError:
            return False

    def free_minimiser(self) -> Array:
        return np.asarray(-np.linalg.solve(self.p, self.b))

    def mean(self) -> Array:
        free = self.free_minimiser()
        if self.region.contains(free):
            return free
        return minimise(self.p, self.b, self.region, self.mu)

    def covariance_root(self) -> Array:
        """The symmetric root. Unlike eigenvalues, singular values never round below 0."""
        axes, roots, _ = np.linalg.svd(np.linalg.cholesky(self.p))
        return np.asarray((axes / roots) @ axes.T)

    def draw(self) -> Array:
        return self.random.standard_normal(self.d)

    def extended_loss(self, observed: float) -> float:
        return self.overshoot * observed + 2 * (self.overshoot - 1) / self.epsilon

    def log_ratio(self) -> float:
        """log R_t(mu_t), with the two squared norms merged so that nothing cancels."""
        offset = self.x - self.mu
        square = float(offset @ self.p @ offset)
        if not math.isfinite(square):
            return -math.inf
        spread = self.lam * (2 - self.lam) / (1 - self.lam) ** 2
        return -self.d * math.log1p(-self.lam) - spread * square / 2

    def pull(self) -> Array:
        """P_t r(mu_t)."""
        return np.asarray(self.p @ (self.x - self.mu) / (1 - self.lam))

    def derivatives(self, y: float) -> tuple[Array, Array]:
        root = math.exp(self.log_ratio() / 2)
        if root == 0:
            return np.zeros(self.d), np.zeros((self.d, self.d))
        weight, pull = y * root * root / (1 - self.lam), self.pull()
        return weight * pull, weight * self.lam / (1 - self.lam) * (np.outer(pull, pull) - self.p)

    def cut_focus(self) -> None:
        self.region = self.region.cut(Region.ellipsoid(self.mu, self.p, self.fmax))

    def takes_bonus(self) -> bool:
        if not self.bonuses:
            return True
        total = np.sum([p for _, p in self.bonuses], axis=0)
        centre = np.linalg.solve(total, np.sum([p @ mu for mu, p in self.bonuses], axis=0))
        if self.bonus_spread(centre) >= self.fmax / 24:
            return False
        return not self.dominated(total) or self.bonus_distance(centre) >= self.fmax / 3

    def bonus_spread(self, centre: Array) -> float:
        return sum(float((centre - mu) @ p @ (centre - mu)) for mu, p in self.bonuses)

    def dominated(self, total: Array) -> bool:
        return bool(np.linalg.eigvalsh(total - self.p)[0] >= 0)

    def bonus_distance(self, centre: Array) -> float:
        return float((self.mu - centre) @ self.p @ (self.mu - centre))

    def record_bonus(self) -> None:
        self.bonuses.append((self.mu, self.p))

    def updated(self, g: Array, h: Array, gamma: float) -> tuple[Array, Array]:
        change = self.eta / 2 * h - 2 * gamma * self.p
        p = (1 - 2 * gamma) * self.p + self.eta / 2 * h
        return p, self.b + self.eta * g - change @ self.mu

    def record_estimate(self, y: float) -> None:
        if y == 0:
            return
        height = math.log(abs(y)) + math.log(self.eta / self.lam) + self.log_ratio()
        if math.isfinite(height):
            k = self.lam / (1 - self.lam)
            self.estimates = self.estimates.plus(
                math.copysign(1, y), height, self.mu, k * self.pull(), k * k * self.p
            )

    def objective(self) -> Objective:
        return Objective(self.estimates, self.mu, self.eta * self.kappa * self.p)

    def search(self) -> Search:
        return Search(self.objective(), self.region, self.theta)

    def hints(self) -> list[Array]:
        if self.witness is not None and self.region.contains(self.witness, 1e-13):
            return [self.witness, self.mu]
        return [self.mu]

    def restart_due(self) -> bool:
        self.witness = self.search().witness(self.hints())
        return self.witness is None

    def restart(self) -> None:
        self.begin_stretch()
