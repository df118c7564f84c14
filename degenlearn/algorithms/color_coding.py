"""Color-coding for a path on k vertices (Alon, Yuster and Zwick), on which the paper builds."""

import math
import random
from dataclasses import dataclass

import networkx as nx

from degenlearn.algorithms.random_cycles import not_found, plan
from degenlearn.errors import Undecided
from degenlearn.graphs.checks import check_seed, check_whole
from degenlearn.graphs.numbered import Adjacency, Numbered
from degenlearn.progress import Deadline, progress
from degenlearn.trace import Event, Hook, Label, Vertex, Vertices

# For each vertex: the color sets of the colorful paths that end there, and the vertex before it.
Table = list[dict[frozenset[int], int]]


@dataclass(frozen=True)
class PathColoring(Event):
    """The trial with this number gives the vertices these `colors`, in the graph's node order."""

    number: int
    k: int
    colors: tuple[int, ...]


@dataclass(frozen=True)
class SetsExtended(Event):
    """Colorful paths with these color `sets` end at `vertex`, and come by way of `before`."""

    vertex: Vertex
    sets: tuple[tuple[int, ...], ...]
    before: Vertices


@dataclass(frozen=True)
class NoColorfulPath(Event):
    """Under this coloring no colorful path has `length` vertices."""

    length: int


@dataclass(frozen=True)
class PathRecovered(Event):
    """Walking back through the table gives this path."""

    path: Vertices


def colorful_path(
    neighbors: Adjacency, colors: list[int], k: int, deadline: Deadline, hook: Hook | None
) -> list[int] | None:
    """Return a path with k different colors, or None. It remembers color sets, not paths."""
    tables: list[Table] = [[{frozenset([color]): v} for v, color in enumerate(colors)]]
    for length in range(2, k + 1):
        table: Table = [{} for _ in colors]
        for v, row in enumerate(table):
            deadline.check()
            for u in neighbors[v]:
                for used in tables[-1][u]:
                    if colors[v] not in used:
                        row.setdefault(used | {colors[v]}, u)
            row and hook and hook(SetsExtended(v, _listed(row), list(row.values())))
        if not any(table):
            hook and hook(NoColorfulPath(length))
            return None
        tables.append(table)
    path = walk_back(tables, colors)
    hook and hook(PathRecovered(path))
    return path


def walk_back(tables: list[Table], colors: list[int]) -> list[int]:
    """Follow the table from the first vertex that has a full color set."""
    v, (used,) = next((v, row) for v, row in enumerate(tables[-1]) if row)
    path = []
    for table in reversed(tables):
        path.append(v)
        v, used = table[v][used], used - {colors[v]}
    return path[::-1]


def _listed(row: dict[frozenset[int], int]) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(sorted(used)) for used in row)


def find_path(
    G: nx.Graph,
    k: int,
    *,
    seed: int | None = None,
    trials: int | None = None,
    time_limit: float | None = None,
    hook: Hook | None = None,
) -> list[Label] | None:
    """Return a path on k vertices, in order. It need not be induced.

    The result is None only if G has fewer than k vertices. When trials or time run out it raises
    `Undecided`. By default the trials miss a path once in a million runs, if that is affordable.

    Examples
    --------
    >>> sorted(find_path(nx.path_graph(4), 4, seed=1))
    [0, 1, 2, 3]
    """
    deadline = Deadline(time_limit)
    graph, k = Numbered(G), check_whole(k, "k", least=1)
    trials = None if trials is None else check_whole(trials, "trials", least=1)
    hook, rng = graph.relabel(hook), random.Random(check_seed(seed))
    if k > len(G):
        return None
    chance, done = math.factorial(k) / k**k, 0
    trials = plan(trials, chance, size=2**k * (len(G) + G.number_of_edges()))
    try:
        for number in progress("Colorings", range(1, trials + 1)):
            colors = [rng.randint(1, k) for _ in graph.labels]
            hook and hook(PathColoring(number, k, tuple(colors)))
            if path := colorful_path(graph.neighbors, colors, k, deadline, hook):
                return graph.named(path)
            done = number
    except Undecided:
        pass  # Out of time. The colorings that were finished still count, below.
    raise not_found(f"path on {k} vertices", done, chance)
