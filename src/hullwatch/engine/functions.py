"""The functions of numbers that a formula may call, as polars expressions."""

from collections.abc import Callable, Mapping

import polars as pl

from hullwatch.engine import exact

DAYS_PER_YEAR = 365.25

# These use their argument once and keep an unknown unknown.
ELEMENTARY: Mapping[str, Callable[[pl.Expr], pl.Expr]] = {
    "abs": pl.Expr.abs,
    "sqrt": pl.Expr.sqrt,
    "cbrt": pl.Expr.cbrt,
    "exp": pl.Expr.exp,
    "ln": pl.Expr.log,
    "log10": pl.Expr.log10,
    "sin": pl.Expr.sin,
    "cos": pl.Expr.cos,
    "tan": pl.Expr.tan,
    "asin": pl.Expr.arcsin,
    "acos": pl.Expr.arccos,
    "atan": pl.Expr.arctan,
    "sinh": pl.Expr.sinh,
    "cosh": pl.Expr.cosh,
    "tanh": pl.Expr.tanh,
    "radians": pl.Expr.radians,
    "degrees": pl.Expr.degrees,
}


def _all_known(value: pl.Expr, arguments: tuple[pl.Expr, ...]) -> pl.Expr:
    return pl.when(*(argument.is_not_null() for argument in arguments)).then(value)


def _least(*values: pl.Expr) -> pl.Expr:
    return _all_known(pl.min_horizontal(values), values)


def _greatest(*values: pl.Expr) -> pl.Expr:
    return _all_known(pl.max_horizontal(values), values)


def _clamp(value: pl.Expr, low: pl.Expr, high: pl.Expr) -> pl.Expr:
    return _all_known(pl.min_horizontal(pl.max_horizontal(value, low), high), (value, low, high))


def _round(value: pl.Expr, decimals: pl.Expr | None = None) -> pl.Expr:
    return exact.round_half_away(value, pl.lit(0.0) if decimals is None else decimals)


def _years_between(start: pl.Expr, end: pl.Expr) -> pl.Expr:
    return (end - start).dt.total_days() / DAYS_PER_YEAR


# These repeat their arguments. With each: the type it takes, and the least and most arguments.
COMPOUND: Mapping[str, tuple[Callable[..., pl.Expr], str, int, int]] = {
    "min": (_least, "number", 2, 50),
    "max": (_greatest, "number", 2, 50),
    "clamp": (_clamp, "number", 3, 3),
    "floor": (exact.floor, "number", 1, 1),
    "ceil": (exact.ceil, "number", 1, 1),
    "round": (_round, "number", 1, 2),
    "years_between": (_years_between, "date", 2, 2),
}

# Over a child table's rows: the type taken, the type given, and the reduction.
AGGREGATES: Mapping[str, tuple[str, str, Callable[[pl.Expr], pl.Expr]]] = {
    "count": ("number", "number", pl.Expr.sum),
    "sum": ("number", "number", pl.Expr.sum),
    "least": ("number", "number", pl.Expr.min),
    "greatest": ("number", "number", pl.Expr.max),
    "all_of": ("flag", "flag", pl.Expr.all),
    "any_of": ("flag", "flag", pl.Expr.any),
    "series": ("any", "series", lambda values: values),
}
