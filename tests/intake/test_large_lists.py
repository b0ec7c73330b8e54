"""A file read in parts must come out exactly as it does read whole."""

import io
import random

import polars as pl
import pytest

from hullwatch.errors import InputError
from hullwatch.intake import large_lists, pieces

SHIPS = [{"ship": f"S{n}", "ship_id": f"S{n}", "name": f"Tern {n}"} for n in range(8)]
HEADER = "ship,survey_date,element,structure,as_built_mm,gauged_mm,space,remarks"


def messy_lines(count=900):
    """Shuffled rows whose repeats, conflicts and as-built changes lie far apart."""
    pick = random.Random(7).choice
    spellings = ["S{}", "s{}", "Tern {}", "MV TERN {}"] * 5 + ["Stranger {}", ""]
    lines = [
        ",".join(
            [
                pick(spellings).format(pick(range(8))),
                pick(["2021-04-03", "03/04/2021", "2024-05-06"] * 6 + ["never", ""]),
                f"P{pick(range(40))}",
                pick(["deck_plating"] * 20 + ["Upper deck", "keel plate", "x"]),
                pick(["12"] * 20 + ["11", "14", "#ERROR"]),
                pick(["11"] * 20 + ["10.5", '"11,250"', "0", "110", "thin", "14.5", ""]),
                pick(["", "", "wbt"]),
                pick([""] * 9 + ['"two\nlines"', '"a ""b"", c"']),
            ]
        )
        for _ in range(count)
    ]
    for place, odd in ((300, ""), (301, ",,,,,,,"), (500, HEADER), (650, "")):
        lines.insert(place, odd)
    # Only the last row shows that the day comes first.
    return [HEADER, *lines, "S1,25/04/2021,P1,deck_plating,12,11,,"]


def everything(outcome):
    def ordered(rows):
        return sorted((sorted(row.items()) for row in rows), key=repr)

    kinds = [outcome.rows("gaugings"), outcome.rows("gaugings", "unreadable")]
    sources = {repr(batch.sources) for part in outcome.parts for batch in part.batches}
    return [*map(ordered, [*kinds, outcome.rejects, outcome.notices]), outcome.counts, sources]


@pytest.fixture
def in_parts(read, monkeypatch):
    def run(content, **options):
        with monkeypatch.context() as patch:
            patch.setattr(pieces, "BYTES_IN_PIECE", 9000)
            patch.setattr(pieces, "CELLS_IN_PIECE", 2000)
            patch.setattr(pieces, "TOP_BYTES", 6000)
            patch.setattr(large_lists, "ROWS_IN_PART", 300)
            return read(content, {"ships": SHIPS}, **options)

    return run


def as_parquet(lines):
    buffer = io.BytesIO()
    pl.read_csv("\n".join(lines).encode(), infer_schema=False).write_parquet(buffer)
    return buffer.getvalue()


def with_titles_and_ragged_rows(lines):
    lines[700:700] = ["S2,2024-05-06,P77,deck_plating,12,11,5,,shifted", "S3,2024-05-06,P78"]
    return "\ufeff" + "\r\n".join(["Fleet gaugings", "", *lines, ""])


@pytest.mark.parametrize("written", ["\n".join, as_parquet, with_titles_and_ragged_rows])
def test_parts_give_what_the_whole_file_gives(read, in_parts, written, monkeypatch):
    monkeypatch.setattr("hullwatch.intake.text_files._HEAD_BYTES", 5000)
    content = written(messy_lines())
    whole, parted = read(content, {"ships": SHIPS}), in_parts(content)
    assert sum(bool(part.batches) for part in parted.parts) >= 3
    assert everything(parted) == everything(whole)
    causes = {row["cause"] for row in parted.rejects + parted.notices}
    assert causes >= {"conflict", "as_built_changed", "unknown_ship", "key", "unknown_column"}
    assert "ambiguous_date" not in causes
    assert parted.counts[2] > 10


def test_a_conflict_between_the_first_and_last_rows_is_found(in_parts):
    between = [f"S{n % 8},2024-05-06,P{n},deck_plating,12,11,," for n in range(900)]
    first, last = "S5,2024-05-06,X,deck_plating,12,11,,", "tern 5,6 May 2024,X,deck_plating,12,9,,"
    outcome = in_parts("\n".join([HEADER, first, *between, last]))
    assert len(outcome.parts) > 3
    assert outcome.faults == [(2, "gauged_mm", "cell", "conflict"), (903, None, "row", "conflict")]


def second_list(lines):
    return "\n".join([*lines, "ship,anchor,mass_kg", "S1,port,4000"])


def late_accent(lines):
    return "\n".join([*lines, "S1,2024-05-06,Tôle,deck_plating,12,11,,"]).encode("cp1252")


@pytest.mark.parametrize("written", [second_list, late_accent])
def test_what_cannot_be_divided_is_read_whole(read, in_parts, written):
    content = written(messy_lines())
    assert everything(in_parts(content)) == everything(read(content, {"ships": SHIPS}))


def test_an_error_deep_in_the_file_names_its_true_line(in_parts):
    lines = [f"S1,2024-05-06,P{n},deck_plating,12,11,," for n in range(900)]
    lines[800] = 'S1,2024-05-06,"P,deck_plating,12,11,,'
    with pytest.raises(InputError, match="line 802 opens a quotation mark"):
        in_parts("\n".join([HEADER, *lines]))
