"""Drafts as users write them: badly, in other encodings, or with ill will."""

import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment
from hullwatch.errors import RuleError

BOOK = {
    "t/edition.yaml": "title: Test",
    "t/rules.yaml": """
constants: {factor: 2}
quantities: {wanted_m: factor * breadth_m}
checks:
  length: {clause: '1', actual: rule_length_m, at_least: wanted_m}
""",
}


@pytest.fixture
def load(tmp_path):
    (tmp_path / "drafts").mkdir()

    def run(text, encoding="utf-8", **beside):
        for name, content in beside.items():
            (tmp_path / "drafts" / f"{name}.csv").write_text(content)
        path = tmp_path / "drafts" / "draft.yaml"
        path.write_bytes(f"amends: t\n{text}".encode(encoding))
        library = RuleLibrary(stored=BOOK)
        return library.load("t", [library.amendment(path).file])

    return run


def finding(rules, **tables):
    ships = pl.DataFrame({"ship": ["1"], "breadth_m": [10.0], "rule_length_m": [50.0]})
    return Assessment(rules, {"ships": ships, **tables}).findings().row(0, named=True)


def formula(text):
    return f"quantities:\n  wanted_m: >\n    {text}\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_unicode_encodings_and_windows_line_ends_are_read(load, encoding):
    rules = load("constants:\r\n  factor: {value: 3, title: Współczynnik 계수}\r\n", encoding)
    assert rules.edition.constants["factor"].title == "Współczynnik 계수"
    assert finding(rules)["required"] == 30


@pytest.mark.parametrize(("encoding", "title"), [("cp1250", "Żuraw"), ("cp949", "계수")])
def test_a_legacy_encoding_is_refused_with_its_line_and_not_guessed(load, encoding, title):
    with pytest.raises(RuleError, match=r"draft.yaml:2: not UTF-8 text; save it as UTF-8"):
        load(f"title: {title}\n", encoding)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (formula("factor * bredth_m"), r":3: unknown name 'bredth_m'.*'breadth_m'"),
        (formula("breadth_m ^ 2"), r":3: .* write \*\* for a power"),
        (formula("wanted_m + 1"), r":3: quantities form a cycle"),
        ("constants:\n  factor: 2,5\n", r":3: '2,5' is not a number"),
        ("constants:\n  facter: 3\n", r":3: nothing reads the new constant 'facter'.*'factor'"),
        (
            "quantities:\n  wantd_m: 3\n",
            r":3: nothing reads the new quantity 'wantd_m'.*'wanted_m'",
        ),
        ("constants:\n  breadth_m: 3\n", r":3: nothing reads the new constant 'breadth_m'"),
        ("constant: {factor: 3}\n", r":2: unknown key 'constant'.*'constants'"),
        ("constants:\n\tfactor: 3\n", r":3: not valid YAML"),
        ("contracts_from: 1/7/2027\n", r":2: '1/7/2027' is not a date"),
        ("remove: [lenght]\n", r":2: there is no 'lenght' to remove.*'length'"),
    ],
)
def test_a_fault_is_named_with_file_line_and_cause(load, text, message):
    with pytest.raises(RuleError, match=f"^draft.yaml{message}"):
        load(text)


@pytest.mark.parametrize(
    "text",
    [
        formula("__import__('pathlib').Path('MARK').touch()"),
        formula("open('MARK', 'w')"),
        formula("breadth_m.__class__.__mro__"),
        formula("(lambda: 1)()"),
        formula("[1 for _ in range(10 ** 12)]"),
        formula("f'{breadth_m}'"),
        formula("'a' * 10 ** 12"),
        "title: !!python/object/apply:pathlib.Path.touch [MARK]\n",
    ],
)
def test_code_is_refused_and_never_run(load, tmp_path, text):
    mark = tmp_path / "mark"
    with pytest.raises(RuleError, match=r"^draft.yaml:\d"):
        load(text.replace("MARK", str(mark)))
    assert not mark.exists()


@pytest.mark.parametrize("power", ["9 ** 9 ** 9 ** 9", "exp(1e200)", "round(1, 1e200)", "1 / 0"])
def test_a_huge_power_is_no_number_and_no_pass(load, power):
    assert finding(load(formula(f"-({power})")))["status"] == "refer"


def _doubling_functions():
    steps = (f"  f{n}: {{of: [x], formula: f{n + 1}(x) + f{n + 1}(x)}}" for n in range(11))
    return "\n".join(["functions:", *steps, "  f11: {of: [x], formula: x}", formula("f0(1)")])


def _functions_that_discard_their_work():
    names = ", ".join(f"a{n}" for n in range(100))
    calls = (", ".join([f"f{n + 1}(x)"] * 100) for n in range(8))
    steps = (f"  f{n}: {{of: [x], formula: 'drop({call})'}}" for n, call in enumerate(calls))
    ends = [f"  drop: {{of: [{names}], formula: '1'}}", "  f8: {of: [x], formula: x}"]
    return "\n".join(["functions:", *steps, *ends, formula("f0(1)")])


def _table(rows):
    return "k,v\n" + "\n".join(f"{n},1" for n in range(rows))


def _tables(count, more=""):
    entries = (f"  t{n}: {{file: big.csv, by: [{{key: k}}]{more}}}" for n in range(count))
    return "\n".join(["tables:", *entries, ""])


def _quantities(count, text):
    return "\n".join(["quantities:", *(f"  q{n}: {text.format(n=n)}" for n in range(count)), ""])


def _chain(length):
    links = (f"  q{n}: q{n + 1} + q{n + 1}" for n in range(length))
    return "\n".join(["quantities:", *links, f"  q{length}: 1", "  wanted_m: q0"])


_GRID = "a,b,c,v\n" + ",".join(["|".join(map(str, range(100)))] * 3) + ",1"
_BLOW_UPS = {
    "brackets": (formula("(" * 1500 + "1" + ")" * 1500), "cannot read|too deeply"),
    "signs": (formula("-" * 3000 + "1"), "too deeply"),
    "yaml nesting": ("about: " + "[" * 5000 + "]" * 5000, "nest"),
    "yaml aliases": ("about: &a [x, x]\ntitle: [*a, *a]\n", "aliases"),
    "large file": ("about: " + "x" * 3_000_000, "larger than"),
    "long chain": (_chain(900), "too long a chain"),
    "doubling functions": (_doubling_functions(), "written out"),
    "discarding functions": (_functions_that_discard_their_work(), "written out"),
    "long table": (_tables(1).replace("big", "long"), "more than 5000 rows"),
    "one file as many tables": (_tables(900), "tables are too large in all"),
    "many changed rows": (_tables(1, ", rows: [" + "{k: 1, v: 2}," * 900 + "]"), "too large"),
    "grid": ("tables:\n  g: {file: grid.csv, by: [{key: a}, {key: b}, {key: c}]}", "too large"),
    "many look-ups": (_tables(1) + _quantities(900, "t0.v({n})"), "large tables too often"),
    "many collapse analyses": (
        _quantities(900, "collapse_moment(series(anchors, '{n}'), True, True)"),
        "calls collapse_moment more than 32 times",
    ),
}


@pytest.mark.parametrize("name", _BLOW_UPS)
def test_a_draft_cannot_ask_for_unbounded_work(load, name):
    text, message = _BLOW_UPS[name]
    with pytest.raises(RuleError, match=rf"^\w+\.\w+:\d+: .*({message})"):
        load(text, big=_table(4000), long=_table(6000), grid=_GRID)


@pytest.mark.parametrize(
    "strake",
    ["describe_strake(0, 0, 1e9, 1e9, 0, 10, 235, 2e5, True, 1, 1, 1)", "'5'", "'[[], 7]'"],
)
def test_a_procedure_refers_an_absurd_section(load, strake):
    rules = load(formula(f"collapse_moment(series(anchors, {strake}), True, True)"))
    anchors = pl.DataFrame({"ship": ["1"], "anchor": ["port"]})
    assert finding(rules, anchors=anchors)["status"] == "refer"


@pytest.mark.parametrize("name", ["../private.csv", "FOLDER/private.csv", "link.csv"])
def test_only_tables_beside_the_draft_are_read(load, tmp_path, name):
    (tmp_path / "private.csv").write_text(_table(2))
    (tmp_path / "drafts" / "link.csv").symlink_to(tmp_path / "private.csv")
    text = _tables(1) + formula("t0.v(1)")
    assert finding(load(text, big=_table(2)))["required"] == 1
    with pytest.raises(RuleError, match=r"draft.yaml:3: there is no file"):
        load(text.replace("big.csv", name.replace("FOLDER", str(tmp_path))))


def test_modules_outside_the_rule_folders_cannot_be_included(tmp_path):
    (tmp_path / "rules" / "t").mkdir(parents=True)
    for name, text in BOOK.items():
        (tmp_path / "rules" / name).write_text(text)
    (tmp_path / "private.yaml").write_text("constants: {factor: 5}")
    for wanted in ("../private", tmp_path / "private"):
        (tmp_path / "draft.yaml").write_text(f"amends: t\ninclude: ['{wanted}']")
        library = RuleLibrary([tmp_path / "rules"])
        with pytest.raises(RuleError, match=r"draft.yaml:2: there is no file"):
            library.load("t", [library.amendment(tmp_path / "draft.yaml").file])
