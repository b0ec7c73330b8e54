"""Which ship each row belongs to."""

import polars as pl

from hullwatch.intake import gate
from hullwatch.intake.headers import IDENTITY, SHIPS
from hullwatch.intake.parsing import clean_text
from hullwatch.intake.problems import all_faults, faults
from hullwatch.intake.results import UNKNOWN_SHIP
from hullwatch.schema import Table

_IMO_SUITE = {
    "An IMO number has seven digits, not all of them 0": gate.not_null("readable"),
    "The check digit of the IMO number is wrong": gate.equal("check_digit", "expected_digit"),
}


def _imo_digits(text: pl.Expr) -> pl.Expr:
    # A spreadsheet may write 1.002005E+06, which still has every digit.
    plain = text.str.normalize("NFKC").str.replace(r"^([0-9][.,][0-9]{6})[eE]\+?0?6$", "$1")
    bare = plain.str.replace(r"(?i)^'?(imo)? ?(no\.?|number)?[ :#-]*", "")
    digits = bare.str.replace(r"[.,]0{1,2}$", "").str.replace_all("[ ,.']", "")
    return pl.when(digits.str.contains("^[0-9]{7}$") & (digits != "0000000")).then(digits)


def _with_imo_numbers(names: pl.DataFrame) -> pl.DataFrame:
    """Adds `number`, the IMO number if it is one, and `not_imo`, why it is not."""
    names = names.with_columns(number=_imo_digits(pl.col("imo_text")))
    digit = [pl.col("number").str.slice(place, 1).cast(pl.Int64) for place in range(7)]
    values = names.select(
        readable=pl.when(pl.col("number").is_not_null() | pl.col("imo_text").is_null()).then(1.0),
        check_digit=digit[6],
        expected_digit=pl.sum_horizontal(digit[place] * (7 - place) for place in range(6)) % 10,
    )
    reasons: list[str | None] = [None] * names.height
    for reason, positions in gate.failures(values, _IMO_SUITE).items():
        for position in positions:
            reasons[position] = reason
    names = names.with_columns(not_imo=pl.Series(reasons, dtype=pl.String))
    return names.with_columns(number=pl.when(pl.col("not_imo").is_null()).then("number"))


def _look_up(text: pl.Expr, ships: pl.DataFrame, column: str) -> pl.Expr:
    """The one ship that has this text in that column, whatever the letter case."""
    pairs = ships.select("ship", text=pl.col(column).str.to_lowercase()).drop_nulls().unique()
    single = pairs.filter(pl.col("text").is_unique())
    return text.str.to_lowercase().replace_strict(
        single["text"], single["ship"], default=None, return_dtype=pl.String
    )


def _resolve(names: pl.DataFrame, known: pl.DataFrame, table: Table) -> pl.DataFrame:
    number, ship_id, other = pl.col("number"), pl.col("id_text"), pl.col("other_text")
    # A ship first held under its id stays under it when it comes again with an IMO number.
    by_number = pl.coalesce(
        _look_up(number, known, "imo"),
        _look_up(number, known, "ship"),
        _look_up(ship_id, known.filter(pl.col("imo").is_null()), "ship"),
        number,
    )
    if table.name == SHIPS:
        in_file = names.filter(number.is_not_null()).select(ship=by_number, ship_id=ship_id)
        known = pl.concat([known, in_file], how="diagonal")
    by_id = [_look_up(ship_id, known, "ship_id"), _look_up(ship_id, known, "ship"), ship_id]
    by_other = [_look_up(other, known, column) for column in ("ship", "ship_id", "name")]
    by_other += [_look_up(other.str.replace(r"(?i)^m[./]?[vts]\.? ", ""), known, "name")]
    by_other += [_look_up(_imo_digits(other), known, "imo"), other]
    return names.with_columns(
        key=pl.when(number.is_not_null())
        .then(by_number)
        .when(ship_id.is_not_null())
        .then(pl.coalesce(by_id))
        .when(pl.col("imo_text").is_null())
        .then(pl.coalesce(by_other))
    )


def _with_rival(names: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """Adds `rival`, the ship that the row's name or id points to, as on a sister ship's form."""
    by_name = _look_up(pl.col("other_text"), known, "name")
    by_id = _look_up(pl.col("id_text"), known, "ship_id")
    key = pl.col("key")
    rival = pl.when(by_id != key).then(by_id).when(by_name != key).then(by_name)
    return names.with_columns(rival=pl.when(key.is_in(known["ship"].implode())).then(rival))


def identify(
    rows: pl.DataFrame, table: Table, ships: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The rows with `ship` in place of the columns that named it, and their faults."""
    written = [name for name in IDENTITY if name in rows.columns]
    texts = {
        label: clean_text(pl.col(name)) if name in written else pl.lit(None, pl.String)
        for label, name in zip(("imo_text", "id_text", "other_text"), IDENTITY, strict=True)
    }
    # A ship's rows mostly stand together, so only the first of each run is looked up.
    changes = pl.any_horizontal(pl.col(written).ne_missing(pl.col(written).shift()))
    starts = rows.select(changes).to_series().scatter(0, True)
    runs = rows.select(written).filter(starts)
    names = runs.unique().with_columns(**texts)
    names = names.with_columns(
        pl.col("imo_text").replace("0", None),
        pl.col("id_text").str.replace(r"^([0-9]+)\.0$", "$1"),  # as a spreadsheet exports it
    )
    known = pl.concat(
        [pl.DataFrame(schema=dict.fromkeys((*IDENTITY, "name"), pl.String)), ships],
        how="diagonal_relaxed",
    )
    known = known.select(*IDENTITY, "name")
    names = _resolve(_with_imo_numbers(names), known, table).with_row_index("_name")
    suite = {"named": gate.not_null("key")}
    if table.name != SHIPS:
        # The value set may not be empty, and no ship has a blank key.
        wanted = known["ship"].filter(known["ship"].is_in(names["key"].implode()))
        suite["known"] = gate.in_set("key", ["", *wanted])
        names = _with_rival(names, known)
        suite["one_ship"] = gate.equal("key", "rival")
    failed = gate.failures(
        names.select("key", pl.selectors.by_name("rival", require_all=False)), suite
    )
    name = runs.join(
        names.select(*written, "_name"), on=written, nulls_equal=True, maintain_order="left"
    )["_name"].gather(starts.cum_sum() - 1)
    found = _faults(rows.select("_id", _name=name), names, failed, written[0])
    rows = rows.drop(written).with_columns(ship=names["key"].gather(name))
    if table.name == SHIPS:
        # A file that names a held ship in one way does not take its other number away.
        held = names.join(
            known, left_on="key", right_on="ship", how="left", suffix="_held", maintain_order="left"
        )
        for column, text in (("imo", "number"), ("ship_id", "id_text")):
            if column in written:
                values = held[text].fill_null(held[f"{column}_held"])
                rows = rows.with_columns(values.gather(name).alias(column))
    return rows, found


def _faults(
    rows: pl.DataFrame, names: pl.DataFrame, failed: dict[str, list[int]], first_column: str
) -> pl.DataFrame:
    not_imo, key = pl.col("not_imo"), pl.col("key")

    def rows_of(some: pl.DataFrame) -> pl.DataFrame:
        return rows.join(some, on="_name") if some.height else rows.clear()

    nameless = names[failed["named"], :]
    unknown = names[failed.get("known", []), :]
    doubted = rows_of(names.filter(not_imo.is_not_null() & key.is_not_null()))
    written = pl.col("imo_text")
    return all_faults(
        [
            faults(
                rows_of(nameless.filter(not_imo.is_not_null())),
                "imo",
                written,
                not_imo + ", and there is no ship_id to keep the row under",
                "row",
                "imo",
            ),
            faults(
                rows_of(nameless.filter(not_imo.is_null())),
                first_column,
                None,
                "The row names no ship: it needs an IMO number or a ship_id",
                "row",
                "key",
            ),
            faults(
                doubted.sort("_id").unique("_name", keep="first") if doubted.height else doubted,
                "imo",
                written,
                not_imo + ". The ship is known by its id, " + pl.col("id_text"),
                "doubt",
                "imo",
            ),
            faults(
                rows_of(names[failed.get("one_ship", []), :]),
                first_column,
                key,
                "The row names two ships: the name or id beside this belongs to " + pl.col("rival"),
                "row",
                "two_ships",
            ),
            faults(
                rows_of(unknown),
                first_column,
                key,
                "This ship is not in the fleet. Add it to a ships file",
                "row",
                UNKNOWN_SHIP,
            ),
        ]
    )
