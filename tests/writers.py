"""Values and tables as people and instruments write them. Nothing here uses the plugin."""

import csv


def dms(degrees, decimals=2, separator=" "):
    """Like "47 46 52.60"."""
    minutes, ticks = divmod(round(abs(degrees) * 3600 * 10**decimals), 60 * 10**decimals)
    seconds = f"{ticks / 10**decimals:0{decimals + 3 if decimals else 2}.{decimals}f}"
    return "-" * int(degrees < 0) + separator.join([str(minutes // 60), f"{minutes % 60:02d}", seconds])


def packed(degrees, decimals=2):
    """As DD.MMSS, like "47.465260"."""
    whole, minutes, seconds = dms(degrees, decimals).split()
    return f"{whole}.{minutes}{seconds.replace('.', '')}"


def write_csv(path, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def write_tables(folder, points, observations):
    """Returns the two files as an algorithm's parameters."""
    return {"POINTS": write_csv(folder / "p.csv", points), "OBSERVATIONS": write_csv(folder / "o.csv", observations)}
