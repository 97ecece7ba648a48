"""Sparse least squares. It knows no geodesy."""
