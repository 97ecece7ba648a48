"""Starting values: the coordinates, heights, orientations and star directions that iteration begins from."""

from .orientations import orient
from .positions import placed, starting_positions

__all__ = ["orient", "placed", "starting_positions"]
