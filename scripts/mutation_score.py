"""Holds PIT's report to a threshold for each group of packages, and prints the scores."""

import sys
from pathlib import Path
from xml.etree import ElementTree

# The least percentage of mutants killed in the classes whose names start so.
THRESHOLDS = {
    "bco.internal.exact.": 95,
    "bco.internal.algorithm.": 95,
    "bco.internal.optimise.check.": 95,
    "bco.internal.lemmas.": 95,
    "bco.": 85,
}


def main(report: Path) -> int:
    mutants = [
        (mutant.findtext("mutatedClass", ""), mutant.get("detected") == "true")
        for mutant in ElementTree.parse(report).getroot()
    ]
    failed = False
    for prefix, threshold in THRESHOLDS.items():
        killed = [detected for name, detected in mutants if name.startswith(prefix)]
        score = 100 * sum(killed) / max(1, len(killed))
        print(
            f"{prefix}*: {sum(killed)} of {len(killed)} killed, {score:.1f}% (least {threshold}%)"
        )
        failed |= score < threshold
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
