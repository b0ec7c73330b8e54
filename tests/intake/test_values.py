from datetime import date

import pytest

from hullwatch.intake.dates import parse_date
from hullwatch.intake.numbers import NumberColumn, parse_number
from hullwatch.intake.problems import UnreadableError
from hullwatch.intake.vocabulary import by_phrase
from hullwatch.schema import load_schemas


def number(text, name="gauged_mm", unit=None, mark=None):
    return parse_number(text, NumberColumn(name, unit, mark, None))


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("12,5", "gauged_mm", 12.5),
        ("0,125", "gz_m", 0.125),
        ("−0.2", "gz_m", -0.2),
        ("１２．５", "gauged_mm", 12.5),
        ("1.25E+1", "gauged_mm", 12.5),
        ("1 250,5", "mass_kg", 1250.5),
        ("1'250", "mass_kg", 1250),
        ("1.250,5", "mass_kg", 1250.5),
        ("1,250,000", "mass_kg", 1250000),
        ("1.29 t", "mass_kg", 1290),
        ("0.5 in", "gauged_mm", 12.7),
        ('3/8"', "gauged_mm", 9.525),
        ("1½ in", "gauged_mm", 38.1),
        ("10' 6\"", "draught_m", 3.2004),
        ("120 m²", "side_area_m2", 120),
        ("14 kts", "speed_kn", 14),
        ("2 MN", "load_kn", 2000),
        ("235 N/mm²", "yield_mpa", 235),
    ],
)
def test_numbers(text, name, value):
    assert number(text, name) == value


@pytest.mark.parametrize(
    "text",
    [
        "12 5",
        "1,2,3",
        "12.5.1",
        "10-12",
        "<12",
        "12 kg",
        "inf",
        "1e999",
        "12/13",
        "1/2",
        "1_0",
        ".",
    ],
)
def test_what_is_no_number(text):
    with pytest.raises(UnreadableError):
        number(text)


def test_a_unit_in_the_cell_overrides_the_header():
    assert (number("0.5", unit="in"), number("9 mm", unit="in")) == (12.7, 9)


@pytest.mark.parametrize(
    "text",
    [
        *("2021-04-03", "2021/4/3", "20210403", "2021-04-03T10:00:00Z", "03.04.2021", "3.4.21"),
        *("3 April 2021", "Apr 3rd, 2021", "03-Apr-21", "3 avril 2021", "2021년 4월 3일", "44289"),
    ],
)
def test_dates(text):
    assert parse_date(text, set()) == date(2021, 4, 3)


@pytest.mark.parametrize("text", ["03/04/2021", "2021-02-30", "2021", "April 2021", "soon", "12"])
def test_what_is_no_certain_date(text):
    with pytest.raises(UnreadableError):
        parse_date(text, set())


def test_an_ambiguous_date_is_settled_by_the_file_or_the_option(read):
    text = "ship_id,build_date\na,03/04/2021\n"
    assert "--date-order" in read(text).rejects[0]["reason"]
    assert read(text, date_order="mdy").column("ships", "build_date") == [date(2021, 3, 4)]
    assert read(text + "b,13/04/2021").column("ships", "build_date")[0] == date(2021, 4, 3)
    mixed = read(text + "b,13/04/2021\nc,04/13/2021")
    assert mixed.faults == [(2, "build_date", "cell", "ambiguous_date")]


def test_an_ambiguous_number_is_settled_by_the_file_or_the_option(read):
    text = "imo;anchor;mass_kg\n9074729;a;1,250\n"
    assert "--decimal" in read(text).rejects[0]["reason"]
    assert read(text, decimal="point").column("anchors", "mass_kg") == [1250]
    assert read(text + "9074729;b;980.5").column("anchors", "mass_kg") == [1250, 980.5]
    assert read(text + "9074729;b;980,5").column("anchors", "mass_kg") == [1.25, 980.5]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Bulker", "bulk_carrier"),
        ("Bulk and oil carrier", "combination_carrier"),
        ("Oil/Chemical Tanker", "chemical_tanker"),
        ("LPG Tanker", "gas_carrier"),
        ("General Cargo With Container Capacity", "general_cargo"),
        ("Passenger Ro/Ro", "ro_ro_passenger"),
        ("Tank Barge", "barge"),
        ("Cargo", None),
    ],
)
def test_free_text_ship_types(text, kind):
    assert by_phrase(text, load_schemas()["ships"].columns["ship_type"]) == kind
