import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.errors import RuleError


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("bredth_m", "unknown name 'bredth_m'.*did you mean 'breadth_m'"),
        ("q + 1", "cycle: q -> q"),
        ("__import__('os')", "no function '__import__'"),
        ("().__class__", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("[x for x in (1, 2)]", "not allowed"),
        ("'a' * 10", "is text, where a number is needed"),
        ("2 ^ 3", r"write \*\* for a power"),
        ("1 +", "cannot read the formula"),
        ("ship_type == 'tugg'", "not a value of ship_type"),
        ("1 if breadth_m else 2", "where a condition is needed"),
        ("min(1)", "takes 2 argument"),
        ("1" + "+1" * 500, "nested too deeply"),
        ("(" * 900 + "1" + ")" * 900, "formula"),
    ],
)
def test_faulty_formula_names_file_line_and_cause(book, formula, cause):
    with pytest.raises(RuleError, match=f"^t/rules.yaml:2: .*{cause}"):
        book(f"quantities:\n  q: >\n    {formula}").load("t")


@pytest.mark.parametrize(
    ("module", "cause"),
    [
        ("a: &a [1]\nb: [*a, *a]", "aliases"),
        ("quantities: !!python/object/apply:os.getcwd []", "tags"),
        ("quantites: {}", "did you mean 'quantities'"),
        ("constants: {a: 1, a: 2}", "twice"),
        ("constants: {a: nan}", "not a number"),
        ("include: [../../outside]", "no file"),
        ("checks: {c: {actual: 1, at_least: 1}}", "needs a 'clause'"),
        ("quantities: {q: {formula: 1, or_declared: true}}", "is no column of ships"),
        ("constants: {a: 1}\n---\nconstants: {a: 2}", "already defined"),
        ("a: " + "[" * 99 + "]" * 99, "nested"),
    ],
)
def test_faulty_module(book, module, cause):
    with pytest.raises(RuleError, match=rf"^t/rules.yaml:\d: .*{cause}"):
        book(module).load("t")


def test_later_layers_change_only_what_they_give(book):
    files = {
        "iacs/shared.yaml": "constants: {k: 1}\nchecks: {c: {actual: 1, at_least: k, unit: m}}",
        "u/edition.yaml": "extends: t",
        "u/change.yaml": "constants: {k: 2}\nchecks: {c: {more_than: k}}",
    }
    library = book("include: [iacs/shared]\nchecks: {c: {clause: '1.10'}}", **files)
    old, new = (library.load(name).edition for name in "tu")
    assert (old.constants["k"].value, old.checks["c"].comparison) == (1, "at_least")
    assert (new.constants["k"].value, new.checks["c"].comparison) == (2, "more_than")
    assert (new.checks["c"].clause, new.checks["c"].unit) == ("1.10", "m")


def test_draft_cannot_read_outside_its_folder(tmp_path):
    (tmp_path / "secret.csv").write_text("k,v\na,1")
    draft = tmp_path / "drafts" / "draft.yaml"
    draft.parent.mkdir()
    draft.write_text("amends: stated-limits\ntables: {t: {file: ../secret.csv, by: [{key: k}]}}")
    library = RuleLibrary()
    with pytest.raises(RuleError, match=r"draft.yaml:2: there is no file"):
        library.load("stated-limits", [library.amendment(draft).file])
