"""Prove the JML contracts with OpenJML, and keep the ledger in specs/jml/ledger.

  check [NAME...]        fail if the ledger is stale; then, if OpenJML is installed, prove it all
  renew [NAME...]        prove the classes whose entries are stale, and rewrite those entries
  try CLASS [METHOD...]  prove some methods and show what went wrong; leave the ledger alone
  figures                copy the ledger's totals to docs/proofs.md

A NAME is a checked package or a class in one. The default is `check`, of everything.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import ledger
from .ledger import Row, Unit
from .openjml import Attempt, Failure, Prover, find


def libraries() -> str:
    """The jars of the pom's dependencies, from Maven's default repository."""
    pom = (ledger.ROOT / "pom.xml").read_text(encoding="utf-8")
    pattern = r"<dependency>\s*<groupId>(.*)<.*\s*<artifactId>(.*)<.*\s*<version>(.*)<.*\s*</dep"
    jars = [
        Path.home() / ".m2/repository" / group.replace(".", "/") / name / v / f"{name}-{v}.jar"
        for group, name, v in re.findall(pattern, pom.split("<build>")[0])
    ]
    return os.pathsep.join(map(str, jars))


def start(options: argparse.Namespace, units: list[Unit], classes: str) -> Prover:
    openjml, z3 = find(options.openjml), find(options.z3)
    if not openjml or not z3:
        missing = options.z3 if openjml else options.openjml
        raise Failure(f"cannot find `{missing}`. docs/proofs.md says how to install it.")
    jars = options.classpath or libraries()
    command = ["javac", "-proc:none", "-encoding", "UTF-8", "-sourcepath", str(ledger.JAVA)]
    command += ["-J-XX:TieredStopAtLevel=1", "-cp", jars, "-d", classes]
    if subprocess.run(command + [str(unit.source.path) for unit in units], check=False).returncode:
        raise Failure("javac failed. If it lacks a library, run `mvn compile` or give --classpath.")
    sources = {
        unit.qualified: {used.qualified: used.source.text for used in unit.used(units)}
        for unit in units
    }
    return Prover(openjml, z3, classes + os.pathsep + jars, ledger.JML, sources)


def show(attempt: Attempt) -> str:
    effort = f"{attempt.seconds:.1f} s, Z3 runs: {attempt.solver_runs}"
    lines = [f"{attempt.verdict:9}{ledger.short(attempt.signature)} [{effort}]"]
    return "\n".join(lines + ["    " + line[:240] for line in attempt.messages[:14]])


def prove(prover: Prover, unit: Unit, retry: bool) -> list[Row]:
    """The rows of one class. Only a check retries, so that a renewed proof has room to spare."""
    if complaints := unit.source.complaints():
        raise Failure("\n".join(f"{unit.name}.java: {text}" for text in complaints))
    attempts = {a.signature: a for a in prover.attempt(unit.qualified, [])}
    failed = {a.name for a in attempts.values() if a.verdict in ("unproved", "error")}
    if failed and retry:
        again = prover.attempt(unit.qualified, sorted(failed), retry=True)
        attempts.update({a.signature: a for a in again if a.verdict == "proved"})
    rows = []
    for signature, attempt in sorted(attempts.items()):
        kind = "skipped" if attempt.verdict == "skipped" else "unproved"
        if attempt.verdict == "proved":
            kind = unit.source.kind(attempt.name, attempt.line)
        if kind == "unproved" or (attempt.solver_runs > 2 and not retry):
            print(show(attempt), flush=True)
        if kind != "empty":
            rows.append([kind, ledger.short(signature)])
    rows += [["definition", name] for name in unit.source.definitions()]
    rows += [["trusted", text] for text in unit.source.trusted()]
    if unit.bugs:
        sound = {a.signature for a in attempts.values() if a.verdict == "proved"}
        methods = [bug["method"] for bug in unit.bugs]
        # An empty proof would show with the settings that proved the correct code.
        runs = max([1] + [a.solver_runs for a in attempts.values() if a.name in methods])
        faulty = prover.attempt(unit.qualified, methods, text=unit.with_bugs(), runs=runs)
        refused = {a.name for a in faulty if a.verdict == "unproved" and a.signature in sound}
        for bug in unit.bugs:
            verdict = "refused" if bug["method"] in refused else "unrefused"
            rows.append([verdict, f"{unit.name}.{bug['method']}: {bug['bug']}"])
    return rows


def prove_all(
    prover: Prover, units: list[Unit], jobs: int, retry: bool
) -> dict[Unit, list[Row] | None]:
    """The rows of each class, or None where OpenJML could not read it."""

    def job(unit: Unit) -> list[Row] | None:
        try:
            rows = prove(prover, unit, retry)
        except Failure as failure:
            print(failure, flush=True)
            return None
        proved = sum(row[0] in ledger.PROVED + ["lemma"] for row in rows)
        print(f"{unit.package}.{unit.name}: {proved} proved", flush=True)
        return rows

    longest_first = sorted(units, key=lambda unit: -len(unit.source.text))
    with ThreadPoolExecutor(jobs) as pool:
        return dict(zip(longest_first, pool.map(job, longest_first)))


def faults(results: dict[Unit, list[Row] | None]) -> list[str]:
    return [
        " ".join(row)
        for unit, rows in results.items()
        for row in ([["unproved", unit.name]] if rows is None else rows)
        if row[0] in ("unproved", "unrefused")
    ]


def run(options: argparse.Namespace, scratch: str) -> list[str]:
    """Carries out the command, and returns what is wrong."""
    if options.command == "figures":
        page = ledger.ROOT / "docs/proofs.md"
        text = page.read_text(encoding="utf-8")
        page.write_text(re.sub(r"\| Package .*\n(\|.*\n)*", ledger.figures(), text), "utf-8")
        print(ledger.figures(), end="")
        return []
    units = ledger.all_units()
    if circular := ledger.circular_lemmas(units):
        raise Failure(f"these lemmas rest on a circle: {', '.join(circular)}")
    names = options.names[:1] if options.command == "try" else options.names
    if unknown := set(names) - {unit.name for unit in units} - set(ledger.PACKAGES):
        raise Failure(f"not a checked package or class: {', '.join(sorted(unknown))}")
    chosen = [unit for unit in units if not names or {unit.name, unit.package} & set(names)]
    if options.command == "try":
        prover = start(options, units, scratch)
        wrong = [f"{u.name}.java: {text}" for u in chosen for text in u.source.complaints()]
        for unit in chosen:
            attempts = prover.attempt(unit.qualified, options.names[1:])
            if missed := set(options.names[1:]) - {attempt.name for attempt in attempts}:
                wrong.append(f"{unit.name} has no method {', '.join(sorted(missed))}")
            for attempt in attempts:
                print(show(attempt), flush=True)
                if attempt.verdict in ("unproved", "error"):
                    wrong.append("unproved " + ledger.short(attempt.signature))
        return wrong

    books = {p: ledger.read(p) for p in ledger.PACKAGES if any(u.package == p for u in chosen)}
    recorded = {unit: books[unit.package].get(unit.name, [["class"]]) for unit in chosen}
    stale = [unit for unit in chosen if recorded[unit][0][:4] != unit.heading(units)]
    present = {(unit.package, unit.name) for unit in units}
    gone = [(p, name) for p, book in books.items() for name in book if (p, name) not in present]
    if options.command == "renew":
        due = [u for u in chosen if options.all or u in stale or faults({u: recorded[u]})]
        results = {}
        if due:
            prover = start(options, units, scratch)
            results, versions = prove_all(prover, due, options.jobs, False), prover.versions()
            for unit, rows in results.items():
                if rows is not None:
                    books[unit.package][unit.name] = [unit.heading(units) + [versions], *rows]
        for package, book in books.items():
            ledger.write(package, {n: rows for n, rows in book.items() if (package, n) not in gone})
        return faults(results)

    if options.require_openjml and not find(options.openjml):
        raise Failure(f"cannot find `{options.openjml}`. docs/proofs.md says how to install it.")
    installed = find(options.openjml) is not None
    if not installed:
        print("OpenJML is not installed: NO PROOF IS RUN. Only the ledger's hashes are checked.")
    if outdated := [unit.name for unit in stale] + [name for _, name in gone]:
        return [f"the ledger is stale for {', '.join(outdated)}: run `.ci/proofs renew`"]
    if wrong := faults(dict(recorded)):
        return wrong
    if installed:
        results = prove_all(start(options, units, scratch), chosen, options.jobs, True)
        wrong = faults(results) or [
            f"the results for {unit.name} are not those in the ledger: run `.ci/proofs renew --all`"
            for unit in chosen
            if results[unit] != recorded[unit][1:]
        ]
    if not wrong:
        print("The ledger is confirmed:" if installed else "The ledger is of these sources:")
        print(ledger.figures(), end="")
    return wrong


def main() -> int:
    parser = argparse.ArgumentParser(
        ".ci/proofs", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    commands = ["check", "renew", "try", "figures"]
    parser.add_argument("command", nargs="?", default="check", choices=commands)
    parser.add_argument("names", nargs="*", metavar="NAME")
    parser.add_argument("--all", action="store_true", help="renew fresh entries too")
    parser.add_argument("--require-openjml", action="store_true", help="fail if it is missing")
    parser.add_argument("--openjml", default="openjml", help="default: from PATH")
    parser.add_argument("--z3", default="z3", help="default: from PATH")
    parser.add_argument("--classpath", help="the libraries; default: from ~/.m2")
    parser.add_argument("--jobs", type=int, default=2, help="classes proved at once; default: 2")
    options = parser.parse_intermixed_args()
    if options.jobs < 1 or (options.command == "try" and not options.names):
        parser.error("--jobs must be positive" if options.jobs < 1 else "try needs a class")
    try:
        with tempfile.TemporaryDirectory(prefix="bco-proofs-") as scratch:
            wrong = run(options, scratch)
    except Failure as failure:
        wrong = [str(failure)]
    for text in wrong:
        print(f"proofs: {text}", file=sys.stderr)
    return 1 if wrong else 0
