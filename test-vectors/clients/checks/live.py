"""Checks `bco challenge` on the correct clients, the fault zoo and the second client's bugs."""

import subprocess
import time
from concurrent.futures import Executor
from pathlib import Path

import tools
from real import Json
from tools import ADAPTER, C32, C64, NUMPY, PYTHON, SECOND, SOLVER_TOLERANCE


def arena(setting: str, dimension: int) -> list[str]:
    return ["--setting", setting, "--dimension", str(dimension)]


PLANE = ["--dimension", "2"]
# A name, bco's options and the command. The first three play every game that they can.
CORRECT: list[tuple[str, list[str], list[str]]] = [
    ("python", [], [*PYTHON, "serve"]),
    ("c", [], [*C64, "serve"]),
    ("c-own-draws", [], [*C64, "serve", "--own-draws"]),
    ("c-binary32", ["--dimension", "3"], [*C32, "serve"]),
    ("second", PLANE, SECOND),
    ("adapter", [*PLANE, *SOLVER_TOLERANCE], ADAPTER),
    (
        "covariance",
        [*PLANE, *SOLVER_TOLERANCE],
        [*NUMPY, "serve", "--covariance", "--root", "eigenvectors"],
    ),
]
# A challenge without options gets to these bugs too, but only after the arenas before them.
ARENAS = {
    "focus-ring-buffer": arena("stochastic", 1),
    "restart-test-thinned": arena("adversarial", 1),
    "local-search": arena("adversarial", 1),
    "tail-dropped": arena("adversarial", 1),
    "spare-normal-reused": arena("stochastic", 3),
    "shared-radius": arena("stochastic", 3),
}


def check_correct(scratch: Path, name: str, options: list[str], command: list[str]) -> list[str]:
    start = time.monotonic()
    result = tools.challenge(scratch / f"{name}.jsonl", options, command)
    seconds = time.monotonic() - start
    print(f"challenge, {name}: {result['verdict']} in {result['rounds']} rounds, {seconds:.0f} s")
    return [] if result["verdict"] == "conforms" else [f"challenge, {name}: {result}"]


def check_seeds(scratch: Path, pool: Executor, count: int) -> list[str]:
    """Looks for false alarms, and for gaps in coverage that only some seeds leave."""
    jobs = [
        pool.submit(
            check_correct,
            scratch,
            f"{name}-{seed}",
            ["--seed", seed],
            [*command, "--seed", seed],
        )
        for seed in map(str, range(1, count + 1))
        for name, _, command in CORRECT[:3]
    ]
    return [complaint for job in jobs for complaint in job.result()]


def play_fault(scratch: Path, fault: str) -> Json:
    command = [*PYTHON, "serve", "--fault", fault]
    return tools.challenge(scratch / f"{fault}-live.jsonl", arena("adversarial", 2), command)


def bugs() -> list[list[str]]:
    """Each with the options that it needs."""
    listed = subprocess.check_output([*SECOND, "--list-bugs"], text=True)
    return [line.split() for line in listed.splitlines()]


def check_bug(scratch: Path, bug: list[str]) -> list[str]:
    """It must be caught, in a game that the audit then finds wrong in the same place."""
    trace = scratch / f"{bug[0]}.jsonl"
    result = tools.challenge(trace, ARENAS.get(bug[0], PLANE), [*SECOND, "--bug", *bug])
    if result["verdict"] != "deviates" or result["trace"] is None:
        return [f"the challenge misses {bug[0]}: {result['reason']}"]
    audit = tools.audit([trace])[0]
    named = [mistake["id"] for mistake in result["mistakes"]]
    print(f"{bug[0]}: {result['game']}, round {result['round']}, {result['field']}", *named)
    same = all(audit[key] == result[key] for key in ("verdict", "round", "field"))
    return [] if same else [f"the audit does not reproduce {bug[0]}: {audit}"]
