"""Step 2: a convex quadratic over a region, by sequential quadratic programming.

Each subproblem is solved by a primal active-set method in the null space of its active normals.
That needs no free minimiser, which may be very far away, and it bears nearly parallel normals.
"""

import numpy as np

from region import Array, Region

ROUNDOFF = 2.0**-53


def minimise(p: Array, b: Array, region: Region, inside: Array) -> Array:
    """The minimiser of x'px/2 + b'x over a region that holds `inside` and lies in B(2(d+1))."""
    d = len(b)
    scale = 2.0 ** -np.frexp(max(np.abs(p).max(), np.abs(b).max()))[1]
    p, b = p * scale, b * scale
    box = Region.halfspaces(np.vstack([np.eye(d), -np.eye(d)]), np.full(2 * d, 2.0 * d + 3))
    region = region.cut(box)
    x, hessian, penalty = inside, p, 0.0
    for iteration in range(200):
        excess, normals = region.linearise(x)
        gradient = p @ x + b
        step, active, multipliers = _subproblem(hessian, gradient, normals, -excess, inside - x)
        following = p + 2 * np.einsum("n,nij->ij", multipliers, region.shape[active])
        # After a full step, only these two second-order terms violate the optimality conditions.
        overshoot = (region.shape @ step) @ step
        imbalance = np.abs((following - hessian) @ step).max()
        noise = ROUNDOFF * (region.level + np.abs(normals) @ np.abs(x))
        size = np.abs(gradient).max() + np.abs(following).max() * np.abs(x).max()
        if np.all(overshoot <= noise) and imbalance <= ROUNDOFF * size:
            return np.asarray(x + step)
        if iteration >= 25 and np.any(overshoot > 1e4 * noise):
            penalty = max(penalty / 2, 2 * float(multipliers @ region.level[active]))
            step = _damped(p, gradient, region, x, step, penalty)
        x, hessian = x + step, following
    return x


def _damped(
    p: Array, gradient: Array, region: Region, x: Array, step: Array, penalty: float
) -> Array:
    """Shortens a step until it lowers an exact penalty function, so that steps cannot cycle."""

    def merit(move: Array) -> float:
        violation = max(0.0, float(np.max(region.linearise(x + move)[0] / region.level)))
        return float(gradient @ move + move @ p @ move / 2 + penalty * violation)

    before = merit(0 * step)
    for _ in range(20):
        if merit(step) < before:
            break
        step = step / 2
    return step


def _subproblem(
    hessian: Array, gradient: Array, normals: Array, room: Array, start: Array
) -> tuple[Array, list[int], Array]:
    """Minimises s'Hs/2 + g's with normals s <= room: s, the active rows, their multipliers."""
    d = len(gradient)
    lengths = np.maximum(np.linalg.norm(normals, axis=1), 1e-150)
    normals, room = normals / lengths[:, None], room / lengths
    s = start
    active: list[int] = []
    for _ in range(100 + 4 * len(room)):
        count = len(active)
        basis, triangle = np.eye(d), np.zeros((d, 0))
        if active:
            basis, triangle = np.linalg.qr(normals[active].T, mode="complete")
        if count < d:
            free = basis[:, count:]
            curvatures, axes = np.linalg.eigh(free.T @ hessian @ free)
            curvatures = np.maximum(curvatures, max(ROUNDOFF * curvatures[-1], 1e-100))
            move = -free @ (axes @ (axes.T @ (free.T @ (gradient + hessian @ s)) / curvatures))
            rates = normals @ move
            rates[active] = 0
            closing = np.flatnonzero(rates > 16 * ROUNDOFF * np.abs(move).max())
            fractions = np.maximum(room[closing] - normals[closing] @ s, 0) / rates[closing]
            if len(closing) and fractions.min() < 1:
                s = s + fractions.min() * move
                active.append(int(closing[fractions.argmin()]))
                continue
            s = s + move
        if not active:
            return s, active, np.zeros(0)
        slope = gradient + hessian @ s
        multipliers = np.linalg.solve(triangle[:count], -basis[:, :count].T @ slope)
        if multipliers.min() >= -16 * ROUNDOFF * np.abs(slope).max():
            return s, active, np.maximum(multipliers, 0) / lengths[active]
        del active[int(multipliers.argmin())]
    return s, [], np.zeros(0)
