"""Checks convert.py: stores runs as CSV, .npz and .mat, converts them back and audits them."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.io import savemat

sys.path.append(str(Path(__file__).resolve().parent.parent / "python"))
import tools  # noqa: E402
from real import Json  # noqa: E402

CONVERT = [sys.executable, str(tools.CLIENTS / "convert.py")]
FIXTURES = tools.ROOT / "src" / "test" / "resources" / "fixtures"
# With d = 1 and a restart, with d = 2, and with a mistake that must survive the conversion.
RUNS = {
    "interval-restart.binary64": "conforms",
    "ellipse-swing.binary64": "conforms",
    "faulty.single-nudge": "deviates",
}


def store(rounds: list[Json], path: Path) -> None:
    arrays = {name: np.array([line[name] for line in rounds]) for name in rounds[0]}
    if path.suffix == ".npz":
        np.savez(path, **arrays)
    elif path.suffix == ".mat":
        savemat(path, arrays)
    else:
        names = [
            f"{name}_{i}" if array.ndim > 1 else name
            for name, array in arrays.items()
            for i in range(array[0].size)
        ]
        table = np.hstack([array.reshape(len(rounds), -1) for array in arrays.values()])
        np.savetxt(path, table, "%.17g", ",", header=",".join(names), comments="")


def read(trace: Path) -> list[Json]:
    return [json.loads(line) for line in trace.read_text().splitlines()]


def check(scratch: Path) -> list[str]:
    """What went wrong. An empty list is a pass."""
    complaints, verdicts = [], {}
    for name, verdict in RUNS.items():
        header, *rounds = original = read(FIXTURES / f"{name}.jsonl")
        header_path = scratch / f"{name}.header.json"
        header_path.write_text(json.dumps(header))
        for suffix in (".csv", ".npz", ".mat"):
            stored, trace = scratch / f"{name}{suffix}", scratch / f"{name}{suffix}.jsonl"
            store(rounds, stored)
            trace.write_bytes(subprocess.check_output([*CONVERT, header_path, stored]))
            verdicts[trace] = verdict
            if read(trace) != original:
                complaints.append(f"converting {stored.name} changed a value")
    for (trace, verdict), result in zip(verdicts.items(), tools.audit(list(verdicts))):
        if result["verdict"] != verdict:
            complaints.append(f"{trace.name} should get '{verdict}': {result}")
    # MATLAB programs often keep a round in each column, which a reshape would scramble.
    turned = scratch / "turned.mat"
    savemat(turned, {"observed": np.zeros(3), "mu": np.zeros((2, 3))})
    done = subprocess.run([*CONVERT, header_path, turned], capture_output=True, text=True)
    if done.returncode == 0 or "first index" not in done.stderr:
        complaints.append(f"a run with the round as its last index is not refused: {done.stderr}")
    print(f"conversion: {len(verdicts)} files converted and audited, {len(complaints)} complaints")
    return complaints


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit("\n".join(check(Path(temporary))) or None)
