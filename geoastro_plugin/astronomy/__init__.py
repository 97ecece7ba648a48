"""Geodetic astronomy: Earth orientation, apparent places, and the methods that use the sky."""
