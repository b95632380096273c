"""Runs PIT for `mvn -Pmutation verify`, and holds the scores to their thresholds.

Each part of the code faces only its own tests. Facing every test that reaches it, a surviving
mutant of the kernel would cost the whole suite, and PIT would need hours. The parts' reports are
joined in target/pit-reports/mutations.xml.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

REPORTS = Path("target/pit-reports").resolve()


class Part(NamedTuple):
    """Classes and tests are globs below bco.internal. `least` is the percentage to be killed."""

    classes: list[str]
    tests: list[str]
    least: int


PARTS = {
    "exact": Part(["exact.*"], ["exact.*"], 95),
    "algorithm": Part(["algorithm.*"], ["algorithm.*"], 95),
    "checkers": Part(["optimise.check.*"], ["optimise.check.*"], 95),
    "lemmas": Part(["lemmas.*"], ["lemmas.*", "cli.Lemmas*", "cli.Constants*", "cli.Run*"], 95),
    "geometry": Part(["geometry.*"], ["geometry.*"], 0),
    "optimise": Part(["optimise.*"], ["optimise.*"], 0),
    "environment": Part(["environment.*"], ["environment.*"], 0),
    "format": Part(["format.*"], ["format.*"], 0),
    "conformance": Part(["conformance.*"], ["conformance.*"], 0),
    "surface": Part(["report.*", "cli.*"], ["report.*", "cli.*"], 0),
}
LEAST_OVERALL = 85


def globs(patterns: list[str]) -> str:
    return ",".join("bco.internal." + pattern for pattern in patterns)


@contextmanager
def vectors_restored() -> Iterator[None]:
    """`bco vectors` finds the checkout from its classes, and a mutant of it writes there."""
    before = {file: file.read_bytes() for file in Path("test-vectors").glob("*.json")}
    try:
        yield
    finally:
        for file, content in before.items():
            if not file.exists() or file.read_bytes() != content:
                file.write_bytes(content)


def mutate(name: str, classpath: str) -> list[ElementTree.Element]:
    part = PARTS[name]
    api = ",bco.Optimiser*,bco.BreakdownException" if name == "surface" else ""
    options = {
        "targetClasses": globs(part.classes) + api,
        "targetTests": globs(part.tests) + api,
        "excludedClasses": globs(PARTS["checkers"].classes) if name == "optimise" else "none",
        "excludedGroups": "slow,external",
        "mutableCodePaths": str(Path("target/classes").resolve()),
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
    with tempfile.TemporaryDirectory() as scratch:
        # A mutant may write anywhere below its directory.
        copy = shutil.copytree(".", f"{scratch}/bco", ignore=shutil.ignore_patterns(".*", "target"))
        with vectors_restored():
            done = subprocess.run(
                command, cwd=copy, capture_output=True, text=True, errors="replace"
            )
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
        mutants = mutate(name, given.classpath)
        passed &= meets(name, mutants, PARTS[name].least, f" ({time.monotonic() - start:.0f} s)")
        joined.extend(mutants)
    ElementTree.ElementTree(joined).write(REPORTS / "mutations.xml", encoding="utf-8")
    if given.parts == "all":
        passed &= meets("overall", list(joined), LEAST_OVERALL)
    return int(not passed)


if __name__ == "__main__":
    sys.exit(main())
