"""Filippov: a directional angle and a plumb line carried by synchronous sightings of stars."""
