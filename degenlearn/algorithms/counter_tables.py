"""What the parts of Theorem 6 share: the oriented graph and its tables of counters."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from degenlearn.algorithms.degeneracy import largest_out_degree, peel
from degenlearn.graphs.numbered import Adjacency
from degenlearn.progress import Deadline, progress
from degenlearn.trace import Event, Hook, Vertices

Pair = tuple[int, int]


@dataclass(frozen=True)
class CounterRaised(Event):
    """The vertices `by` raise ``counter[entry]`` by one, to `value`.

    ======= ========= ====== ==========================================================
    counter entry     by     because
    ======= ========= ====== ==========================================================
    C1      u, w      v      v points to u and w, which are not adjacent
    C2      u, w      v, x   so does x, and v points to x
    B       u, w      y      y points to u and w, which are not adjacent
    X       x, u, w   y      y points to x as well, where x→u and x is not adjacent to w
    A       u, w      v, x   u←x←v→w is an induced path
    ======= ========= ====== ==========================================================
    """

    counter: str
    entry: Vertices
    by: Vertices
    value: int


class Found(NamedTuple):
    """A number of induced cycles, counted but not listed, that have the same two sinks."""

    cycles: int
    sinks: Pair


class Counters(dict[tuple[int, ...], int]):
    """A hash table of counters. Those at 0 take no room, which keeps the memory linear."""

    def __init__(self, name: str, hook: Hook | None) -> None:
        self.name = name
        self.hook = hook

    def __missing__(self, entry: tuple[int, ...]) -> int:
        return 0

    def add(self, entry: tuple[int, ...], by: tuple[int, ...]) -> None:
        """Raise one counter by one."""
        self[entry] = value = self.get(entry, 0) + 1
        self.hook and self.hook(CounterRaised(self.name, entry, by, value))


class Oriented:
    """A graph whose edges point forward in the peeling order, at most d from each vertex."""

    def __init__(self, neighbors: Adjacency, deadline: Deadline) -> None:
        self.neighbors = neighbors
        self.deadline = deadline
        self.order, self.out = peel(neighbors)
        self.d = largest_out_degree(self.out)
        self.rank = [0] * len(neighbors)
        for position, v in enumerate(self.order):
            self.rank[v] = position
        for heads in self.out:
            heads.sort(key=self.rank.__getitem__)

    def adjacent(self, u: int, v: int) -> bool:
        """Tell whether u and v are adjacent, in O(d) time even if both are hubs."""
        return v in self.out[u] or u in self.out[v]

    def into(self, v: int) -> list[int]:
        """Return the in-neighbors of v. Unlike its out-neighbors, they can be many."""
        return [u for u in self.neighbors[v] if u not in self.out[v]]

    def into_both(self, u: int, w: int) -> list[int]:
        """Return the vertices that point to both u and w."""
        return [v for v in self.into(w) if u in self.out[v]]

    def open_pairs(self, v: int) -> list[Pair]:
        """Return the non-adjacent pairs of out-neighbors of v, each in peeling order."""
        return [(u, w) for u, w in combinations(self.out[v], 2) if w not in self.out[u]]

    def turns(self, what: str) -> Iterator[int]:
        """Give each vertex a turn, in peeling order, while there is time."""
        with progress(what, self.order, unit=" vertices") as vertices:
            for v in vertices:
                self.deadline.check()
                yield v
