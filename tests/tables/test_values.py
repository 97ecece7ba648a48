"""Angles, numbers, ids and times as people write them."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from geoastro_plugin.tables.angles import format_angle, parse_angle
from geoastro_plugin.tables.numbers import BadValue, parse_number, parse_text
from geoastro_plugin.tables.times import format_instant, parse_instant, parse_offset


@pytest.mark.parametrize(
    ("cell", "unit", "degrees"),
    [
        ("-0 30 00", "deg", -0.5),
        ("−0°30′", "deg", -0.5),
        *(
            (text, "deg", -12.26)
            for text in (
                "-12:15:36",
                "12:15:36S",
                "12°15′36″ ю.ш.",
                "S 12 15 36",
                "12-15-36 пд. ш.",
                "-12d15m36s",
                "12°15.6'W",
                "-12.15.36",
                "12,26 з.д.",
            )
        ),
        *(
            (text, "gon", 47 + 46 / 60 + 52.6 / 3600)
            for text in ("47 46 52.6", "47°46′52,6″", "47º46'52.6''", "47° 46’ 52”,6", "N47°46'52.6\"")
        ),
        ("12.30", "dms", 12.5),
        (20.2, "dms", 20 + 1 / 3),
        ("-0.3000", "dms", -0.5),
        ("12.5°", "dms", 12.5),
        ("100", "gon", 90),
        ("100g", "deg", 90),
        ("2h31m48s", "deg", 37.95),
    ],
)
def test_angles_as_people_write_them(cell, unit, degrees):
    assert parse_angle(cell, unit, "NSEW") == pytest.approx(degrees, abs=1e-11)


@pytest.mark.parametrize(
    ("cell", "unit"),
    [
        ("47 61 00", "deg"),
        ("47 10 60.1", "deg"),
        (12.75, "dms"),
        ("12.5 30", "deg"),
        ("-12 30 S", "deg"),
        ("12 30 E", "deg"),
        ("1 2 3 4", "deg"),
        ("12°30″", "deg"),
        ("inf", "deg"),
    ],
)
def test_impossible_angles_are_refused(cell, unit):
    with pytest.raises(BadValue):
        parse_angle(cell, unit, "NS")


def test_angles_are_rounded_once():
    assert format_angle(360 - 0.004 / 3600, circle=True) == "0°00′00.00″"
    assert format_angle(12 + 59.999 / 3600) == "12°01′00.00″"
    assert format_angle(-0.5, 0) == "-0°30′00″"


@given(
    st.integers(0, 359),
    st.integers(0, 59),
    st.integers(0, 59_999),
    st.sampled_from(["", "-"]),
    st.sampled_from(["{} {} {}", "{}°{}′{}″", "{}:{}:{}", "{}-{}-{}", "{}° {}' {}\""]),
    st.sampled_from(".,"),
)
def test_any_spelling_gives_the_same_angle(degrees, minutes, thousandths, sign, form, mark):
    expected = (degrees + minutes / 60 + thousandths / 3.6e6) * (-1 if sign else 1)
    assert parse_angle(
        sign + form.format(degrees, minutes, f"{thousandths / 1000:.3f}".replace(".", mark))
    ) == pytest.approx(expected, abs=1e-11)
    assert parse_angle(float(f"{sign}{degrees}.{minutes:02d}{thousandths:05d}"), "dms") == pytest.approx(
        expected, abs=1e-11
    )
    assert parse_angle(format_angle(expected, 3)) == pytest.approx(expected, abs=1e-11)


@given(
    st.integers(-(10**11), 10**11),
    st.sampled_from([("", "."), ("", ","), (" ", ","), ("\u00a0", ","), (",", "."), (".", ","), ("'", ".")]),
)
def test_any_spelling_gives_the_same_number(thousandths, marks):
    assert parse_number(f"{thousandths / 1000:,.3f}".translate(dict(zip(map(ord, ",."), marks)))) == thousandths / 1000


@given(st.text("0123456789.,:-+/ °'\"TZNSehmпд", max_size=24))
def test_any_text_is_read_or_refused_cleanly(text):
    for parse in (parse_number, parse_angle, parse_offset, lambda text: parse_instant(text, 0)[1]):
        try:
            assert abs(parse(text)) < float("inf")
        except BadValue as error:
            assert str(error)


def test_ids_stay_text():
    assert [parse_text(cell) for cell in ("001", 12.0, 12, " 12.30 ", "1E2", '="007"', "'=1+1", None)] == [
        "001",
        "12",
        "12",
        "12.30",
        "1E2",
        "007",
        "=1+1",
        "",
    ]


@pytest.mark.parametrize(
    "text",
    [
        "2025-06-13T06:00:00Z",
        "13.06.2025 09:00:00",
        "2025-06-13 11:30+05:30",
        "13/06/2025 9:00",
        "6/13/2025 9:00:00 AM",
        "13 июня 2025 г. 09:00",
        "13 червня 2025 09.00.00",
        "Jun 13, 2025 6:00 UTC",
        "2025/06/12 23:00:00-07",
        "20250613T060000Z",
        "13.06.25 9h00m00s",
        "45821.37500000",
    ],
)
def test_one_instant_in_many_spellings(text):
    assert parse_instant(text, 3 * 3600) == (60839, 6 * 3600)


@pytest.mark.parametrize(
    ("text", "offset", "words"),
    [
        ("2025-06-13 09:00", None, "UTC_OFFSET"),
        ("03/04/2025 09:00", 0, "day or the month"),
        ("31.06.2025 09:00", 0, "no such date"),
        ("2025-06-13 09:00:60.5", 0, "leap second"),
        ("2025-06-13 25:00", 0, "no such time"),
    ],
)
def test_unclear_times_ask(text, offset, words):
    with pytest.raises(BadValue, match=words):
        parse_instant(text, offset)


def test_a_leap_second_and_a_stated_order():
    assert parse_instant("2017-01-01T02:59:60.5+03:00") == (57753, 86400.5)
    assert format_instant(57753, 86400.5) == "2016-12-31T23:59:60.500Z"
    assert (
        parse_instant("03/04/2025 00:00Z", day_first=False)[0] + 30
        == parse_instant("03/04/2025 00:00Z", day_first=True)[0]
    )


@given(st.datetimes(datetime.datetime(1962, 1, 2), datetime.datetime(2060, 1, 1)), st.integers(-48, 56))
def test_iso_times_match_the_standard_library(moment, quarters):
    aware = moment.replace(tzinfo=datetime.timezone(datetime.timedelta(minutes=15 * quarters)))
    day, seconds = parse_instant(aware.isoformat())
    assert (day - 40587) * 86400 + seconds == pytest.approx(aware.timestamp(), abs=1e-5)
