"""Degeneracy and the acyclic orientation, by peeling (Section 2 of the paper)."""

from collections import deque
from dataclasses import dataclass

import networkx as nx

from degenlearn.graphs.numbered import Adjacency, Numbered, collector_paused
from degenlearn.trace import Event, Hook, Vertex, Vertices


@dataclass(frozen=True)
class Peeled(Event):
    """`vertex` had the fewest neighbors left. They become its out-neighbors."""

    vertex: Vertex
    out_neighbors: Vertices


@collector_paused()
def peel(neighbors: Adjacency, hook: Hook | None = None) -> tuple[list[int], Adjacency]:
    """Return the peeling order and each vertex's out-neighbors, in O(n + m) time."""
    degree = [len(around) for around in neighbors]
    waiting: list[deque[int]] = [deque() for _ in range(max(degree, default=0) + 1)]
    for v, count in enumerate(degree):
        waiting[count].append(v)
    order: list[int] = []
    out: Adjacency = list(neighbors)
    least = 0
    while len(order) < len(neighbors):
        while not waiting[least]:
            least += 1
        v = waiting[least].popleft()
        if degree[v] != least:
            continue  # An old entry: v has lost neighbors since, and is peeled already.
        order.append(v)
        degree[v] = -1
        out[v] = [u for u in neighbors[v] if degree[u] >= 0]
        hook and hook(Peeled(v, out[v]))
        for u in out[v]:
            degree[u] -= 1
            waiting[degree[u]].append(u)
        if least:
            least -= 1  # Removing one vertex lowers the least degree by at most 1.
    return order, out


def largest_out_degree(out: Adjacency) -> int:
    """Return d, given the out-neighbors that `peel` found."""
    return max(map(len, out), default=0)


def degeneracy(G: nx.Graph, *, hook: Hook | None = None) -> int:
    """Return the least d such that every subgraph of G has a vertex of degree at most d.

    Examples
    --------
    >>> degeneracy(nx.petersen_graph())
    3
    """
    graph = Numbered(G)
    _, out = peel(graph.neighbors, graph.relabel(hook))
    return largest_out_degree(out)


def orient(G: nx.Graph, *, hook: Hook | None = None) -> nx.DiGraph:
    """Direct every edge away from the end that is peeled first.

    The result is acyclic, lists its nodes in peeling order, and its largest out-degree is the
    degeneracy of G.

    Examples
    --------
    >>> list(orient(nx.star_graph(2)).edges)
    [(1, 0), (2, 0)]
    """
    graph = Numbered(G)
    order, out = peel(graph.neighbors, graph.relabel(hook))
    D = nx.DiGraph(name=G.name)
    D.add_nodes_from((label, G.nodes[label]) for label in graph.named(order))
    D.add_edges_from((graph.labels[v], head) for v in order for head in graph.named(out[v]))
    return D
