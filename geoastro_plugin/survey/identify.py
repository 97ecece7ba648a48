"""Match the ids of observations to points, and explain those that don't match."""

from __future__ import annotations

import difflib
from collections.abc import Callable

import numpy as np

from ..messages import GeoAstroError, Journal, listing, tr
from ..tables.numbers import latinised
from ..tables.reader import MOST_PROBLEMS
from .observations import Observations
from .points import Points

END_COLUMNS = ("station", "target", "back")


def find_ends(points: Points, observations: Observations) -> np.ndarray:
    """(3, observations): each end's index among the points, or -1."""
    ends = np.full((3, len(observations)), -1)
    needed = observations.trait("ends")
    for axis, column in enumerate(END_COLUMNS):
        rows = needed > axis
        ends[axis, rows] = points.find(getattr(observations, column)[rows])
    return ends


def strangers(observations: Observations, ends: np.ndarray) -> dict[str, tuple[int, str]]:
    """The ids of used rows that are neither points nor bodies, each with its first row and column."""
    missing = (ends < 0) & (np.arange(3)[:, None] < observations.trait("ends")) & observations.used
    missing[1:] &= observations.body < 0
    found: dict[str, tuple[int, str]] = {}
    for row, axis in np.argwhere(missing.T).tolist():
        found.setdefault(getattr(observations, END_COLUMNS[axis])[row], (row, END_COLUMNS[axis]))
    return found


def _loosely(name: str) -> str:
    return latinised(name.casefold()).replace(" ", "").lstrip("0")


def with_strangers(
    points: Points, observations: Observations, may_add: Callable[[str, str], bool], journal: Journal
) -> tuple[Points, np.ndarray]:
    """Add the unlisted ids that `may_add(id, column)` allows as new points, and refuse the rest.

    Also returns the ends.
    """
    ends = find_ends(points, observations)
    unlisted = strangers(observations, ends)
    if not unlisted:
        return points, ends
    ids = points.ids.tolist()
    twins, alike = {latinised(name): name for name in ids}, {_loosely(name): name for name in ids}
    refused = [name for name, (_, column) in unlisted.items() if latinised(name) in twins or not may_add(name, column)]
    lines = []
    for name in refused[:MOST_PROBLEMS]:
        near = (
            [alike[_loosely(name)]] if _loosely(name) in alike else difflib.get_close_matches(name, ids[:5000], 1, 0.7)
        )
        if latinised(name) in twins:
            remedy = tr(
                "The point '{name}' looks the same, but one has Cyrillic letters and the other Latin: retype one",
                name=twins[latinised(name)],
            )
        elif near:
            remedy = tr("Did you mean '{name}'? Correct it, or add the point", name=near[0])
        else:
            remedy = tr("Correct it, or add the point to the points table")
        row, column = unlisted[name]
        lines.append(
            tr(
                "{place}, column '{column}', value '{value}': {reason}.",
                place=observations.place(row),
                column=column,
                value=name,
                reason=tr("this id is unknown. {remedy}", remedy=remedy),
            )
        )
    if len(refused) > MOST_PROBLEMS:
        lines.append(tr("There are {count} more problems.", count=len(refused) - MOST_PROBLEMS))
    if refused:
        raise UnknownIds("\n".join(lines))
    journal.assume(
        tr("These ids are not in the points table, and are taken as new points: {points}.", points=listing(unlisted))
    )
    if similar := [f"{name} / {alike[_loosely(name)]}" for name in unlisted if _loosely(name) in alike]:
        journal.warn(
            tr(
                "These ids are spelt nearly alike, and are taken as different points: {points}.",
                points=listing(similar),
            )
        )
    points = points.with_new(list(unlisted))
    return points, find_ends(points, observations)


class UnknownIds(GeoAstroError):
    """Observations name points that the points table lacks."""
