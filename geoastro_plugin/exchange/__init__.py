"""Instruments' and other programs' files: a module or a package a format."""
