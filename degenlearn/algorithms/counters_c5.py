"""Theorem 6 for an induced C5 with two sources: v→x→u←y→w←v. The paper omits the details.

For non-adjacent u and w, A counts the induced paths u←x←v→w, and B the vertices y that point to
both. Each of the A·B combinations is a 5-cycle, induced unless y is adjacent to x or to v. S
counts those that such a chord spoils, so the pair is the two sinks of A·B - S induced C5.

Both sources point to w. So the table is filled one row w at a time, from the in-neighbors of w,
and a finished row is forgotten.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from degenlearn.algorithms.counter_tables import Counters, Found, Oriented, Pair
from degenlearn.trace import Event, Hook, Vertex, Vertices

Chord = Literal["y→x", "x→y", "v→y", "y→v"]
# A chord, the vertex y if there is just one, and the number of combinations that are spoiled.
Spoiler = tuple[Chord, int | None, int]


@dataclass(frozen=True)
class C5Turn(Event):
    """The row of the pairs (u, w) with w = `vertex` begins. Only in-neighbors raise it."""

    vertex: Vertex
    in_neighbors: Vertices


@dataclass(frozen=True)
class ChordCorrected(Event):
    """`chord` spoils `amount` combinations of `path` = (u, x, v, w). S[u, w] rises to `value`.

    For the chord y→x, `y` is None and `amount` is X[x, u, w]: too many vertices may point to x to
    visit them. Otherwise `amount` is 1. A combination with two chords is charged to that at x.
    """

    path: Vertices
    chord: Chord
    y: Vertex
    amount: int
    value: int


@dataclass(frozen=True)
class C5Entry(Event):
    """The row is full, and `pair` is the two sinks of a·b - spoiled = `cycles` induced C5."""

    pair: Vertices
    a: int
    b: int
    spoiled: int
    cycles: int


def two_source_c5(D: Oriented, hook: Hook | None) -> Iterator[Found]:
    """Count, for each ordered non-adjacent pair, the induced C5 that have it as their sinks."""
    for w in D.turns("Filling the counters"):
        sources = D.into(w)
        hook and hook(C5Turn(w, sources))
        if len(sources) < 2:
            continue
        B, X, above = _short_sides(D, sources, w, hook)
        A, S = Counters("A", hook), defaultdict[int, int](int)
        for v in sources:
            for x, u in _long_sides(D, v, w, B):
                A.add((u, w), by=(v, x))
                for chord, y, amount in _spoilers(D, (u, x, v, w), X, above[v, u]):
                    S[u] += amount
                    hook and hook(ChordCorrected((u, x, v, w), chord, y, amount, S[u]))
        for (u, _), b in B.items():
            cycles = A[u, w] * b - S[u]
            hook and hook(C5Entry((u, w), A[u, w], b, S[u], cycles))
            if cycles:
                yield Found(cycles, (u, w))


def _short_sides(
    D: Oriented, sources: list[int], w: int, hook: Hook | None
) -> tuple[Counters, Counters, dict[Pair, list[int]]]:
    """Count the paths u←y→w, and let each y report the chords that it could start.

    No v or x has time to look at its in-neighbors. So X[x, u, w] counts the y with y→x, and
    ``above[v, u]`` lists those with y→v. Only v reads that list, at most d times.
    """
    B, X, above = Counters("B", hook), Counters("X", hook), defaultdict[Pair, list[int]](list)
    for y in sources:
        D.deadline.check()
        apart = _apart(D, y, w)
        for u in apart:
            B.add((u, w), by=(y,))
            for x in apart:
                if u in D.out[x]:
                    X.add((x, u, w), by=(y,))
            for v in D.out[y]:
                if w in D.out[v]:
                    above[v, u].append(y)
    return B, X, above


def _long_sides(D: Oriented, v: int, w: int, B: Counters) -> Iterator[Pair]:
    """Yield x and u for each induced path u←x←v→w that some y closes to a cycle."""
    for x in _apart(D, v, w):
        D.deadline.check()
        for u in D.out[x]:
            if (u, w) in B and u not in D.out[v]:
                yield x, u


def _spoilers(
    D: Oriented, path: tuple[int, int, int, int], X: Counters, above_v: list[int]
) -> Iterator[Spoiler]:
    """Account, once each, for the vertices y that close the path to a cycle with a chord."""
    u, x, v, w = path
    if X[x, u, w]:
        yield "y→x", None, X[x, u, w]
    for y in D.out[x]:
        if u in D.out[y] and w in D.out[y]:
            yield "x→y", y, 1
    for y in D.out[v]:
        if u in D.out[y] and w in D.out[y] and not D.adjacent(x, y):
            yield "v→y", y, 1
    for y in above_v:
        if not D.adjacent(x, y):
            yield "y→v", y, 1


def _apart(D: Oriented, v: int, w: int) -> list[int]:
    """Return the out-neighbors of v that are neither w nor adjacent to it."""
    return [u for u in D.out[v] if u != w and not D.adjacent(u, w)]


def assemble_c5(D: Oriented, u: int, w: int) -> list[int]:
    """Return one of the cycles that a positive entry counts."""
    closers = D.into_both(u, w)
    for x in D.into(u):
        starts = [v for v in D.into(x) if w in D.out[v] and u not in D.out[v]]
        if starts and not D.adjacent(x, w):
            # Each y that is passed over uses up an edge at x or at v, which keeps this linear.
            free = [y for y in closers if not D.adjacent(x, y)]
            for v in starts:
                for y in free:
                    if not D.adjacent(v, y):
                        return [v, x, u, y, w]
    raise ValueError(f"The pair {u}, {w} is not the two sinks of an induced C5.")
