"""Theorem 6: induced C3, C4 and C5 in O(n) time, for fixed degeneracy d.

Orient the graph by peeling. A *source* of a cycle is a vertex whose two cycle edges both point
away from it. The orientation is acyclic, so a cycle has a source, and on five vertices it has at
most two. Cycles with two sources are counted in tables (`counters_c4`, `counters_c5`). A cycle
with one source lies within a few arrows of it, so a bounded search finds it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from degenlearn.algorithms.counter_tables import Found, Oriented
from degenlearn.algorithms.counters_c4 import assemble_c4, two_source_c4
from degenlearn.algorithms.counters_c5 import assemble_c5, two_source_c5
from degenlearn.graphs.numbered import Adjacency
from degenlearn.progress import Deadline
from degenlearn.trace import Event, Hook, Vertex, Vertices

LONGEST = 5


@dataclass(frozen=True)
class CountersStarted(Event):
    """Each edge points to its later end in `order`. Unless `counting`, one cycle is enough."""

    k: int
    d: int
    order: Vertices
    counting: bool


@dataclass(frozen=True)
class SourceTurn(Event):
    """The bounded search looks for the cycles whose only source is `vertex`."""

    vertex: Vertex
    out_neighbors: Vertices


@dataclass(frozen=True)
class OneSourceCycle(Event):
    """Two directed paths from `source` meet at `sink`, and form this induced cycle."""

    source: Vertex
    sink: Vertex
    cycle: Vertices


@dataclass(frozen=True)
class CycleAssembled(Event):
    """The entry of the pair (u, w) is positive, and this is one of the cycles that it counts.

    The cycle reads v, u, x, w with sources v and x, or v, x, u, y, w with sources v and y.
    """

    pair: Vertices
    cycle: Vertices


@dataclass(frozen=True)
class CountersFinished(Event):
    """Every cycle is accounted for. A run that stops at its first cycle never gets here."""

    one_source: int
    two_sources: int


def count_by_counters(neighbors: Adjacency, k: int, deadline: Deadline, hook: Hook | None) -> int:
    """Count the induced cycles on k = 3, 4 or 5 vertices."""
    D = Oriented(neighbors, deadline)
    hook and hook(CountersStarted(k, D.d, D.order, counting=True))
    two_sources = sum(found.cycles for found in two_source_cycles(D, k, hook))
    one_source = sum(1 for _ in one_source_cycles(D, k, hook))
    hook and hook(CountersFinished(one_source, two_sources))
    return one_source + two_sources


def find_by_counters(
    neighbors: Adjacency, k: int, deadline: Deadline, hook: Hook | None
) -> list[int] | None:
    """Return an induced cycle on k = 3, 4 or 5 vertices, or None if there is none."""
    D = Oriented(neighbors, deadline)
    hook and hook(CountersStarted(k, D.d, D.order, counting=False))
    if found := next(two_source_cycles(D, k, hook), None):
        assemble = assemble_c4 if k == 4 else assemble_c5
        cycle = assemble(D, *found.sinks)
        hook and hook(CycleAssembled(found.sinks, cycle))
        return cycle
    for cycle in one_source_cycles(D, k, hook):
        return cycle
    hook and hook(CountersFinished(0, 0))
    return None


def two_source_cycles(D: Oriented, k: int, hook: Hook | None) -> Iterator[Found]:
    """Yield the positive entries of the table. A triangle has no room for two sources."""
    if k == 4:
        yield from two_source_c4(D, hook)
    elif k == 5:
        yield from two_source_c5(D, hook)


def one_source_cycles(D: Oriented, k: int, hook: Hook | None) -> Iterator[list[int]]:
    """Yield each induced k-cycle that has one source, in at most d^(k-1) steps per vertex."""
    for v in D.turns("Cycles with one source"):
        hook and hook(SourceTurn(v, D.out[v]))
        for cycle in triangles_from(D, v) if k == 3 else longer_cycles_from(D, v, k):
            hook and hook(OneSourceCycle(v, max(cycle, key=D.rank.__getitem__), cycle))
            yield cycle


def triangles_from(D: Oriented, v: int) -> list[list[int]]:
    """Return the triangles with source v: some w is both one arrow and two arrows away."""
    return [[v, u, w] for u in D.out[v] for w in D.out[u] if w in D.out[v]]


def longer_cycles_from(D: Oriented, v: int, k: int) -> Iterator[list[int]]:
    """Yield the induced cycles on k >= 4 vertices whose only source is v.

    Grow an induced path outward from v, always at the end that is peeled first. That end cannot
    be the cycle's sink, so the cycle goes on to one of its at most d out-neighbors.
    """
    paths = [[u, v, w] for u, w in D.open_pairs(v)]
    while paths:
        D.deadline.check()
        path = paths.pop()
        if D.rank[path[0]] > D.rank[path[-1]]:
            path.reverse()
        early, *inner, late = path
        closing = len(path) == k - 1
        for x in D.out[early]:
            # The inner vertices are peeled before x, so a chord would point to x.
            if D.adjacent(x, late) == closing and not any(x in D.out[u] for u in inner):
                if closing:
                    yield [x, *path]
                else:
                    paths.append([x, *path])
