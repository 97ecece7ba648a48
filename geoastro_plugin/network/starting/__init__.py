"""Starting values: the coordinates, heights, orientations and star directions that iteration begins from."""

from .orientations import orient
from .positions import starting_positions

__all__ = ["orient", "starting_positions"]
