"""Theorem 6 for an induced C4 with two sources: v and x both point to both u and w."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from math import comb

from degenlearn.algorithms.counter_tables import Counters, Found, Oriented
from degenlearn.trace import Event, Hook, Vertex, VertexGroups, Vertices


@dataclass(frozen=True)
class C4Turn(Event):
    """`vertex` will raise C1 for these `pairs` of its out-neighbors: the non-adjacent ones."""

    vertex: Vertex
    out_neighbors: Vertices
    pairs: VertexGroups


@dataclass(frozen=True)
class C4Entry(Event):
    """The table is full, and `pair` is the two sinks of C(c1, 2) - c2 = `cycles` induced C4."""

    pair: Vertices
    c1: int
    c2: int
    cycles: int


def two_source_c4(D: Oriented, hook: Hook | None) -> Iterator[Found]:
    """Count, for each non-adjacent pair, the induced C4 that have it as their two sinks.

    C1 counts the vertices that point to both u and w. Any two of them close a 4-cycle, which is
    induced unless they are adjacent. C2 counts the edges among them.
    """
    C1, C2 = Counters("C1", hook), Counters("C2", hook)
    for v in D.turns("Filling the counters"):
        hook and hook(C4Turn(v, D.out[v], D.open_pairs(v)))
        for u, w in D.open_pairs(v):
            C1.add((u, w), by=(v,))
            for x in D.out[v]:
                if u in D.out[x] and w in D.out[x]:
                    C2.add((u, w), by=(v, x))
    for (u, w), c1 in C1.items():
        cycles = comb(c1, 2) - C2[u, w]
        hook and hook(C4Entry((u, w), c1, C2[u, w], cycles))
        if cycles:
            yield Found(cycles, (u, w))


def assemble_c4(D: Oriented, u: int, w: int) -> list[int]:
    """Return one of the cycles that a positive entry counts."""
    # No d + 2 vertices form a clique, so there is no need to look further.
    sources = D.into_both(u, w)[: D.d + 2]
    return next([v, u, x, w] for v, x in combinations(sources, 2) if not D.adjacent(v, x))
