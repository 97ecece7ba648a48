"""Astronomical latitude and longitude from timed sightings."""
