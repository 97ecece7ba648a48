"""The parameters that the algorithms with timed sightings share."""

from ..messages import phrase as _
from .specs import Sort, Spec

UTC_OFFSET = Spec(
    "UTC_OFFSET",
    Sort.TEXT,
    _("Offset from UTC, hours"),
    _("For times that name no zone, like +3 or -03:30; 0 for UTC. The computer's zone is never used."),
)
DATE_ORDER = Spec(
    "DATE_ORDER",
    Sort.CHOICE,
    _("Order of dates"),
    _("For dates like 03/04/2025."),
    0,
    ((None, _("Ask if unclear")), (True, _("Day first")), (False, _("Month first"))),
)
CATALOGUE = Spec(
    "CATALOGUE",
    Sort.TABLE,
    _("Own star catalogue"),
    _("A table with name, ra, dec, pm_ra and pm_dec in the ICRS at J2000.0. Its names win over the built-in ones."),
)
SKY = (
    DATE_ORDER,
    Spec("CLOCK_CORRECTION", Sort.NUMBER, _("Clock correction, s"), _("u₀: true time less the clock's reading."), 0.0),
    Spec("CLOCK_RATE", Sort.NUMBER, _("Clock rate, s an hour"), _("ω: how fast the correction grows."), 0.0),
    Spec(
        "CLOCK_EPOCH",
        Sort.TEXT,
        _("Time of the clock correction"),
        _("X: the clock's date and time at the time signal. Needed with a rate."),
    ),
    Spec(
        "CLOCK_SIGMA",
        Sort.NUMBER,
        _("Sigma of the clock correction, s"),
        _("Enters the sigmas of the azimuths."),
        0.0,
        limits=(0, 3600),
    ),
    CATALOGUE,
    Spec(
        "EOP_FILE",
        Sort.FILE,
        _("Earth-orientation file"),
        _("An IERS finals2000A file that is newer than the built-in table."),
        files="finals2000A (finals*)",
    ),
    Spec("DUT1", Sort.NUMBER, _("UT1 − UTC, s"), _("A typed value, in place of the table's."), limits=(-1, 1)),
    Spec("POLE_X", Sort.NUMBER, _("Pole x, ″"), _("A typed value, in place of the table's."), limits=(-1, 1)),
    Spec("POLE_Y", Sort.NUMBER, _("Pole y, ″"), _("A typed value, in place of the table's."), limits=(-1, 1)),
)
SOLVE_CLOCK = Spec(
    "SOLVE_CLOCK",
    Sort.FLAG,
    _("Solve for the clock"),
    _("The altitude method, for a watch that is minutes off. It needs zenith distances and the longitude."),
    False,
    added=True,
)
CHRONOMETER = (
    Spec(
        "CHRONOMETER",
        Sort.CHOICE,
        _("The clock keeps"),
        _("With its correction, a sidereal chronometer gives the local sidereal time at the station's longitude."),
        0,
        ((False, _("UTC or zone time")), (True, _("Sidereal time"))),
        added=True,
    ),
    Spec(
        "TIME_SIGNALS",
        Sort.TABLE,
        _("Time signals"),
        _("A table with each signal's true instant in signal, and the clock's reading in time. It gives u₀, ω and X."),
    ),
)
EYEPIECE = tuple(
    Spec(name, Sort.NUMBER, label, text, limits=(least, 10_000))
    for name, label, text, least in (
        ("LEVEL_DIVISION", _("A division of the level, ″"), _("τ, for the columns level_left and level_right."), 0),
        (
            "LEVEL_MIDDLE",
            _("Middle of the level's scale"),
            _("Its reading there, if the scale runs from one end. Empty: it counts from the middle both ways."),
            0,
        ),
        (
            "MICROMETER_TURN",
            _("A turn of the micrometer, ″"),
            _("R, for the column micrometer. Positive if in face 1 the readings grow with the azimuth."),
            -10_000,
        ),
        (
            "MICROMETER_ZERO",
            _("Zero of the micrometer, turns"),
            _("Its reading on the line of sight. Empty: zero."),
            -10_000,
        ),
    )
)
TIMED = (SOLVE_CLOCK, *SKY, *CHRONOMETER, *EYEPIECE)
CLOCK_NUMBERS = {"CLOCK": (float, _("The clock's correction, s")), "SIGMA_CLOCK": (float, _("Its sigma, s"))}
SKY_OF_NETWORKS = tuple(spec for spec in SKY if spec.name != "CLOCK_SIGMA")
