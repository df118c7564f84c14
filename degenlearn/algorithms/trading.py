"""The procedure in the proof of Theorem 2: a reduced graph cannot have many white vertices."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

import networkx as nx

from degenlearn.algorithms.reduction import black_and_white
from degenlearn.errors import InputError
from degenlearn.trace import Event, Hook, Label, Vertex, Vertices


@dataclass(frozen=True)
class TradingStarted(Event):
    """Each white vertex of this reduced graph will get a turn."""

    black: Vertices


@dataclass(frozen=True)
class Traded(Event):
    """White `vertex` gives way to a new edge between its neighbors u and v."""

    vertex: Vertex
    u: Vertex
    v: Vertex


@dataclass(frozen=True)
class CliqueKept(Event):
    """White `vertex` stays, as its neighbors are a `clique`."""

    vertex: Vertex
    clique: Vertices


def trade_white_vertices(
    G: nx.Graph, black: Iterable[Label], *, hook: Hook | None = None
) -> nx.Graph:
    """Trade white vertices for edges until the neighbors of each one left are a clique.

    G must be reduced. The black part of the result is a topological minor of G.

    Examples
    --------
    >>> list(trade_white_vertices(nx.path_graph(3), black=[0, 2]).edges)
    [(0, 2)]
    """
    graph, B = black_and_white(G, black, None)
    neighborhoods = {tuple(graph.neighbors[w]) for w in B.white}
    if len(neighborhoods) < len(B.white) or any(
        len(around) < 2 or not B.black.issuperset(around) for around in neighborhoods
    ):
        raise InputError("The graph is not reduced. Pass reduce_graph(G, black) instead.")
    hook = graph.relabel(hook)
    hook and hook(TradingStarted(B.black))
    H = nx.Graph(dict(enumerate(graph.neighbors)))
    for w in sorted(B.white):
        apart = ((u, v) for u, v in combinations(graph.neighbors[w], 2) if not H.has_edge(u, v))
        if pair := next(apart, None):
            H.remove_node(w)
            H.add_edge(*pair)
            hook and hook(Traded(w, *pair))
        else:
            hook and hook(CliqueKept(w, graph.neighbors[w]))
    nx.set_node_attributes(H, {v: G.nodes[graph.labels[v]] for v in H})
    return nx.relabel_nodes(H, graph.labels.__getitem__)
