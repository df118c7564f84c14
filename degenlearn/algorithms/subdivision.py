"""Lemma 3: an induced C6 in a 2-degenerate graph is as hard to find as a triangle in any graph."""

from dataclasses import dataclass

import networkx as nx

from degenlearn.algorithms.cycle_search import find_by_search
from degenlearn.algorithms.degeneracy import degeneracy
from degenlearn.graphs.numbered import Numbered
from degenlearn.progress import Deadline
from degenlearn.trace import Event, Hook, Label


@dataclass(frozen=True)
class Midpoint:
    """The new vertex on the edge u-v, where u comes first in the graph's node order.

    It is not a tuple, so it cannot be mistaken for one of a grid's own vertices.
    """

    u: Label
    v: Label

    def __str__(self) -> str:
        return f"({self.u},{self.v})"


@dataclass(frozen=True)
class SubdivisionStarted(Event):
    """The search for a triangle begins, in a graph of this degeneracy."""

    d: int


@dataclass(frozen=True)
class EdgeSubdivided(Event):
    """An edge becomes a path of two edges, through `midpoint`."""

    midpoint: Midpoint


@dataclass(frozen=True)
class SubdivisionBuilt(Event):
    """The subdivided graph has this size, and degeneracy d <= 2.

    The events of the search for an induced C6 follow. Some of their vertices are a `Midpoint`.
    """

    vertices: int
    edges: int
    d: int


@dataclass(frozen=True)
class TriangleRecovered(Event):
    """Every other vertex of the induced `hexagon` is a midpoint. The rest are a triangle of G."""

    hexagon: tuple[Label, ...]
    triangle: tuple[Label, ...]


def find_triangle_by_subdivision(
    G: nx.Graph, *, time_limit: float | None = None, hook: Hook | None = None
) -> list[Label] | None:
    """Return a triangle of G, or None, by finding an induced C6 in the subdivided graph.

    The lemma holds for any way to find the C6, and none is known to take linear time. This uses
    the plain search, which here takes O(n + dm) time on a graph of degeneracy d.

    Examples
    --------
    >>> find_triangle_by_subdivision(nx.house_graph())
    [2, 3, 4]
    """
    deadline = Deadline(time_limit)
    hook and hook(SubdivisionStarted(degeneracy(G)))
    H = subdivide(G, hook=hook)
    hook and hook(SubdivisionBuilt(len(H), H.number_of_edges(), degeneracy(H)))
    graph = Numbered(H)
    found = find_by_search(graph.neighbors, 6, deadline, graph.relabel(hook))
    if found is None:
        return None
    hexagon = graph.named(found)
    triangle = [v for v in hexagon if v in G]
    hook and hook(TriangleRecovered(tuple(hexagon), tuple(triangle)))
    return triangle


def subdivide(G: nx.Graph, *, hook: Hook | None = None) -> nx.Graph:
    """Return a copy of G with a `Midpoint` on every edge.

    Examples
    --------
    >>> H = subdivide(nx.complete_graph(5))
    >>> len(H), degeneracy(H)
    (15, 2)
    """
    graph = Numbered(G)
    H = nx.empty_graph(graph.labels)
    for u, around in enumerate(graph.neighbors):
        for v in around:
            if u < v:
                midpoint = Midpoint(*graph.named((u, v)))
                nx.add_path(H, [midpoint.u, midpoint, midpoint.v])
                hook and hook(EdgeSubdivided(midpoint))
    return H
