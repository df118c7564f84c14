"""The three reduction rules (Definition 1), and Algorithm 2 (Theorems 4 and 5)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import networkx as nx

from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.algorithms.search_tree import Search
from degenlearn.graphs.checks import check_vertices, check_weights, check_whole
from degenlearn.graphs.numbered import Numbered
from degenlearn.trace import Event, Hook, Label, Vertex, Vertices


@dataclass(frozen=True)
class ReductionStarted(Event):
    """The rules are about to run on their own, outside a search."""

    black: Vertices
    weights: Sequence[Any] | None


@dataclass(frozen=True)
class WhiteEdgeDeleted(Event):
    """Rule 1: both ends are white, so the edge dominates nothing that matters."""

    u: Vertex
    v: Vertex


@dataclass(frozen=True)
class WhiteLeafDeleted(Event):
    """Rule 2: white `vertex` has no neighbor, or just `neighbor`, which is no heavier."""

    vertex: Vertex
    neighbor: Vertex


@dataclass(frozen=True)
class WhiteLeafKept(Event):
    """Rule 2 would be unsafe: white `vertex` is lighter than its only `neighbor`."""

    vertex: Vertex
    neighbor: Vertex


@dataclass(frozen=True)
class TwinDeleted(Event):
    """Rule 3: white `vertex` has the same `neighbors` as white `twin`, which is no heavier."""

    vertex: Vertex
    twin: Vertex
    neighbors: Vertices


@dataclass(frozen=True)
class BlackVertexPicked(Event):
    """Something must dominate `vertex`, so each of its `dominators` is a branch."""

    vertex: Vertex
    dominators: Vertices


def algorithm_2(search: Search, k: int, h: int | None = None) -> list[int]:
    """Reduce the graph, then branch on the ways to dominate a black vertex of least degree."""
    G, hook = search.graph, search.hook
    reduce(G, h, hook)
    b = min(G.black, key=lambda v: (G.degree[v], v))
    dominators = G.best_first(G.dominators(b))
    hook and hook(BlackVertexPicked(b, dominators))
    return dominators


def reduce(G: BlackWhite, h: int | None, hook: Hook | None) -> None:
    """Apply the rules. One pass is enough: no white vertex is a neighbor of another by then."""
    delete_white_edges(G, hook)
    delete_white_leaves(G, hook)
    delete_twins(G, h, hook)


def delete_white_edges(G: BlackWhite, hook: Hook | None) -> None:
    """Rule 1. We never follow an edge between white vertices, so deleting it takes no work."""
    fresh = G.newly_white() if hook else set()
    for u in sorted(fresh):
        for v in G.neighbors[u]:
            if v in G.white and (u < v or v not in fresh):
                hook and hook(WhiteEdgeDeleted(u, v))


def delete_white_leaves(G: BlackWhite, hook: Hook | None) -> None:
    """Rule 2. The test on weights repairs Section 3.3 of the paper, which leaves it out."""
    for w in sorted(w for w in G.white if G.dominates[w] <= 1):
        b = G.black_neighbors(w)[0] if G.dominates[w] else None
        if b is None or G.weight(w) >= G.weight(b):
            G.delete(w)
            hook and hook(WhiteLeafDeleted(w, b))
        else:
            hook and hook(WhiteLeafKept(w, b))


def delete_twins(G: BlackWhite, h: int | None, hook: Hook | None) -> None:
    """Rule 3. Of the white vertices with the same neighbors, keep the lightest."""
    kept: dict[tuple[int, ...], int] = {}
    for w in sorted(G.white, key=lambda w: (G.weight(w), w)):
        if h is None or G.dominates[w] < h - 1:
            neighbors = tuple(G.black_neighbors(w))
            if (twin := kept.setdefault(neighbors, w)) != w:
                G.delete(w)
                hook and hook(TwinDeleted(w, twin, neighbors))


def black_and_white(
    G: nx.Graph, black: Iterable[Label] | None, weight: str | None
) -> tuple[Numbered, BlackWhite]:
    """Check a caller's input and number it. With ``black=None`` every vertex is black."""
    graph = Numbered(G)
    blacks: Iterable[int] = range(len(G))
    if black is not None:
        blacks = [graph.number[v] for v in check_vertices(G, black, "black")]
    weights = None if weight is None else check_weights(G, weight)
    return graph, BlackWhite(graph.neighbors, blacks, weights)


def reduce_graph(
    G: nx.Graph,
    black: Iterable[Label],
    *,
    weight: str | None = None,
    h: int | None = None,
    hook: Hook | None = None,
) -> nx.Graph:
    """Return the reduced graph, in which dominating `black` costs the same as in G.

    With `h`, only twins with fewer than h - 1 neighbors are merged, as in the paper.

    Examples
    --------
    >>> list(reduce_graph(nx.path_graph(5), black=[0, 2]).edges)
    [(0, 1), (1, 2)]
    """
    graph, B = black_and_white(G, black, weight)
    hook = graph.relabel(hook)
    h = None if h is None else check_whole(h, "h", least=1)
    hook and hook(ReductionStarted(B.black, B.weights))
    reduce(B, h, hook)
    H = nx.Graph()
    H.add_nodes_from((v, G.nodes[v]) for v in graph.named(sorted(B.black | B.white)))
    for b in sorted(B.black):
        H.add_edges_from((graph.labels[b], v) for v in graph.named(B.dominators(b)[1:]))
    return H
