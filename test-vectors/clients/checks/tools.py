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


@dataclass(frozen=True)
class Outcome:
    """What one test vector did. It passed if `tag` is None."""

    operation: str
    id: str
    tag: str | None
    message: str


def bco(*arguments: str | Path) -> str:
    """Exit codes 1 and 3 are verdicts, which the callers read from the output."""
    # These calls are short, so Java's optimising compiler would cost more than it saves.
    environment = {"JDK_JAVA_OPTIONS": "-XX:TieredStopAtLevel=1", **os.environ}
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


def audit(traces: list[Path]) -> list[Json]:
    answer = json.loads(bco("audit", "--json", *traces))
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
