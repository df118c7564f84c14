"""What one would try before reading the paper: greed, plain branching and a quick lower bound."""

import heapq
from typing import Any

from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.algorithms.reduction import BlackVertexPicked
from degenlearn.algorithms.search_tree import Chosen, Search
from degenlearn.trace import Hook


def greedy(G: BlackWhite, hook: Hook | None = None) -> list[int]:
    """Keep choosing the vertex that dominates the most black vertices for its weight."""

    def price(v: int) -> tuple[Any, int]:
        return G.weight(v) / G.dominates[v], v

    chosen = []
    offers = [price(v) for v in G.black | G.white if G.dominates[v]]
    heapq.heapify(offers)
    while G.black:
        _, v = offer = heapq.heappop(offers)
        if G.dominates[v] and offer == price(v):
            chosen.append(v)
            dominated = G.choose(v)
            hook and hook(Chosen(v, dominated))
        elif G.dominates[v]:
            heapq.heappush(offers, price(v))  # Prices only rise, so it is enough to mend them here.
    return chosen


def plain(search: Search, k: int) -> list[int]:
    """Branch on the ways to dominate the first black vertex, whatever its degree."""
    b = min(search.graph.black)
    dominators = search.graph.dominators(b)
    search.hook and search.hook(BlackVertexPicked(b, dominators))
    return dominators


def lower_bound(G: BlackWhite) -> Any:
    """Return a weight that no dominating set is below. Without weights that is a size."""
    # Black vertices that share no dominator need one each.
    taken: set[int] = set()
    bound = 0
    for b in sorted(G.black, key=lambda v: (G.degree[v], v)):
        if b not in taken and taken.isdisjoint(G.neighbors[b]):
            taken.update(G.dominators(b))
            bound += min(map(G.weight, G.dominators(b)))
    if G.weights is None and G.black:
        return max(bound, -(-len(G.black) // max(G.dominates)))
    return bound
