"""A black and white graph (Section 2 of the paper) that can take its changes back."""

from collections.abc import Iterable, Sequence
from typing import Any

from degenlearn.graphs.numbered import Adjacency


class BlackWhite:
    """Black vertices still need to be dominated. White ones do not, but may be chosen.

    The paper copies the graph for each branch. This changes it in place and keeps a trail, so a
    branch costs only what it changes.

    Attributes
    ----------
    black, white : set of int
        The vertices that are left. A deleted vertex is in neither.
    dominates : list of int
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
        self.degree = [len(around) for around in neighbors]
        self.dominates = [degree + 1 for degree in self.degree]
        self.trail: list[int] = []  # v for "turned white", ~v for "deleted".
        for v in self.black.difference(black):
            self.whiten(v)
        self.trail.clear()
        self._looks: list[int] = []  # The trail's length at each call of `newly_white`.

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

    def best_first(self, vertices: Iterable[int]) -> list[int]:
        """Sort by the number of black vertices dominated. The paper leaves the order open."""
        return sorted(vertices, key=lambda v: (-self.dominates[v], v))

    def choose(self, v: int) -> list[int]:
        """Whiten all that v dominates, delete v, and return the vertices that were black."""
        dominated = [u for u in (v, *self.neighbors[v]) if u in self.black]
        for u in dominated:
            self.whiten(u)
        self.delete(v)
        return dominated

    def whiten(self, v: int) -> None:
        self.black.remove(v)
        self.white.add(v)
        self.dominates[v] -= 1
        _add(self.dominates, self.neighbors[v], -1)
        self.trail.append(v)

    def delete(self, v: int) -> None:
        """Delete a white vertex."""
        self.white.remove(v)
        _add(self.degree, self.neighbors[v], -1)
        self.trail.append(~v)

    def newly_white(self) -> set[int]:
        """Return the vertices that have turned white since the last call on this branch."""
        changed = self.trail[self._looks[-1] :] if self._looks else self.white
        self._looks.append(len(self.trail))
        return self.white.intersection(changed)

    def reset(self) -> None:
        """Take every change back."""
        self.undo(0)
        self._looks.clear()

    def undo(self, length: int) -> None:
        """Go back to the moment at which the trail had this length."""
        while self._looks and self._looks[-1] > length:
            self._looks.pop()
        while len(self.trail) > length:
            v = self.trail.pop()
            if v < 0:
                self.white.add(~v)
                _add(self.degree, self.neighbors[~v], 1)
            else:
                self.white.remove(v)
                self.black.add(v)
                self.dominates[v] += 1
                _add(self.dominates, self.neighbors[v], 1)


def _add(counts: list[int], vertices: list[int], amount: int) -> None:
    for v in vertices:
        counts[v] += amount
