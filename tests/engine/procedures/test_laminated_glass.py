import pytest

from hullwatch.engine.procedures import Missing
from hullwatch.engine.procedures.laminated_glass import bonded_plies_thickness


def thickness(numbers, plies_mm, shear_mpa=1.6, interlayer_mm=1.52):
    return bonded_plies_thickness(numbers, plies_mm, interlayer_mm, shear_mpa, 70000, 600)


def test_a_rigid_bond_makes_one_solid_pane():
    assert thickness("123", (10, 6, 4), 1e9, 1e-9) == pytest.approx(20)


def test_a_slack_bond_leaves_two_equal_plies_sharing_the_load():
    assert thickness(("outer", "inner"), (8, 8), 1e-9) == pytest.approx(8 * 2**0.5)


def test_plies_are_joined_by_number_and_not_by_row():
    assert thickness("312", (4, 10, 6)) == thickness("123", (10, 6, 4))
    assert thickness("321", (10, 6, 4)) != pytest.approx(thickness("123", (10, 6, 4)))


@pytest.mark.parametrize("numbers", ["124", "abc"])
def test_three_plies_need_their_numbers(numbers):
    with pytest.raises(Missing, match="numbered from 1"):
        thickness(numbers, (10, 6, 4))
