"""Adjacency matrices in delimited text, with or without names."""

from collections.abc import Sequence
from itertools import chain

from degenlearn.errors import InputError
from degenlearn.graphs.files.common import Builder, as_labels, fault, number
from degenlearn.graphs.files.rows import Row


def read_matrix(rows: list[Row], forced: bool, builder: Builder) -> bool:
    """Read the rows as a matrix if that is what they are, and tell whether they were."""
    top, body = rows[0].cells, rows[1:]
    n, sides = len(body), [row.cells[0] for row in body]
    if (
        n
        and _same(top[-n:], sides)
        and len(top) <= n + 1
        and (n > 2 or not top[0] or forced or _lettered(body))
    ):
        _fill(top[-n:], sides, body, 1, builder)
    elif not top[0] and len(top) > 2:
        raise fault(rows[0].line, "a matrix must have the same names on its rows and its columns.")
    elif _square(rows, 0, forced):
        names = [str(i) for i in range(len(rows))]
        _fill(names, names, rows, 0, builder)
    elif len(top) == n and all(number(cell) is None for cell in top) and _square(body, 0, forced):
        _fill(top, top, body, 0, builder)
    elif number(top[0]) is None and _square(rows, 1, forced):
        _fill([top[0], *sides], [top[0], *sides], rows, 1, builder)
    elif forced:
        raise InputError("It is not a square matrix of numbers. Check the length of each row.")
    else:
        return False
    return True


def _same(top: Sequence[str], sides: Sequence[str]) -> bool:
    return len(top) == len(sides) and sorted(map(str.casefold, top)) == sorted(
        map(str.casefold, sides)
    )


def _lettered(body: list[Row]) -> bool:
    """Tell a two-by-two matrix with names from a list of three edges."""
    return all(
        len(cells) == 3 and number(cells[0]) is None and None not in map(number, cells[1:])
        for _, cells in body
    )


def _square(rows: list[Row], skip: int, forced: bool) -> bool:
    n = len(rows)
    if any(len(row.cells) != n + skip for row in rows):
        return False
    values = [[number(cell) for cell in row.cells[skip:]] for row in rows]
    if None in chain(*values):
        return False
    if forced or n + skip > 3:
        return True
    if n < 3:
        return False
    # Three rows of three numbers are also three weighted edges.
    symmetric = values == [list(column) for column in zip(*values, strict=True)]
    hollow = not any(values[i][i] for i in range(n))
    if set(chain(*values)) <= {0, 1} or (symmetric and hollow):
        return True
    if symmetric or hollow:
        raise InputError(
            "It may be a 3 by 3 matrix or 3 weighted edges. Pass format='matrix' or 'edgelist'."
        )
    return False


def _fill(
    columns: list[str], sides: list[str], rows: list[Row], skip: int, builder: Builder
) -> None:
    label = as_labels(sides)
    if len(label) < len(sides):
        raise InputError("Two rows of the matrix have the same name. Rename one.")
    folded = {name.casefold(): v for name, v in label.items()}
    heads = [label.get(name, folded[name.casefold()]) for name in columns]
    builder.vertices(label.values(), len(label))
    for u, (at, cells) in zip(label.values(), rows, strict=True):
        values = [number(cell or "0") for cell in cells[skip:]]
        if None in values or len(values) > len(heads):
            raise fault(at, f"expected {len(heads)} numbers in this row of the matrix.")
        if len(values) < len(heads):
            builder.left_out["Read the missing end of {} as zeros.|row"] += 1
        for v, value in zip(heads, values, strict=False):
            if value and not builder.G.has_edge(u, v):
                builder.edge(u, v, value)
