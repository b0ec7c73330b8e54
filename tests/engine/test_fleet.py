from datetime import date

import polars as pl
import pytest

from hullwatch.engine.fleet import RuleChoice, assess_fleet


def chosen(library, choice=None, check="anchor.total_mass", **ship):
    dates = {name: date.fromisoformat(day) for name, day in ship.items() if name.endswith("_date")}
    ships = pl.DataFrame([{"ship": "1", "equipment_number": 450.0} | ship | dates])
    found = assess_fleet(library, {"ships": ships}, choice or RuleChoice(), check)
    return found.select("edition", "basis").rows()


@pytest.mark.parametrize(
    ("society", "contract", "edition", "basis"),
    [
        ("KR", "2024-07-01", "kr-pt4-2024", "binding"),
        ("KR", "2024-06-30", "kr-pt4-2024", "reference"),
        ("BV", "2019-07-01", "bv-nr467b-2019", "binding"),
        ("BV", "1990-01-01", "bv-nr467b-2019", "reference"),
        ("PRS", "2008-08-01", "prs-naval3-2008", "binding"),
        ("NK", "1990-01-01", "nk-c27-pre2022", "reference"),
        ("NK", "2021-12-31", "nk-c27-pre2022", "binding"),
        ("NK", "2022-01-01", "nk-c27-2022", "binding"),
    ],
)
def test_edition_follows_society_and_contract(library, society, contract, edition, basis):
    assert chosen(library, society=society, contract_date=contract) == [(edition, basis)]


def test_without_a_contract_date_nothing_binds(library):
    assert chosen(library, society="NK") == [("nk-c27-2022", "reference")]
    assert chosen(library, society="NK", build_date="2020-01-01") == [
        ("nk-c27-pre2022", "reference")
    ]


def test_as_of_hides_later_editions(library):
    choice = RuleChoice(as_of=date(2021, 6, 1))
    found = chosen(library, choice, society="NK", contract_date="2023-01-01")
    assert found == [("nk-c27-pre2022", "reference")]


def test_another_society_s_edition_never_binds(library):
    found = chosen(library, RuleChoice("bv-nr467b-2019"), society="KR", contract_date="2025-01-01")
    assert found == [("bv-nr467b-2019", "reference")]


def test_supplement_does_not_repeat_the_main_book(library):
    found = chosen(library, society="KR", contract_date="2021-01-01", rule_length_m=60.0)
    assert found == [("kr-pt4-2024", "reference")]


@pytest.mark.parametrize("society", ["LR", None])
def test_ship_without_a_rule_book_is_not_passed_in_silence(library, society):
    ships = pl.DataFrame({"ship": ["1"], "society": [society]})
    found = assess_fleet(library, {"ships": ships}, RuleChoice())
    assert found.select("check", "status").rows() == [("rules.edition", "not_assessed")]
