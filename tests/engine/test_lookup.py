import pytest

from hullwatch.errors import RuleError


def table(by, *lines, more=""):
    rows = "".join(f"      {line}\n" for line in lines)
    return f"tables:\n  t:\n    clause: Tab 1\n    by: [{by}]\n    csv: |\n{rows}{more}"


def bands(options):
    return table(f"{{band: [a, b], {options}}}", "a,b,v,note", "50,100,1", "100,150,2,Printed 20.")


@pytest.mark.parametrize(
    ("options", "argument", "expected"),
    [
        ("closed: upper", "1000 ** (2/3)", 1),
        ("closed: upper", "100.000001", 2),
        ("closed: upper", "50", None),
        ("closed: upper", "150", 2),
        ("closed: upper", "150.1", None),
        ("closed: upper, ends: closed", "50", 1),
        ("closed: lower", "1000 ** (2/3)", 2),
        ("closed: lower", "99.999999", 1),
        ("closed: lower", "50", 1),
        ("closed: lower", "49", None),
        ("closed: lower", "150", None),
        ("closed: lower, ends: closed", "150", 2),
    ],
)
def test_band_edges(value, options, argument, expected):
    finding = value(f"t.v({argument})", module=bands(options))
    assert (finding["actual"], finding["status"]) == (expected, "pass" if expected else "refer")


def test_row_note_shows_only_for_its_row(judge):
    module = bands("closed: upper") + "checks: {c: {clause: x, actual: t.v(depth_m), at_least: 0}}"
    ships = [{"ship": str(n), "depth_m": depth} for n, depth in enumerate([60.0, 120.0, None])]
    found = [(f["notes"], f["missing"]) for f in judge(module, ships=ships)]
    assert found == [("", ""), ("Printed 20.", ""), ("", "depth_m")]


def test_keys_with_their_own_bands(value):
    by = "{key: k}, {band: [a, b], closed: upper}"
    module = table(by, "k,a,b,v", "x|y,,10,1", "x|y,10,,2", "z,0,20,3")
    found = [
        value(f"t.v({a})", module=module)["actual"] for a in ("'y', -5", "'x', 1e9", "'z', 15")
    ]
    assert found == [1, 2, 3]
    assert value("t.v('z', 21)", module=module)["status"] == "refer"
    assert value("t.v('w', 1)", module=module)["status"] == "refer"


def test_flag_and_number_keys(value):
    module = table("{key: f}, {key: n}", "f,n,v", "true,1,5", "false,1,6", "false,0.3,7")
    assert value("t.v(csr, 0.1 * 3)", module=module)["actual"] == 7
    assert value("t.v(not csr, 1)", module=module)["actual"] == 5


@pytest.mark.parametrize(
    ("clamp", "x", "expected"),
    [
        (False, 1, 10),
        (False, 1.5, 15),
        (False, 4, 0),
        (False, 4.1, None),
        (True, 0, 10),
        (True, 9, 0),
    ],
)
def test_interpolation(value, clamp, x, expected):
    module = table(f"{{interpolate: x, clamp: {clamp}}}", "x,v", "1,10", "2,20", "4,0")
    assert value(f"t.v({x})", module=module)["actual"] == expected


def test_interpolation_in_two_directions(value):
    module = table(
        "{interpolate: x}, {interpolate: y}", "x,y,v", "0,0,0", "0,1,1", "2,0,2", "2,1,7"
    )
    assert value("t.v(1, 0.5)", module=module)["actual"] == 2.5


def test_rows_can_be_changed(value):
    change = "    rows: [{a: 100, v: 9}, {a: 150, b: 200, v: 4}]\n    remove_rows: [{a: 50}]\n"
    module = bands("closed: upper") + change
    assert [value(f"t.v({x})", module=module)["actual"] for x in (60, 120, 160)] == [None, 9, 4]


@pytest.mark.parametrize(("start", "cause"), [(110, "gap"), (90, "overlaps")])
def test_faulty_bands_are_refused_with_their_line(book, start, cause):
    module = table("{band: [a, b], closed: upper}", "a,b,v", "50,100,1", f"{start},150,2")
    with pytest.raises(RuleError, match=f"t/rules.yaml:8: .*{cause}"):
        book(module).load("t")
