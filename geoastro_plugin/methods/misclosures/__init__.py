"""Misclosures of traverses, triangles, levelling and baselines, and the classical sheet of a traverse."""
