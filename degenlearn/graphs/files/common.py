"""What all readers share: limits, lines, numbers, and the graph under construction."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.trace import Label

MAX_BYTES = 500_000_000
MAX_VERTICES = 5_000_000
MAX_NESTING = 100
WHOLE = re.compile(r"0|-?[1-9][0-9]{0,17}")
THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2},[0-9]{3}")  # 1,200 could be 1200 or 1.2.
CONVERT = "Convert it with its own tool or NetworkX, to an edge list or GraphML."


def fault(line: int, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}")


def unsupported(what: str, how: str = CONVERT) -> InputError:
    return InputError(f"This looks like {what}, which is not supported. {how}")


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield the lines that are not blank, trimmed, with their numbers."""
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip(" \t,;\xa0"):
            yield number, line.strip(" \xa0")


def number(text: str) -> int | float | None:
    """Read a finite number, with a decimal point or comma. Return None for anything else."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    if not math.isfinite(value) or "_" in text or ("," in text and THOUSANDS.fullmatch(text)):
        return None
    return int(text) if WHOLE.fullmatch(text) else value


def counts(cells: Iterable[str]) -> list[int] | None:
    """Read cells as whole numbers from 0 up, if all of them are."""
    cells = list(cells)
    valid = all(cell.isascii() and cell.isdigit() and len(cell) < 100 for cell in cells)
    return list(map(int, cells)) if valid else None


def as_labels(names: Iterable[str]) -> dict[str, Label]:
    """Map names to labels: ints if every name is written as one, so that 007 stays apart from 7."""
    distinct = dict.fromkeys(names)
    convert: Any = int if all(map(WHOLE.fullmatch, distinct)) else str
    return {name: convert(name) for name in distinct}


def check_size(n: int) -> None:
    if n > MAX_VERTICES:
        raise InputError(f"The graph has {n:,} vertices, and the limit is {MAX_VERTICES:,}.")


class Builder:
    """Collects a simple graph, and a note on everything that it merges or drops."""

    def __init__(self) -> None:
        self.G = nx.Graph()
        self.notes: list[str] = []
        self.left_out: Counter[str] = Counter()

    def vertices(self, labels: Iterable[Label], n: int) -> None:
        check_size(n)
        self.G.add_nodes_from(labels)

    def edge(self, u: Label, v: Label, weight: float | None = None) -> None:
        if weight == 0:
            self.left_out["Skipped {} with the value 0, which means no edge.|row"] += 1
        else:
            self.edge_with(u, v, {} if weight is None else {"weight": weight})

    def edge_with(self, u: Label, v: Label, data: dict[str, Any]) -> None:
        if u == v:
            self.left_out["Dropped {}.|self-loop"] += 1
        elif self.G.has_edge(u, v):
            self.left_out["Merged {}.|repeated edge"] += 1
        else:
            self.G.add_edge(u, v)
            self.G[u][v].update(data)

    def expect(self, stated: int, found: int) -> None:
        if found != stated:
            cut = " It may be cut short." * (found < stated)
            self.notes.append(f"The header states {stated} edges, but the file lists {found}.{cut}")

    def finish(self) -> tuple[nx.Graph, list[str]]:
        for kind, total in self.left_out.items():
            sentence, noun = kind.split("|")
            self.notes.append(sentence.format(f"{total} {noun}{'s' * (total > 1)}"))
        return self.G, self.notes
