"""From the field books of one survey to the two ordinary tables."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ...geodesy.axes import PLAN
from ...geodesy.crs import LOCAL_PLANE, Crs
from ...geodesy.grid_choice import GridChoice
from ...geodesy.space import frame_at
from ...messages import GeoAstroError, Journal, listing, tr
from ..control import point_record, roles_of
from ..imported import Imported, Record, places
from .book import WGS_84, FieldBook, Place, SetUp, Staff, Vector
from .datum import lay_out, set_height_origins
from .frame import Frame, Given, control_of
from .levelling import read_steps, sections
from .reused_ids import Names, separate_reused_ids
from .rounds import reduce_rounds
from .shots import count_once, drop_garbled, leave_out_loose_targets
from .stations import settled

_RISES = ("zenith", "vertical_angle", "dh", "dx")


def crs_of(books: list[FieldBook], crs: Crs | None) -> Crs:
    """Baselines need an ellipsoid."""
    with_vectors = next((book for book in books if book.vectors), None)
    if crs or not with_vectors:
        return crs or LOCAL_PLANE
    if not any(book.geodetic for book in books):
        raise GeoAstroError(
            tr("{file} has baselines, and does not name the CRS of its points. Set CRS.", file=with_vectors.name)
        )
    return Crs.of(WGS_84)


def to_tables(books: list[FieldBook], crs: Crs, control: dict[str, Record], journal: Journal) -> Imported:
    """`control` has rows of the points table in `crs`, which replace the books' own."""
    imported, names = Imported(books[0].name, crs, settings={"curvature": True}, is_raw=True), Names()
    for book in books:
        imported.settings |= book.settings
        drop_garbled(book, journal)
        if book.cancelled:
            journal.info(
                tr(
                    "{places}: deleted shots and the instrument's own means are not read.",
                    places=places(book.cancelled),
                )
            )
    ready = _ready_points(books, crs, control, journal)
    setups = _setups(books, journal)
    frame = control_of(books, setups, {name for name, row in control.items() if roles_of(row)[0]}, journal)
    grid = _grid(books, crs, ready, frame, journal)
    for name, row in ready.items():
        _take_over(frame, name, row, grid)
    elsewhere = {name for book in books for one in book.vectors for name in (one.station, one.target)}
    elsewhere |= {name for book in books for _, row in book.reduced if "dh" not in row for name in _ends(row)}
    known = elsewhere | {name for name, given in frame.points.items() if given.plan is not None}
    separate_reused_ids(setups, known, names, journal)
    journal.checkpoint(0.08)
    imported.rounds = reduce_rounds(setups)
    leave_out_loose_targets(setups, known, journal)
    lay_out(frame, setups, elsewhere, journal)
    if frame.is_assumed and crs.space.curved:
        raise GeoAstroError(
            tr(
                "{file} has no coordinates in {crs}. Give control in POINTS, or clear CRS.",
                file=imported.name,
                crs=crs.label,
            )
        )
    _add_sightings(imported, setups, frame)
    _add_levelling(imported, books, setups, frame, names, journal)
    for book in books:
        for source, row in book.reduced:
            imported.add(source, **row)
        for vector in book.vectors:
            _add_vector(imported, vector, ready, grid)
    _add_points(imported, frame, ready, grid, journal)
    if control and control.keys().isdisjoint(name for row in imported.observations for name in _ends(row)):
        journal.warn_of_input(
            tr(
                "No point of POINTS is in the survey, so it gives no control: {points}. Check the ids.",
                points=listing(control),
            )
        )
    return imported


def _setups(books: list[FieldBook], journal: Journal) -> list[SetUp]:
    setups: list[SetUp] = []
    for book in books:
        own, earlier = settled(book, journal), {setup.station for setup in setups}
        for setup in own:  # two files' nameless stations are not one
            setup.station += f" {book.name}" * (setup.station.split()[0] == "station" and setup.station in earlier)
        setups += own
        journal.checkpoint()
    count_once(setups, journal)
    if setups:
        journal.assume(tr("Distances are taken to include the corrections for the air and the prism."))
    return setups


def _ready_points(books: list[FieldBook], crs: Crs, control: dict[str, Record], journal: Journal) -> dict[str, Record]:
    """The points that come as rows of the table, in its CRS."""
    ready: dict[str, Record] = {}
    for book in reversed(books):
        if book.listed and not crs.projected:
            raise _not_projected(book.name, crs)
        ready |= {name: _in_units(row, crs) for name, row in book.listed.items()}
        if book.geodetic and not crs.space.curved:
            journal.warn_of_input(
                tr("The latitudes and longitudes of {file} are not used on a local grid. Set CRS.", file=book.name)
            )
            continue
        for name, row in book.geodetic.items():
            position = np.array([[np.radians(row["B"])], [np.radians(row["L"])], [row["H"]]])
            ready[name] = point_record(name, position, crs) | {"fix": row["fix"]}
        if book.geodetic:
            journal.assume(
                tr("The latitudes and longitudes of {file} are taken as in {crs}.", file=book.name, crs=crs.label)
            )
    if any(map(any, map(roles_of, control.values()))):  # the files' own coordinates may be in another frame
        ready = {name: row for name, row in ready.items() if row["fix"] != "datum"}
    return ready | control


def _in_units(row: Record, crs: Crs) -> Record:
    """From metres to the CRS's own."""
    units = {"northing": crs.unit, "easting": crs.unit, "H_normal": abs(crs.height_unit or 1.0)}
    return {name: cell / units[name] if name in units and cell else cell for name, cell in row.items()}


def _not_projected(name: str, crs: Crs) -> GeoAstroError:
    return GeoAstroError(
        tr(
            "{table} has grid coordinates, but {crs} is not projected. Set CRS to their grid.",
            table=name,
            crs=crs.label,
        )
    )


def _grid(books: list[FieldBook], crs: Crs, ready: dict[str, Record], frame: Frame, journal: Journal) -> Crs:
    """The plane in which sightings are drawn. Where it is not the file's own, the file's coordinates mean nothing."""
    if crs.projected or not any(book.setups or book.stored or book.vectors for book in books) and not ready:
        return crs
    if not (located := [[row["B"], row["L"], 0.0] for row in ready.values() if row.get("B") is not None]):
        raise _not_projected(books[0].name, crs)
    if dropped := [name for name in frame.points if name not in ready]:
        journal.warn_of_input(
            tr(
                "The grid coordinates of {points} are not used, since {crs} is not projected. Set CRS to their grid.",
                points=listing(dropped),
                crs=crs.label,
            )
        )
    frame.points.clear()
    frame.claimed.clear()
    return GridChoice().resolve(crs, np.radians(located).T, journal.aside())


def _position(row: Record, grid: Crs) -> np.ndarray | None:
    """B and L of a row of the points table, as (2, 1)."""
    if row.get("B") is not None:
        return np.radians([[row["B"]], [row["L"]]])
    if row.get("northing") is not None:
        return grid.inverse(grid.unit * np.array([[row["northing"]], [row["easting"]]]))
    return None


def _take_over(frame: Frame, name: str, row: Record, grid: Crs) -> None:
    given, (plan_role, height_role) = frame.points.setdefault(name, Given()), roles_of(row)
    if (position := _position(row, grid)) is not None:
        given.plan, given.plan_role = complex(*grid.forward(position)[:, 0]), plan_role
    if height_role:
        given.height_role = height_role


def _ends(row: Record) -> list[str]:
    return [row[end] for end in ("station", "target", "back") if row.get(end)]


def _add_sightings(imported: Imported, setups: list[SetUp], frame: Frame) -> None:
    for number, setup in enumerate(setups, 1):
        for one in setup.sightings:
            cells = {"station": setup.station, "set": str(number), "hi": one.hi, "target": one.target, "ht": one.ht}
            values = {
                "face": str(1 + one.is_second_face) if one.face or one.zenith else None,
                "direction": one.direction,
                "zenith": one.zenith,
                "distance": one.distance,
                "horizontal_distance": one.horizontal,
                "use": None if one.is_used else "0",
            }
            if (one.direction, one.zenith, one.length) != (None, None, None):
                imported.add(
                    one.source, **cells, **{name: value for name, value in values.items() if value is not None}
                )
    for setup, one, bearing in frame.bearings:
        imported.add(one.source, station=setup.station, target=one.target, bearing=bearing)
    pointings = Counter(one.target for setup in setups for one in setup.sightings)
    stations = {setup.station for setup in setups}
    imported.side_shots = {name for name, count in pointings.items() if count == 1 and name not in stations}


def _add_levelling(
    imported: Imported, books: list[FieldBook], setups: list[SetUp], frame: Frame, names: Names, journal: Journal
) -> None:
    held = {name for name, given in frame.points.items() if {given.plan_role, given.height_role} & {"held", "weighted"}}
    steps = read_steps([book.staves for book in books], setups, held, names, journal)
    imported.sections = sections(steps)
    for step in steps:
        cells = {"station": step.start.name, "target": step.end.name, "dh": step.rise}
        if step.start.name != step.end.name:
            imported.add(step.source, **cells, **({"line_length": step.length} if step.length else {"setups": 1}))
        else:
            journal.warn_of_input(
                tr(
                    "{places}: the station sights itself, so this is left out. Correct the target's name.",
                    places=places([step.source]),
                )
            )
    times = Counter(name for row in imported.observations for name in _ends(row))
    imported.side_shots |= {step.end.name for step in steps if step.is_between}
    imported.side_shots = {name for name in imported.side_shots if times[name] == 1}
    for start in (one for book in books for one in book.staves if one.sort is Staff.START and one.value):
        frame.claimed.setdefault(start.point, Place(None, start.value))


def _add_vector(imported: Imported, vector: Vector, ready: dict[str, Record], grid: Crs) -> None:
    heights = {"hi": vector.hi, "ht": vector.ht} if vector.hi or vector.ht else {}
    row = imported.add(
        vector.source,
        station=vector.station,
        target=vector.target,
        **dict(zip(("dx", "dy", "dz"), vector.delta)),
        **heights,
    )
    imported.side_shots -= {vector.station, vector.target}
    if (covariance := vector.covariance) is None:
        return
    if vector.is_local or vector.factors != (1, 1):
        near = (_position(one, grid) for one in (ready.get(vector.station, {}), *ready.values()))
        position = next((one for one in near if one is not None), np.zeros((2, 1)))
        axes = frame_at(grid.space, np.vstack([position[PLAN], [0.0]]))
        plan, height = vector.factors
        stretch = axes.T @ np.diag([plan, plan, height]) @ (np.eye(3) if vector.is_local else axes)
        covariance = stretch @ covariance @ stretch.T
    imported.correlate(vector.source, [(row, column) for column in ("dx", "dy", "dz")], covariance)


def _add_points(imported: Imported, frame: Frame, ready: dict[str, Record], grid: Crs, journal: Journal) -> None:
    """Of the instrument's own points, those that something is measured to, and its control."""
    used = [row for row in imported.observations if not row.get("use")]
    rises = [(row["station"], row["target"]) for row in used if any(row.get(name) is not None for name in _RISES)]
    set_height_origins(frame, rises, journal)
    reached = dict.fromkeys(name for row in used for name in _ends(row))
    held = [name for name, given in frame.points.items() if "held" in (given.plan_role, given.height_role)]
    imported.side_shots -= set(held)
    for name in {**dict.fromkeys(held), **reached, **ready}:
        given = frame.points.get(name, Given())
        imported.points[name] = _record(name, given, ready.get(name, {}), imported.crs, grid)


def _record(name: str, given: Given, ready: Record, crs: Crs, grid: Crs) -> Record:
    """`ready` keeps what it has, and the frame fills in the rest."""
    north, east = (None, None) if given.plan is None else (given.plan.real, given.plan.imag)
    row = _in_units({"id": name, "northing": north, "easting": east, "H_normal": given.height}, crs)
    if not crs.projected:
        angles = [None, None] if north is None else np.degrees(grid.inverse(np.array([[north], [east]])))[:, 0].tolist()
        row = {"id": name, **dict(zip("BL", angles)), "H_normal": row["H_normal"]}
    if ready.get("H") is not None:
        del row["H_normal"]
        given = replace(given, height_role=given.height_role or roles_of(ready)[1])
    row |= {column: cell for column, cell in ready.items() if cell is not None}
    if ready and roles_of(ready) == (given.plan_role, given.height_role):
        return row
    roles = {"BL": given.plan_role, "H": given.height_role}
    roles = {"BLH": given.plan_role} if given.plan_role == given.height_role else roles
    words = [
        axes if role == "held" else role if axes == "BLH" else f"{role}({axes})" for axes, role in roles.items() if role
    ]
    return row | {"fix": " ".join(words)}
