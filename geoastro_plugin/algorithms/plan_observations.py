"""geoastro:planobservations"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..messages import GeoAstroError, tr
from ..messages import phrase as _
from . import parameters as p
from .base import Algorithm
from .specs import Sort, Spec

if TYPE_CHECKING:
    from ..results.result import Result
    from .run import Run


class PlanObservations(Algorithm):
    title = _("Plan astronomical observations")
    section = "astronomy"
    summary = _(
        "Gives the times for the Sun, or a balanced list of stars, that reach a wanted precision of the directional "
        "angle under the conditions of Rusin's paper, with setting azimuths and zenith distances. It needs the "
        "library pyerfa."
    )
    specs = (
        Spec("LATITUDE", Sort.TEXT, _("Latitude"), _("In degrees, or like 48 24 30 N."), required=True),
        Spec("LONGITUDE", Sort.TEXT, _("Longitude"), _("In degrees east, or like 24 54 00 E."), required=True),
        Spec(
            "DATE",
            Sort.TEXT,
            _("Date"),
            _("Like 2026-06-21. Stars are planned for the night that follows it."),
            required=True,
        ),
        p.UTC_OFFSET.but(
            help=_("The zone that the times are given in, like +3; 0 for UTC."), default="0", advanced=False
        ),
        Spec(
            "BODIES",
            Sort.CHOICE,
            _("Bodies"),
            _("What will be sighted."),
            0,
            ((False, _("The Sun")), (True, _("Stars"))),
            advanced=False,
        ),
        Spec(
            "PRECISION",
            Sort.NUMBER,
            _("Wanted precision, ″"),
            _("The sigma of the directional angle."),
            0.5,
            limits=(0.01, 3600),
            advanced=False,
        ),
        Spec(
            "SIGMA_SET",
            Sort.NUMBER,
            _("Sigma of one set, ″"),
            _("μ, for a set of unit weight. The paper's trial had 1.37″."),
            1.5,
            limits=(0.01, 3600),
            advanced=False,
        ),
        Spec(
            "SET_MINUTES",
            Sort.NUMBER,
            _("Minutes a set"),
            _("The time from one set to the next."),
            10.0,
            limits=(2, 120),
        ),
        Spec("FAINTEST", Sort.NUMBER, _("Faintest magnitude"), _("Of the stars that are chosen."), 3.0, limits=(-1, 9)),
        p.CRS.but(help=_("The datum of the layer that shows the programme."), default="EPSG:4326", advanced=True),
        *p.GRID,
        p.DATE_ORDER,
        p.CATALOGUE,
        p.OUTPUT_BEARINGS.but(label=_("Programme"), help=_("A ray for each set, with its time and its settings.")),
        p.REPORT,
    )
    numbers = {"SETS": (int, _("Sets")), "SIGMA": (float, _("Expected sigma, ″"))}

    def compute(self, run: Run) -> Result:
        import numpy as np

        from ..geodesy.crs import Crs
        from ..geodesy.units import ARCSEC, wrapped
        from ..methods.sun_azimuth.planning import plan
        from ..results.sky import programme_result
        from ..tables.angles import parse_angle
        from ..tables.times import parse_date
        from .inputs import Inputs

        inputs, wanted = Inputs(run), run["PRECISION"] * ARCSEC
        latitude = inputs.typed("LATITUDE", lambda text: parse_angle(text, "deg", "NS"))
        place = np.radians([latitude, inputs.typed("LONGITUDE", lambda text: parse_angle(text, "deg", "EW"))])
        if abs(place[0]) > np.pi / 2:
            raise GeoAstroError(f"LATITUDE: {tr('a latitude is at most 90°. Correct it')}.")
        place[1] = wrapped(place[1])
        day = inputs.typed("DATE", lambda text: parse_date(text, run["DATE_ORDER"])) or 0
        programme = plan(
            place,
            day,
            wanted,
            run["SIGMA_SET"] * ARCSEC,
            inputs.sky(),
            run.journal,
            stars=run["BODIES"],
            minutes=run["SET_MINUTES"],
            faintest=run["FAINTEST"],
        )
        grid = inputs.grid().resolve(Crs.of(run["CRS"]), np.array([*place, 0.0])[:, None], run.journal, lenient=True)
        return programme_result(programme, grid, place, inputs.options.utc_offset or 0.0, wanted, run.journal)
