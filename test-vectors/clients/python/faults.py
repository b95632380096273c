"""The fault zoo: the mistakes of specs/mistakes.md. Copy nothing from this file.

A fault replaces one function of the client. Its first argument is the function that it replaces.
"""

from dataclasses import replace
from typing import Any, Callable, ContextManager
from unittest.mock import patch

import bonuses
import learner
import real
import restarts
from bodies import Region
from bonuses import Bonuses
from estimates import Estimate
from learner import Config, State
from linear import Matrix, Vector, add, add_matrix, cholesky, diagonal, is_positive_definite, outer
from linear import scale, scale_matrix, solve, solve_lower, subtract, times
from real import Real
from restarts import Objective

Function = Callable[..., Any]
FAULTS: dict[str, tuple[object, str, Function]] = {}


def fault(name: str, owner: object, attribute: str) -> Callable[[Function], None]:
    def register(wrong: Function) -> None:
        FAULTS[name] = (owner, attribute, wrong)

    return register


def switched_on(name: str) -> ContextManager[object]:
    owner, attribute, wrong = FAULTS[name]
    right = getattr(owner, attribute)
    return patch.object(owner, attribute, lambda *arguments: wrong(right, *arguments))


@fault("initial-covariance", learner, "start")
def initial_covariance(right: Function, config: Config) -> Any:
    return replace(right(config), precision=diagonal(config.dimension, config.tuning.sigma2))


# Step 2


@fault("no-projection", learner, "mean")
def no_projection(right: Function, p: Matrix, b: Vector, *_: Any) -> Vector:
    return scale(-1, solve(p, b))


@fault("radial-projection", learner, "mean")
def radial(right: Function, p: Matrix, b: Vector, body: Region, epsilon: Real, _: Region) -> Vector:
    free = scale(-1, solve(p, b))
    return scale(1 / learner.overshoot(body, epsilon, free), free)


@fault("euclidean-projection", learner, "mean")
def euclidean(right: Function, p: Matrix, b: Vector, *region: Any) -> Any:
    return right(diagonal(len(b), 1), solve(p, b), *region)


@fault("unshrunk-mean", learner, "mean")
def unshrunk_mean(
    right: Function, p: Matrix, b: Vector, body: Region, _: Real, cuts: Region
) -> Any:
    return right(p, b, body, 0, cuts)


@fault("no-focus", learner, "mean")
def no_focus(right: Function, *arguments: Any) -> Any:
    return right(*arguments[:-1], [])


@fault("latest-focus-only", learner, "mean")
def latest_focus_only(right: Function, *arguments: Any) -> Any:
    return right(*arguments[:-1], arguments[-1][-1:])


# Step 3


@fault("precision-as-covariance", learner, "sample")
def precision_as_covariance(right: Function, mu: Vector, p: Matrix, w: Vector) -> Vector:
    return add(mu, 1, times(cholesky(p), w))


@fault("covariance-as-root", learner, "sample")
def covariance_as_root(right: Function, mu: Vector, p: Matrix, w: Vector) -> Vector:
    return add(mu, 1, solve(p, w))


@fault("transposed-factor", learner, "sample")
def transposed_factor(right: Function, mu: Vector, p: Matrix, w: Vector) -> Vector:
    return add(mu, 1, solve_lower(cholesky(p), w))


# Step 4


@fault("unshrunk-gauge", learner, "overshoot")
def unshrunk_gauge(right: Function, body: Region, epsilon: Real, x: Vector) -> Any:
    return right(body, 0, x)


@fault("unprojected-action", learner, "action_of")
def unprojected_action(right: Function, x: Vector, over: Real) -> Vector:
    return x


@fault("single-nudge", learner, "response")
def single_nudge(right: Function, observed: Real, over: Real, epsilon: Real) -> Real:
    return over * observed + learner.nudge(over, epsilon)


@fault("no-nudge", learner, "response")
def no_nudge(right: Function, observed: Real, over: Real, epsilon: Real) -> Real:
    return over * observed


@fault("nudge-without-epsilon", learner, "nudge")
def nudge_without_epsilon(right: Function, over: Real, epsilon: Real) -> Real:
    return over - 1


@fault("unscaled-loss", learner, "response")
def unscaled_loss(right: Function, observed: Real, over: Real, epsilon: Real) -> Real:
    return observed + 2 * learner.nudge(over, epsilon)


# Step 5


@fault("estimate-from-action", learner, "estimate_of")
def from_action(right: Function, config: Config, mu: Vector, p: Matrix, x: Vector, y: Real) -> Any:
    over = learner.overshoot(config.body, config.tuning.epsilon, x)
    return right(config, mu, p, learner.action_of(x, over), y)


@fault("ratio-no-prefactor", Estimate, "ratio")
def ratio_no_prefactor(right: Function, s: Estimate, z: Vector) -> Real:
    return real.exp(s.exponent(z))


@fault("ratio-power-one", Estimate, "ratio")
def ratio_power_one(right: Function, s: Estimate, z: Vector) -> Real:
    return real.exp(s.exponent(z)) / (1 - s.lam)


@fault("ratio-no-half", Estimate, "exponent")
def ratio_no_half(right: Function, s: Estimate, z: Vector) -> Any:
    return 2 * right(s, z)


@fault("gradient-lambda-power", Estimate, "gradient")
def gradient_lambda_power(right: Function, s: Estimate, z: Vector) -> Vector:
    return scale(1 - s.lam, right(s, z))


@fault("hessian-no-lambda", Estimate, "hessian")
def hessian_no_lambda(right: Function, s: Estimate, z: Vector) -> Matrix:
    return scale_matrix(1 / s.lam, right(s, z))


def hessian_weight(s: Estimate, z: Vector) -> Real:
    return s.lam * s.y * s.ratio(z) / (1 - s.lam) ** 2


@fault("hessian-unscaled-residual", Estimate, "hessian")
def hessian_unscaled_residual(right: Function, s: Estimate, z: Vector) -> Matrix:
    square = outer(times(s.precision, subtract(s.x, s.mu)))
    return scale_matrix(hessian_weight(s, z), add_matrix(square, -1, s.precision))


@fault("hessian-no-centring", Estimate, "hessian")
def hessian_no_centring(right: Function, s: Estimate, z: Vector) -> Matrix:
    return scale_matrix(hessian_weight(s, z), outer(times(s.precision, s.residual(z))))


# Step 7


@fault("bonus-includes-current", bonuses, "case")
def includes_current(right: Function, taken: Bonuses, mu: Vector, p: Matrix, fmax: Real) -> Any:
    return right(taken + [(mu, p)], mu, p, fmax)


@fault("bonus-no-cap", bonuses, "is_capped")
def bonus_no_cap(right: Function, *_: Any) -> bool:
    return False


@fault("loewner-entrywise", bonuses, "loewner")
def loewner_entrywise(right: Function, a: Matrix, b: Matrix) -> bool:
    return all(entry >= 0 for row in add_matrix(b, -1, a) for entry in row)


@fault("loewner-total-order", bonuses, "loewner")
def loewner_total_order(right: Function, a: Matrix, b: Matrix) -> bool:
    return not is_positive_definite(add_matrix(a, -1, b))


@fault("bonus-no-distance", bonuses, "has_moved")
def bonus_no_distance(right: Function, *_: Any) -> bool:
    return False


# Step 8


def changed_update(name: str, gradient: int = 1, hessian: int = 1, bonus: Real = 1) -> None:
    """A fault that scales g, H or γ_t wherever the update uses it."""

    @fault(name, learner, "update")
    def wrong(right: Function, *arguments: Any) -> Any:
        p, b, mu, g, h, eta, gamma = arguments
        return right(p, b, mu, scale(gradient, g), scale_matrix(hessian, h), eta, bonus * gamma)


changed_update("full-hessian-step", hessian=2)
changed_update("bonus-half", bonus=0.5)
changed_update("gradient-sign", gradient=-1)


@fault("uncentred-hessian", learner, "update")
def uncentred_hessian(right: Function, *arguments: Any) -> Any:
    p, b, mu, g, h, eta, gamma = arguments
    return right(*arguments)[0], add(add(b, eta, g), 2 * gamma, times(p, mu))


@fault("uncentred-bonus", learner, "update")
def uncentred_bonus(right: Function, *arguments: Any) -> Any:
    return right(*arguments)[0], right(*arguments[:-1], 0)[1]


# Step 9


@fault("no-restart", restarts, "must_restart")
def no_restart(right: Function, objective: Objective) -> bool:
    return False


@fault("restart-threshold-16", restarts, "must_restart")
def restart_threshold_16(right: Function, objective: Objective) -> Any:
    theta = objective.form.theta + objective.tuning.gamma * objective.tuning.fmax / 32
    return right(replace(objective, form=replace(objective.form, theta=theta)))


@fault("restart-at-mean", restarts, "search")
def restart_at_mean(right: Function, objective: Objective) -> list[Real]:
    return [objective.value(objective.mu)]


@fault("restart-keeps-potential", learner, "start_again")
def restart_keeps_potential(right: Function, config: Config, old: State) -> State:
    return State(old.precision, old.b)


@fault("restart-keeps-bonuses", learner, "start_again")
def restart_keeps_bonuses(right: Function, config: Config, old: State) -> Any:
    return replace(right(config, old), taken=old.taken)
