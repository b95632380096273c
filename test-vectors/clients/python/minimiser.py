"""The minimiser of ½xᵀPx + bᵀx under linear and quadratic constraints (step 2).

Few of the many constraints matter, so the most violated one joins a working set until none is left.
The problem on the working set is solved by Newton's method on its dual. A Newton step is a
projection on the constraints' tangent planes, which copes with nearly equal ellipsoids.
"""

import math

import real
from bodies import Ellipsoid, HalfSpace, Region
from linear import Matrix, Vector, add, add_matrix, cholesky, dot, norm, quadratic, scale
from linear import solve, solve_lower, solve_transposed, subtract, times
from polyhedron import nearest_point
from real import Real

MAX_NEWTON_STEPS = 200


def minimise(p: Matrix, b: Vector, region: Region, active: dict[int, Real] | None = None) -> Vector:
    """`active` guesses the multipliers, by place in the region, and is set to the true ones."""
    x = scale(-1, solve(p, b))
    working = {} if active is None else active
    while True:
        if working:
            x, multipliers = dual_newton(p, b, [region[i] for i in working], [*working.values()])
            working.update(zip(list(working), multipliers))
        violations = [constraint.excess(x) / constraint.level for constraint in region]
        worst = violations.index(max(violations))
        if violations[worst] <= 0 or worst in working:
            break
        working[worst] = real.of(0)
    for i in [i for i, multiplier in working.items() if multiplier == 0]:
        del working[i]
    return x


def lagrangian(p: Matrix, b: Vector, working: Region, multipliers: Vector) -> tuple[Matrix, Vector]:
    """The Hessian of the Lagrangian, and its minimiser."""
    for constraint, nu in zip(working, multipliers):
        if isinstance(constraint, Ellipsoid):
            p = add_matrix(p, 2 * nu, constraint.shape)
            b = add(b, -2 * nu, times(constraint.shape, constraint.centre))
        else:
            b = add(b, nu, constraint.normal)
    return p, scale(-1, solve(p, b))


def dual_newton(
    p: Matrix, b: Vector, working: Region, multipliers: Vector
) -> tuple[Vector, Vector]:
    """The minimiser over the working set and its multipliers, from a first guess at them."""
    previous = math.inf
    for _ in range(MAX_NEWTON_STEPS):
        hessian, x = lagrangian(p, b, working, multipliers)
        # In the coordinates u = Lᵀ·step, the quadratic model is a Euclidean distance.
        lower = cholesky(hessian)
        planes = [HalfSpace(solve_lower(lower, c.gradient(x)), -c.excess(x)) for c in working]
        downhill = scale(-1, solve_lower(lower, add(times(p, x), 1, b)))
        u, proposal = nearest_point(planes, downhill)
        step = solve_transposed(lower, u)
        size = norm(step)
        if size <= real.epsilon * norm(x) or previous <= size <= real.sqrt(real.epsilon):
            break  # Converged, or down to rounding noise.
        previous = size
        # The full step gains at least ‖u‖²/4 in the dual unless it gives up too much curvature.
        # Half a step always gains that much.
        pull = times(hessian, step)
        new_hessian, _ = lagrangian(p, b, working, proposal)
        if dot(pull, solve(new_hessian, pull)) <= 1.5 * quadratic(hessian, step):
            multipliers = proposal
        else:
            multipliers = add(multipliers, 0.5, subtract(proposal, multipliers))
    return add(x, 1, step), proposal
