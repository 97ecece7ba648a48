"""Tell a network file's format by its content, and read it with its companions."""

from __future__ import annotations

import re
from pathlib import Path

from ..geodesy.crs import Crs
from ..messages import GeoAstroError, Journal, tr
from ..tables.delimited import decode, read_bytes
from .dynadjust.convert import read_geoid, to_tables
from .dynadjust.dna import read_dna
from .dynadjust.dynaml import read_dynaml
from .dynadjust.records import Contents
from .gama.read import read_gama
from .gsi import read_gsi
from .imported import Imported
from .xml_tree import declared_encoding, parse_xml


def _text(path: Path, journal: Journal) -> str:
    data = read_bytes(path)
    text, guessed = decode(data, path.name, declared_encoding(data))
    if guessed:
        journal.assume(tr("{file} is not Unicode, and was read as {code}.", file=path.name, code=guessed))
    return text


def _read(path: Path, crs: Crs | None, journal: Journal) -> Imported | Contents:
    text = _text(path, journal)
    start = text.lstrip()[:40]
    if start.startswith("<"):
        root = parse_xml(text, path.name)
        if root.tag in ("gama-local", "gama-xml"):
            return read_gama(root, journal)
        if root.tag == "DnaXmlFormat":
            return read_dynaml(root)
    elif start.startswith("!#=DNA"):
        return read_dna(text, path.name)
    elif re.match(r"\*?\d\d[\d.]{4}[+-]", start):
        return read_gsi(text, path.name, crs, journal)
    raise GeoAstroError(
        tr("{file}, line 1: this is not gama-local XML, DNA, DynaML or Leica GSI. Choose such a file.", file=path.name)
    )


def _sibling(path: Path, own: str, wanted: str) -> Path | None:
    """The file whose name has `wanted` in place of the last `own`."""
    head, found, tail = path.name.rpartition(own)
    other = path.with_name(head + wanted + tail)
    return other if found and other.is_file() else None


def import_network(
    path: Path,
    journal: Journal | None = None,
    *,
    stations: Path | None = None,
    geoid: Path | None = None,
    crs: Crs | None = None,
) -> Imported:
    """DynAdjust's station and geoid files are looked for beside `path`, unless they are given."""
    journal = journal or Journal()
    found = _read(path, crs, journal)
    if isinstance(found, Contents):
        companions = []

        def companion(other: Path | None) -> Contents:
            contents = _read(other, crs, journal) if other else None
            if other is None or not isinstance(contents, Contents):
                raise GeoAstroError(
                    tr(
                        "{file} is half of a DynAdjust network. Give the measurement file as INPUT, and the station "
                        "file as STATIONS.",
                        file=path.name,
                    )
                )
            journal.info(tr("Read with it: {file}.", file=other.name))
            companions.append(other)
            return contents

        measured = found if found.measurements else companion(_sibling(path, "stn", "msr"))
        listed = found if found.stations and not stations else companion(stations or _sibling(path, "msr", "stn"))
        geoid = geoid or (path.with_suffix(".geo") if path.with_suffix(".geo").is_file() else None)
        if geoid:
            journal.info(tr("Read with it: {file}.", file=geoid.name))
            companions.append(geoid)
        found = to_tables(
            path.name, listed, measured, read_geoid(_text(geoid, journal), geoid.name) if geoid else None, crs, journal
        )
        found.files = companions
    if not found.points:
        raise GeoAstroError(tr("{file} has no points. Check that it is whole.", file=path.name))
    return found
