#!/usr/bin/env python3
"""Runs the regret study and prints docs/regret.md. Its arguments are the command for bco."""

import itertools
import json
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from string import Template
from typing import Any

HERE = Path(__file__).resolve().parent
SOURCES = HERE.parent / "c"
LAMBDAS = {1: 0.5, 2: 0.35, 5: 0.2}
HORIZONS = [10**3, 10**4, 10**5, 10**6]
SEEDS = range(1, 11)
RADII = [0.25, 0.5, 1, 2]
STEPS = [4, 8, 16]
AUDITED_ROUNDS = 1000


@dataclass(frozen=True)
class Cell:
    """The regrets of all seeds at one d and n."""

    d: int
    n: int
    newton: list[float]
    descent: list[float]
    best: tuple[float, float]


def problem(d: int, n: int, seed: int) -> dict[str, Any]:
    """The loss is the mean of |x_i − c_i|/1.5, so its minimum is 0 and total loss is regret."""
    centre = [Fraction(-3, 10) if i % 2 else Fraction(1, 2) for i in range(d)]
    slopes = list(itertools.product([Fraction(2, 3 * d), Fraction(-2, 3 * d)], repeat=d))
    return {
        "format": "bco-problem/1",
        "setting": "stochastic",
        "dimension": d,
        "rounds": n,
        "body": {"type": "box"},
        "loss": {
            "type": "max-affine",
            "slopes": [[str(entry) for entry in slope] for slope in slopes],
            "offsets": [str(-sum(s * c for s, c in zip(slope, centre))) for slope in slopes],
        },
        "tuning": {
            "eta": 8 / math.sqrt(n),
            "lambda": LAMBDAS[d],
            "sigma2": 0.04,
            "epsilon": min(0.45, 8 / math.sqrt(n)),
            "fmax": 1,  # Unused without the focus region.
        },
        "focus": False,
        "seed": seed,
        "noise": {"type": "gaussian", "deviation": 0.1},
    }


def call(command: list[Any], given: dict[str, Any]) -> Any:
    words = [str(word) for word in command]
    return json.loads(subprocess.check_output(words, input=json.dumps(given), text=True))


def build(scratch: Path) -> None:
    shared = [path for path in SOURCES.glob("*.c") if path.name != "main.c"]
    for name, main_file in (("client", SOURCES / "main.c"), ("baseline", HERE / "baseline.c")):
        flags = ["-std=c11", "-O2", "-flto", "-ffp-contract=off", f"-I{SOURCES}"]
        subprocess.check_call(["cc", *flags, "-o", scratch / name, main_file, *shared, "-lm"])


def audit_prefixes(scratch: Path, bco: list[str]) -> None:
    traces = []
    for d, n in itertools.product(LAMBDAS, HORIZONS):
        traces.append(scratch / f"d{d}-n{n}.jsonl")
        prefix = {**problem(d, n, SEEDS[0]), "rounds": AUDITED_ROUNDS}
        call([scratch / "client", "run", "/dev/stdin", "--trace", traces[-1]], prefix)
    subprocess.check_call([*bco, "audit", *traces], stdout=sys.stderr)


def measure(scratch: Path, d: int, n: int) -> Cell:
    problems = [problem(d, n, seed) for seed in SEEDS]
    runs = [call([scratch / "client", "run", "/dev/stdin"], given) for given in problems]
    if any(run["breakdown"] for run in runs):
        sys.exit(f"a run broke down at d = {d}, n = {n}, so it has no regret to report")
    grid: dict[tuple[float, float], list[float]] = {}
    for a, b in itertools.product(RADII, STEPS):
        delta = min(0.9, a * n**-0.25)
        step = b * delta / (d * math.sqrt(n))
        grid[a, b] = [call([scratch / "baseline", delta, step], given) for given in problems]
    best = min(grid, key=lambda tuning: statistics.mean(grid[tuning]))
    return Cell(d, n, [run["loss"] for run in runs], grid[best], best)


def spread(regrets: list[float]) -> str:
    error = statistics.stdev(regrets) / math.sqrt(len(regrets))
    return f"{statistics.mean(regrets):,.0f} ± {error:,.0f}"


def ratio(cell: Cell) -> float:
    return statistics.mean(cell.newton) / statistics.mean(cell.descent)


def regret_row(cell: Cell) -> str:
    shown = f"**{ratio(cell):.2f}**" if ratio(cell) > 1 else f"{ratio(cell):.2f}"
    regrets = f"{spread(cell.newton)} | {spread(cell.descent)}"
    return f"| {cell.d} | {cell.n:,} | {regrets} | {cell.best[0]}, {cell.best[1]} | {shown} |"


def exponent(regrets: list[list[float]]) -> float:
    """The least-squares slope of log mean regret on log n, over the last len(regrets) horizons."""
    logs = [math.log(n) for n in HORIZONS[-len(regrets) :]]
    return statistics.linear_regression(logs, [math.log(statistics.mean(r)) for r in regrets]).slope


def exponent_row(cells: list[Cell]) -> str:
    newton, descent = [cell.newton for cell in cells], [cell.descent for cell in cells]
    slopes = [exponent(regrets) for regrets in (newton, descent, newton[-2:], descent[-2:])]
    return f"| {cells[0].d} | " + " | ".join(f"{slope:.2f}" for slope in slopes) + " |"


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        build(Path(scratch))
        audit_prefixes(Path(scratch), sys.argv[1:])
        table = [[measure(Path(scratch), d, n) for n in HORIZONS] for d in LAMBDAS]
    cells = [cell for row in table for cell in row]
    page = Template((HERE / "page.md.in").read_text(encoding="utf-8")).substitute(
        wins=sum(ratio(cell) < 1 for cell in cells),
        cells=len(cells),
        seeds=len(SEEDS),
        audited=f"{AUDITED_ROUNDS:,}",
        regrets="\n".join(map(regret_row, cells)),
        exponents="\n".join(map(exponent_row, table)),
    )
    sys.stdout.buffer.write(page.encode())


if __name__ == "__main__":
    main()
