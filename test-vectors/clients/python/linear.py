"""Small dense linear algebra on lists."""

from operator import mul, sub

import real
from real import Real

Vector = list[Real]
Matrix = list[Vector]


class NotPositiveDefinite(ArithmeticError):
    """A Cholesky factorisation met a pivot that is not positive."""


def zeros(d: int) -> Vector:
    return [real.of(0)] * d


def diagonal(d: int, value: Real) -> Matrix:
    return [[real.of(value if i == j else 0) for j in range(d)] for i in range(d)]


def dot(u: Vector, v: Vector) -> Real:
    total: Real = sum(map(mul, u, v))
    return total


def norm(v: Vector) -> Real:
    return real.sqrt(dot(v, v))


def scale(s: Real, v: Vector) -> Vector:
    return [s * a for a in v]


def subtract(u: Vector, v: Vector) -> Vector:
    return list(map(sub, u, v))


def add(u: Vector, s: Real, v: Vector) -> Vector:
    """u + s v."""
    return [a + s * b for a, b in zip(u, v)]


def scale_matrix(s: Real, m: Matrix) -> Matrix:
    return [scale(s, row) for row in m]


def add_matrix(m: Matrix, s: Real, n: Matrix) -> Matrix:
    """M + s N."""
    return [add(u, s, v) for u, v in zip(m, n)]


def outer(v: Vector) -> Matrix:
    return [scale(a, v) for a in v]


def times(m: Matrix, v: Vector) -> Vector:
    return [sum(map(mul, row, v)) for row in m]


def quadratic(m: Matrix, v: Vector) -> Real:
    """vᵀMv."""
    return dot(v, times(m, v))


def cholesky(m: Matrix) -> Matrix:
    """The lower triangular L with a positive diagonal and M = LLᵀ."""
    lower = diagonal(len(m), 0)
    for i, row in enumerate(lower):
        for j in range(i):
            row[j] = (m[i][j] - dot(row[:j], lower[j])) / lower[j][j]
        pivot = m[i][i] - dot(row, row)
        if not pivot > 0:
            raise NotPositiveDefinite
        row[i] = real.sqrt(pivot)
    return lower


def solve_lower(lower: Matrix, v: Vector) -> Vector:
    """L⁻¹v."""
    x: Vector = []
    for i, row in enumerate(lower):
        x.append((v[i] - dot(x, row)) / row[i])
    return x


def solve_transposed(lower: Matrix, v: Vector) -> Vector:
    """L⁻ᵀv."""
    x = list(v)
    for i in reversed(range(len(v))):
        x[i] = (v[i] - sum(lower[j][i] * x[j] for j in range(i + 1, len(v)))) / lower[i][i]
    return x


def solve(m: Matrix, v: Vector) -> Vector:
    """M⁻¹v, for a positive definite M."""
    lower = cholesky(m)
    return solve_transposed(lower, solve_lower(lower, v))


def is_positive_definite(m: Matrix) -> bool:
    try:
        cholesky(m)
    except NotPositiveDefinite:
        return False
    return True


def is_positive_semidefinite(m: Matrix) -> bool:
    """By symmetric elimination. A zero pivot is allowed if its whole row is zero."""
    while m:
        pivot, top = m[0][0], m[0][1:]
        if pivot < 0 or (pivot == 0 and any(top)):
            return False
        m = [add(row[1:], -row[0] / pivot if pivot else 0, top) for row in m[1:]]
    return True
