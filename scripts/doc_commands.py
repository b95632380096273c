"""Runs the `sh` blocks of the README and the docs, and follows their links.

Each line must exit with 0, unless it ends in a comment such as `# exits with 1`. Lines
that call Maven, Git or .ci are the build's own, and are left to .ci/run.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def broken_links(page: Path) -> list[str]:
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)", prose)
    return [f"{page}: no such file: {t}" for t in targets if not (page.parent / t).exists()]


def failed_commands(page: Path) -> list[str]:
    failures = []
    with tempfile.TemporaryDirectory() as scratch:
        # Commands see the checkout, but what they write goes into the scratch directory.
        for entry in ROOT.iterdir():
            (Path(scratch) / entry.name).symlink_to(entry)
        for block in re.findall(r"^```sh\n(.*?)^```", page.read_text(), flags=re.S | re.M):
            for line in block.replace("\\\n", "").splitlines():
                if line.startswith(("mvn ", "git ", ".ci/")):
                    continue
                stated = re.search(r"# exits with (\d+)", line)
                done = subprocess.run(line, shell=True, cwd=scratch, capture_output=True, text=True)
                if done.returncode != (int(stated[1]) if stated else 0):
                    failures.append(f"{page}: {line}\nexit {done.returncode}: {done.stderr}")
    return failures


def stale_listings(page: Path) -> list[str]:
    """A long Python listing must be the text of a script that the page links to, and so tested."""
    text = page.read_text()
    scripts = [(page.parent / name).read_text() for name in re.findall(r"\]\(([^)]+\.py)\)", text)]
    listings = re.findall(r"^```python\n(.*?)^```", text, flags=re.S | re.M)
    long = [listing for listing in listings if listing.count("\n") > 20]
    return [f"{page}: a listing differs from its script" for x in long if x not in "".join(scripts)]


def main() -> int:
    listed = subprocess.check_output(["git", "ls-files", "*.md"], cwd=ROOT, text=True)
    pages = [ROOT / name for name in listed.splitlines()]
    failures = [f for page in pages for f in broken_links(page) + failed_commands(page)]
    failures += [failure for page in pages for failure in stale_listings(page)]
    print("\n".join(failures) or f"the commands and links of {len(pages)} pages work")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main())
