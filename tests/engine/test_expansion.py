import pytest

from hullwatch.errors import RuleError

FUNCTIONS = """
functions:
  twice: {of: [x], formula: 2 * x, notes: [Doubled., {when: x > 100, text: Large.}]}
  beside: {of: [x, y], formula: twice(y) - x + breadth_m}
  total: {of: [x], formula: 'sum(anchors, x)'}
"""


def test_arguments_keep_their_brackets_and_their_own_names(value):
    finding = value("beside(1 + 2, 4 - 1) * 2", {"breadth_m": 10.0}, FUNCTIONS)
    assert finding["actual"] == 26
    assert finding["notes"] == "Doubled."


def test_a_note_of_a_function_reads_the_arguments(value):
    assert "Large." in value("twice(101)", module=FUNCTIONS)["notes"]


def test_an_argument_is_read_where_the_function_puts_it(value):
    anchors = [{"anchor": "a", "mass_kg": 3.0}, {"anchor": "b", "mass_kg": 4.0}]
    assert value("total(2 * mass_kg)", module=FUNCTIONS, anchors=anchors)["actual"] == 14


def test_a_missing_input_of_a_function_is_reported(value):
    assert value("beside(1, 2)", module=FUNCTIONS)["missing"] == "breadth_m"


@pytest.mark.parametrize(
    ("function", "cause"),
    [
        ("f: {of: [x, y], formula: x}", r"write f\(x, y\)"),
        ("f: {of: [x], formula: f(x)}", "in a cycle"),
        ("f: {of: [x], formula: g(g(g(g(g(x)))))}, g: {of: [x], formula: x*x*x*x*x}", "characters"),
        ("f: {of: [x, x], formula: x}", "twice"),
        ("min: {of: [x], formula: x}", "built-in"),
    ],
)
def test_faulty_function_is_refused(book, function, cause):
    with pytest.raises(RuleError, match=f"^t/rules.yaml:.*{cause}"):
        book(f"functions: {{{function}}}\nquantities: {{q: f(1)}}").load("t")
