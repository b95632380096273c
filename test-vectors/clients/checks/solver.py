"""Checks `--solver-tolerance` on the Python client, with step 2 left to scipy's default SLSQP."""

from pathlib import Path

import tools
import zoo
from client import on_slsqp
from real import Json
from tools import SOLVER_TOLERANCE

LEAST_RUNS = 50


def audit(scratch: Path, name: str, traces: list[str]) -> list[Json]:
    paths = [scratch / f"slsqp-{name}-{index}.jsonl" for index in range(len(traces))]
    for path, trace in zip(paths, traces):
        path.write_text(trace)
    return tools.audit(paths, *SOLVER_TOLERANCE)


def is_constrained(result: Json) -> bool:
    return bool(result["coverage"]["branches"]["mean-free"] < result["rounds"])


def check(scratch: Path, problems: list[Json], specimens: list[zoo.Specimen]) -> list[str]:
    """This patches the process's copy of the client, as a fault does."""
    with on_slsqp():
        correct = audit(scratch, "correct", [zoo.trace_of(problem) for problem in problems])
        traces = [zoo.faulty_trace_of(problems[s.problem], s.fault) for s in specimens]
    faulty = audit(scratch, "faulty", traces)
    bad = [f"slsqp: {result}" for result in correct if result["verdict"] != "conforms"]
    missed = [s.fault for s, result in zip(specimens, faulty) if result["verdict"] != "deviates"]
    constrained = sum(map(is_constrained, correct))
    print(
        f"slsqp: {len(correct) - len(bad)} of {len(correct)} runs conform, {constrained} of them"
        f" with active constraints; {len(faulty) - len(missed)} of {len(faulty)} faults are caught"
    )
    if constrained < LEAST_RUNS:
        bad.append(f"slsqp: only {constrained} runs have active constraints")
    return bad + [f"with a solver tolerance the audit misses {fault}" for fault in missed]
