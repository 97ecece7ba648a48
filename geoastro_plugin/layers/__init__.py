"""QGIS in and out: sources, sinks, rasters and styles."""
