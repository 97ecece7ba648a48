"""The outputs that several algorithms share."""

from ..messages import phrase as _
from .specs import Sort, Spec

SINEX = Spec(
    "SINEX",
    Sort.FILE_OUT,
    _("SINEX solution"),
    _("The positions with their whole covariance, for up to 1,000 points."),
    False,
    files="SINEX (*.snx)",
)
OUTPUT_POINTS = Spec(
    "OUTPUT",
    Sort.POINTS_OUT,
    _("Adjusted points"),
    _("Coordinates with their sigmas and error ellipses."),
    required=True,
)
OUTPUT_BEARINGS = Spec(
    "OUTPUT",
    Sort.LINES_OUT,
    _("Directional angles"),
    _("With their sigmas and azimuths. They feed an adjustment as they are."),
    required=True,
)
RESIDUALS = Spec(
    "RESIDUALS",
    Sort.LINES_OUT,
    _("Residuals"),
    _("Each measured value with its residual, redundancy, w and minimal detectable bias."),
    True,
)
LINES = Spec(
    "LINES",
    Sort.LINES_OUT,
    _("Lines"),
    _("Each connected pair with its directional angle, length and relative precision."),
    True,
)
ELLIPSES = Spec(
    "ELLIPSES",
    Sort.AREAS_OUT,
    _("Error ellipses"),
    _("1σ ellipses, magnified. The review panel changes the magnification."),
    True,
)
SHIFTS = Spec(
    "SHIFTS", Sort.LINES_OUT, _("Shifts"), _("Arrows from the given positions to the adjusted ones, magnified."), False
)
DEFLECTIONS = Spec(
    "DEFLECTIONS",
    Sort.POINTS_OUT,
    _("Deflections"),
    _("Plumb lines and deflections of the vertical: true, conditional or differences."),
    True,
)
REPORT = Spec(
    "REPORT",
    Sort.FILE_OUT,
    _("Report"),
    _("One HTML file with the verdict, the assumptions and all results."),
    True,
    files="HTML (*.html)",
)
PAPERS = (
    Spec(
        "PAPERS",
        Sort.FILE_OUT,
        _("Papers to hand in"),
        _("The whole catalogue and the sheets, with a title block, to print on A4 from a browser."),
        False,
        files="HTML (*.html)",
    ),
    Spec(
        "WORKBOOK",
        Sort.FILE_OUT,
        _("Workbook"),
        _("The papers' tables, for a spreadsheet."),
        False,
        files="Excel (*.xlsx)",
    ),
)
MISCLOSURES = Spec(
    "MISCLOSURES", Sort.LINES_OUT, _("Misclosures"), _("A line for each figure, with its misclosures and limits."), True
)
FINDINGS = Spec(
    "FINDINGS",
    Sort.TABLE_OUT,
    _("Findings"),
    _("What is wrong or doubtful, the likeliest first: its cause, place, size and remedy."),
    False,
)
BASE = Spec("BASE", Sort.LINES_OUT, _("Base"), _("The given azimuth, and the way that it is carried."), True)
BEARING_OUTPUTS = (OUTPUT_BEARINGS, DEFLECTIONS, RESIDUALS, REPORT, FINDINGS)
NETWORK_OUTPUTS = (OUTPUT_POINTS, RESIDUALS, LINES, ELLIPSES, SHIFTS, DEFLECTIONS.but(default=False), REPORT, FINDINGS)
# Numbers for models: the type, and the label.
ADJUSTMENT_NUMBERS = {
    "SIGMA0": (float, _("σ0")),
    "DOF": (int, _("Degrees of freedom")),
    "PASSED": (bool, _("The χ² test is passed")),
    "OUTLIERS": (int, _("Suspect observations")),
    "REJECTED": (int, _("Rejected observations")),
}
