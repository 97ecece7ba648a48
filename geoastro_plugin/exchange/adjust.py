"""Adjust an imported file."""

from __future__ import annotations

from dataclasses import replace

from ..adjustment.settings import Settings
from ..messages import GeoAstroError, Journal, tr
from ..methods.linear_network.adjust import adjust
from ..review.adjustment import Adjustment
from ..survey.amendments import with_correlations, without
from ..survey.read_observations import read_observations
from ..survey.read_points import read_points
from ..tables.options import ReadOptions
from .imported import Imported


def adjust_imported(
    imported: Imported, settings: Settings | None = None, journal: Journal | None = None, *, excluded: str = ""
) -> Adjustment:
    """Adjust with the file's own settings in place of these."""
    journal, options = journal or Journal(), ReadOptions()
    points, rows, correlations = imported.tables()
    if not len(rows):
        raise GeoAstroError(tr("{file} has no observations. Check that it is whole.", file=imported.name))
    observations = without(read_observations(rows, options, journal), excluded, journal)
    if len(correlations):
        observations = with_correlations(observations, correlations, options, journal.aside())
    return adjust(
        read_points(points, imported.crs, options, journal.aside()),
        observations,
        replace(settings or Settings(), **imported.settings),
        journal,
    )
