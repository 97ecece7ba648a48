"""What a run has found, as data. The verdict, the log, the panel and the report all come from one list of these."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

GOOD, DOUBTFUL, BAD = GRADES = ("good", "doubtful", "bad")


class Cause(Enum):
    VALUE = "value"
    HALF_TURN = "half_turn"
    WRONG_ID = "wrong_id"
    SWAPPED_IDS = "swapped_ids"
    SHARED_ID = "shared_id"
    NEW_SET = "new_set"
    INSTRUMENT_HEIGHT = "instrument_height"
    TARGET_HEIGHT = "target_height"
    CONTROL = "control"
    SIGMAS = "sigmas"
    SCALE = "scale"
    UNIT = "unit"
    CRS = "crs"
    CLOCK = "clock"
    LIMB = "limb"
    ASSUMPTION = "assumption"
    INPUT = "input"


@dataclass(frozen=True)
class Finding:
    """The fields from `table` on are empty where they don't apply."""

    cause: Cause
    text: str  # what happened, and what to do
    grade: str = DOUBTFUL  # the best verdict that it allows
    weight: float = 0.0  # the χ² that it explains
    tie: str = ""  # the same for causes that the data can't tell apart
    table: str = ""
    row: int | None = None
    station: str = ""
    target: str = ""
    kind: str = ""
    point: str = ""
    other: str = ""
    size: float | None = None
    unit: str = ""

    @property
    def is_mistake(self) -> bool:
        return self.cause not in (Cause.ASSUMPTION, Cause.INPUT) or self.weight > 0


def ranked(findings: Iterable[Finding]) -> list[tuple[int, Finding]]:
    """Those that explain most come first, then the gravest. The members of a tie share a rank."""
    ties: dict[str, list[Finding]] = {}
    for finding in sorted(
        findings, key=lambda finding: (-finding.weight, -GRADES.index(finding.grade), not finding.is_mistake)
    ):
        ties.setdefault(finding.tie or finding.text, []).append(finding)
    return [(rank, finding) for rank, tied in enumerate(ties.values(), 1) for finding in tied]
