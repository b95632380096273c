"""The constants of a run, and the paper's choices for them (algorithm.md, sections 1, 3 and 4)."""

from dataclasses import dataclass

import real
from real import Real


@dataclass(frozen=True)
class Tuning:
    eta: Real
    lam: Real
    sigma2: Real
    epsilon: Real
    gamma: Real
    fmax: Real

    def in_range(self, adversarial: bool) -> bool:
        return (
            min(self.eta, self.sigma2, self.fmax) > 0
            and 0 < self.lam < 1
            and 0 < self.epsilon < 0.5
            and (0 < self.gamma < 0.5 or not adversarial)
        )


@dataclass(frozen=True)
class RestartForm:
    kappa: Real
    theta: Real


def log_factor(n: Real, d: Real, delta: Real, c: Real) -> Real:
    """L."""
    return c * (1 + real.log(max(n, d, 1 / delta)))


def adversarial_tuning(n: Real, d: Real, log: Real) -> Tuning:
    return Tuning(
        eta=real.sqrt(d / (n * log**3)),
        lam=1 / (d**3 * log**5),
        sigma2=1 / d**2,
        epsilon=d**3.5 * log**8.5 / real.sqrt(n),
        gamma=1 / (4 * d * log),
        fmax=d**5 * log**8,
    )


def stochastic_tuning(n: Real, d: Real, log: Real, m: Real) -> Tuning:
    return Tuning(
        eta=m * d / real.sqrt(n),
        lam=5 / (m * d**1.5 * log**3),
        sigma2=1 / (16 * m**2 * d * log**3),
        epsilon=m * d**2 * log**5 / real.sqrt(n),
        gamma=real.of(0),
        fmax=25 * m**2 * d**3 * log**5,
    )


def printed_form(tuning: Tuning) -> RestartForm:
    return RestartForm(real.of(0), tuning.gamma * tuning.fmax / 32)


def convexified_form(tuning: Tuning, n: Real, d: Real, log: Real) -> RestartForm:
    return RestartForm(
        kappa=160 * tuning.lam * log**3 * real.sqrt(n * d),
        theta=160 * tuning.fmax / (d**2 * log**2.5) + printed_form(tuning).theta,
    )
