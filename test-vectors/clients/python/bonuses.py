"""Whether a round takes a bonus (step 7)."""

from linear import Matrix, Vector, add, add_matrix, diagonal, is_positive_semidefinite, quadratic
from linear import solve, subtract, times, zeros
from real import Real

# E: the pairs (μ_s, P_s).
Bonuses = list[tuple[Vector, Matrix]]


def loewner(a: Matrix, b: Matrix) -> bool:
    """A ⪯ B."""
    return is_positive_semidefinite(add_matrix(b, -1, a))


def summarise(taken: Bonuses) -> tuple[Matrix, Vector, Real]:
    """S, z and c, for an E that is not empty."""
    d = len(taken[0][0])
    total, weighted = diagonal(d, 0), zeros(d)
    for mu, precision in taken:
        total = add_matrix(total, 1, precision)
        weighted = add(weighted, 1, times(precision, mu))
    z = solve(total, weighted)
    return total, z, sum(quadratic(precision, subtract(z, mu)) for mu, precision in taken)


def is_capped(c: Real, fmax: Real) -> bool:
    return c >= fmax / 24


def has_moved(mu: Vector, precision: Matrix, z: Vector, fmax: Real) -> bool:
    return quadratic(precision, subtract(mu, z)) >= fmax / 3


def case(taken: Bonuses, mu: Vector, precision: Matrix, fmax: Real) -> int:
    """The first case that applies. Cases 2 and 3 take a bonus."""
    if not taken:
        return 2
    total, z, c = summarise(taken)
    if is_capped(c, fmax):
        return 1
    if not loewner(precision, total):
        return 2
    return 3 if has_moved(mu, precision, z, fmax) else 4
