"""The sandwich's ratios in each round of a trace, by the trapezoid rule and without bco.

    python3 quadrature.py PROBLEM TRACE [POINTS] > NAME.csv

It needs numpy, and d = 1 or 2. Each line is: round, least ratio, greatest ratio. The values are
estimates; run it again with more POINTS an axis to see how good they are.
"""

import json
import sys
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Json = dict[str, Any]


def array(value: Any) -> Array:
    """A number, vector or matrix of a problem or a trace."""
    if isinstance(value, list):
        return np.array([array(entry) for entry in value])
    return np.array(float(Fraction(value)))


def form(matrix: Array, x: Array) -> Array:
    """x'Mx for each column x."""
    return np.asarray((x * (matrix @ x)).sum(axis=0))


def gauge(body: Json, x: Array) -> Array:
    """The Minkowski functional at each column x."""
    if body["type"] == "polytope":
        return np.asarray((array(body["a"]) @ x / array(body["b"])[:, None]).max(axis=0))
    q, centre = array(body["q"]), array(body.get("centre", [0] * len(x)))
    lean, depth = centre @ q @ x, 1 - centre @ q @ centre
    return np.asarray((np.sqrt(lean**2 + depth * form(q, x)) - lean) / depth)


def loss_at(loss: Json, t: int, x: Array) -> Array:
    """The loss of round t at each column x."""
    if loss["type"] == "schedule":
        cycle = [part["loss"] for part in loss["segments"] for _ in range(part["rounds"])]
        return loss_at(cycle[(t - 1) % len(cycle)], t, x)
    if loss["type"] == "quadratic":
        return form(array(loss["a"]), x) + array(loss["b"]) @ x + array(loss["c"])
    return np.asarray((array(loss["slopes"]) @ x + array(loss["offsets"])[:, None]).max(axis=0))


def nodes(dimension: int, points: int) -> tuple[Array, Array]:
    """Nodes and weights for a standard normal. A plane grid is turned, to cross every kink."""
    axis = np.linspace(-7, 7, points**2 if dimension == 1 else points)
    w = np.array([grid.ravel() for grid in np.meshgrid(*[axis] * dimension)])
    if dimension == 2:
        w = np.array([[np.cos(1), -np.sin(1)], [np.sin(1), np.cos(1)]]) @ w
    w = w[:, (w**2).sum(axis=0) <= 49]
    weights = np.exp(-(w**2).sum(axis=0) / 2)
    return w, weights / weights.sum()


def main() -> None:
    """Prints the table."""
    with open(sys.argv[1], encoding="utf-8") as file:
        problem = json.load(file)
    with open(sys.argv[2], encoding="utf-8") as file:
        rounds = [json.loads(line) for line in file][1:]
    tuning = {name: float(array(value)) for name, value in problem["tuning"].items()}
    smoothing, epsilon = tuning["lambda"], tuning["epsilon"]
    identity = np.eye(problem["dimension"])
    w, weights = nodes(problem["dimension"], int(sys.argv[3]) if len(sys.argv) > 3 else 600)
    total, weight = identity / tuning["sigma2"], 1.0
    for line in rounds:
        precision = array(line["precision"])
        ratios = np.linalg.eigvals(np.linalg.solve(weight * total, precision)).real
        print(f"{line['t']},{ratios.min():.7f},{ratios.max():.7f}")
        values, vectors = np.linalg.eigh(precision)
        root = vectors * np.sqrt(values) @ vectors.T
        x = array(line["mu"])[:, None] + (1 - smoothing) * np.linalg.solve(root, w)
        over = np.maximum(1, gauge(problem["body"], x) / (1 - epsilon))
        f = over * loss_at(problem["loss"], line["t"], x / over) + 2 * (over - 1) / epsilon
        curvature = (w * (f * weights)) @ w.T - (f @ weights) * identity
        hessian = smoothing / (1 - smoothing) ** 2 * root @ curvature @ root
        weight *= 1 - 2 * tuning["gamma"] if line.get("bonus") else 1
        total = total + tuning["eta"] / 2 * hessian / weight
        if line.get("restart"):
            total, weight = identity / tuning["sigma2"], 1.0


if __name__ == "__main__":
    main()
