"""The HTML report: one file, with no scripts and nothing to fetch."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ... import VERSION
from ...dependencies import require
from ...findings import ranked
from ...messages import Journal, Level, tr
from ..fields import field
from ..result import Layer, Result, Section

MOST_ROWS = 500
MOST_NOTES = 60


def number(value: float, decimals: int, *, signed: bool = False) -> str:
    if not math.isfinite(value):
        return ""
    return f"{round(float(value), decimals) + 0.0:{'+' * signed}.{decimals}f}"


def cell(name: str, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, (float, np.floating)):
        return number(float(value), field(name).decimals)
    return tr(str(value)) if name in ("status", "nature", "kind") else str(value)


def table(
    title: str, layer: Layer, names: str, worst: np.ndarray | None = None, marked: np.ndarray | None = None
) -> Section:
    """These fields of a layer, less the empty ones. A long layer shows its worst rows, or else its first."""
    order, text = np.arange(len(layer)), ""
    if len(layer) > MOST_ROWS:
        order = order if worst is None else np.argsort(-np.nan_to_num(worst, nan=-1.0), kind="stable")
        text = (
            tr(
                "Only the first {shown} of {count} rows are listed. The layer has them all.",
                shown=MOST_ROWS,
                count=len(layer),
            )
            if worst is None
            else tr(
                "Only the worst {shown} of {count} rows are listed. The layer has them all.",
                shown=MOST_ROWS,
                count=len(layer),
            )
        )
    shown = order[:MOST_ROWS].tolist()
    columns = {
        name: [cell(name, layer.columns[name][row]) for row in shown] for name in names.split() if name in layer.columns
    }
    columns = {name: cells for name, cells in columns.items() if any(cells)}
    flagged = [] if marked is None else np.flatnonzero(marked[shown]).tolist()
    return Section(title, text, [field(name).alias for name in columns], list(zip(*columns.values())), marked=flagged)


def listed(
    title: str, headers: Sequence[str], rows: Sequence[Sequence[str]], text: str = "", count: int = 0
) -> Section:
    """`count` is that of all the rows, where only the first were made."""
    if (count := count or len(rows)) > MOST_ROWS:
        text += " " + tr("Only the first {shown} of {count} rows are listed.", shown=MOST_ROWS, count=count)
    return Section(title, text.strip(), headers, rows[:MOST_ROWS])


def _notes(journal: Journal, level: Level) -> list[str]:
    texts = journal.texts(level)
    return (
        texts
        if len(texts) <= MOST_NOTES
        else [*texts[:MOST_NOTES], tr("The log has {count} more.", count=len(texts) - MOST_NOTES)]
    )


def _findings(journal: Journal) -> list[tuple[str, str, str]]:
    """Each one's rank, grade and text."""
    rows = [(str(rank), finding.grade, finding.text) for rank, finding in ranked(journal.findings)]
    rest = [("", "", tr("The log has {count} more.", count=len(rows) - MOST_NOTES))]
    return rows[:MOST_NOTES] + rest * (len(rows) > MOST_NOTES)


def render(
    title: str, result: Result, journal: Journal, run: Sequence[tuple[str, str]] = (), language: str = "en"
) -> str:
    """`run` lists the algorithm and the parameters that repeat it."""
    jinja2 = require("jinja2")
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(Path(__file__).parent / "templates")),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    sections = [
        section
        for section in result.sections()
        if section.rows or section.figures or (section.text and not section.headers)
    ]
    return environment.get_template("report.html").render(
        title=title,
        language=language,
        version=VERSION,
        verdict=result.verdict,
        findings=(tr("Findings"), _findings(journal)),
        assumptions=(tr("Assumptions"), _notes(journal, Level.ASSUMPTION)),
        sections=sections,
        log=(tr("How the input was read"), _notes(journal, Level.INFO)),
        run=(tr("Parameters that repeat this run"), run),
    )
