"""A black and white graph (Section 2 of the paper) that can take its changes back."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from degenlearn.algorithms.degeneracy import largest_out_degree, peel
from degenlearn.graphs.numbered import Adjacency


class Whitened(NamedTuple):
    """These `vertices` turned white, which lowered the count of each `touched` one."""

    vertices: list[int]
    touched: np.ndarray


class BlackWhite:
    """Black vertices still need to be dominated. White ones do not, but may be chosen.

    The paper copies the graph for each branch. This changes it in place and keeps a trail, so a
    branch costs only what it changes.

    Attributes
    ----------
    black, white : set of int
        The vertices that are left. A deleted vertex is in neither.
    dominates : sequence of int
        For each vertex, the number of black vertices among itself and its neighbors.
    degree : list of int
        For each vertex, the number of its neighbors that are left.
    weights : tuple or None
        None stands for the problem without weights.
    """

    def __init__(
        self, neighbors: Adjacency, black: Iterable[int], weights: Sequence[Any] | None = None
    ) -> None:
        self.neighbors = neighbors
        self.weights = None if weights is None else tuple(weights)
        self.black = set(range(len(neighbors)))
        self.white: set[int] = set()
        self.degree = list(map(len, neighbors))
        self._counts = np.array(self.degree, np.intp) + 1
        self.dominates = self._counts.data  # The same memory, read as plain ints.
        self.trail: list[Whitened | int] = []  # An int is a deleted vertex.
        self.whiten(list(self.black.difference(black)))
        self.trail.clear()
        self._looks: list[int] = []  # The trail's length at each call of `newly_white`.

    @cached_property
    def d(self) -> int:
        """The degeneracy of the graph as it was given."""
        return largest_out_degree(peel(self.neighbors)[1])

    @cached_property
    def d_at_most(self) -> int:
        """Some d + 1 vertices have degree d or more, so d² is below the sum of all degrees."""
        return math.isqrt(sum(map(len, self.neighbors)))

    def weight(self, v: int) -> Any:
        return 1 if self.weights is None else self.weights[v]

    def total(self, vertices: Iterable[int]) -> Any:
        """Return the weight of a set. Without weights that is its size."""
        return sum(map(self.weight, vertices))

    def dominators(self, v: int) -> list[int]:
        """Return v and those of its neighbors that are left."""
        return [v, *(u for u in self.neighbors[v] if u in self.black or u in self.white)]

    def black_neighbors(self, v: int) -> list[int]:
        return [u for u in self.neighbors[v] if u in self.black]

    def dominating_at_least(self, count: int) -> list[int]:
        return list(np.flatnonzero(self._counts >= count).tolist())

    def best_first(self, vertices: Iterable[int]) -> list[int]:
        """Sort by the number of black vertices dominated. The paper leaves the order open."""
        return sorted(vertices, key=lambda v: (-self.dominates[v], v))

    def choose(self, v: int) -> list[int]:
        """Whiten all that v dominates, delete v, and return the vertices that were black."""
        dominated = [u for u in (v, *self.neighbors[v]) if u in self.black]
        self.whiten(dominated)
        self.delete(v)
        return dominated

    def whiten(self, vertices: list[int]) -> None:
        self.black.difference_update(vertices)
        self.white.update(vertices)
        # Choosing a hub changes thousands of counts, so NumPy does the arithmetic.
        touched = np.fromiter(chain(vertices, *map(self.neighbors.__getitem__, vertices)), np.intp)
        np.subtract.at(self._counts, touched, 1)
        self.trail.append(Whitened(vertices, touched))

    def delete(self, v: int) -> None:
        """Delete a white vertex."""
        self.white.remove(v)
        for u in self.neighbors[v]:
            self.degree[u] -= 1
        self.trail.append(v)

    def newly_white(self) -> set[int]:
        """Return the vertices that have turned white since the last call on this branch."""
        self._looks.append(len(self.trail))
        if len(self._looks) == 1:
            return set(self.white)
        changes = (c.vertices for c in self.trail[self._looks[-2] :] if isinstance(c, Whitened))
        return self.white.intersection(chain.from_iterable(changes))

    def reset(self) -> None:
        """Take every change back."""
        self.undo(0)
        self._looks.clear()

    def undo(self, length: int) -> None:
        """Go back to the moment at which the trail had this length."""
        while self._looks and self._looks[-1] > length:
            self._looks.pop()
        while len(self.trail) > length:
            change = self.trail.pop()
            if isinstance(change, Whitened):
                self.white.difference_update(change.vertices)
                self.black.update(change.vertices)
                np.add.at(self._counts, change.touched, 1)
            else:
                self.white.add(change)
                for u in self.neighbors[change]:
                    self.degree[u] += 1
