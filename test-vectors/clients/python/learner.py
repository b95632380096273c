"""The state and one round of the algorithm (algorithm.md, sections 2 and 3). Start reading here."""

from dataclasses import dataclass, field

import bonuses
import restarts
from bodies import Ellipsoid, Region, gauge, shrink
from estimates import Estimate
from linear import Matrix, Vector, add, add_matrix, cholesky, diagonal, scale, scale_matrix
from linear import is_positive_definite, solve_transposed, times, zeros
from minimiser import minimise
from real import Real
from tunings import RestartForm, Tuning


@dataclass(frozen=True)
class Config:
    adversarial: bool
    dimension: int
    body: Region
    tuning: Tuning
    focus: bool
    restart: RestartForm


@dataclass
class State:
    precision: Matrix
    b: Vector
    ellipsoids: Region = field(default_factory=list)
    taken: bonuses.Bonuses = field(default_factory=list)
    estimates: list[Estimate] = field(default_factory=list)


@dataclass(frozen=True)
class Move:
    """A round up to its action. The names are those of a trace line."""

    mu: Vector
    precision: Matrix
    w: Vector
    x: Vector
    action: Vector


@dataclass(frozen=True)
class Round(Move):
    """A whole round."""

    observed: Real
    y: Real
    g: Vector
    h: Matrix
    bonus: bool
    restart: bool


def start(config: Config) -> State:
    return State(diagonal(config.dimension, 1 / config.tuning.sigma2), zeros(config.dimension))


def start_again(config: Config, old: State) -> State:
    """The state after a restart, which keeps nothing of the old one."""
    return start(config)


def mean(p: Matrix, b: Vector, body: Region, epsilon: Real, ellipsoids: Region) -> Vector:
    return minimise(p, b, shrink(body, epsilon) + ellipsoids)


def sample(mu: Vector, precision: Matrix, w: Vector) -> Vector:
    return add(mu, 1, solve_transposed(cholesky(precision), w))


def overshoot(body: Region, epsilon: Real, x: Vector) -> Real:
    """π₊(x)."""
    return max(1, gauge(body, x) / (1 - epsilon))


def nudge(over: Real, epsilon: Real) -> Real:
    """v, from π₊."""
    return (over - 1) / epsilon


def action_of(x: Vector, over: Real) -> Vector:
    return [entry / over for entry in x]


def response(observed: Real, over: Real, epsilon: Real) -> Real:
    """Y."""
    return over * observed + 2 * nudge(over, epsilon)


def estimate_of(config: Config, mu: Vector, precision: Matrix, x: Vector, y: Real) -> Estimate:
    return Estimate(mu, precision, x, y, config.tuning.lam)


def update(
    p: Matrix, b: Vector, mu: Vector, g: Vector, h: Matrix, eta: Real, gamma: Real
) -> tuple[Matrix, Vector]:
    """The next P and b. gamma is γ_t."""
    b = add(b, 1, scale(eta, g))
    b = add(b, -eta / 2, times(h, mu))
    b = add(b, 2 * gamma, times(p, mu))
    return add_matrix(scale_matrix(1 - 2 * gamma, p), eta / 2, h), b


def restart_objective(config: Config, state: State) -> restarts.Objective:
    """For the round that made the state's last estimate."""
    region = shrink(config.body, config.tuning.epsilon) + state.ellipsoids
    last, terms = state.estimates[-1], [s for s in state.estimates if s.y != 0]
    return restarts.Objective(terms, region, last.mu, last.precision, config.tuning, config.restart)


def ask(config: Config, state: State, w: Vector) -> Move | None:
    """Steps 1 to 4, up to the action. None if the run breaks down in this round."""
    precision, epsilon = state.precision, config.tuning.epsilon
    if not is_positive_definite(precision):
        return None
    mu = mean(precision, state.b, config.body, epsilon, state.ellipsoids)
    x = sample(mu, precision, w)
    return Move(mu, precision, w, x, action_of(x, overshoot(config.body, epsilon, x)))


def tell(config: Config, state: State, move: Move, observed: Real) -> tuple[Round, State]:
    """The rest of the round, and the next state, which may be the given one, changed."""
    tuning, mu, precision, x = config.tuning, move.mu, move.precision, move.x
    y = response(observed, overshoot(config.body, tuning.epsilon, x), tuning.epsilon)

    estimate = estimate_of(config, mu, precision, x, y)
    g, h = estimate.gradient(mu), estimate.hessian(mu)
    cut = Ellipsoid(mu, precision, tuning.fmax)
    if config.focus and cut not in state.ellipsoids[-1:]:  # A round with Y = 0 may change nothing.
        state.ellipsoids.append(cut)

    bonus = config.adversarial and bonuses.case(state.taken, mu, precision, tuning.fmax) in (2, 3)
    if bonus:
        state.taken.append((mu, precision))
    gamma = tuning.gamma if bonus else 0
    state.precision, state.b = update(precision, state.b, mu, g, h, tuning.eta, gamma)

    restart = False
    if config.adversarial:
        state.estimates.append(estimate)
        restart = restarts.must_restart(restart_objective(config, state))
    played = Round(mu, precision, move.w, x, move.action, observed, y, g, h, bonus, restart)
    return played, start_again(config, state) if restart else state
