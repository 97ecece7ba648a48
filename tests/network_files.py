"""A simulated network, written as GNU Gama's and DynAdjust's files. Nothing here uses the plugin."""

from itertools import combinations

import numpy as np
from world import World
from writers import dms, packed

WAYS = {"n": (1, 0), "s": (-1, 0), "e": (0, 1), "w": (0, -1)}
SITE = {"A": (0, 0, 10), "B": (20, 300, 14), "C": (260, 120, 30), "D": (150, -90, 2)}  # north, east, up


def gama_text(axes="ne", handed="left"):
    def xyz(vector):
        return [*(np.dot(WAYS[letter], vector[:2]) for letter in axes), vector[2]]

    def line(start, end):
        vector = np.subtract(SITE[end], SITE[start])
        turn = np.degrees(np.arctan2(vector[1], vector[0])) * (1 if handed == "left" else -1)
        return vector, turn % 360, np.degrees(np.arctan2(np.hypot(*vector[:2]), vector[2]))

    (to_c, az_c, z_c), az_b, (to_d, az_d, _) = line("A", "C"), line("A", "B")[1], line("B", "D")
    return f"""<?xml version="1.0"?>
<gama-local><network axes-xy="{axes}" angles="{handed}-handed"><parameters sigma-apr="5" sigma-act="apriori"/>
<points-observations distance-stdev="2 3 1" direction-stdev="10" zenith-angle-stdev="10" angle-stdev="3">
<point id="A" x="0" y="0" z="10" fix="xyz"/><point id="C" adj="xyz"/><point id="D" adj="xyz"/>
<obs from="A" from_dh="0"><direction to="B" val="{(az_b - 17) % 360 / 0.9}"/><direction to="C" val="{(az_c - 17) % 360 / 0.9}"/>
<s-distance to="C" val="{np.linalg.norm(to_c)}"/><z-angle to="C" val="{z_c / 0.9}"/><angle bs="B" fs="C" val="{dms((az_c - az_b) % 360, 6, "-")}"/>
<azimuth to="C" val="{az_c / 0.9}" stdev="20"/></obs>
<obs><distance from="B" to="D" val="{np.hypot(*to_d[:2])}"/><azimuth from="B" to="D" val="{az_d / 0.9}"/><cov-mat dim="2" band="1">9 5 100</cov-mat></obs>
<height-differences><dh from="C" to="D" val="-28" dist="0.25"/></height-differences>
<vectors><vec from="B" to="D" {'dx="{}" dy="{}" dz="{}"'.format(*xyz(to_d))}/><cov-mat dim="3" band="2">16 4 -2 16 1 25</cov-mat></vectors>
<coordinates><point id="B" {'x="{}" y="{}" z="{}"'.format(*xyz(SITE["B"]))} adj="xyz"/><cov-mat dim="3" band="0">1 1 4</cov-mat></coordinates>
</points-observations></network></gama-local>
"""


def dynadjust_files():
    """One simulated network with every type of measurement, as DNA and as DynaML. Its ellipsoid is Krasovsky's."""
    world = World(-37.8, 145)
    for name, (north, east, up) in SITE.items():
        world.add(name, 10 * north, 10 * east, 10 * up, -7, -4)
    zeta, dna, xml = 4.8, [], []

    def scalar(kind, names, value, sigma, heights=None, count=""):
        angular = kind in "ABDIJKPQVZ"
        whole, rest = divmod(round(abs(value) * 3.6e7), 36_000_000)
        cells = (
            f"{'':14}{'-' * int(value < 0) + str(whole):>4}{rest // 600_000:02d}{rest % 600_000 / 1e4:8.4f}"
            if angular
            else f"{value:14.5f}{'':14}"
        )
        dna.append(
            f"{kind} {''.join(f'{name:20}' for name in [*names, count, ''][:3])}{cells}{sigma:9.4f}"
            + ("{:7.3f}{:7.3f}".format(*heights) if heights else "")
        )
        ends = "".join(f"<{tag}>{name}</{tag}>" for tag, name in zip(("First", "Second", "Third"), names))
        more = "<InstHeight>{}</InstHeight><TargHeight>{}</TargHeight>".format(*heights) if heights else ""
        return f"<Type>{kind}</Type><Ignore/>{ends}<Value>{packed(value, 6) if angular else value}</Value><StdDev>{sigma}</StdDev>{more}"

    for a, b in combinations(SITE, 2):
        true, plain = world.measure(a, b, 1.5, 1.7, k=0), world.measure(a, b)
        xml += [
            scalar("S", [a, b], true["distance"], 0.005, (1.5, 1.7)),
            scalar("V", [a, b], true["zenith"], 2, (1.5, 1.7)),
            scalar("Z", [a, b], 90 - true["zenith"], 2, (1.5, 1.7)),
        ]
        arc = plain["ellipsoid_distance"]
        lengths = {"E": arc, "M": arc * (1 + zeta / 6371e3), "C": arc - arc**3 / 24 / 6371e3**2, "L": plain["dh"]}
        xml += [scalar(kind, [a, b], value, 0.005) for kind, value in lengths.items()]
        xml += [scalar("B", [a, b], plain["geodetic_azimuth"], 2), scalar("K", [a, b], plain["azimuth"], 2)]
    azimuths = {name: world.measure("A", name)["azimuth"] for name in "BCD"}
    xml.append(scalar("A", list("ABC"), (azimuths["C"] - azimuths["B"]) % 360, 2))
    for kind, value in zip("PQRHIJ", (*world.points["C"], world.points["C"][2] - zeta, *world.plumb("C"))):
        xml.append(scalar(kind, ["C"], value, 0.02))
    first = scalar("D", ["A", "B"], azimuths["B"], 1, count="2")
    rest = [scalar("D", ["", "", name], azimuths[name], 1).split("<Value>")[1] for name in "CD"]
    xml.append(
        first
        + "<Total>2</Total>"
        + "".join(
            f"<Directions><Ignore/><Target>{name}</Target><Value>{text}</Directions>" for name, text in zip("CD", rest)
        )
    )

    for kind, members in (("G", ["AB"]), ("X", ["AC", "AD"]), ("Y", ["B", "D"])):
        body, cross = ("Clusterpoint", "PointCovariance") if kind == "Y" else ("GPSBaseline", "GPSCovariance")
        text = (
            f"<Type>{kind}</Type><Vscale>4</Vscale>"
            + "<Coords>XYZ</Coords>" * (kind == "Y")
            + f"<Total>{len(members)}</Total>" * (kind != "G")
        )
        for index, names in enumerate(members):
            vector, later = world.xyz(names[-1]) - (world.xyz(names[0]) if kind != "Y" else 0), len(members) - index - 1
            head = f"{kind} {names[0]:20}{names[1:] or 'XYZ':20}"
            dna.append(
                head
                + (
                    f"{len(members) if kind != 'G' else '':<20}{4:10.2f}{1:10.2f}{1:10.2f}{1:10.2f}{'GDA2020':>20}{'01.01.2020':>20}"
                    if index == 0
                    else ""
                )
            )
            dna.extend(
                f"{'':62}{vector[k]:20.5f}" + "".join(f"{cell:20.13e}" for cell in row)
                for k, row in enumerate(([1e-4], [2e-5, 2e-4], [1e-5, -3e-5, 3e-4]))
            )
            dna.extend(f"{'':82}" + "".join(f"{1e-6 * (3 * k + j):20.13e}" for j in range(3)) for k in range(3 * later))
            own = dict(zip("XYZ", vector.round(5))) | dict(
                zip(
                    ("SigmaXX", "SigmaXY", "SigmaXZ", "SigmaYY", "SigmaYZ", "SigmaZZ"),
                    (1e-4, 2e-5, 1e-5, 2e-4, -3e-5, 3e-4),
                )
            )
            block = (
                f"<{cross}>"
                + "".join(f"<m{k + 1}{j + 1}>{1e-6 * (3 * k + j)}</m{k + 1}{j + 1}>" for k, j in np.ndindex(3, 3))
                + f"</{cross}>"
            )
            text += (
                "".join(f"<{tag}>{name}</{tag}>" for tag, name in zip(("First", "Second"), names))
                + f"<{body}>"
                + "".join(f"<{tag}>{value}</{tag}>" for tag, value in own.items())
                + block * later
                + f"</{body}>"
            )
        xml.append(text)

    stations = {
        name: ("CCC" if name == "A" else "FFF", packed(b + 1e-5 * (name != "A"), 6), packed(lam, 6), h - zeta)
        for name, (b, lam, h) in world.points.items()
    }
    header = "!#=DNA 3.01 {}    01.01.2020       GDA2020    01.01.2020         9\n* a comment\n"
    files = {
        "net.stn": header.format("STN")
        + "".join(f"{name:20}{held} LLH{b:>20}{lam:>20}{h:20.4f}\n" for name, (held, b, lam, h) in stations.items()),
        "net.msr": header.format("MSR") + "\n".join(dna) + "\n",
        "net.geo": "".join(f"{name:41}{zeta:9.3f}{-7:19.3f}{-4:10.3f}\n" for name in SITE),
        "net.xml": '<DnaXmlFormat type="Combined File" referenceframe="GDA2020">\n'
        + "".join(
            f"<DnaStation><Name>{name}</Name><Constraints>{held}</Constraints><Type>LLH</Type><StationCoord><XAxis>{b}</XAxis><YAxis>{lam}</YAxis><Height>{h}</Height></StationCoord></DnaStation>\n"
            for name, (held, b, lam, h) in stations.items()
        )
        + "".join(f"<DnaMeasurement>{text}</DnaMeasurement>\n" for text in xml)
        + "</DnaXmlFormat>",
    }
    return world, files
