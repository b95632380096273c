"""Runs PIT for `mvn -Pmutation verify`, and holds the scores to their thresholds.

Each part of the code faces only its own tests. Facing every test that reaches it, a surviving
mutant of the kernel would cost the whole suite, and PIT would need hours. The parts' reports are
joined in target/pit-reports/mutations.xml.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

REPORTS = Path("target/pit-reports").resolve()


class Part(NamedTuple):
    """Classes and tests are globs below bco.internal. `least` is the percentage to be killed."""

    classes: list[str]
    tests: list[str]
    least: int


JUDGE = [f"conformance.{name}.*" for name in "number model mistakes search judge audit".split()]
VECTORS = [f"conformance.{name}.*" for name in "operations vectors driver process".split()]
PARTS = {
    "exact": Part(["exact.*"], ["exact.*"], 95),
    "algorithm": Part(["algorithm.*"], ["algorithm.*"], 95),
    "checkers": Part(["optimise.check.*"], ["optimise.check.*"], 95),
    "lemmas": Part(["lemmas.*"], ["lemmas.*", "cli.Lemmas*", "cli.Constants*", "cli.Run*"], 95),
    "geometry": Part(["geometry.*"], ["geometry.*"], 0),
    "optimise": Part(["optimise.*"], ["optimise.*"], 0),
    "environment": Part(["environment.*"], ["environment.*"], 0),
    "format": Part(["format.*"], ["format.*"], 0),
    "judge": Part(JUDGE, JUDGE, 80),
    "vectors": Part(VECTORS, VECTORS, 0),
    "challenge": Part(["conformance.challenge.*"], ["conformance.challenge.*"], 0),
    "surface": Part(["report.*", "cli.*"], ["report.*", "cli.*"], 0),
}
# In package bco itself. They and their tests belong to the part "surface".
API_CLASSES = [
    "AuditOptions",
    "BreakdownException",
    "ChallengeOptions",
    "Crosscheck",
    "Decisions",
    "GameRules",
    "JavaContestant",
    "Move",
    "Optimiser",
    "RoundPart",
]
LEAST_OVERALL = 85


def globs(patterns: list[str]) -> str:
    return ",".join("bco.internal." + pattern for pattern in patterns)


def copy_checkout(scratch: str, classpath: str) -> tuple[Path, str]:
    """A copy to mutate in, and its classpath. `bco vectors` writes beside its own classes."""
    root = Path.cwd()
    copy = Path(scratch, "bco")
    shutil.copytree(root, copy, ignore=shutil.ignore_patterns(".*", "target"))
    entries = []
    for entry in map(Path, classpath.split(os.pathsep)):
        if entry.resolve().is_relative_to(root / "target"):
            entry = Path(shutil.copytree(entry, copy / entry.resolve().relative_to(root)))
        entries.append(str(entry))
    return copy, os.pathsep.join(entries)


def mutate(name: str, copy: Path, classpath: str) -> list[ElementTree.Element]:
    part = PARTS[name]
    api = "".join(f",bco.{each}*" for each in API_CLASSES) if name == "surface" else ""
    options = {
        "targetClasses": globs(part.classes) + api,
        "targetTests": globs(part.tests) + api,
        "excludedClasses": globs(PARTS["checkers"].classes) if name == "optimise" else "none",
        "excludedGroups": "slow,external",
        "mutableCodePaths": str(copy / "target" / "classes"),
        "sourceDirs": "src/main/java",
        "reportDir": str(REPORTS / name),
        "outputFormats": "XML,HTML",
        "threads": "2",
        "timeoutConst": "1000",
        "jvmArgs": "-XX:TieredStopAtLevel=1,-XX:+UseSerialGC,-Xmx512m",
    }
    command = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classpath]
    command += ["org.pitest.mutationtest.commandline.MutationCoverageReport"]
    command += [f"--{option}={value}" for option, value in options.items()]
    done = subprocess.run(command, cwd=copy, capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        sys.exit(f"PIT failed on {name}:\n{done.stderr[-5000:]}")
    return list(ElementTree.parse(REPORTS / name / "mutations.xml").getroot())


def meets(name: str, mutants: list[ElementTree.Element], least: int, note: str = "") -> bool:
    killed = sum(mutant.get("detected") == "true" for mutant in mutants)
    score = 100 * killed / max(1, len(mutants))
    print(
        f"{name}: {killed} of {len(mutants)} killed, {score:.1f}%, least {least}%{note}", flush=True
    )
    return score >= least


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("classpath", help="of the tests, with PIT on it")
    parser.add_argument("parts", help="all, or some of these with commas: " + ", ".join(PARTS))
    given = parser.parse_args()
    names = list(PARTS) if given.parts == "all" else given.parts.split(",")
    joined = ElementTree.Element("mutations")
    passed = True
    for name in names:
        start = time.monotonic()
        with tempfile.TemporaryDirectory() as scratch:
            mutants = mutate(name, *copy_checkout(scratch, given.classpath))
        passed &= meets(name, mutants, PARTS[name].least, f" ({time.monotonic() - start:.0f} s)")
        joined.extend(mutants)
    ElementTree.ElementTree(joined).write(REPORTS / "mutations.xml", encoding="utf-8")
    if given.parts == "all":
        passed &= meets("overall", list(joined), LEAST_OVERALL)
    return int(not passed)


if __name__ == "__main__":
    sys.exit(main())
