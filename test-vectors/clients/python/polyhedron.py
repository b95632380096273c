"""The nearest point of a polyhedron, by the dual active-set method of Goldfarb and Idnani."""

import real
from bodies import HalfSpace
from linear import Matrix, Vector, add, dot, norm, scale, solve_transposed, zeros
from real import Real


def split(basis: Matrix, v: Vector) -> tuple[Vector, Vector]:
    """The coordinates of v in an orthonormal basis, and the part of v that is orthogonal to it."""
    coordinates = zeros(len(basis))
    for _ in range(2):  # The second pass keeps nearly parallel normals apart.
        for k, q in enumerate(basis):
            share = dot(q, v)
            coordinates[k] += share
            v = add(v, -share, q)
    return coordinates, v


def orthonormalise(normals: Matrix) -> tuple[Matrix, Matrix]:
    """Orthonormal rows Q and a lower triangular L with normals = LQ."""
    basis: Matrix = []
    lower: Matrix = []
    for normal in normals:
        coordinates, rest = split(basis, normal)
        lower.append(coordinates + [norm(rest)])
        basis.append(scale(1 / norm(rest), rest))
    return basis, lower


def activate(planes: list[HalfSpace], new: int, x: Vector, active: dict[int, Real]) -> Vector:
    """Moves x onto planes[new]. Updates the active planes' multipliers, dropping any that hit 0."""
    plane, multiplier = planes[new], real.of(0)
    while True:  # Every pass but the last drops a plane.
        basis, lower = orthonormalise([planes[i].normal for i in active])
        coordinates, rest = split(basis, plane.normal)
        rates = dict(zip(active, solve_transposed(lower, coordinates)))
        steps = {i: active[i] / rate for i, rate in rates.items() if rate > 0}
        if norm(rest) > 8 * real.epsilon * norm(plane.normal):
            steps[new] = plane.excess(x) / dot(rest, rest)
        if not steps:  # Only rounding can make the polyhedron look empty.
            return x
        first = min(steps, key=lambda i: steps[i])
        step = max(real.of(0), steps[first])
        x, multiplier = add(x, -step, rest), multiplier + step
        for i, rate in rates.items():
            active[i] = max(real.of(0), active[i] - step * rate)
        if first == new:
            active[new] = multiplier
            return x
        del active[first]


def settle(planes: list[HalfSpace], x: Vector) -> Vector:
    """Puts x back on each plane, since a long move leaves a large rounding error."""
    basis, _ = orthonormalise([plane.normal for plane in planes])
    for plane, q in zip(planes, basis):
        x = add(x, -plane.excess(x) / dot(plane.normal, q), q)
    return x


def nearest_point(planes: list[HalfSpace], x: Vector) -> tuple[Vector, Vector]:
    """The point of the half-spaces' intersection nearest to x, and one multiplier for each."""
    active: dict[int, Real] = {}
    for _ in range(10 * len(planes)):
        distances = {
            i: plane.excess(x) / norm(plane.normal)
            for i, plane in enumerate(planes)
            if i not in active and any(plane.normal)
        }
        new = max(distances, key=lambda i: distances[i], default=None)
        if new is None or distances[new] <= 4 * real.epsilon * norm(x):
            break
        x = activate(planes, new, x, active)
        x = settle([planes[i] for i in active], x)
    return x, [active.get(i, real.of(0)) for i in range(len(planes))]
