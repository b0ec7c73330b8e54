"""Comparison and rounding that floating-point error cannot tip.

Arguments are used more than once, so callers pass evaluated columns and not long expressions.
"""

import polars as pl

RELATIVE_TOLERANCE = 1e-12
ABSOLUTE_TOLERANCE = 1e-13  # a difference of ordinary numbers that should have been zero


def slack(value: pl.Expr) -> pl.Expr:
    return value.abs() * RELATIVE_TOLERANCE + ABSOLUTE_TOLERANCE


def compare(left: pl.Series, operator: str, right: pl.Series) -> pl.Series:
    difference = left - right
    tolerance = right.zip_with(right >= 0, right * -1) * RELATIVE_TOLERANCE + ABSOLUTE_TOLERANCE
    match operator:
        case ">=":
            return difference >= tolerance * -1
        case ">":
            return difference > tolerance
        case "<=":
            return difference <= tolerance
        case "<":
            return difference < tolerance * -1
        case "==":
            return (difference <= tolerance) & (difference >= tolerance * -1)
    return (difference > tolerance) | (difference < tolerance * -1)


def floor(value: pl.Expr) -> pl.Expr:
    return (value + slack(value)).floor()


def ceil(value: pl.Expr) -> pl.Expr:
    return (value - slack(value)).ceil()


def round_half_away(value: pl.Expr, decimals: pl.Expr) -> pl.Expr:
    scale = pl.lit(10.0).pow(decimals)
    return value.sign() * floor(value.abs() * scale + 0.5) / scale
