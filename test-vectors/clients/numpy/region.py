"""The focus region, and optimisation over it by SLSQP at scipy's default settings."""

from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

Array = NDArray[np.float64]
# A function that returns its value and its gradient.
Smooth = Callable[[Array], tuple[float, Array]]


class Stack:
    """Arrays that grow together, a row at a time."""

    def __init__(self) -> None:
        self.size = 0
        self.arrays: list[Array] = []

    def __len__(self) -> int:
        return self.size

    def push(self, *row: Array | float) -> None:
        if not self.arrays:
            self.arrays = [np.empty((1, *np.shape(entry))) for entry in row]
        elif self.size == len(self.arrays[0]):
            self.arrays = [np.concatenate([array, array]) for array in self.arrays]
        for array, entry in zip(self.arrays, row):
            array[self.size] = entry
        self.size += 1

    def columns(self) -> list[Array]:
        return [array[: self.size] for array in self.arrays]


class Region:
    """K_ε cut by ellipsoids: Ax ≤ 1, and ‖x − centre‖²_shape ≤ 1 for each ellipsoid."""

    def __init__(self, body: dict[str, Any], d: int, epsilon: float) -> None:
        self.a, self.ellipsoids = np.zeros((0, d)), Stack()
        # A ball that lies in every ellipsoid, so that most rounds need not look at them.
        self.anchor, self.clearance = np.zeros(d), np.inf
        kind, radius = body["type"], body.get("radius", 1)
        if kind == "polytope":
            self.a = np.array(body["a"]) / np.array(body["b"])[:, None] / (1 - epsilon)
        elif kind == "ellipsoid":
            centre = np.array(body.get("centre", np.zeros(d)))
            self.cut((1 - epsilon) * centre, np.array(body["q"]), (1 - epsilon) ** 2)
        elif kind == "box" and body.keys() <= {"type", "radius"}:
            self.a = np.vstack([np.eye(d), -np.eye(d)]) / radius / (1 - epsilon)
        elif kind == "ball" and "centre" not in body:
            self.cut(np.zeros(d), np.eye(d), ((1 - epsilon) * radius) ** 2)
        else:
            raise NotImplementedError(f"cannot play on this {kind}")

    def cut(self, centre: Array, shape: Array, level: float) -> None:
        # The largest row sum bounds the eigenvalues, which gives a ball inside the ellipsoid.
        inner = np.sqrt(level / np.abs(shape).sum(axis=1).max())
        self.ellipsoids.push(centre, shape / level, inner)
        self.clearance = min(self.clearance, inner - np.linalg.norm(centre - self.anchor))

    def gauge(self, x: Array) -> float:
        """Of K_ε."""
        if len(self.a):
            return float((self.a @ x).max())
        c, q, _ = (column[0] for column in self.ellipsoids.columns())
        alpha, beta = 1 - c @ q @ c, c @ q @ x
        return float((np.sqrt(beta**2 + alpha * (x @ q @ x)) - beta) / alpha)

    def contains(self, x: Array, slack: float = 0) -> bool:
        if (self.a @ x > 1 + slack).any():
            return False
        if np.linalg.norm(x - self.anchor) < self.clearance:
            return True
        centres, shapes, inner = self.ellipsoids.columns()
        clearances = inner - np.linalg.norm(x - centres, axis=1)
        self.anchor, self.clearance = x, clearances.min()
        far = clearances < 0
        return bool((squares(x - centres[far], shapes[far])[0] <= 1 + slack).all())

    def room(self, x: Array) -> tuple[Array, Array]:
        """What each constraint has to spare, and the gradients of that."""
        if not self.ellipsoids:
            return 1 - self.a @ x, -self.a
        centres, shapes, _ = self.ellipsoids.columns()
        values, pulls = squares(x - centres, shapes)
        return 1 - np.concatenate([self.a @ x, values]), -np.vstack([self.a, 2 * pulls])

    def minimise(self, function: Smooth, start: Array, unit: float) -> Array:
        """A local minimiser. The solver measures lengths in this unit."""

        def scaled(u: Array) -> tuple[float, Array]:
            value, gradient = function(unit * u)
            return value, unit * gradient

        inside = {
            "type": "ineq",
            "fun": lambda u: self.room(unit * u)[0],
            "jac": lambda u: unit * self.room(unit * u)[1],
        }
        result = minimize(scaled, start / unit, jac=True, method="SLSQP", constraints=inside)
        point: Array = unit * result.x
        return point

    def nearest(self, free: Array, precision: Array, start: Array) -> Array:
        """The point nearest to `free` in the norm of the precision."""
        if self.contains(free):
            return free
        # SLSQP's tolerance is absolute, and it fails on a steep objective.
        slope, unit = precision @ (start - free), 0.03
        size = unit**2 * (np.linalg.norm(precision, 2) + np.linalg.norm(slope))

        def potential(x: Array) -> tuple[float, Array]:
            pull = precision @ (x - start)
            return (x - start) @ (slope + pull / 2) / size, (slope + pull) / size

        return self.minimise(potential, start, unit)


def squares(offsets: Array, shapes: Array) -> tuple[Array, Array]:
    """‖offset‖²_shape and shape·offset, for each pair."""
    pulls = np.einsum("uij,uj->ui", shapes, offsets)
    return np.einsum("ui,ui->u", offsets, pulls), pulls
