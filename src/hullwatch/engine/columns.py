"""Operations on polars columns that keep an unknown unknown.

They call polars' kernels directly where they can. An edition has thousands of small operations,
and planning a query for each would cost twenty times the work itself.
"""

import math

import polars as pl


def repeated(value: object, height: int, dtype: pl.DataType) -> pl.Series:
    return spread(pl.Series([value], dtype=dtype), height)


def spread(values: pl.Series, height: int) -> pl.Series:
    """A single value as a whole column."""
    return values if len(values) == height else values.new_from_index(0, height)


def is_known(values: pl.Series) -> pl.Series:
    nulls = values.null_count()
    if nulls in (0, len(values)):
        return repeated(not nulls, len(values), pl.Boolean())
    return values.is_not_null()


def uniform(flags: pl.Series) -> bool | None:
    """The value that every row has, if they agree and none is unknown."""
    if flags.null_count():
        return None
    return True if flags.all() else None if flags.any() else False


def choose(condition: pl.Series, if_true: pl.Series, if_false: pl.Series) -> pl.Series:
    height = len(condition)
    otherwise = spread(if_false, height)
    if condition.null_count():
        otherwise = otherwise.zip_with(~condition, repeated(None, height, otherwise.dtype))
    return spread(if_true, height).zip_with(condition, otherwise)


def finite(values: pl.Series) -> pl.Series:
    if values.dtype != pl.Float64 or math.isfinite(values.sum()):
        return values
    return values.zip_with(values.is_finite(), repeated(None, len(values), pl.Float64()))
