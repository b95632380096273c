"""Running OpenJML on one file, and reading what it says."""

import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from .source import for_clients

OPTIONS = [
    "--esc",
    "--progress",
    "--prover=z3_4_3",
    "--esc-max-warnings=1",
    "--check-feasibility=precondition,exit",
]
START = re.compile(r"Starting proof of (.*) with prover")
END = re.compile(r"Completed proof of .* with prover \S+ - (.*?)(?: \[([\d.]+) secs\])?$")
SKIPPED = re.compile(r"Skipping proof of (.*\)) \((.*)\)")
FEASIBLE = re.compile(r":(\d+):\s*Feasibility check.* at program exit : OK")
TROUBLE = re.compile(r"\b(error|warning|verify|Note):|infeasible|Exception\b.*:|Internal JML")
NOISE = re.compile(r"^(\tat |Skipping|Starting|Completed|Proving)|Method assertions|: OK")
ROUTINE = re.compile(r"Method assertions are|Feasibility check.*: OK")


class Failure(Exception):
    """A reason to stop, worded for the user."""


@dataclass
class Attempt:
    """OpenJML's verdict on one method: proved, unproved, skipped or error."""

    signature: str
    verdict: str = "error"
    line: int = 0
    seconds: float = 0.0
    solver_runs: int = 0
    messages: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.signature.split("(")[0].split(".")[-1]


def read_attempts(output: str, prefix: str, solver_runs: list[int]) -> list[Attempt]:
    """Anything unexpected counts against a proof: OpenJML only warns of what it cannot encode."""
    attempts: list[Attempt] = []
    current, stray = None, False
    for line in output.splitlines():
        if match := START.match(line):
            current = Attempt(match[1], solver_runs=solver_runs.pop(0) if solver_runs else 0)
            attempts.append(current)
        elif match := SKIPPED.match(line):
            if match[1].startswith(prefix) and "-method" not in match[2]:
                attempts.append(Attempt(match[1], "skipped"))
        elif current and (match := END.match(line)):
            said = "\n".join(current.messages)
            if match[1] == "no warnings" and current.line and not TROUBLE.search(said):
                current.verdict = "proved"
            elif "verify:" in said and "error:" not in said and "feasib" not in said:
                current.verdict = "unproved"
            current.seconds, current = float(match[2] or 0), None
        elif current and (match := FEASIBLE.search(line)):
            current.line = int(match[1])
        elif current and not ROUTINE.search(line):
            current.messages.append(line)
        elif not current:
            stray |= bool(TROUBLE.search(line))
    if stray or current or "TOTAL METHODS" not in output:
        lines = [line for line in output.splitlines() if not NOISE.search(line)]
        raise Failure(f"OpenJML could not check {prefix[:-1]}:\n" + "\n".join(lines[:60]))
    return attempts


def version(program: str) -> str:
    done = subprocess.run([program, "--version"], capture_output=True, text=True, check=False)
    match = re.search(r"\d+[\w.-]*", done.stdout + done.stderr)
    if done.returncode or not match:
        raise Failure(f"`{program} --version` failed: {done.stdout}{done.stderr}")
    return match[0]


@dataclass
class Prover:
    """OpenJML with the sources it may read. It sees every other class compiled, without JML."""

    openjml: str
    z3: str
    classpath: str
    models: Path
    sources: dict[str, dict[str, str]]  # For each class, its text and that of those it uses.

    def versions(self) -> str:
        return f"OpenJML {version(self.openjml)}, Z3 {version(self.z3)}"

    def attempt(
        self, name: str, methods: list[str], retry: bool = False, text: str = "", runs: int = 0
    ) -> list[Attempt]:
        """Checks the given methods (all, if none) of a class, or of another text in its place.

        For such a text only the verdict is wanted, after at most this many runs of Z3.
        """
        with tempfile.TemporaryDirectory(prefix="bco-proof-") as scratch:
            for other, content in self.sources[name].items():
                path = Path(scratch, other.replace(".", "/") + ".java")
                path.parent.mkdir(parents=True, exist_ok=True)
                shown = (text or content) if other == name else for_clients(content)
                path.write_text(shown, encoding="utf-8")
            log = Path(scratch, "solver.log")
            log.touch()
            environment = {**os.environ, "BCO_Z3": self.z3, "BCO_PROOF_LOG": str(log)}
            if retry:
                environment["BCO_PROOF_RETRY"] = "1"
            if text:
                environment["BCO_PROOF_PLANTED"] = str(runs)
            chosen = [rf"{name}\.([^.]+\.)*{method}" for method in methods] or [rf"{name}\..*"]
            command = [self.openjml, *OPTIONS, "--method=" + ";".join(chosen)]
            command += [f"--exec={Path(__file__).with_name('solver.py')}"]
            command += [f"--specs-path={self.models}", "-encoding", "UTF-8"]
            # OpenJML crashes on some classes if it is left to find them on a source path.
            command += ["-cp", self.classpath]
            command += [other.replace(".", "/") + ".java" for other in self.sources[name]]
            if keep := os.environ.get("BCO_PROOF_SMT"):
                command.append(f"--smt={Path(keep).resolve()}/%_.smt2")
            done = subprocess.run(
                command,
                cwd=scratch,
                env=environment,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
                check=False,
            )
            logged = [int(word) for word in log.read_text(encoding="utf-8").split()]
        return read_attempts(done.stdout, name + ".", logged)


def find(program: str) -> str | None:
    path = shutil.which(program)
    return os.path.abspath(path) if path else None
