"""Changes to observations that come from outside their table: correlations, and rows to leave out."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from scipy import sparse

from ..lsq.weights import LARGEST_GROUP, correlated_groups
from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.kinds import KINDS
from ..tables.headers import key
from ..tables.options import ReadOptions
from ..tables.reader import Reader
from ..tables.table import Table
from ..tables.vocabulary import CORRELATION_COLUMNS
from .columns import numbered
from .observations import Observations


def with_correlations(values: Observations, table: Table, options: ReadOptions, journal: Journal) -> Observations:
    """Add the coefficients of a table of correlations, which names rows by their corr_id."""
    reader = Reader(table, CORRELATION_COLUMNS, options, journal)
    reader.require("first", "second", "correlation")
    by_name: dict[tuple[str, str], list[int]] = {}
    for index in np.flatnonzero(values.corr_id != "").tolist():
        for kind in ("", key(KINDS[values.kind[index]].name)):
            by_name.setdefault((values.corr_id[index], kind), []).append(index)
    ends = []
    for column in ("first", "second"):
        found = [
            by_name.get((name, key(kind)), []) for name, kind in zip(reader.text(column), reader.text(f"{column}_kind"))
        ]
        reader.complain(
            np.array([len(hits) != 1 for hits in found], bool),
            column,
            tr("this does not name exactly one value. Check the corr_id and the kind"),
        )
        ends.append(np.array([hits[0] if hits else -1 for hits in found], int))
    coefficient = reader.number("correlation")
    reader.complain(~(np.abs(coefficient) < 1), "correlation", tr("a correlation lies between -1 and 1. Correct it"))
    low, high = np.sort(ends, axis=0)
    pair, firsts = numbered(low, high)
    reader.complain(
        (low >= 0) & ((low == high) | (firsts[pair] != np.arange(reader.count))),
        "second",
        tr("this pair is one value, or is given twice. Remove the row"),
    )
    reader.finish()
    upper = sparse.csr_matrix((coefficient, (low, high)), shape=(len(values),) * 2)
    added = upper + upper.T
    if values.correlation is not None:
        added = added + values.correlation - values.correlation.multiply(added != 0)
    if (largest := np.bincount(correlated_groups(len(values), added)).max()) > LARGEST_GROUP:
        raise GeoAstroError(
            tr(
                "{table} joins {count} values into one correlated group, and the limit is {most}. Leave out the "
                "weakest correlations.",
                table=table.name,
                count=largest,
                most=LARGEST_GROUP,
            )
        )
    return replace(values, correlation=added.tocsr())


def without(values: Observations, excluded: str, journal: Journal) -> Observations:
    """Switch off what a text like "12; 15:distance; other.csv#3" names. A bare row is of the first table."""
    used, kinds = values.used.copy(), values.kind_names
    for entry in filter(None, map(str.strip, re.split(r";|,(?= *\d)", excluded))):
        found = re.fullmatch(r"(?:(.*)#)?(\d{1,9})(?: *: *(\w+))?", entry)
        chosen = np.zeros(used.size, bool)
        if found:
            chosen = (
                (values.source == (found[1] or values.source[0]))
                & (values.row == int(found[2]))
                & ((kinds == found[3]) if found[3] else True)
            )
        if not chosen.any():
            raise GeoAstroError(
                tr("EXCLUDE: '{entry}' names no observation. Write rows like 12; 15:distance.", entry=entry)
            )
        used &= ~chosen
    if (values.used & ~used).any():
        journal.assume(
            tr("Left out as asked: {rows}.", rows=listing(map(values.label, np.flatnonzero(values.used & ~used)), 30))
        )
    return replace(values, used=used)
