"""The Great Expectations gate.

An expectation costs about 10 ms whatever it is given, and seconds on millions of rows. So each is
run once for a table, on the distinct values of all its columns with each value's own limits beside
it, and the callers join the failures back to the rows. Values that an expectation has passed are
remembered, since a fleet's files repeat the same ships and outcomes.
"""

import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

import polars as pl

from hullwatch.offline import disable_telemetry

_ONE_AT_A_TIME = threading.Lock()
_MOST_REMEMBERED = 10_000
_RESULT_FORMAT = {
    "result_format": "COMPLETE",
    "partial_unexpected_count": 0,
    "return_unexpected_index_query": False,
}


class GateError(RuntimeError):
    """An expectation crashed. That is a fault of the program, never a verdict on the data."""


@dataclass(frozen=True)
class Expect:
    """An expectation by its class name in Great Expectations, with its arguments."""

    kind: str
    arguments: Mapping[str, Any] = field(default_factory=dict)


def not_null(column: str) -> Expect:
    return Expect("ExpectColumnValuesToNotBeNull", {"column": column})


def in_set(column: str, values: list[Any]) -> Expect:
    return Expect("ExpectColumnValuesToBeInSet", {"column": column, "value_set": values})


def greater(column: str, than: str, *, or_equal: bool) -> Expect:
    return Expect(
        "ExpectColumnPairValuesAToBeGreaterThanB", _pair(column, than) | {"or_equal": or_equal}
    )


def equal(column: str, other: str) -> Expect:
    return Expect("ExpectColumnPairValuesToBeEqual", _pair(column, other))


def _pair(first: str, second: str) -> dict[str, Any]:
    return {"column_A": first, "column_B": second, "ignore_row_if": "either_value_is_missing"}


@cache
def _batch_definition() -> Any:
    disable_telemetry()
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("intake").add_dataframe_asset("values")
    return asset.add_batch_definition_whole_dataframe("values")


def warm_up() -> None:
    """Loads Great Expectations now, so that the first file does not wait for it."""
    refused(pl.DataFrame({"value": [1]}), not_null("value"))


def failures(values: pl.DataFrame, suite: Mapping[str, Expect]) -> dict[str, list[int]]:
    """For each named expectation, the positions of the rows of `values` that fail it."""
    failed: dict[str, list[int]] = {name: [] for name in suite}
    wanted = {name: expect for name, expect in suite.items() if _has_work(values, expect)}
    if not wanted:
        return failed
    with _ONE_AT_A_TIME:
        batch = _batch_definition().get_batch({"dataframe": values.to_pandas()})
        import great_expectations as gx

        expectations = [
            getattr(gx.expectations, expect.kind)(**expect.arguments, meta={"name": name})
            for name, expect in wanted.items()
        ]
        outcome = batch.validate(
            gx.ExpectationSuite("intake", expectations=expectations), result_format=_RESULT_FORMAT
        )
    if len(outcome.results) != len(wanted):
        raise GateError(f"Of {len(wanted)} expectations, {len(outcome.results)} were run")
    for result in outcome.results:
        name = result.expectation_config.meta["name"]
        positions = result.result.get("unexpected_index_list") or []
        if result.result.get("unexpected_count") != len(positions) or not (
            result.success or positions
        ):
            raise GateError(f"The expectation '{name}' crashed: {result.exception_info}")
        failed[name] = positions
        if not positions:
            _remember(values, wanted[name])
    return failed


def _columns(expect: Expect) -> list[str]:
    return [name for key, name in expect.arguments.items() if key.startswith("column")]


@lru_cache(maxsize=256)
def _passed_before(expectation: str) -> set[tuple[object, ...]]:
    return set()


def _has_work(values: pl.DataFrame, expect: Expect) -> bool:
    """Whether there is any value that the expectation looks at and has not passed already."""
    judged = values.select(_columns(expect))
    if expect.kind != "ExpectColumnValuesToNotBeNull":
        judged = judged.drop_nulls()
    return judged.height > _MOST_REMEMBERED or not _passed_before(repr(expect)).issuperset(
        judged.iter_rows()
    )


def _remember(values: pl.DataFrame, expect: Expect) -> None:
    passed = _passed_before(repr(expect))
    if len(passed) + values.height <= _MOST_REMEMBERED:
        passed.update(values.select(_columns(expect)).iter_rows())


def refused(values: pl.DataFrame, expect: Expect) -> pl.DataFrame:
    """The rows of `values` that fail one expectation."""
    return values[failures(values, {expect.kind: expect})[expect.kind], :]
