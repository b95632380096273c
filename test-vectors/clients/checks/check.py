"""Checks bco against the example clients and the fault zoo. Start it through .ci/clients."""

import argparse
import difflib
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import conversion
import faults
import live
import scenarios
import solver
import table
import tools
import zoo
from real import Json
from tools import C32, C64, PYTHON, ROOT

PAGE = ROOT / "docs" / "fault-zoo.md"
DIGITS = ["--digits", "25"]
# What went wrong. An empty list is a pass.
Complaints = list[str]


def check_vectors(scratch: Path, name: str, command: list[str]) -> Complaints:
    outcomes = tools.conform(scratch / f"{name}.xml", [], command)
    # bco itself skips the cases that binary32 cannot do. Any other skip is a gap in a client.
    rest = [o for o in outcomes if not (o.tag == "skipped" and "for binary32" in o.message)]
    bad = [f"{name}: {o.id}: {o.tag}: {o.message}" for o in rest if o.tag]
    skipped = len(outcomes) - len(rest)
    print(f"{name}: {len(rest) - len(bad)} of {len(rest)} vectors pass, {skipped} more skipped")
    return bad if rest else [f"{name}: no vector was run"]


def check_traces(name: str, traces: list[Path]) -> Complaints:
    results = tools.audit(traces)
    bad = [f"{name}: {result}" for result in results if result["verdict"] != "conforms"]
    rounds = sum(result["rounds"] for result in results)
    restarts = sum(trace.read_text().count('"restart":true') for trace in traces)
    print(
        f"{name}: {len(traces) - len(bad)} of {len(traces)} traces conform"
        f" ({rounds} rounds, {restarts} restarts)",
    )
    return bad


def check_runs(
    scratch: Path, name: str, client: list[str], problems: list[Json], *options: str
) -> Complaints:
    paths = [scratch / f"{name}-{index}.jsonl" for index in range(len(problems))]
    return check_traces(name, [tools.run(client, *job, *options) for job in zip(problems, paths)])


def check_long_run(scratch: Path, name: str, client: list[str], problem: Json) -> Complaints:
    trace = tools.run(client, problem, scratch / f"{name}.jsonl")
    whole = trace.read_text().count("\n") == problem["rounds"] + 1
    return check_traces(name, [trace]) + ([] if whole else [f"{name}: the run broke down"])


def failed_operations(scratch: Path, fault: str) -> list[str]:
    command = [*PYTHON, "serve", "--fault", fault]
    outcomes = tools.conform(scratch / f"{fault}.xml", ["--flag", fault, "--fail-fast"], command)
    return sorted({outcome.operation for outcome in outcomes if outcome.tag == "failure"})


def save(scratch: Path, name: str, trace: str) -> Path:
    path = scratch / f"{name}.jsonl"
    path.write_text(trace)
    return path


def check_zoo(rows: list[table.Row]) -> Complaints:
    spec = (ROOT / "specs" / "mistakes.md").read_text(encoding="utf-8")
    listed = dict(re.findall(r"^\| `([\w-]+)`.*\| (?:next )?`(\w+)` \|", spec, re.MULTILINE))
    seen = {row.specimen.fault: row.specimen.field for row in rows}
    bad = [f"specs/mistakes.md and the zoo differ on {x}" for x in listed.items() ^ seen.items()]
    for row in rows:
        if not row.is_caught_live():
            bad.append(f"the challenge misses {row.specimen.fault}: {row.challenge}")
        if not row.failed_operations:
            bad.append(f"the vectors miss {row.specimen.fault}")
        if not row.is_caught_by_audit():
            bad.append(f"the audit misses or misplaces {row.specimen.fault}: {row.audit}")
    named = sum(row.is_named_first() for row in rows)
    print(f"zoo: the audit names {named} of {len(rows)} faults first")
    return bad + (["the audit names under 90% first"] if 10 * named < 9 * len(rows) else [])


def check_coverage(scratch: Path, specimens: list[zoo.Specimen]) -> Complaints:
    """Up to the round in which a fault first shows, the audit must not rule it out."""
    late = [specimen for specimen in specimens if specimen.round > 1]
    starts = ["".join(s.trace.splitlines(keepends=True)[: s.round]) for s in late]
    audits = tools.audit([save(scratch, f"{s.fault}-start", t) for s, t in zip(late, starts)])
    print(f"coverage: {len(late)} faulty traces were audited up to their first wrong round")
    return [
        f"{specimen.fault} is ruled out before it shows"
        for specimen, audit in zip(late, audits)
        if specimen.fault not in audit["coverage"]["notRuledOut"]
    ]


def check_page(text: str, write: bool) -> Complaints:
    if write:
        PAGE.write_text(text, encoding="utf-8")
    old = PAGE.read_text(encoding="utf-8")
    changes = "\n".join(difflib.unified_diff(old.splitlines(), text.splitlines(), n=0, lineterm=""))
    return [f"{PAGE.name} is stale: run .ci/clients --write\n{changes}"] if changes else []


def check_all(scratch: Path, pool: ThreadPoolExecutor, write: bool) -> Complaints:
    problems = scenarios.hundred()
    jobs = [
        pool.submit(check_long_run, scratch, "c-long", C64, scenarios.long(adversarial=True)),
        pool.submit(check_long_run, scratch, "python-long", PYTHON, scenarios.long(False)),
        pool.submit(check_vectors, scratch, "python", [*PYTHON, "serve"]),
        pool.submit(check_vectors, scratch, "c", [*C64, "serve"]),
        pool.submit(check_vectors, scratch, "c-binary32", [*C32, "serve"]),
        pool.submit(check_runs, scratch, "c", C64, problems),
        pool.submit(check_runs, scratch, "c-binary32", C32, problems[::5]),
        pool.submit(check_runs, scratch, "mpmath", PYTHON, problems[::20], *DIGITS),
    ]
    jobs += [pool.submit(live.check_correct, scratch, *game) for game in live.CORRECT]
    jobs += [pool.submit(live.check_bug, scratch, bug) for bug in live.bugs()]
    jobs.append(pool.submit(conversion.check, scratch))
    challenges = [pool.submit(live.play_fault, scratch, fault) for fault in faults.FAULTS]
    operations = [pool.submit(failed_operations, scratch, fault) for fault in faults.FAULTS]

    # A fault patches this process's copy of the client, so only this thread may use that copy.
    correct = [zoo.trace_of(problem) for problem in problems]
    paths = [save(scratch, f"python-{index}", trace) for index, trace in enumerate(correct)]
    jobs.append(pool.submit(check_traces, "python", paths))
    specimens = [zoo.specimen(fault, problems, correct) for fault in faults.FAULTS]
    audits = tools.audit([save(scratch, specimen.fault, specimen.trace) for specimen in specimens])

    complaints = check_coverage(scratch, specimens) + solver.check(scratch, problems, specimens)

    rows = [
        table.Row(specimen, vectors.result(), audit, challenge.result())
        for specimen, vectors, audit, challenge in zip(specimens, operations, audits, challenges)
    ]
    complaints += [complaint for job in jobs for complaint in job.result()]
    return complaints + check_zoo(rows) + check_page(table.page(rows), write)


def main() -> int:
    parser = argparse.ArgumentParser(prog=".ci/clients", description=__doc__)
    parser.add_argument("--write", action="store_true", help=f"update docs/{PAGE.name}")
    parser.add_argument(
        "--keep", type=Path, metavar="DIR", help="keep the traces and reports in DIR"
    )
    parser.add_argument(
        "--seeds", type=int, metavar="N", help="only challenge the correct clients, with N seeds"
    )
    options = parser.parse_args()
    tools.bco("--version")  # The launcher may have to build the jar, which must happen only once.
    with tempfile.TemporaryDirectory() as temporary, ThreadPoolExecutor(2) as pool:
        scratch = options.keep or Path(temporary)
        scratch.mkdir(parents=True, exist_ok=True)
        if options.seeds:
            complaints = live.check_seeds(scratch, pool, options.seeds)
        else:
            complaints = check_all(scratch, pool, options.write)
    for complaint in complaints:
        print(f"FAILED {complaint}", file=sys.stderr)
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
