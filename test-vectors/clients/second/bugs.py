"""Deliberate departures from specs/algorithm.md, none of which is in specs/mistakes.md."""

import math
import re
from dataclasses import replace

import numpy as np

from learner import Learner, Message
from minimise import minimise
from region import Array, Ellipsoid, Polytope, Region
from restart import Objective, Search

# State


class RestartKeepsEstimates(Learner):
    """A restart does not clear the estimates."""

    def restart(self) -> None:
        estimates = self.estimates
        super().restart()
        self.estimates = estimates


class GameKeepsPenalty(Learner):
    """A game with the printed restart form inherits kappa from the game before it."""

    kappa = 0.0

    def start(self, game: Message) -> None:
        earlier = self.kappa
        super().start(game)
        self.kappa = self.kappa or earlier


class StaleRoot(Learner):
    """The root of the covariance is reused until P has moved by 0.1 % of its norm."""

    def begin_stretch(self) -> None:
        super().begin_stretch()
        self.factored, self.root = self.p, super().covariance_root()

    def covariance_root(self) -> Array:
        if np.linalg.norm(self.p - self.factored) > 1e-3 * np.linalg.norm(self.p):
            self.factored, self.root = self.p, super().covariance_root()
        return self.root


class StaleWitness(Learner):
    """The last round's witness is tried again without asking whether it is still in K_t."""

    def hints(self) -> list[Array]:
        if self.witness is not None and self.objective().value(self.witness) > -self.theta:
            return [self.witness]
        return super().hints()


class RunningSpread(Learner):
    """c_t is a running sum: each term keeps the centre z of the round in which it joined."""

    def begin_stretch(self) -> None:
        super().begin_stretch()
        self.spread = 0.0

    def record_bonus(self) -> None:
        super().record_bonus()
        total = np.sum([p for _, p in self.bonuses], axis=0)
        centre = np.linalg.solve(total, np.sum([p @ mu for mu, p in self.bonuses], axis=0))
        self.spread += self.bonus_distance(centre)

    def bonus_spread(self, centre: Array) -> float:
        return self.spread


# Order


class BonusAfterHessian(Learner):
    """P is updated in place, so the bonus is taken of P with the Hessian step already in it."""

    def updated(self, g: Array, h: Array, gamma: float) -> tuple[Array, Array]:
        p, b = super().updated(g, h, 0.0)
        return (1 - 2 * gamma) * p, b + 2 * gamma * p @ self.mu


class RestartBeforeCut(Learner):
    """The restart test searches K_(t-1), without this round's ellipsoid."""

    def search(self) -> Search:
        return replace(super().search(), region=self.region.rows(slice(-1)))


class PenaltyAfterUpdate(Learner):
    """The convexified penalty is measured with P after step 8."""

    def objective(self) -> Objective:
        return replace(super().objective(), penalty=self.eta * self.kappa * self.next_p)


class BreakdownBeforeRestart(Learner):
    """P is factored straight after step 8, so a P that a restart discards still ends the run."""

    def restart(self) -> None:
        super().restart()
        if not self.positive_definite(self.next_p):
            self.p = self.next_p


# Shortcuts and truncations


class FocusRingBuffer(Learner):
    """Only the latest 128 focus ellipsoids are kept."""

    def cut_focus(self) -> None:
        super().cut_focus()
        facets = len(self.shrunken_body())
        if len(self.region) > facets + 128:
            self.region = self.region.rows(np.arange(len(self.region)) != facets)


class SimilarEllipsoidSkipped(Learner):
    """An ellipsoid within about 0.1 % of the last one stored is not stored."""

    def cut_focus(self) -> None:
        moved = self.mu - self.region.centre[-1]
        if (
            len(self.region) == len(self.shrunken_body())
            or moved @ self.p @ moved > 1e-6 * self.fmax
            or np.linalg.norm(self.p - self.region.shape[-1]) > 1e-3 * np.linalg.norm(self.p)
        ):
            super().cut_focus()


class ScreenedOnce(Learner):
    """Step 2 keeps K_eps and the ellipsoids that the free minimiser violates, with no recheck."""

    def mean(self) -> Array:
        free = self.free_minimiser()
        keep = self.region.linearise(free)[0] > 0
        if not keep.any():
            return free
        keep[: len(self.shrunken_body())] = True
        return minimise(self.p, self.b, self.region.rows(keep), self.mu)


class TailDropped(Learner):
    """A round with R_t(mu_t) below 1e-12 leaves no estimate, though R_t(y) may be large."""

    def record_estimate(self, y: float) -> None:
        if self.log_ratio() >= math.log(1e-12):
            super().record_estimate(y)


class RestartTestThinned(Learner):
    """Once a stretch is 64 rounds old, the restart test runs in every fourth round only."""

    def begin_stretch(self) -> None:
        super().begin_stretch()
        self.age = 0

    def restart_due(self) -> bool:
        self.age += 1
        return (self.age <= 64 or self.age % 4 == 0) and super().restart_due()


class QuadraticSurrogates(Learner):
    """The restart test uses the second-order expansion of each estimate about its own mean."""

    def objective(self) -> Objective:
        exact = super().objective()
        return _Expanded(exact.estimates, exact.mu, exact.penalty)


class _Expanded(Objective):
    def values(self, points: Array) -> Array:
        e = self.estimates
        linear = np.einsum("ukj,uj->uk", points[None] - e.mu[:, None], e.tilt)
        rises = self.log_ratios(points) + linear**2 / 2
        away = points - self.mu
        penalties = np.einsum("ki,ki->k", away @ self.penalty, away)
        return np.asarray(-(e.sign * np.exp(e.height)) @ rises - penalties)

    def derivatives(self, y: Array) -> tuple[Array, Array]:
        e = self.estimates
        weights = e.sign * np.exp(e.height)
        bends = np.einsum("ui,uj->uij", e.tilt, e.tilt) - e.shape
        slopes = e.tilt + np.einsum("uij,uj->ui", bends, y - e.mu)
        gradient = -weights @ slopes - 2 * self.penalty @ (y - self.mu)
        return gradient, -np.einsum("u,uij->ij", weights, bends) - 2 * self.penalty


# Repairs


class ObservedClipped(Learner):
    """An observation beyond 100 in size is taken for an outlier and clipped."""

    def extended_loss(self, observed: float) -> float:
        return super().extended_loss(min(max(observed, -100.0), 100.0))


class CurvatureGuard(Learner):
    """A Hessian step that would leave P below a hundredth of itself, yet definite, is halved."""

    def updated(self, g: Array, h: Array, gamma: float) -> tuple[Array, Array]:
        p, b = super().updated(g, h, gamma)
        if self.positive_definite(p) and not self.positive_definite(p - self.p / 100):
            return super().updated(g, h / 2, gamma)
        return p, b


class MeanPulledInside(Learner):
    """With two or more constraints active, the mean backs off by 1e-5 of its move, for safety."""

    def mean(self) -> Array:
        mu = super().mean()
        active = self.region.linearise(mu)[0] > -1e-10 * self.region.level
        return np.asarray(mu + 1e-5 * (self.mu - mu)) if active.sum() >= 2 else mu


class PivotTolerance(Learner):
    """A Cholesky pivot below 1e-6 of the largest diagonal entry counts as a breakdown."""

    def positive_definite(self, p: Array) -> bool:
        if not super().positive_definite(p):
            return False
        return bool(np.diag(np.linalg.cholesky(p)).min() ** 2 > 1e-6 * np.diag(p).max())


# Norms and thresholds


class LoewnerBySpectrum(Learner):
    """P is taken to be below S if its sorted eigenvalues are below those of S."""

    def dominated(self, total: Array) -> bool:
        return bool(np.all(np.linalg.eigvalsh(self.p) <= np.linalg.eigvalsh(total)))


class DistanceInBonusNorm(Learner):
    """Case 3 measures mu - z with the precision of the latest bonus round, not with P_t."""

    def bonus_distance(self, centre: Array) -> float:
        return float((self.mu - centre) @ self.bonuses[-1][1] @ (self.mu - centre))


class PenaltyOutsideEta(Learner):
    """The convexified penalty is not multiplied by eta."""

    def objective(self) -> Objective:
        return replace(super().objective(), penalty=self.kappa * self.p)


# Bodies


class ShrunkAboutCentre(Learner):
    """In steps 2 and 9, an off-centre ellipsoid shrinks about its own centre."""

    def shrunken_body(self) -> Region:
        if isinstance(self.body, Ellipsoid):
            return Region.ellipsoid(self.body.centre, self.body.q, (1 - self.epsilon) ** 2)
        return super().shrunken_body()


class ParallelFacetsMerged(Learner):
    """Of a polytope's facets whose normals agree to a cosine of 0.999, only the nearest is kept."""

    def start(self, game: Message) -> None:
        super().start(game)
        if isinstance(self.body, Polytope):
            lengths = np.linalg.norm(self.body.a, axis=1)
            units = self.body.a / lengths[:, None]
            kept: list[int] = []
            for i in np.argsort(self.body.b / lengths):
                if not np.any(units[kept] @ units[i] > 0.999):
                    kept.append(int(i))
            self.body = Polytope(self.body.a[kept], self.body.b[kept])
            self.begin_stretch()


# Searches


class LocalSearch(Learner):
    """The restart test climbs from the mean and from the last witness, and from nowhere else."""

    def restart_due(self) -> bool:
        search = self.search()
        tops = (search.climb(hint) for hint in self.hints())
        self.witness = next((y for y in tops if search.objective.value(y) > -self.theta), None)
        return self.witness is None


class SearchIgnoresOldFocus(Learner):
    """The restart test searches K_eps cut by this round's ellipsoid alone."""

    def search(self) -> Search:
        region = self.shrunken_body().cut(self.region.rows(slice(-1, None)))
        return replace(super().search(), region=region)


# Samplers


class LongDrawShortened(Learner):
    """A draw longer than sqrt(d) + 5 is scaled back to that length."""

    def ask(self, w: Array | None) -> Message:
        w = self.draw() if w is None else w
        length, limit = math.hypot(*w), math.sqrt(self.d) + 5
        return super().ask(w * (limit / length) if length > limit else w)


class RestartReseeds(Learner):
    """Each stretch seeds the generator anew, so all stretches have the same draws."""

    def begin_stretch(self) -> None:
        super().begin_stretch()
        self.random = np.random.default_rng(self.seed)


class SpareNormalReused(Learner):
    """Normals come in pairs, and in odd dimensions a round's last one also opens the next round."""

    def start(self, game: Message) -> None:
        super().start(game)
        self.spare = float(self.random.standard_normal())

    def draw(self) -> Array:
        w = super().draw()
        if self.d % 2 == 1 and self.d > 1:
            w[0], self.spare = self.spare, float(w[-1])
        return w


class SharedRadius(Learner):
    """Box-Muller draws one radius a round and a new angle for each pair, so pairs are dependent."""

    def draw(self) -> Array:
        radius = math.sqrt(-2 * math.log(1 - self.random.random()))
        angles = 2 * math.pi * self.random.random((self.d + 1) // 2)
        return np.asarray(radius * np.c_[np.cos(angles), np.sin(angles)].ravel()[: self.d])


def _id(bug: type[Learner]) -> str:
    return re.sub(r"(?<=.)(?=[A-Z])", "-", bug.__name__).lower()


BUGS = {_id(bug): bug for bug in Learner.__subclasses__()}
NEED_OWN_DRAWS = {_id(bug) for bug in (RestartReseeds, SpareNormalReused, SharedRadius)}
