"""Okabe and Ito's colours, which colour-blind readers can tell apart. The map and the report share them."""

from ...findings import BAD, DOUBTFUL, GOOD

BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
PURPLE = "#cc79a7"
GREY = "#8a94a0"
SLATE = "#5b6675"
INK = "#1c2430"

OF_GRADES = {GOOD: BLUE, DOUBTFUL: ORANGE, BAD: VERMILION}
