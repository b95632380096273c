"""Step 2 by scipy's SLSQP at its default settings: a correct program whose μ is not exact."""

from scipy.optimize import minimize

from bodies import Region
from linear import Matrix, Vector, add, dot, norm, scale, solve, subtract, times

# SLSQP's tolerance is absolute, and it fails on a steep objective. So lengths are measured in this
# unit, and the potential is divided by its size.
UNIT = 0.03


def minimise(p: Matrix, b: Vector, region: Region) -> Vector:
    free = scale(-1, solve(p, b))
    if all(constraint.excess(free) <= 0 for constraint in region):
        return free
    # The centre of the latest focus ellipsoid is the last mean, which is in the region.
    start = getattr(region[-1], "centre", scale(0, b))
    slope = times(p, subtract(start, free))
    size = UNIT * (max(map(norm, p)) + norm(slope))

    def point(u: Vector) -> Vector:
        return add(start, UNIT, list(map(float, u)))

    def potential(u: Vector) -> tuple[float, Vector]:
        pull = scale(UNIT, times(p, u))
        return dot(u, add(slope, 0.5, pull)) / size, scale(1 / size, add(slope, 1, pull))

    def room(u: Vector) -> Vector:
        x = point(u)
        return [-constraint.excess(x) / constraint.level for constraint in region]

    def room_gradients(u: Vector) -> Matrix:
        x = point(u)
        return [scale(-UNIT / constraint.level, constraint.gradient(x)) for constraint in region]

    inside = {"type": "ineq", "fun": room, "jac": room_gradients}
    return point(minimize(potential, scale(0, b), jac=True, method="SLSQP", constraints=inside).x)
