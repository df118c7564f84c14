"""Formats whose vertices are 1..n: PACE, DIMACS and Matrix Market."""

import re

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.graphs.files.common import (
    Builder,
    check_size,
    counts,
    fault,
    lines,
    number,
    unsupported,
)

Row = tuple[int, list[str]]
NOT_GRAPHS = {"cnf": "a SAT formula", "wcnf": "a SAT formula", "hs": "a hitting-set instance"}


def _rows(text: str) -> list[Row]:
    return [
        (at, re.sub(r"[,;]", " ", line.lower()).split()) for at, line in lines(text) if line.strip()
    ]


def _vertices(at: int, cells: list[str], n: int | None) -> list[int]:
    found = counts(cells)
    if not found or min(found) < 1 or (n is not None and max(found) > n):
        allowed = "from 1 up" if n is None else f"from 1 to {n}"
        raise fault(at, f"expected vertex numbers {allowed}, not {' '.join(cells)[:40]!r}.")
    return found


def _edge(at: int, cells: list[str], n: int | None) -> tuple[int, int, float | None]:
    weight = number(cells[2]) if len(cells) == 3 else None
    if len(cells) != 2 and weight is None:
        raise fault(
            at, f"expected two vertices and perhaps a weight, not {' '.join(cells)[:40]!r}."
        )
    u, v = _vertices(at, cells[:2], n)
    return u, v, weight


def read_dimacs(text: str, builder: Builder) -> None:
    """Read DIMACS, or PACE, which differs in having no "e" before an edge."""
    rows = [row for row in _rows(text) if row[1] and row[1][0][0] not in "c#%"]
    start = next((i for i, (_, cells) in enumerate(rows) if cells[0] == "p"), None)
    n = m = None
    if start is not None:
        at, cells = rows[start]
        if not (size := counts(cells[2:4])) or len(size) < 2:
            raise fault(at, "expected a problem line, such as: p ds 3 1")
        if cells[1] in NOT_GRAPHS:
            raise unsupported(NOT_GRAPHS[cells[1]], "Pass a graph.")
        if any(counts(cells[-2:]) for _, cells in rows[:start] if len(cells) > 1):
            raise fault(at, "the problem line must come before the edges.")
        builder.notes += [f"Skipped the title on line {at}." for at, _ in rows[:start][:3]]
        (n, m), rows = size, rows[start + 1 :]
        check_size(n)
    edges, weights = [], {}
    for at, cells in rows:
        if cells[0] != "n":
            edges.append(_edge(at, cells[cells[0] in ("e", "a") :], n))
        elif len(cells) == 3 and (weight := number(cells[2])) is not None:
            weights[_vertices(at, cells[1:2], n)[0]] = weight
        else:
            raise fault(at, "expected a vertex and its weight, such as: n 1 7")
    if n is None:
        n = max([*weights, *(max(u, v) for u, v, _ in edges)], default=0)
    builder.vertices(range(1, n + 1), n)
    for u, v, weight in edges:
        builder.edge_with(u, v, {} if weight is None else {"weight": weight})
    if weights:
        nx.set_node_attributes(builder.G, dict.fromkeys(builder.G, 1) | weights, "weight")
    if m is not None and m != builder.G.number_of_edges():
        builder.expect(m, len(edges))


def read_matrix_market(text: str, builder: Builder) -> None:
    """Read a square matrix. SciPy's reader refuses the damaged headers that real files have."""
    rows = [row for row in _rows(text) if row[1]]
    start = next(i for i, (_, cells) in enumerate(rows) if "matrixmarket" in "".join(cells[:2]))
    banner, rows = rows[start][1], rows[start + 1 :]
    if "array" in banner or "complex" in banner:
        raise unsupported(
            "a dense or complex Matrix Market file", "Save it in real coordinate form."
        )
    data = [row for row in rows if row[1][0][0] != "%"]
    commented = (
        counts(" ".join(cells).strip("%").split()) for _, cells in rows if cells[0][0] == "%"
    )
    size = next((found for found in commented if found and len(found) == 3), None)
    first = counts(data[0][1]) if data else None
    square = first and len(first) == 3 and first[0] == first[1]
    if first and len(first) == 3 and (not size or (square and size[2] != len(data))):
        size, data = first, data[1:]
    if not size:
        raise fault(data[0][0] if data else 1, "expected the size line: rows, columns, entries.")
    if size[0] != size[1]:
        raise InputError(f"The matrix is {size[0]} by {size[1]}. An adjacency matrix is square.")
    builder.vertices(range(1, size[0] + 1), size[0])
    for at, cells in data:
        builder.edge(*_edge(at, cells, size[0]))
    builder.expect(size[2], len(data))
