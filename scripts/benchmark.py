"""Times whole processes and prints the figures of docs/performance.md. Run it on an idle machine.

Name sections as arguments to run only those. It needs mpmath, make and a C compiler.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLIENTS = ROOT / "test-vectors" / "clients"
BCO = ROOT / "bco"
TUNING = {"eta": 0.02, "lambda": 0.1, "sigma2": 0.04, "epsilon": 0.1, "gamma": 0.02, "fmax": 16}


def seconds(*command: object, exit_code: int = 0) -> float:
    start = time.perf_counter()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode != exit_code:
        sys.exit(f"{command} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def with_heap(megabytes: int) -> list[object]:
    return ["java", "-XX:+UseSerialGC", f"-Xmx{megabytes}m", "-jar", ROOT / "target" / "bco.jar"]


def problem(folder: Path, rounds: int, dimension: int = 2, **changes: object) -> Path:
    """A bowl on a cube, under a tuning whose focus ellipsoids cut into the cube."""
    scale = 0.2 / dimension
    document = {
        "format": "bco-problem/1",
        "setting": "stochastic",
        "dimension": dimension,
        "rounds": rounds,
        "body": {"type": "box"},
        "loss": {
            "type": "quadratic",
            "a": [[scale * (i == j) for j in range(dimension)] for i in range(dimension)],
            "b": [-scale] * dimension,
            "c": 0.1,
        },
        "tuning": TUNING,
        "focus": False,
        "seed": 1,
        "noise": {"type": "gaussian", "deviation": 0.1},
    }
    path = folder / "problem.json"
    path.write_text(json.dumps(document | changes))
    return path


def run(path: Path, *options: object) -> float:
    return seconds(BCO, "run", path, "--no-checks", *options)


def against_mpmath(folder: Path) -> None:
    path = problem(folder, 20_000)
    ours = min(run(path) for _ in range(3))
    client = [sys.executable, CLIENTS / "python" / "client.py", "run", "--digits", 50, path]
    theirs = min(seconds(*client) for _ in range(3))
    print(
        f"20,000 rounds, best of 3: bco {ours:.1f} s, mpmath {theirs:.1f} s, {theirs / ours:.2f}x"
    )


def rounds(folder: Path) -> None:
    for setting in ("stochastic", "adversarial"):
        times = [run(problem(folder, n, setting=setting, focus=True)) for n in (1000, 10_000)]
        print(
            f"{setting}, focus on: {times[0]:.1f} s, {times[1]:.1f} s, {times[1] / times[0]:.1f}x"
        )


def dimensions(folder: Path) -> None:
    for dimension in (1, 2, 3, 5, 7, 10):
        print(f"d = {dimension}, 200 rounds: {run(problem(folder, 200, dimension)):.1f} s")


def digits(folder: Path) -> None:
    for count in (20, 50, 200, 1000):
        print(
            f"{count} digits, 1,000 rounds: {run(problem(folder, 1000), '--digits', count):.1f} s"
        )


def audit(folder: Path) -> None:
    seconds("make", "-C", CLIENTS / "c")
    trace = folder / "trace.jsonl"
    for count, setting, focus in ((100_000, "stochastic", False), (20_000, "adversarial", True)):
        path = problem(folder, count, setting=setting, focus=focus)
        seconds(CLIENTS / "c" / "client", "run", path, "--trace", trace)
        took = seconds(*with_heap(512), "audit", trace)
        print(f"audit, {setting}, {count} rounds: {took:.1f} s, {count / took:.0f} rounds a second")


def example(folder: Path) -> None:
    took = seconds(BCO, "run", ROOT / "test-vectors" / "examples" / "bowl.json")
    print(f"the README's example with all checks: {took:.1f} s")


def refusals(folder: Path) -> None:
    many = {"type": "polytope", "a": [[1, 0]] * 10_001, "b": [1] * 10_001}
    oversized = {
        "exponent": problem(folder, 1, seed="1e999999999").read_text(),
        "dimension": problem(folder, 1, 65).read_text(),
        "facets": problem(folder, 1, body=many).read_text(),
        "nesting": "[" * 1_000_000,
        "values": "[" + "1," * 5_000_000 + "1]",
        "line length": " " * 50_000_000,
    }
    for limit, text in oversized.items():
        path = folder / "oversized.json"
        path.write_text(text)
        print(f"refusing, {limit}: {seconds(*with_heap(256), 'run', path, exit_code=2):.1f} s")


SECTIONS: list[Callable[[Path], None]] = [
    against_mpmath,
    rounds,
    dimensions,
    digits,
    audit,
    example,
    refusals,
]

if __name__ == "__main__":
    seconds(BCO, "--version")  # Builds the jar, so that no timing includes that.
    with tempfile.TemporaryDirectory() as scratch:
        for section in SECTIONS:
            if section.__name__ in sys.argv or len(sys.argv) == 1:
                section(Path(scratch))
