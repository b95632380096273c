"""Calls bco and the clients."""

import json
import os
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from real import Json

CLIENTS = Path(__file__).resolve().parent.parent
ROOT = CLIENTS.parent.parent
BCO = shlex.split(os.environ["BCO"]) if "BCO" in os.environ else [str(ROOT / "bco")]
PYTHON = [sys.executable, str(CLIENTS / "python" / "client.py")]
C64 = [str(CLIENTS / "c" / "client")]
C32 = [str(CLIENTS / "c" / "client32")]
SECOND = [sys.executable, str(CLIENTS / "second" / "client.py")]
NUMPY = [sys.executable, str(CLIENTS / "numpy" / "client.py")]
ADAPTER = [sys.executable, str(CLIENTS / "adapter.py")]
SOLVER_TOLERANCE = ["--solver-tolerance", "1e-3"]


@dataclass(frozen=True)
class Outcome:
    """What one test vector did. It passed if `tag` is None."""

    operation: str
    id: str
    tag: str | None
    message: str


def bco(*arguments: str | Path, short: bool = True) -> str:
    """Exit codes 1 and 3 are verdicts, which the callers read from the output."""
    # In a short call, Java's optimising compiler would cost more than it saves.
    options = {"JDK_JAVA_OPTIONS": "-XX:TieredStopAtLevel=1"} if short else {}
    environment = {"OPENBLAS_NUM_THREADS": "1", **options, **os.environ}
    done = subprocess.run(
        [*BCO, *arguments], capture_output=True, text=True, timeout=900, env=environment
    )
    if done.returncode not in (0, 1, 3):
        raise RuntimeError(
            f"bco {arguments[0]} exited with {done.returncode}: {done.stderr}{done.stdout}"
        )
    return done.stdout


def conform(report: Path, options: list[str], command: list[str]) -> list[Outcome]:
    bco("conform", "--timeout", "120", "--junit", report, *options, "--", *command)
    outcomes = []
    for case in ElementTree.parse(report).iter("testcase"):
        marks = [child for child in case if child.tag in ("failure", "error", "skipped")]
        tag, message = (marks[0].tag, marks[0].get("message", "")) if marks else (None, "")
        outcomes.append(Outcome(case.attrib["classname"], case.attrib["name"], tag, message))
    return outcomes


def challenge(trace: Path, options: list[str], command: list[str]) -> Json:
    """A failing game is saved as `trace`."""
    given = ["--json", "--timeout", "120", "--trace", str(trace), *options]
    return json.loads(bco("challenge", *given, "--", *command, short="--dimension" in options))


def audit(traces: list[Path], *options: str) -> list[Json]:
    answer = json.loads(bco("audit", "--json", *options, *traces))
    results: list[Json] = answer.get("traces", [answer])
    if len(results) != len(traces):
        raise RuntimeError(f"bco audit judged {len(results)} of {len(traces)} traces")
    return results


def run(client: list[str], problem: Json, trace: Path, *options: str) -> Path:
    path = trace.with_suffix(".problem")
    path.write_text(json.dumps(problem))
    subprocess.run(
        [*client, "run", path, "--trace", trace, *options], check=True, stdout=subprocess.DEVNULL
    )
    return trace
