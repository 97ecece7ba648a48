"""The parameters that several algorithms share."""

from .. import defaults
from ..messages import phrase as _
from ..tables.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS
from .presets import CLASSES, INSTRUMENTS
from .specs import Sort, Spec

_SIGMAS = defaults.Sigmas()
_POSITIVE = (1e-6, 1e6)
_ANGLE_UNITS = (("deg", _("Degrees")), ("dms", _("Packed DD.MMSS")), ("gon", _("Gon")))

POINTS = Spec(
    "POINTS",
    Sort.TABLE,
    _("Points"),
    _("A layer, text file or spreadsheet with id, B and L (or northing and easting), H and fix."),
    required=True,
)
OBSERVATIONS = Spec(
    "OBSERVATIONS",
    Sort.TABLE,
    _("Observations"),
    _("A layer, text file or spreadsheet with station, target and a column for each kind of measured value."),
    required=True,
)
MORE_OBSERVATIONS = Spec(
    "MORE_OBSERVATIONS",
    Sort.TABLES,
    _("More observations"),
    _("Further tables of observations, such as directional angles from the Sun."),
)
CONTROL = Spec(
    "CONTROL", Sort.TABLE, _("Control points"), _("Points that are held, and replace the points of the same id.")
)
PLUMB = Spec(
    "PLUMB", Sort.TABLE, _("Plumb lines"), _("A layer of deflections, whose plumb lines replace those of the same id.")
)
CORRELATIONS = Spec(
    "CORRELATIONS",
    Sort.TABLE,
    _("Correlations"),
    _("A table of correlation coefficients between observations, which it names by corr_id."),
)
EXCLUDE = Spec(
    "EXCLUDE",
    Sort.TEXT,
    _("Leave out"),
    _("Rows to leave out without changing the input, like 12; 15:distance; other.csv#3."),
)
CRS = Spec(
    "CRS",
    Sort.CRS,
    _("CRS of the points"),
    _("Empty: the layer's. Its ellipsoid is used, and its datum is never changed."),
    advanced=False,
)
LOCAL = Spec(
    "LOCAL",
    Sort.FLAG,
    _("Local Cartesian grid, with no CRS"),
    _("For a site grid: northing, easting and H on a flat Earth."),
    False,
)
ANGLE_UNIT = Spec(
    "ANGLE_UNIT",
    Sort.CHOICE,
    _("Unit of angles"),
    _("Of bare numbers in the observations. Text like 47 46 52.6 is always read as written."),
    0,
    (*_ANGLE_UNITS, ("mil6000", _("Mils, 60-00 to the circle")), ("mil6400", _("Mils, 6400 to the circle"))),
)

OWN_GRID = Spec(
    "GRID",
    Sort.CHOICE,
    _("Grid of the results"),
    _("Points in UTM or a local system can come back in it. A chosen ZONE or GRID_CRS wins over this."),
    0,
    ((False, _("The Gauss–Krüger zone")), (True, _("The points' own projection, if they have one"))),
    dialog_default=1,
    added=True,
)
ZONE_WIDTH = Spec(
    "ZONE_WIDTH", Sort.CHOICE, _("Zone width"), _("Of the Gauss–Krüger zones."), 0, ((6, _("6°")), (3, _("3°")))
)
ZONE = Spec(
    "ZONE",
    Sort.INTEGER,
    _("Zone"),
    _("The Gauss–Krüger zone of the results. Empty: that of the points' centre."),
    limits=(1, 120),
)
GRID_CRS = Spec(
    "GRID_CRS",
    Sort.CRS,
    _("Grid in place of the zone"),
    _("Any conformal projection on the same datum, such as UTM or a local system."),
)
GRID = (OWN_GRID, ZONE_WIDTH, ZONE, GRID_CRS)
READING = (
    Spec(
        "COORDINATE_UNIT",
        Sort.CHOICE,
        _("Unit of latitudes and longitudes"),
        _("Of bare numbers in B, L, phi and lam."),
        0,
        _ANGLE_UNITS,
    ),
    Spec(
        "AXES",
        Sort.CHOICE,
        _("Meaning of x and y"),
        _("For points whose columns are called x and y."),
        0,
        ((None, _("Tell from the CRS")), (True, _("x is the northing")), (False, _("x is the easting"))),
    ),
    Spec(
        "COLUMNS",
        Sort.TEXT,
        _("Other column names"),
        _(
            "Pairs like distance=Laenge; station=Von. A unit may follow, as in distance (km)=S. ignore=Z keeps a "
            "column from being read. A column may be named by its position: H=#4, or H=points.csv#4. The button "
            "Preview fills this in."
        ),
    ),
    Spec(
        "ENCODING",
        Sort.TEXT,
        _("Encoding of text files"),
        _("For files that are not Unicode, such as cp1251 or cp1252. Empty: told from the text."),
    ),
)


def _sigma(name: str, label: str, default: float, least: float = _POSITIVE[0]) -> Spec:
    return Spec(
        name,
        Sort.NUMBER,
        label,
        _("For values that have no sigma of their own."),
        default,
        limits=(least, _POSITIVE[1]),
    )


# By the field of `Sigmas` that each one sets.
SIGMA = {
    "distance_mm": _sigma("SIGMA_DISTANCE", _("Sigma of a distance, mm"), _SIGMAS.distance_mm),
    "distance_ppm": _sigma("SIGMA_DISTANCE_PPM", _("Sigma of a distance, added ppm"), _SIGMAS.distance_ppm, 0),
    "direction_arcsec": _sigma("SIGMA_DIRECTION", _("Sigma of a direction, ″"), _SIGMAS.direction_arcsec),
    "angle_arcsec": _sigma("SIGMA_ANGLE", _("Sigma of an angle, ″"), _SIGMAS.angle_arcsec),
    "zenith_arcsec": _sigma("SIGMA_ZENITH", _("Sigma of a zenith distance, ″"), _SIGMAS.zenith_arcsec),
    "azimuth_arcsec": _sigma("SIGMA_AZIMUTH", _("Sigma of an azimuth or bearing, ″"), _SIGMAS.azimuth_arcsec),
    "dh_mm": _sigma("SIGMA_DH", _("Sigma of levelling, mm (per √km)"), _SIGMAS.dh_mm),
    "baseline_mm": _sigma("SIGMA_BASELINE", _("Sigma of a baseline, mm"), _SIGMAS.baseline_mm),
    "baseline_ppm": _sigma("SIGMA_BASELINE_PPM", _("Sigma of a baseline, added ppm"), _SIGMAS.baseline_ppm, 0),
}
ANGLE_SIGMAS = (SIGMA["direction_arcsec"], SIGMA["angle_arcsec"], SIGMA["zenith_arcsec"])

CENTRING = tuple(
    Spec(name, Sort.NUMBER, label, text, 0.0, limits=(0, 1000), added=True)
    for name, label, text in (
        (
            "SIGMA_CENTRING",
            _("Centring of the instrument, mm"),
            _("Along each horizontal axis. It adds to a row's own sigma too."),
        ),
        (
            "SIGMA_TARGET_CENTRING",
            _("Centring of the target, mm"),
            _("Along each horizontal axis. It adds to a row's own sigma too."),
        ),
        (
            "SIGMA_SETUP_HEIGHT",
            _("Sigma of hi and ht, mm"),
            _("Of each height of an instrument or a target. It adds to a row's own sigma too."),
        ),
    )
)
INSTRUMENT = Spec(
    "INSTRUMENT",
    Sort.TEXT,
    _("Instrument"),
    _(
        "A profile, which sets the sigmas, the centring and the distance meter's constants that are left at their "
        "defaults. Edit the profiles in the GeoAstro menu."
    ),
    advanced=False,
    presets=INSTRUMENTS,
)
CLASS = Spec(
    "CLASS",
    Sort.TEXT,
    _("Class of the work"),
    _("It sets the limits of the misclosures that are left empty. Edit the classes in the GeoAstro menu."),
    advanced=False,
    presets=CLASSES,
)
LIMITS = tuple(
    Spec(name, Sort.NUMBER, label, text, limits=(1e-3, 1e8))
    for name, label, text in (
        ("LIMIT_ANGLE", _("Limit of angles, ″ × √n"), _("For a figure with n angles.")),
        ("LIMIT_RELATIVE", _("Relative limit, N of 1:N"), _("For traverses, and for loops of baselines.")),
        ("LIMIT_HEIGHT", _("Limit of heights, mm × √km"), _("For levelling, baselines and trigonometric heights.")),
        ("LIMIT_TRIANGLE", _("Limit of a triangle, ″"), _("For the sum of its angles, less the spherical excess.")),
    )
)
SIGMA_REFRACTION = Spec(
    "SIGMA_REFRACTION",
    Sort.NUMBER,
    _("Sigma of the coefficient of refraction"),
    _(
        "One error for all the lines of a group; it adds to the results' sigmas. Empty: 0.1 is tried, and named if it "
        "matters."
    ),
    limits=(0, 10),
    added=True,
)
WEATHER = (
    Spec(
        "EDM_WAVELENGTH",
        Sort.NUMBER,
        _("Distance meter's wavelength, nm"),
        _("With the reference index, it turns on the correction of distances for pressure, temperature and humidity."),
        limits=(300, 2000),
        added=True,
    ),
    Spec(
        "EDM_REFERENCE_INDEX",
        Sort.NUMBER,
        _("Distance meter's reference index"),
        _("The air's refractive index at which it needs no correction, such as 1.000286."),
        limits=(1, 1.001),
        decimals=9,
        added=True,
    ),
)
NORMAL_CORRECTION = Spec(
    "NORMAL_CORRECTION",
    Sort.FLAG,
    _("Correct levelling to normal heights"),
    _("It needs the points' latitudes, and uses the column gravity where that is given."),
    False,
    added=True,
)
SOLVE_GNSS_FRAME = Spec(
    "SOLVE_GNSS_FRAME",
    Sort.FLAG,
    _("Solve for the baselines' frame"),
    _("Three rotations and a scale, for each value of the column group. It needs three held points."),
    False,
    added=True,
)
EPOCH = Spec(
    "EPOCH",
    Sort.NUMBER,
    _("Epoch of the points"),
    _("A decimal year, such as 2020.5. Baselines and observed positions that state another epoch are brought to it."),
    limits=(1900, 2100),
)
PLATE = Spec(
    "PLATE",
    Sort.CHOICE,
    _("Plate"),
    _("That the points move with between epochs, where they have no velocities."),
    0,
    (("", _("Tell from the position")), *defaults.PLATES.items()),
    added=True,
)
TARGET_CRS = Spec("TARGET_CRS", Sort.CRS, _("Target CRS"), _("Empty: a site grid."), advanced=False)
_AS_TEXT = _("In place of the CRS above: an EPSG code, a PROJ string, WKT or a MapInfo line.")
CRS_TEXT = Spec("CRS_TEXT", Sort.TEXT, _("CRS of the points, as text"), _AS_TEXT)
TARGET_CRS_TEXT = Spec("TARGET_CRS_TEXT", Sort.TEXT, _("Target CRS, as text"), _AS_TEXT)
SINEX = Spec(
    "SINEX",
    Sort.FILE_OUT,
    _("SINEX solution"),
    _("The positions with their whole covariance, for up to 1,000 points."),
    False,
    files="SINEX (*.snx)",
)
REFRACTION = Spec(
    "REFRACTION",
    Sort.NUMBER,
    _("Coefficient of refraction"),
    _("Terrestrial k: true zenith distance = observed + k·D / (2 × 6371 km)."),
    defaults.REFRACTION,
    limits=(-10, 10),
)
HEIGHTS = Spec(
    "HEIGHTS",
    Sort.CHOICE,
    _("Heights"),
    _("Which heights are unknowns. By default, those that a zenith distance, levelling or a baseline reaches."),
    0,
    (("auto", _("Adjust those that are measured")), ("hold", _("Hold all")), ("free", _("Adjust all"))),
)
GEOID = Spec(
    "GEOID",
    Sort.RASTER,
    _("Geoid raster"),
    _("Heights of the (quasi)geoid above the points' ellipsoid, for points with no zeta."),
)
ADD_POINTS = Spec(
    "ADD_POINTS",
    Sort.FLAG,
    _("Take unlisted ids as new points"),
    _("Otherwise an id that is not in the points table is an error, which catches typing mistakes."),
    False,
)
FREE = Spec(
    "FREE",
    Sort.FLAG,
    _("Free network"),
    _("Hold nothing: the held and weighted points, or else all points, only define the datum."),
    False,
)
CHECK_CONTROL = Spec(
    "CHECK_CONTROL",
    Sort.FLAG,
    _("Check the control points"),
    _("Compare them with the free solution. A finding about the control brings this check by itself."),
    False,
)
SCALE_SIGMAS = Spec(
    "SCALE_SIGMAS",
    Sort.FLAG,
    _("Scale sigmas by σ0"),
    _("Where there is redundancy. Otherwise the sigmas of results are a priori."),
    True,
)
SIGNIFICANCE = Spec(
    "SIGNIFICANCE",
    Sort.NUMBER,
    _("Significance level"),
    _("Of the χ² test, and of all the tests of w together."),
    defaults.SIGNIFICANCE,
    limits=(1e-6, 0.5),
)
REJECT = Spec(
    "REJECT",
    Sort.FLAG,
    _("Reject blunders"),
    _(
        "Treat each cause that is found: leave out a value, split a set, free a height or a control point, or rescale "
        "the sigmas. Otherwise causes are only named."
    ),
    False,
    advanced=False,
)
ROBUST = Spec(
    "ROBUST", Sort.FLAG, _("Robust estimation"), _("Find and reject many blunders at once, by reweighting."), False
)
VARIANCE_COMPONENTS = Spec(
    "VARIANCE_COMPONENTS",
    Sort.CHOICE,
    _("Variance components"),
    _("Estimate a factor for the sigmas of each kind of observation, or of each value of the column group."),
    0,
    (("", _("None")), ("kind", _("By kind")), ("group", _("By group"))),
)
SIGMA_DEFLECTION = Spec(
    "SIGMA_DEFLECTION",
    Sort.NUMBER,
    _("Size of an unknown deflection, ″"),
    _("Enters the sigmas where the plumb line is taken along the normal. About 5″ in lowlands, and 15″ in mountains."),
    defaults.UNKNOWN_DEFLECTION_ARCSEC,
    limits=(0, 300),
)

FILE_INPUTS = (
    Spec(
        "INPUT",
        Sort.FILE,
        _("Field book or network file"),
        _(
            "Leica GSI, Sokkia SDR, M5, Nikon RAW, Topcon, RW5, JobXML, STAR*NET, TDEF, RTKLIB, SINEX, gama-local XML, "
            "or a "
            "DynAdjust measurement file. The format is told from the content."
        ),
        required=True,
    ),
    Spec(
        "MORE_INPUTS",
        Sort.FILES,
        _("More files"),
        _("Further files of the survey: other days, the levelling, the baselines. Their formats may differ."),
        advanced=False,
    ),
    POINTS.but(
        label=_("Control points"),
        help=_("A table of points that replace the file's points of the same id. With no column fix, all are held."),
        required=False,
        advanced=False,
    ),
    Spec(
        "STATIONS",
        Sort.FILE,
        _("DynAdjust station file"),
        _("Empty: the file beside the measurements, with stn in place of msr in its name."),
        files="DNA, DynaML (*.stn *.xml)",
    ),
    Spec(
        "GEOID_FILE",
        Sort.FILE,
        _("DynAdjust geoid file"),
        _("N, ξ and η of the stations. Empty: the .geo file of the same name, if there is one."),
        files="DNA (*.geo)",
    ),
    CRS.but(
        help=_(
            "Of a field book's coordinates, or of a SINEX file or a DynAdjust frame that is not known. Empty: that of "
            "the control "
            "points, the file's frame, or a local grid."
        ),
    ),
    Spec(
        "STATION_CODES",
        Sort.TEXT,
        _("GSI codes of a station"),
        _(
            "The codes whose block has the station in word 42 and its height in 43, like 1 20. A star: the code is the "
            "station's name. Empty: 2, 21, STN and STATION."
        ),
    ),
    *(spec.but(added=True) for spec in READING),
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
CHAIN = (MORE_OBSERVATIONS, CONTROL, PLUMB, EXCLUDE)
NETWORK = (*CHAIN, CORRELATIONS, ADD_POINTS, LOCAL, *GRID, HEIGHTS, GEOID, REFRACTION, FREE)
RAW_SURVEY = (MORE_OBSERVATIONS, CONTROL, PLUMB, EXCLUDE, ADD_POINTS, LOCAL.main, *GRID, GEOID, REFRACTION, *WEATHER)
BEARING_OUTPUTS = (OUTPUT_BEARINGS, DEFLECTIONS, RESIDUALS, REPORT, FINDINGS)
TRANSFER = (SCALE_SIGMAS, SIGNIFICANCE, *ANGLE_SIGMAS, SIGMA["azimuth_arcsec"], *READING, *BEARING_OUTPUTS, BASE)
NETWORK_OUTPUTS = (OUTPUT_POINTS, RESIDUALS, LINES, ELLIPSES, SHIFTS, DEFLECTIONS.but(default=False), REPORT, FINDINGS)

TABLE_COLUMNS = {
    **dict.fromkeys(("POINTS", "CONTROL", "PLUMB", "TARGET_POINTS"), POINT_COLUMNS),
    **dict.fromkeys(("OBSERVATIONS", "OBSERVATIONS_2", "MORE_OBSERVATIONS"), OBSERVATION_COLUMNS),
}

# Numbers for models: the type, and the label.
ADJUSTMENT_NUMBERS = {
    "SIGMA0": (float, _("σ0")),
    "DOF": (int, _("Degrees of freedom")),
    "PASSED": (bool, _("The χ² test is passed")),
    "OUTLIERS": (int, _("Suspect observations")),
    "REJECTED": (int, _("Rejected observations")),
}
