"""Edge lists in delimited text: SNAP, KONECT, CSV, and whatever people type."""

import re
from itertools import chain

from degenlearn.errors import InputError
from degenlearn.graphs.files.common import Builder, as_labels, counts, fault, number, unsupported
from degenlearn.graphs.files.matrices import read_matrix
from degenlearn.graphs.files.rows import Row, split_rows

END = r"(node|vertex|id|name|person)"
SOURCE = re.compile(rf"(source|src|from|start|tail|sender|ego){END}*|{END}+(1|a|from)", re.I)
TARGET = re.compile(
    rf"(target|dst|dest|destination|to|end|head|receiver|alter){END}*|{END}+(2|b|to)", re.I
)
WEIGHT = re.compile(r"weights?|value|w|cost|count", re.I)
KONECT = ("sym", "asym", "bip")
SETTLE = "Pass header=True to skip it, or header=False to keep it."
Columns = tuple[int, int, int | None]  # Those of the two ends and the weight.


def read_table(text: str, kind: str, header: bool | None, sized: bool, builder: Builder) -> None:
    """Read an edge list or a matrix. `sized` says that a first row with the size is likely."""
    rows, separator, comments = split_rows(text)
    words = [" ".join(row.cells).lower().lstrip("% ").split() for row in comments[:2]]
    konect = next((row[0] for row in words[:1] if row and row[0] in KONECT), None)
    if rows and separator in ",;":
        late = [
            row.line for row in comments if row.line > rows[0].line and separator in row.cells[0]
        ]
        builder.notes += [
            f"Line {at} is read as a comment; quote a name that starts so." for at in late[:3]
        ]
    rows, names = _below_header(rows, separator, header, builder)
    if not rows:
        if names is None:
            raise InputError("It has no edges. Give one per line, such as: a b")
        return
    plain = names is None and not konect
    if plain and kind != "edgelist" and read_matrix(rows, kind == "matrix", builder):
        return
    size = counts(words[1]) if konect and len(words) > 1 else None
    n = size[1] if size and len(size) == 3 and konect != "bip" else 0
    if plain and header is not False:
        if kind != "edgelist":
            _refuse_metis(rows)
        if stated := _size_row(rows, sized or bool(header), bool(comments)):
            builder.notes.append(f"Line {rows[0].line} is read as the size of the graph.")
            n, rows = stated, rows[1:]
        else:
            rows, names = _below_other_header(rows, separator, header, builder)
    if size:
        builder.expect(size[0], len(rows))
    width = max((len(row.cells) for row in rows), default=0)
    if plain and kind != "edgelist" and width > 3 + (len(rows) > 5):
        cure = "If the first two are an edge, pass format='edgelist'."
        raise fault(rows[0].line, f"{width} columns, but not a square matrix. {cure}")
    lenient = bool(konect or names or kind == "edgelist")
    _read_edges(rows, _columns(names, rows, lenient, builder), n, konect == "bip", builder)


def _words(row: Row) -> list[str]:
    """Return a header's names. It may have commas where the rows below have spaces."""
    cells = row.cells if len(row.cells) > 1 else re.split(r"[,;\s]+", row.cells[0])
    return [re.sub(r"[\W_]", "", cell) for cell in cells]


def _find(pattern: re.Pattern[str], names: list[str]) -> int | None:
    return next((i for i, name in enumerate(names) if pattern.fullmatch(name)), None)


def _below_header(
    rows: list[Row], separator: str, header: bool | None, builder: Builder
) -> tuple[list[Row], list[str] | None]:
    """Skip titles, and a header whose names are the usual ones."""
    start, names = 0, None
    for i, row in enumerate(rows[:6] if header is not False else ()):
        words = _words(row)
        if None not in (_find(SOURCE, words), _find(TARGET, words)):
            later = (cell for other in rows[i + 1 : i + 1000] for cell in other.cells[:2])
            if header or set(row.cells).isdisjoint(later):  # Else they are vertices' names.
                start, names = i, words
            break
    while names is None and separator != " " and start < min(5, len(rows) - 1):
        if len(rows[start].cells) > 1 or number(rows[start].cells[0]) is not None:
            break
        start += 1
    builder.notes += [f"Skipped the title on line {row.line}." for row in rows[:start]]
    return rows[start + (names is not None) :], names


def _below_other_header(
    rows: list[Row], separator: str, header: bool | None, builder: Builder
) -> tuple[list[Row], list[str] | None]:
    """Skip a header with unusual names, if the rows below it give it away."""
    if header:
        return rows[1:], _words(rows[0])
    for width in (slice(0, 2), slice(2, 3)):
        for i in range(min(5, len(rows) - 1)):
            wordy = (
                all(number(cell) is None for cell in rows[i].cells[width]) and rows[i].cells[width]
            )
            if wordy and all(
                row.cells[width] and None not in map(number, row.cells[width])
                for row in rows[i + 1 :]
            ):
                if (
                    all(
                        row.cells[width] and number(row.cells[width][0]) is not None
                        for row in rows[:i]
                    )
                    and i
                ):
                    break  # Data comes before it, so it is a damaged row.
                builder.notes.append(f"Skipped the header, up to line {rows[i].line}.")
                return rows[i + 1 :], _words(rows[i])
    if separator in ",;" and len(rows) > 3 and None in map(number, rows[0].cells[:2]):
        later = [cell for row in rows[1:] for cell in row.cells[:2]]
        if set(rows[0].cells).isdisjoint(later) and len(set(later)) < len(later):
            raise fault(
                rows[0].line, f"this may be a header, or an edge apart from all others. {SETTLE}"
            )
    return rows, None


def _refuse_metis(rows: list[Row]) -> None:
    top, body = counts(rows[0].cells), rows[1:]
    if not top or not 2 <= len(top) <= 4 or not top[0] / 2 <= len(body) <= top[0]:
        return
    arcs = {(str(v), u) for v, row in enumerate(body, 1) for u in row.cells}
    mirrored = len(arcs) == 2 * top[1] and all((u, v) in arcs for v, u in arcs)
    ragged = len({len(row.cells) for row in body}) > 1 and max(len(row.cells) for row in body) > 3
    if mirrored or ragged:
        raise unsupported(
            "a METIS file", "Write each line's neighbors as an edge list, one pair per line."
        )


def _size_row(rows: list[Row], likely: bool, commented: bool) -> int:
    """Return n if the first row is "n m" or "n n m", and else 0."""
    top = counts(rows[0].cells)
    if not top or len(top) not in (2, 3) or top[0] != top[-2] or top[-1] != len(rows) - 1:
        return 0
    ends = counts(chain.from_iterable(row.cells[:2] for row in rows[1:]))
    if not ends or max(ends) > top[0] - (min(ends) == 0):
        return 0
    if not likely and len(top) == 2 and top[1] <= top[0]:
        if commented:
            return 0
        raise fault(rows[0].line, f"this may be the size of the graph, or an edge. {SETTLE}")
    return top[0]


def _columns(names: list[str] | None, rows: list[Row], lenient: bool, builder: Builder) -> Columns:
    u, v, weight = (_find(pattern, names or []) for pattern in (SOURCE, TARGET, WEIGHT))
    if u is None or v is None:
        u, v = 0, 1
    width = max((len(row.cells) for row in rows), default=2)
    if names is None and width > 2:
        weight = 2
    for at, cells in rows if not lenient else ():
        if len(cells) != len(rows[0].cells) and min(len(cells), len(rows[0].cells)) > 1:
            cure = "If each row is one edge all the same, pass format='edgelist'."
            raise fault(
                at, f"{len(cells)} columns, where the first row has {len(rows[0].cells)}. {cure}"
            )
    if width > 2 + (weight is not None):
        builder.notes.append("Ignored the columns other than the two ends and the weight.")
    return u, v, weight


def _read_edges(
    rows: list[Row], columns: Columns, n: int, bipartite: bool, builder: Builder
) -> None:
    first, second, third = columns
    edges = []
    for at, cells in rows:
        if len(cells) <= max(first, second) or not cells[first] or not cells[second]:
            raise fault(at, f"an edge needs two vertices, and this is {' '.join(cells)[:40]!r}.")
        written = cells[third] if third is not None and third < len(cells) else ""
        weight = number(written) if written else None
        if written and weight is None:
            raise fault(
                at,
                f"the weight {written[:40]!r} is not a plain number, such as 2.5. If it is part "
                "of a name, quote the name.",
            )
        edges.append(("L" * bipartite + cells[first], "R" * bipartite + cells[second], weight))
    if bipartite:
        builder.notes.append("The two sides are numbered apart, so they are named L1.. and R1...")
    label = as_labels(end for u, v, _ in edges for end in (u, v))
    base = int("0" not in label)
    if n and all(isinstance(v, int) and base <= v < n + base for v in label.values()):
        builder.vertices(range(base, n + base), n)
    builder.vertices(label.values(), len(label))
    for u, v, weight in edges:
        builder.edge(label[u], label[v], weight)
