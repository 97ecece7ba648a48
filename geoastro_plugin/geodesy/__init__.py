"""The ellipsoid, local frames, map grids and the geodetic problems."""
