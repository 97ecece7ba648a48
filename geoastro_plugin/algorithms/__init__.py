"""The Processing algorithms: one thin file each."""

from .adjust_file import AdjustFile
from .adjust_network import AdjustNetwork
from .astro_azimuth import AstroAzimuth
from .astro_levelling import AstroLevelling
from .astro_position import AstroPosition
from .astro_transfer import AstroTransfer
from .compare_epochs import CompareEpochs
from .deflections import Deflections
from .design_network import DesignNetwork
from .direct_problem import DirectProblem
from .export_gama import ExportGama
from .fit_transformation import FitTransformation
from .gauss_kruger import GaussKruger
from .import_network import ImportNetwork
from .intersection import Intersection
from .inverse_problem import InverseProblem
from .misclosures import Misclosures
from .plan_observations import PlanObservations
from .sync_transfer import SyncTransfer
from .transform_points import TransformPoints
from .traverse import Traverse
from .update_earth_orientation import UpdateEarthOrientation

ALGORITHMS = (
    AdjustNetwork,
    Misclosures,
    Traverse,
    DesignNetwork,
    CompareEpochs,
    Intersection,
    DirectProblem,
    InverseProblem,
    GaussKruger,
    TransformPoints,
    FitTransformation,
    AstroAzimuth,
    AstroPosition,
    PlanObservations,
    SyncTransfer,
    AstroTransfer,
    Deflections,
    AstroLevelling,
    UpdateEarthOrientation,
    ImportNetwork,
    AdjustFile,
    ExportGama,
)
