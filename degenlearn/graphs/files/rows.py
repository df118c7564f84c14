"""Cut delimited text into rows of cells, whatever its separator."""

import csv
import re
import unicodedata
from typing import NamedTuple

from degenlearn.graphs.files.common import fault, lines

QUOTED = re.compile(r'"[^"]*"')
DECIMAL_COMMA = re.compile(r"\d+ +\d+ +\d+,\d+")


class Row(NamedTuple):
    line: int
    cells: list[str]


class Rows(NamedTuple):
    rows: list[Row]
    separator: str
    comments: list[Row]  # Each has the comment's words as its cells.


def split_rows(text: str) -> Rows:
    data, comments = [], []
    # Names that look the same are the same, however the accents and spaces were typed.
    text = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    for at, line in lines(text):
        if line.lstrip()[:1] in ("#", "%"):
            comments.append(Row(at, line.split()))
        elif not re.fullmatch(r'"?sep=."?', line, re.I):  # Excel's hint, which we do not need.
            # NetworkX ends each line of an edge list with the edge's attributes in braces.
            data.append(
                (
                    at,
                    line[: line.find("{")]
                    if line.endswith("}") and "{'" in line
                    else line.removesuffix("{}"),
                )
            )
    # The last lines decide, as the first may be a title or a header that is written differently.
    separator = _separator(
        [_without_comment(line, " ") for _, line in data[len(data) // 2 :][-50:]]
    )
    rows = [Row(at, cut(at, _without_comment(line, separator), separator)) for at, line in data]
    return Rows([row for row in rows if row.cells], separator, comments)


def _separator(sample: list[str]) -> str:
    bare = [QUOTED.sub("x", line).strip(" ") for line in sample]
    if not all(map(DECIMAL_COMMA.fullmatch, bare)):
        for separator in "\t;,|":
            if 2 * sum(separator in line.rstrip("\t") for line in bare) >= len(bare):
                return separator
    return " "


def _without_comment(line: str, separator: str) -> str:
    if "#" not in line:
        return line
    # Where names may hold spaces, "Room #1" is a name.
    mark = r"\s#" if separator in " \t" else r"\s#(\s|$)"
    found = re.search(mark, QUOTED.sub(lambda match: "x" * len(match[0]), line))
    return line[: found.start()] if found else line


def cut(at: int, line: str, separator: str) -> list[str]:
    """Return the trimmed cells of a line, without empty ones at its end."""
    if separator == "\t" and "\t" not in line and len(line.split()) == 2:
        separator = " "
    if '"' not in line:
        cells = line.split(None if separator == " " else separator)
    else:
        line = re.sub(
            r'"[^"]*"|\s+', lambda m: m[0] if m[0][0] == '"' or separator != " " else " ", line
        )
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        except csv.Error as error:
            raise fault(at, f"{error}.") from None
        if line.count('"') % 2 and any(
            cell.strip().startswith('"') for cell in line.split(separator)
        ):
            raise fault(at, "a quotation mark is never closed. Keep each name on one line.")
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells
