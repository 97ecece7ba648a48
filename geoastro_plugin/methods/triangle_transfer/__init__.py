"""Pilipyuk: astronomical coordinates and azimuths carried through a spatial triangulation."""
