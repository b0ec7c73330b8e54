"""Delimited text in any usual encoding, with any usual separator."""

import codecs
import csv
import io
import re
from collections import Counter
from dataclasses import replace
from itertools import islice

import polars as pl

from hullwatch.errors import InputError
from hullwatch.intake import limits
from hullwatch.intake.grid import Grid, column_letter, numbered

_SEPARATORS = ("\t", ";", "|", ",")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORD_CODE_PAGES = ["cp949", "cp932", "gb18030", "cp1251", "cp1253"]
_HEAD_BYTES = 200_000
_HEAD_RECORDS = 200


def read_text(data: bytes, encoding: str | None) -> Grid:
    data, notices = _as_utf8(data, encoding)
    head = data[:_HEAD_BYTES].decode(errors="ignore")
    if re.match(r"\s*(<[!?a-zA-Z]|\{\s*\"|\[\s*\{)", head):
        raise InputError("it is HTML, XML or JSON. Save the table as xlsx or CSV")
    if declared := re.match(r'"?sep=(.)"?\s*?\n', head, re.IGNORECASE):
        separator, data = declared[1], data[len(declared[0].encode()) :]
    else:
        separator = _separator(head)
    if len(data) > limits.MAX_ROWS:
        limits.refuse_above(data.count(b"\n"), limits.MAX_ROWS, "rows")
    last_line = data[data.rfind(b"\n") + 1 :]
    is_whole = not last_line or last_line.count(separator.encode()) >= _usual_count(head, separator)
    grid = _read_regular(data, separator) if len(data) > _HEAD_BYTES and is_whole else None
    grid = grid or _read_records(data.decode(), separator)
    return replace(grid, number_style="point" if separator == "," else "unknown", notices=notices)


def _as_utf8(data: bytes, encoding: str | None) -> tuple[bytes, list[str]]:
    notices = []
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    encoding = marked or encoding or _wide_encoding(data)
    if encoding is None and not data.isascii() and not _is_utf8(data):
        mended = _mended_utf8(data)
        data, encoding = (mended, None) if mended else (data, _code_page(data))
        notices.append(
            f"The file is not valid UTF-8 and was read as {encoding or 'UTF-8 mixed with cp1252'}. "
            "If names look wrong, give the right one with --encoding"
        )
    if encoding is not None:
        try:
            data = data.decode(encoding).lstrip("\ufeff").encode()
        except LookupError:
            raise InputError(f"--encoding {encoding} is not a known encoding") from None
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"line {line} is not {encoding} text. Give the right encoding with --encoding"
            ) from None
    data = data.rstrip(b"\x00\x1a")
    _refuse_binary(data)
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data, notices


def _refuse_binary(data: bytes) -> None:
    head = data[:_HEAD_BYTES]
    if len(re.findall(rb"[\x00-\x08]", head)) > max(1, len(head) / 200):
        raise InputError("it is not text, a workbook or a Parquet file")


def _mended_utf8(data: bytes) -> bytes | None:
    """UTF-8 into which a few Windows-1252 characters were pasted; None if it is not that."""
    text = data.decode(errors="surrogateescape")
    stray = len(re.findall("[\udc80-\udcff]", text))
    if len(re.findall("[^\x00-\x7f]", text)) < 4 * stray:
        return None
    return re.sub(
        "[\udc80-\udcff]", lambda m: bytes([ord(m[0]) - 0xDC00]).decode("cp1252", "replace"), text
    ).encode()


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark shows as a zero in every other byte."""
    head = data[:400]
    for zeros, name in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > 0.6 * len(zeros):
            return name
    return None


def _code_page(data: bytes) -> str:
    _refuse_binary(data)
    lines = (line for line in io.BytesIO(data) if not line.isascii())
    sample = b"".join(islice(lines, 500))
    # Accents stand alone among ASCII letters; other scripts make whole words of high bytes.
    in_words = sum(map(len, re.findall(rb"[\x80-\xff]{3,}|(?:[\x81-\x9f][\x40-\xfc]){2,}", sample)))
    if in_words * 2 > len(re.findall(rb"[\x80-\xff]", sample)):
        from charset_normalizer import from_bytes

        if best := from_bytes(sample, cp_isolation=_WORD_CODE_PAGES).best():
            return _korean_or_chinese(sample) if best.encoding == "cp949" else best.encoding
    polish_letters = rb"[A-Za-z][\xa3\xb3\xb9\xa5\x8c\x8f\x9f\xaf\xbf][A-Za-z]|\xa3[A-Za-z\xf3]"
    return "cp1250" if re.search(polish_letters, sample) else "cp1252"


def _korean_or_chinese(sample: bytes) -> str:
    """The two share their bytes, but Chinese read as Korean is strewn with Han characters."""
    text = sample.decode("cp949", "replace")
    han, hangul = (
        len(re.findall(run, text)) for run in ("[\u4e00-\u9fff\uf900-\ufaff]", "[가-힣]")
    )
    is_chinese = han > 0.15 * hangul and "\ufffd" not in sample.decode("gb18030", "replace")
    return "gb18030" if is_chinese else "cp949"


def _separator(head: str) -> str:
    """The one that splits most rows, the header among them, into the same number of fields."""

    def evenness(separator: str) -> tuple[int, int]:
        reader = csv.reader(io.StringIO(head), delimiter=separator, skipinitialspace=True)
        try:
            records = [record for record in islice(reader, _HEAD_RECORDS) if len(record) > 1]
        except csv.Error:
            return 0, 0
        return len(records), max(Counter(map(len, records)).values(), default=0)

    return max(_SEPARATORS, key=evenness)


def _usual_count(head: str, separator: str) -> int:
    return Counter(line.count(separator) for line in head.split("\n")).most_common(1)[0][0]


def _read_regular(data: bytes, separator: str) -> Grid | None:
    """The quick way for a large file; None if its rows are ragged or oddly quoted."""
    head = data[:_HEAD_BYTES].decode(errors="ignore")
    if f'{separator} "' in head:
        return None
    reader = csv.reader(io.StringIO(head), delimiter=separator)
    try:
        records = [(record, reader.line_num) for record in islice(reader, _HEAD_RECORDS)]
    except csv.Error:
        return None
    width = max(len(record) for record, _ in records)
    limits.refuse_above(width, limits.MAX_COLUMNS, "columns")
    titles = next(i for i, (record, _) in enumerate(records) if len(record) == width)
    if any(len(record) > width / 2 for record, _ in records[:titles]):
        return None  # the header is among them, and some row is longer than it
    try:
        body = pl.read_csv(
            data,
            has_header=False,
            separator=separator,
            skip_lines=records[titles - 1][1] if titles else 0,
            schema={column_letter(i): pl.String for i in range(width)},
            truncate_ragged_lines=False,
        )
    except pl.exceptions.PolarsError:
        return None
    above = _frame([record for record, _ in records[:titles]], width)
    return Grid("", numbered(pl.concat([above, body])), last_row=titles + body.height)


def _read_records(text: str, separator: str) -> Grid:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    records: list[list[str]] = []
    line = 0
    try:
        for record in reader:
            if reader.line_num > line + 1 and _swallows_rows(record, separator):
                raise csv.Error
            records.append(record)
            line = reader.line_num
    except csv.Error:
        raise InputError(
            f'line {line + 1} opens a quotation mark (") that is not closed, '
            "or has a cell of more than 131,072 characters"
        ) from None
    counts = [len(record) for record in records]
    width = max(counts, default=0)
    limits.refuse_above(width, limits.MAX_COLUMNS, "columns")
    field_counts = pl.DataFrame({"fields": counts}, schema={"fields": pl.Int64})
    field_counts = field_counts.with_row_index("_row", 1).cast({"_row": pl.Int64})
    return Grid(
        "",
        numbered(_frame(records, width)),
        field_counts=field_counts,
        ends_mid_line=not text.endswith("\n"),
        last_row=len(records),
    )


def _swallows_rows(record: list[str], separator: str) -> bool:
    """Whether a cell that runs over several lines has taken in what look like whole rows."""
    enough = max(len(record) - 1, 3)
    return any(
        line.count(separator) >= enough or (cell.endswith("\n") and separator in line)
        for cell in record
        for line in cell.split("\n")[1:]
    )


def _frame(records: list[list[str]], width: int) -> pl.DataFrame:
    return pl.DataFrame(
        {
            column_letter(i): [record[i] or None if i < len(record) else None for record in records]
            for i in range(width)
        },
        schema={column_letter(i): pl.String for i in range(width)},
    )
