"""Times whole processes and prints the figures of docs/performance.md. Run it on an idle machine.

Name sections as arguments to run only those. It needs mpmath, scipy, make and a C compiler.
"""

import json
import math
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent
CLIENTS = ROOT / "test-vectors" / "clients"
BCO = ROOT / "bco"
JAR = ROOT / "target" / "bco.jar"
TURNS = 15
TUNING = {"eta": 0.02, "lambda": 0.1, "sigma2": 0.04, "epsilon": 0.1, "gamma": 0.02, "fmax": 16}


def seconds(*command: object, exit_code: int = 0) -> float:
    start = time.perf_counter()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode != exit_code:
        sys.exit(f"{command} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def with_heap(megabytes: int) -> list[object]:
    return ["java", "-XX:+UseSerialGC", f"-Xmx{megabytes}m", "-jar", JAR]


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
    """The programs take turns, so that a busy spell of the machine hits them all."""
    path = problem(folder, 20_000)
    client = [sys.executable, CLIENTS / "python" / "client.py", "run", "--digits", 50, path]
    commands: dict[str, list[object]] = {
        "mpmath": client,
        "./bco": [BCO, "run", path, "--no-checks"],
        "java -jar": ["java", "-jar", JAR, "run", path, "--no-checks"],
    }
    turns = [[seconds(*command) for command in commands.values()] for _ in range(TURNS)]
    times = dict(zip(commands, zip(*turns)))
    for name, own in times.items():
        best, middle = min(own), median(own)
        print(
            f"20,000 rounds, {name}: best {best:.2f} s ({min(times['mpmath']) / best:.2f}x),"
            f" median {middle:.2f} s ({median(times['mpmath']) / middle:.2f}x)"
        )


def rounds(folder: Path) -> None:
    cases: dict[str, dict[str, object]] = {
        "stochastic": {"focus": True},
        "adversarial": {"setting": "adversarial", "focus": True},
        "there and back": there_and_back(10_500),
    }
    for name, changes in cases.items():
        times = [run(problem(folder, n, 2, **changes)) for n in (1000, 10_000)]
        print(f"{name}, focus on: {times[0]:.1f} s, {times[1]:.1f} s, {times[1] / times[0]:.1f}x")


def dimensions(folder: Path) -> None:
    for dimension in (1, 2, 3, 5, 7, 10):
        print(f"d = {dimension}, 200 rounds: {run(problem(folder, 200, dimension)):.1f} s")


def digits(folder: Path) -> None:
    for count in (20, 50, 200, 1000):
        print(
            f"{count} digits, 1,000 rounds: {run(problem(folder, 1000), '--digits', count):.1f} s"
        )


def there_and_back(rounds: int) -> dict[str, object]:
    """The best point swings across a disc, and the tuning is one that answers with restarts."""
    losses = [
        {"type": "max-affine", "slopes": [[0, 0], [slope, 0]], "offsets": [0, offset]}
        for slope, offset in ((-0.72, 0.25), (0.72, 0.15))
    ]
    segments = [{"rounds": 1500, "loss": losses[k % 2]} for k in range(rounds // 1500)]
    return {
        "setting": "adversarial",
        "focus": True,
        "body": {"type": "ball"},
        "loss": {"type": "schedule", "segments": segments},
        "tuning": TUNING | {"sigma2": 0.009, "epsilon": 0.2, "gamma": 0.27, "fmax": 9},
        "noise": {"type": "none"},
    }


def audit(folder: Path) -> None:
    seconds("make", "-C", CLIENTS / "c")
    trace = folder / "trace.jsonl"
    cases: list[tuple[str, int, dict[str, object]]] = [
        ("stochastic", 100_000, {}),
        ("adversarial", 20_000, {"setting": "adversarial", "focus": True}),
        ("there and back", 30_000, there_and_back(30_000)),
    ]
    for name, count, changes in cases:
        seconds(
            CLIENTS / "c" / "client", "run", problem(folder, count, 2, **changes), "--trace", trace
        )
        restarts = trace.read_text().count('"restart":true')
        took = seconds(*with_heap(512), "audit", trace)
        print(f"audit, {name}, {count} rounds, {restarts} restarts: {count / took:.0f} a second")


def against_numpy(folder: Path) -> None:
    """The numpy client writes every field of a trace, and the audit reads it in 512 MB.

    The tuning is close to the `cautious` preset. A trace takes up to 400 MB of disk.
    """
    trace = folder / "trace.jsonl"
    # These matrices are too small to gain from threads.
    client = ["env", "OPENBLAS_NUM_THREADS=1", sys.executable, CLIENTS / "numpy" / "client.py"]
    for d, count in ((10, 40_000), (20, 16_000), (50, 3_000)):
        tuning = TUNING | {"lambda": 0.1 / d, "gamma": 0.05 / d, "fmax": 100 * (d + 1) ** 2}
        for setting in ("stochastic", "adversarial"):
            path = problem(folder, count, d, setting=setting, tuning=tuning, focus=True)
            writing = seconds(*client, "run", path, "--trace", trace)
            with trace.open("rb") as lines:
                if sum(1 for _ in lines) != count + 1:
                    sys.exit(f"the {setting} run at d = {d} broke down")
            auditing = seconds("env", "JAVA_TOOL_OPTIONS=-Xmx512m", BCO, "audit", trace)
            print(
                f"d = {d}, {setting}, {count} rounds: numpy {count / writing:.0f} a second,"
                f" audit {count / auditing:.0f} ({writing / auditing:.2f}x)"
            )


def example(folder: Path) -> None:
    took = seconds(BCO, "run", ROOT / "test-vectors" / "examples" / "bowl.json")
    print(f"the README's example with all checks: {took:.1f} s")


def refusals(folder: Path) -> None:
    many = {"type": "polytope", "a": [[1, 0]] * 10_001, "b": [1] * 10_001}
    # This polygon is too small to be in position, and positioning needs its vertices.
    sides = [[math.cos(angle), math.sin(angle)] for angle in range(10_000)]
    polygon = {"type": "polytope", "a": sides, "b": [0.5] * len(sides)}
    oversized = {
        "exponent": problem(folder, 1, seed="1e999999999").read_text(),
        "dimension": problem(folder, 1, 65).read_text(),
        "facets": problem(folder, 1, body=many).read_text(),
        "vertices": problem(folder, 1, body=polygon).read_text(),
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
    against_numpy,
    example,
    refusals,
]

if __name__ == "__main__":
    # The launcher makes its class archive only when it builds the jar, and no timing includes that.
    JAR.unlink(missing_ok=True)
    seconds(BCO, "--version")
    with tempfile.TemporaryDirectory() as scratch:
        for section in SECTIONS:
            if section.__name__ in sys.argv or len(sys.argv) == 1:
                section(Path(scratch))
