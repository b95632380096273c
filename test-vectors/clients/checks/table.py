"""Writes docs/fault-zoo.md."""

from dataclasses import dataclass
from pathlib import Path

from real import Json
from zoo import Specimen

INTRODUCTION = Path(__file__).with_name("page.md.in").read_text(encoding="utf-8")


@dataclass(frozen=True)
class Row:
    specimen: Specimen
    failed_operations: list[str]
    audit: Json
    challenge: Json

    def suggestions(self) -> list[str]:
        return [mistake["id"] for mistake in self.audit["mistakes"]]

    def is_caught_by_audit(self) -> bool:
        """In the very round and field where the trace leaves the correct one."""
        found = (self.audit["verdict"], self.audit["round"], self.audit["field"])
        return found == ("deviates", self.specimen.round, self.specimen.field)

    def is_caught_live(self) -> bool:
        """And listed among the mistakes that fit."""
        return self.specimen.fault in [mistake["id"] for mistake in self.challenge["mistakes"]]

    def is_named_first(self) -> bool:
        return self.suggestions()[:1] == [self.specimen.fault]

    def markdown(self) -> str:
        fault, suggestions = self.specimen.fault, self.suggestions()
        place = f"{self.specimen.round}, `{self.specimen.field}`"
        cells = [
            f"`{fault}`",
            f"`{self.challenge['game'].split()[0]}`" if self.is_caught_live() else "missed",
            ", ".join(self.failed_operations) or "missed",
            place if self.is_caught_by_audit() else "missed",
            str(suggestions.index(fault) + 1) if fault in suggestions else "not named",
            ", ".join(f"`{other}`" for other in suggestions if other != fault),
        ]
        return "| " + " | ".join(cells) + " |\n"


def page(rows: list[Row]) -> str:
    return INTRODUCTION.format(
        count=len(rows),
        live=sum(row.is_caught_live() for row in rows),
        by_vectors=sum(bool(row.failed_operations) for row in rows),
        by_audit=sum(row.is_caught_by_audit() for row in rows),
        named=sum(row.is_named_first() for row in rows),
    ) + "".join(row.markdown() for row in rows)
