"""Filippov: networks adjusted with no reduction to the ellipsoid, and the spatial linear intersection."""
