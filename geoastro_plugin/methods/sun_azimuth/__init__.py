"""Rusin, after Uralov: the directional angle straight from the Sun or stars."""
