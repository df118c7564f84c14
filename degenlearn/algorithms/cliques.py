"""Lemma 2: a d-degenerate graph has at most C(d, k-1)·n cliques of size k."""

from dataclasses import dataclass

import networkx as nx

from degenlearn.algorithms.degeneracy import largest_out_degree, peel
from degenlearn.graphs.checks import check_whole
from degenlearn.graphs.numbered import Numbered
from degenlearn.trace import Event, Hook, Vertex, VertexGroups, Vertices


@dataclass(frozen=True)
class CountingCliques(Event):
    """The count begins, on the orientation given by this peeling order."""

    k: int
    d: int
    order: Vertices


@dataclass(frozen=True)
class CliquesAt(Event):
    """These are the k-cliques whose first vertex in the peeling order is `vertex`."""

    vertex: Vertex
    out_neighbors: Vertices
    cliques: VertexGroups


def count_cliques(G: nx.Graph, k: int, *, hook: Hook | None = None) -> int:
    """Count the copies of K_k, each at its first vertex, among whose out-neighbors it lies.

    Examples
    --------
    >>> count_cliques(nx.complete_graph(5), 3)
    10
    """
    graph, k = Numbered(G), check_whole(k, "k", least=1)
    hook = graph.relabel(hook)
    order, out = peel(graph.neighbors)
    hook and hook(CountingCliques(k, largest_out_degree(out), order))
    total = 0
    for v in order:
        cliques: list[tuple[int, ...]] = []
        # A clique, and the out-neighbors that all its vertices share.
        growing: list[tuple[tuple[int, ...], list[int]]] = [((v,), out[v])]
        while growing:
            clique, shared = growing.pop()
            if len(clique) == k:
                total += 1
                if hook:
                    cliques.append(clique)
            elif len(clique) + len(shared) >= k:
                for u in shared:
                    growing.append(((*clique, u), sorted(set(shared).intersection(out[u]))))
        hook and hook(CliquesAt(v, out[v], cliques))
    return total
