"""The causes that are wider than one value. Each module proposes those of one sort that a fit points to."""
