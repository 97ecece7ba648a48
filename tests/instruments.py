"""A simulated survey, written as each instrument would write it. Nothing here uses the plugin."""

import math

from writers import dms, packed

SITE = {  # north, east, height over a level surface
    "1": (5000.0, 2000.0, 100.0),
    "2": (5180.0, 2140.0, 104.5),
    "3": (4990.0, 2310.0, 97.25),
    "11": (5040.0, 1950.0, 101.0),
    "12": (5420.0, 2390.0, 110.0),
}
PLAN = {"1": ("2", "3", "11"), "2": ("1", "3", "12"), "3": ("2", "1")}
HI, HT, RADIUS, K = 1.55, 1.7, 6_371_000, 0.13


def sighting(station, target, zero=0.0, site=SITE, hi=HI):
    """The direction, the zenith distance and the slant distance."""
    north, east, up = (b - a for a, b in zip(site[station], site[target]))
    length = math.hypot(north, east)
    up += HT - hi - (1 - K) * length**2 / (2 * RADIUS)
    return (
        (math.degrees(math.atan2(east, north)) - zero) % 360,
        math.degrees(math.atan2(length, up)),
        math.hypot(length, up),
    )


def setups():
    """Each circle is set to zero on its first target, whose directional angle comes second."""
    for station, targets in PLAN.items():
        zero = sighting(station, targets[0])[0]
        yield station, zero, [(target, *sighting(station, target, zero)) for target in targets]


def word(head, value, unit=1e-4):
    return f"{head}{round(value / unit):+017d}"


def gsi_id(name, index=11):
    return f"*{index}0001+{name:0>16}"


def gsi_xyz(first, place):
    north, east, height = place
    return " ".join(word(f"{first + k}..16", value) for k, value in enumerate((east, north, height)))


def gsi_shot(target, direction, zenith, slant):
    values = word("21.323", direction, 1e-5), word("22.323", zenith, 1e-5), word("31..06", slant), word("87..16", HT)
    return " ".join((gsi_id(target), *values))


def gsi_station(name):
    return f"{gsi_id('21', 41)} 42....+{name:0>16} {word('43....', HI, 1e-3)}"


def gsi(control=("1", "2")):
    lines = [f"{gsi_id(name)} {gsi_xyz(81, SITE[name])}" for name in control]
    for station, _, shots in setups():
        lines += [gsi_station(station), *(gsi_shot(*shot) for shot in shots)]
    return lines


def sdr(ids=16, numbers=16, version="33"):
    """In gon and feet, with the easting first."""

    def record(head, names, *values):
        return (
            head
            + "".join(f"{name:>{ids}}" for name in names)
            + "".join(f"{value:<{numbers}.{numbers - 5}f}"[:numbers] for value in values)
        )

    lines = [f"00NMSDR{version}".ljust(40) + "221121", "10NMjob", "13NMa note"]
    lines += [record("08KI", [name], *(SITE[name][k] / 0.3048 for k in (1, 0, 2))) for name in "12"]
    for station, zero, shots in setups():
        lines += [
            record("02TP", [station], 0, 0, 0, HI / 0.3048),
            record("07TP", [station, shots[0][0]], zero / 0.9, 0),
        ]
        lines += [record("03NM", [], HT / 0.3048), "13F1Deleted point: 99"]
        for target, direction, zenith, slant in shots:
            lines.append(record("09F1", [station, target], slant / 0.3048, zenith / 0.9, direction / 0.9))
        lines.append(record("09MC", [station, target], 5, 100, 7))
    return lines


def m5_line(tag, text="", *values):
    fields = [f"{name:<2} {value:>14} {unit:<4}" for name, value, unit in values]
    return (
        f"For M5|Adr 00001|{tag:<3} {text:<27}|"
        + "|".join(f"{field:<22}" for field in [*fields, "", "", ""][:3])
        + "| "
    )


def m5():
    def point(code, name, *values):
        return m5_line("PI1", f"{code:>12}{name:>15}", *values)

    def place(name):
        return [(tag, f"{SITE[name][k]:.4f}", "m") for tag, k in (("Y", 1), ("X", 0), ("Z", 2))]

    lines = [point("", name, *place(name)) for name in "12"]
    for station, zero, shots in setups():
        lines += [
            m5_line("TI", "KN STAT"),
            point("A", shots[0][0], ("Hz", "20.0000", "DMS")),
            point("S", station, *place(station)),
        ]
        lines += [m5_line("TI", "", ("Om", packed((zero - 20) % 360), "DMS")), m5_line("TI", "POLAR")]
        lines.append(m5_line("TI", "INPUT", ("th", HT, "m"), ("ih", HI, "m")))
        for target, direction, zenith, slant in shots[1:] if station == "3" else shots:
            angles = ("Hz", packed((direction + zero) % 360), "DMS"), ("V1", packed(zenith), "DMS")
            lines += [point("0", target, ("SD", f"{slant:.4f}", "m"), *angles), point("0", target, *place(target))]
    return lines


def nikon():
    """With angles from the horizon, and the easting first."""
    lines = ["Waiting", "CO,Nikon RAW data format V2.00", "CO,Dist Units: Metres", "CO,Angle Units: DDDMMSS"]
    lines += ["CO,Zero VA: Compass", "CO,Coord Order: ENZ"]
    lines += [f"UP,{name},,{SITE[name][1]},{SITE[name][0]},{SITE[name][2]}," for name in "12"]
    for station, zero, shots in setups():
        lines += [
            f"ST,{station},,{shots[0][0]},,{HI},{packed(zero)},{packed(zero)}",
            f"*SS,3,{HT},9.0,1.0,1.0,10:00:00,",
        ]
        for k, (target, direction, zenith, slant) in enumerate(shots):
            vertical = packed(90 - zenith)
            reading = packed((direction + zero) % 360 if k else 0)
            lines.append(f"{'SS' if k else 'F1'},{target},{HT},{slant:.4f},{reading},{vertical},10:00:00,")
    return lines


def gts7():
    lines = ["JOB     test", "UNITS   M,G"]
    for station, zero, shots in setups():
        lines.append(f"STN     {station},{HI},")
        lines += ["XYZ     {1},{0},{2}".format(*SITE[station])] * (station == "1")
        lines.append(f"BKB     {shots[0][0]},{zero / 0.9:.6f},0.0000")
        for target, direction, zenith, slant in shots:
            lines += [f"SS      {target},{HT},", f"SD      {direction / 0.9:.6f},{zenith / 0.9:.6f},{slant:.4f}"]
    return lines


def stream():
    """Whole seconds and millimetres, in lines that end anywhere."""
    text = ""
    for station, _, shots in setups():
        text += f"_'{station}_(_){HI}"
        for target, direction, zenith, slant in shots:
            v, hz = (packed(angle, 0).replace(".", "").zfill(7) for angle in (zenith, direction))
            text += f"_+{target}_ ?+{round(slant * 1000):08d}m{v}+{hz}d+00000000***+00+00000_*_,{HT}"
    return [text[start : start + 77] for start in range(0, len(text), 77)]


def rw5():
    """In US feet and both faces."""
    feet = 3937 / 1200
    lines = ["JB,NMtest", "MO,AD0,UN2,SF1.0,EC0,EO0.0,AU0"]
    lines += [
        "SP,PN{},N {:.4f},E {:.4f},EL{:.4f},--a, b".format(name, *(feet * x for x in SITE[name])) for name in "12"
    ]
    for station, _, shots in setups():
        lines += [f"OC,OP{station},N 0,E 0,EL0", f"LS,HI{HI * feet:.4f},HR{HT * feet:.4f}"]
        lines += [
            f"BK,OP{station},BP{shots[0][0]},BS,BC0.0000",
            f"BD,OP{station},FP{shots[0][0]},AR0.0000,ZE90.0000,SD0.000",
        ]
        for target, direction, zenith, slant in shots:
            head, tail = f"OP{station},FP{target}", f"SD{slant * feet:.4f},--x"
            lines.append(f"FD,{head},AR{packed(direction)},ZE{packed(zenith)},{tail}")
            lines.append(f"FR,{head},AR{packed((direction + 180) % 360)},ZE{packed(360 - zenith)},{tail}")
            lines.append(f"--SS,{head},AR1.0000,ZE90.0000,SD5.0")
    return lines


def tags(**values):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in values.items())


def jobxml():
    """Raw distances, with a prism constant of −34.4 mm and 25 ppm."""
    lines = ["<JOBFile><FieldBook>", f'<AtmosphereRecord ID="a">{tags(PPM=25)}</AtmosphereRecord>']
    lines.append(f'<TargetRecord ID="t">{tags(PrismConstant=-0.0344, TargetHeight=HT)}</TargetRecord>')
    for name in "12":
        grid = tags(**dict(zip(("North", "East", "Elevation"), SITE[name])))
        lines.append(tags(PointRecord=tags(Name=name, Method="Coordinates", Grid=grid)))
    for station, _, shots in setups():
        setup = tags(StationName=station, TheodoliteHeight=HI, AtmosphereID="a")
        lines.append(f'<StationRecord ID="s{station}">{setup}</StationRecord>')
        for target, direction, zenith, slant in shots:
            for deleted, raw in (("false", slant / 1.000025 + 0.0344), ("true", 1.0)):
                circle = tags(HorizontalCircle=direction, VerticalCircle=zenith, EDMDistance=raw, Face="Face1")
                point = tags(
                    Name=target,
                    Method="DirectReading",
                    Deleted=deleted,
                    Circle=circle,
                    StationID=f"s{station}",
                    TargetID="t",
                )
                lines.append(tags(PointRecord=point))
    return [*lines, "</FieldBook></JOBFile>"]


def starnet():
    """A set of directions at the first station, and angles at the others."""
    lines = [".3D", ".ORDER EN FROMATTO", *("C {0} {2} {1} {3} ! ! ! 'held".format(name, *SITE[name]) for name in "12")]
    for station, _, shots in setups():
        lines += [f"DB {station}"] * (station == "1")
        for k, (target, direction, zenith, slant) in enumerate(shots):
            reach = f"{slant:.4f} {dms(zenith, separator='-')} {HI}/{HT} # a comment"
            if station == "1":
                lines.append(f"DM {target} {dms(direction, separator='-')} {reach}")
            else:
                lines.append(
                    f"M {shots[0][0]}-{station}-{target} {dms(direction, separator='-')} {reach}"
                    if k
                    else f"DV {station}-{target} {reach}"
                )
        lines += ["DE"] * (station == "1")
    return lines


HEIGHTS = {"RP1": 50.0, "1": 50.731, "2": 51.402, "RP2": 50.977, "3": 50.2, "WALL": 52.5}


def level_setups(route=("RP1", "1", "2", "RP2", "3", "RP1"), heights=HEIGHTS):
    for back, fore in zip(route, route[1:]):
        horizon = max(heights[back], heights[fore]) + 1.2
        yield back, fore, {name: horizon - height for name, height in heights.items()}


def gsi_level(route=("RP1", "1", "2", "RP2", "3", "RP1"), heights=HEIGHTS):
    def staff(name, index, reading):
        return f"{gsi_id(name)} {word('32...8', 20, 1e-5)} {word(f'{index}.08', reading, 1e-5)}"

    lines = ["*410001+00000000?......2", f"{gsi_id(route[0])} {word('83..58', heights[route[0]], 1e-5)}"]
    for back, fore, read in level_setups(route, heights):
        lines += [
            staff(back, 331, read[back] + 1e-4),
            staff(fore, 332, read[fore]),
            staff(fore, 336, read[fore]),
            staff(back, 335, read[back] - 1e-4),
        ]
        lines.append(f"{gsi_id(fore)} {word('573..8', 9, 1e-5)} {word('83..08', heights[fore], 1e-5)}")
        lines += [staff("WALL", 333, read["WALL"] - 1e-4)] if fore == "2" and "WALL" in read else []
    return lines


def dini():
    """Back and fore take turns to be read first."""

    def staff(name, tag, reading, mark=""):
        return m5_line("KD1", f"{name:>8}{mark}", (tag, f"{reading:.5f}", "m"), ("HD", "20.000", "m"))

    lines = [m5_line("TO", "Start-Line aBF"), m5_line("KD1", f"{'RP1':>8}", ("Z", "50.00000", "m"))]
    for k, (back, fore, read) in enumerate(level_setups()):
        lines += [
            staff(back, "Rb", 0.5, "#####"),
            *[staff(back, "Rb", read[back]), staff(fore, "Rf", read[fore])][:: (-1) ** k],
        ]
        lines.append(m5_line("KD1", f"{fore:>8}", ("Z", f"{HEIGHTS[fore]:.5f}", "m")))
        lines += [staff("WALL", "Rz", read["WALL"])] * (fore == "2")
    return lines


MARKS = {"BASE": (50.1, 30.2, 180.0), "ROVR": (50.13, 30.26, 155.5)}


def geocentric(latitude, longitude, height):
    b, lon, e2 = math.radians(latitude), math.radians(longitude), 0.00669437999014
    n = 6378137 / math.sqrt(1 - e2 * math.sin(b) ** 2)
    return [
        (n + height) * math.cos(b) * math.cos(lon),
        (n + height) * math.cos(b) * math.sin(lon),
        (n * (1 - e2) + height) * math.sin(b),
    ]


def baseline(raised=0.0):
    latitude, longitude, height = MARKS["ROVR"]
    return [b - a for a, b in zip(geocentric(*MARKS["BASE"]), geocentric(latitude, longitude, height + raised))]


def tdef():
    vector = ":".join(f"{value:.4f}" for value in baseline())
    return [
        "[General]", "GPSVectors=MarkToMark", "DistanceUnits=meters", "MissingValue=?", "Separator=:", "[Stations]",
        "Station=2:?:BASE:50.1N:30.2E:180.0:?:?:?", "[GPS]",
        f"Vector=1:?:BASE:ROVR:{vector}:4e-6:0:0:4e-6:0:4e-6:1.5:1.6:PostProcessed:?:0.01:?:a:b:c:d:E:Static",
    ]  # fmt: skip


def rtklib():
    """In latitude and longitude. The last epoch is no fixed one."""
    lines = [
        "% program   : RTKPOST",
        "% inp file  : C:\\data\\rovr1230.24o",
        "% inp file  : base1230.24o",
        "% pos mode  : static",
    ]
    lines += ["% ref pos   : 50.100000000  30.200000000   180.0000"]
    lines += [
        "%  GPST  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)   sde(m)   sdu(m)  sdne(m)  sdeu(m)  "
        "sdun(m) age(s)  ratio"
    ]
    for height, quality in ((158.0, 2), (155.52, 1), (155.5, 1), (151.0, 5)):
        lines.append(
            f"2024/05/02 10:00:00.000  50.130000000  30.260000000  {height:.4f}  {quality}  9  0.0020 0.0010 0.0050 "
            f"0.0 0.0 0.0 0.00 9.9"
        )
    return lines


def jobxml_rtk():
    base = tags(
        Name="BASE", Method="FromBase", WGS84=tags(**dict(zip(("Latitude", "Longitude", "Height"), MARKS["BASE"])))
    )
    deltas = tags(**dict(zip(("DeltaX", "DeltaY", "DeltaZ"), baseline(2.0))))
    rover = tags(
        Name="ROVR", ECEFDeltas=deltas, RTK_Base="BASE", AntennaID="a", Precision=tags(Horizontal=0.01, Vertical=0.02)
    )
    return [
        "<JOBFile><FieldBook>",
        f'<AntennaRecord ID="a">{tags(ReducedHeight=2.0)}</AntennaRecord>',
        tags(PointRecord=base),
        tags(PointRecord=rover),
        "</FieldBook></JOBFile>",
    ]


def rw5_rtk():
    dx, dy, dz = baseline(2.0)
    return [
        "MO,AD0,UN1,AU0",
        "BP,PNBASE,LA50.0600,LN30.1200,EL180.0",
        "LS,HR2.0",
        f"G1,BPBASE,PNROVR,DX{dx:.4f},DY{dy:.4f},DZ{dz:.4f}",
        "G2,VX0.0001,VY0.0001,VZ0.0001",
        "G3,XY0,XZ0,YZ0",
    ]


TOTAL_STATIONS = {
    "gsi": gsi, "sdr33": sdr, "sdr20": lambda: sdr(4, 10, "20"), "m5": m5, "nikon": nikon, "gts7": gts7,
    "stream": stream, "rw5": rw5, "jobxml": jobxml, "starnet": starnet,
}  # fmt: skip
LEVELS = {"gsi_level": gsi_level, "dini": dini}
BASELINES = {"tdef": tdef, "rtklib": rtklib, "jobxml_rtk": jobxml_rtk, "rw5_rtk": rw5_rtk}
ALL = TOTAL_STATIONS | LEVELS | BASELINES
