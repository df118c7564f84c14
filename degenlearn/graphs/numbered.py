"""The form in which the algorithms hold a graph: vertices 0..n-1 and adjacency lists."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import fields, replace
from functools import cached_property
from typing import Any

import networkx as nx

from degenlearn.graphs.checks import check_graph
from degenlearn.trace import Event, Hook, Label, MaybeVertices, Vertex, VertexGroups, Vertices
from degenlearn.trace.events import Switch

Adjacency = list[list[int]]


@contextmanager
def collector_paused() -> Iterator[None]:
    """Hold off Python's cycle collector, which would reread the whole graph as lists are made."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class Numbered:
    """A checked, simple copy of G, with the vertices numbered in G's node order.

    Numbering once makes every later look-up a list index, and lets ties go by node order
    whatever the labels are. Self-loops are dropped and parallel edges count once.

    Examples
    --------
    >>> graph = Numbered(nx.Graph([("a", "b"), ("b", "c"), ("c", "c")]))
    >>> graph.neighbors, graph.labels
    ([[1], [0, 2], [1]], ['a', 'b', 'c'])
    """

    @collector_paused()
    def __init__(self, G: nx.Graph) -> None:
        check_graph(G)
        self.labels: list[Label] = list(G)
        lists: dict[Label, list[int]] = {label: [] for label in self.labels}
        # Each v joins its neighbors' lists in turn, so the lists come out sorted with no sort.
        for v, label in enumerate(self.labels):
            for other in (around := G._adj[label]):
                lists[other].append(v)
            if label in around:
                lists[label].pop()
        self.neighbors: Adjacency = list(lists.values())

    @cached_property
    def number(self) -> dict[Label, int]:
        return {label: v for v, label in enumerate(self.labels)}

    def named(self, vertices: Iterable[int]) -> list[Label]:
        """Return the labels of some numbered vertices."""
        return [self.labels[v] for v in vertices]

    def relabel(self, hook: Hook | None) -> Hook | None:
        """Return a hook that takes events on numbers and passes them to `hook` with labels."""
        return None if hook is None else _Relabeling(self, hook)


class _Relabeling(Switch):
    def __init__(self, graph: Numbered, hook: Hook) -> None:
        super().__init__()
        self.graph = graph
        self.hook: Any = hook  # It may be a Switch too.

    def __call__(self, event: Event) -> None:
        values = {f.name: self._labeled(f.type, getattr(event, f.name)) for f in fields(event)}
        self.hook(replace(event, **values))
        if not self.hook:
            self.turn_off()

    def _labeled(self, kind: object, value: Any) -> Any:
        if value is None:
            return None
        if kind == Vertex:
            return self.graph.labels[value]
        if kind in (Vertices, MaybeVertices):
            return tuple(self.graph.named(sorted(value) if isinstance(value, set) else value))
        if kind == VertexGroups:
            return tuple(self._labeled(Vertices, group) for group in value)
        return value
