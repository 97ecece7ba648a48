"""Say what is wrong with the values that no wider cause accounts for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..adjustment.network import Network
from ..findings import Cause, Finding
from ..messages import tr
from ..observations.angles import VERTICAL_ANGLE, ZENITH, ZENITHS
from ..observations.baselines import BASELINE
from ..observations.batch import BACK, LINE_ENDS, TARGET, Batch
from ..observations.coordinates import OBS_B, OBS_L
from ..observations.heights import DH
from ..observations.kinds import KINDS
from ..observations.lengths import DISTANCE
from ..observations.state import State
from ..survey.columns import numbered
from ..survey.observations import Observations
from .explanation import NO_ROWS, Explanation, angle_text, at_value, metres, tied
from .fit import PRICE_OF_NEIGHBOUR, Fit
from .rivals import Doubt, find_doubts

LARGEST_HEIGHT_SLIP_M = 3.0  # unless the corrected height is an ordinary one
NOTICEABLE_SLIP_M = 0.02  # from here on, a slip in the target height is likelier than one in the reading
STEP_M, ITERATIONS = 0.001, 3  # of a numerical derivative by a height, and of fitting one
LIKE_HALF_A_TURN = 0.01  # radians


def explain_values(
    fit: Fit, given: Observations, ties: Sequence[tuple[np.ndarray, np.ndarray]] = ()
) -> list[Explanation]:
    """`given` has the ids as the user wrote them. Of each pair of masks in `ties`, either may be the wrong one."""
    sightings: dict[tuple[int, ...], list[Doubt]] = defaultdict(list)
    for doubt in find_doubts(fit):
        for mine, theirs in ties:
            if mine[doubt.rows].any():
                doubt = doubt._replace(rivals=np.union1d(doubt.rivals, np.flatnonzero(theirs & ~fit.aside)))
        sightings[tuple(fit.network.ends[:, doubt.rows[0]].tolist())].append(doubt)
    words = _Words(fit, given)
    return [explanation for doubts in sightings.values() for explanation in words.explain(doubts)]


def cost_with_target_heights(fit: Fit) -> float:
    """Several kinds of value that one target height accounts for are one mistake."""
    rows, words = np.flatnonzero(fit.aside), _Words(fit, fit.network.observations)
    sighting, firsts = numbered(*fit.network.ends[:, rows])
    groups = (rows[sighting == number] for number in range(firsts.size))
    count = sum(np.ptp(words.given.kind[group]) > 0 and words.target_height(group) is not None for group in groups)
    return fit.cost - (PRICE_OF_NEIGHBOUR - 1) * count


def computed_value(network: Network, state: State, row: int, ends: np.ndarray, lowering: float = 0.0) -> np.ndarray:
    """What a value would be between each of these ends, with no errors of the instrument and with a lower target."""
    given = network.observations
    past_nadir = KINDS[given.kind[row]] is ZENITH and given.value[row] > np.pi
    batch = Batch(
        ends,
        grid=network.grid,
        hi=given.hi[row],
        ht=given.ht[row] - lowering,
        half_turn=float(given.half_turn[row]),
        past_nadir=float(past_nadir),
    )
    with np.errstate(invalid="ignore", divide="ignore"):
        computed, _ = KINDS[given.kind[row]].model(state, batch)
    return computed


def is_plausible_height(written: float, excess: float) -> bool:
    return abs(excess) <= LARGEST_HEIGHT_SLIP_M or 0 <= written - excess <= LARGEST_HEIGHT_SLIP_M


@dataclass(frozen=True)
class _Words:
    fit: Fit
    given: Observations

    @cached_property
    def _units(self) -> np.ndarray:
        return self.fit.network.display_units()

    @cached_property
    def _lines(self) -> np.ndarray:
        station, target = self.fit.network.ends[LINE_ENDS].astype(np.int64)
        return station * 2**32 + target

    def explain(self, doubts: list[Doubt]) -> Iterator[Explanation]:
        """Of the values of one sighting."""
        rows = np.concatenate([one.rows for one in doubts])
        rivals = np.concatenate([one.rivals for one in doubts])
        whole = Doubt(rows, sum(doubt.weight for doubt in doubts), rivals)
        height = self.target_height(rows)
        if height and rows.size > 1:
            yield self._explanation([height], whole)
        elif shared := self._shared_id(rows):
            yield self._explanation([shared], whole, names_rivals=False)
        else:
            for doubt in doubts:
                alone = [Doubt(np.array([row]), float(self.fit.w[row] ** 2), NO_ROWS) for row in doubt.rows]
                for one in [doubt] if doubt.rivals.size else alone:
                    findings = [self._value(row, -self.fit.solution.residual[row]) for row in one.rows.tolist()]
                    if height:
                        findings.insert(0 if abs(height.size or 0) > NOTICEABLE_SLIP_M else 1, height)
                    yield self._explanation(findings, one)

    def _explanation(self, findings: list[Finding], doubt: Doubt, *, names_rivals: bool = True) -> Explanation:
        """Rivals go aside too where the rest can do without them, so that no side is taken."""
        fit, rivals, (first, *_) = self.fit, doubt.rivals, doubt.rows.tolist()
        if names_rivals:
            label = self.given.label
            _, firsts = numbered(self._lines[rivals], fit.network.ends[BACK, rivals], self.given.set[rivals])
            for row in rivals[firsts].tolist():
                text = tr(
                    "{observation} can't be told apart from {others}: the blunder may be in any of them. Measure them "
                    "again.",
                    observation=label(row),
                    others=label(first),
                )
                findings.append(self._finding(Cause.VALUE, text, row))
        is_gross = bool(fit.is_gross[doubt.rows].any())
        is_repair = bool(((fit.is_checked[rivals] & (not is_gross)) | self._orients_only(rivals)).all())
        aside = np.union1d(doubt.rows, rivals) if is_repair else doubt.rows
        treatment = (
            tr("It is left out.") if aside.size == 1 else tr("These values are left out: {count}.", count=aside.size)
        )
        rows = np.union1d(doubt.rows, rivals)
        return Explanation(tied(findings, doubt.weight), rows, treatment, is_repair, is_gross, aside)

    def _orients_only(self, rows: np.ndarray) -> np.ndarray:
        """The last direction of a set gives its circle's zero, and nothing else."""
        if not rows.size:
            return np.zeros(0, bool)
        circles = self.fit.network.circles
        return (circles[rows] > 0) & (np.bincount(circles, self.fit.solution.weights.used)[circles[rows]] == 1)

    def _finding(self, cause: Cause, text: str, row: int, **details: Any) -> Finding:
        if self.given.of_point[row]:
            cause, details = Cause.CONTROL, details | {"point": self.given.station[row]}
        return at_value(cause, text, self.given, row, **details)

    def _value(self, row: int, error: float) -> Finding:
        """`error` is observed less computed."""
        given, kind = self.given, KINDS[self.given.kind[row]]
        size = float(error / self._units[row])
        in_seconds = kind.is_angular and kind not in (OBS_B, OBS_L)
        words = {"observation": given.label(row), "size": angle_text(error) if in_seconds else metres(size)}
        cause = Cause.VALUE
        tolerance = self.fit.prices.limit * self.fit.spread[row] * self.fit.noise.scale[row]
        if kind.is_angular and kind.fixes_plan and np.pi - abs(error) < LIKE_HALF_A_TURN:
            cause = Cause.HALF_TURN
            text = tr(
                "The {observation} is 180° off, as if read in the other face. Correct the reading or its face.",
                **words,
            )
        elif kind in (DH, VERTICAL_ANGLE, *BASELINE) and abs(error - 2 * given.value[row]) < min(
            tolerance, abs(error) / 10
        ):
            text = tr("The {observation} has the wrong sign. Correct it, or exchange its ends.", **words)
        elif error > 0:
            text = tr("The {observation} is about {size} too large. Check it, or measure it again.", **words)
        else:
            text = tr("The {observation} is about {size} too small. Check it, or measure it again.", **words)
        return self._finding(cause, text, row, size=size, unit="″" if in_seconds else "m")

    def target_height(self, rows: np.ndarray) -> Finding | None:
        """If one change of it accounts for these values, and suits the others of their rows."""
        fit, given, first = self.fit, self.given, int(rows[0])
        if KINDS[given.kind[first]] not in (DISTANCE, *ZENITHS, *BASELINE) or fit.network.ends[TARGET, first] < 0:
            return None
        if rows.size == 1 and KINDS[given.kind[first]] not in ZENITHS:
            return None
        every = np.flatnonzero((self._lines == self._lines[first]) & fit.is_checked)
        every = every[
            (given.ht[every] == given.ht[first]) if np.ptp(given.row[rows]) else (given.row[every] == given.row[first])
        ]
        spread, is_aside = (fit.spread * fit.noise.scale)[every], fit.aside[every]

        def computed(lowering: float) -> np.ndarray:
            network = fit.network
            return np.concatenate(
                [
                    computed_value(network, network.state, row, network.ends[:, [row]], lowering)
                    for row in every.tolist()
                ]
            )

        excess, as_written = 0.0, computed(0.0)
        left = fit.residual[every] / spread
        for _ in range(ITERATIONS):
            slope = (computed(excess + STEP_M) - as_written + fit.residual[every]) / spread - left
            excess -= STEP_M * float(slope[is_aside] @ left[is_aside] / max(slope[is_aside] @ slope[is_aside], 1e-30))
            left = (computed(excess) - as_written + fit.residual[every]) / spread
        if (np.abs(left) > fit.prices.limit).any() or not is_plausible_height(given.ht[first], excess):
            return None
        text = tr(
            "The target height from {station} to {target} [{place}] fits as {height:.3f} m, not {written:.3f} m. "
            "Correct ht.",
            station=given.station[first],
            target=given.target[first],
            place=given.place(first),
            height=given.ht[first] - excess,
            written=given.ht[first],
        )
        return at_value(
            Cause.TARGET_HEIGHT, text, given, first, size=excess, unit="m", kind="", point=given.target[first]
        )

    def _shared_id(self, rows: np.ndarray) -> Finding | None:
        """If the sighting's angle and its length are both gross."""
        given, gross = self.given, rows[self.fit.is_gross[rows]]
        kinds = {KINDS[number] for number in given.kind[gross].tolist()}
        if not (any(kind.is_length for kind in kinds) and any(kind.is_angular and kind.fixes_plan for kind in kinds)):
            return None
        first = int(gross[0])
        text = tr(
            "{place} sights another point than the other rows that name {point}. Give it an id of its own.",
            place=given.place(first),
            point=given.target[first],
        )
        return at_value(Cause.SHARED_ID, text, given, first, kind="", point=given.target[first])
