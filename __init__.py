"""Lets a clone of this repository serve as the plugin's folder."""


def classFactory(iface: object) -> object:
    from .geoastro_plugin import classFactory

    return classFactory(iface)
