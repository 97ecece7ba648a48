"""The inputs and settings that several algorithms share."""

from .. import defaults
from ..messages import phrase as _
from ..tables.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS
from .accuracy_parameters import ANGLE_SIGMAS, SCALE_SIGMAS, SIGMA, SIGNIFICANCE
from .output_parameters import BASE, BEARING_OUTPUTS
from .specs import Sort, Spec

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

CHAIN = (MORE_OBSERVATIONS, CONTROL, PLUMB, EXCLUDE)
NETWORK = (*CHAIN, CORRELATIONS, ADD_POINTS, LOCAL, *GRID, HEIGHTS, GEOID, REFRACTION, FREE)
RAW_SURVEY = (MORE_OBSERVATIONS, CONTROL, PLUMB, EXCLUDE, ADD_POINTS, LOCAL.main, *GRID, GEOID, REFRACTION, *WEATHER)
TRANSFER = (SCALE_SIGMAS, SIGNIFICANCE, *ANGLE_SIGMAS, SIGMA["azimuth_arcsec"], *READING, *BEARING_OUTPUTS, BASE)

TABLE_COLUMNS = {
    **dict.fromkeys(("POINTS", "CONTROL", "PLUMB", "TARGET_POINTS"), POINT_COLUMNS),
    **dict.fromkeys(("OBSERVATIONS", "OBSERVATIONS_2", "MORE_OBSERVATIONS"), OBSERVATION_COLUMNS),
}
