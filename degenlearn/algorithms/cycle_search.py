"""The baseline for induced cycles of any length: grow induced paths, and backtrack.

This is not from the paper. It is exact on every graph, but can take about n^k steps.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from degenlearn.graphs.numbered import Adjacency
from degenlearn.progress import Deadline, progress
from degenlearn.trace import Event, Hook, Vertex, Vertices

Obstacle = Literal["chord", "far", "mirror"]


@dataclass(frozen=True)
class CycleSearchStarted(Event):
    """The search for induced k-cycles begins. Unless `counting`, one cycle is enough."""

    k: int
    counting: bool


@dataclass(frozen=True)
class DeadEndsDropped(Event):
    """Each of these vertices in turn had under two neighbors left, so it is on no new cycle."""

    vertices: Vertices


@dataclass(frozen=True)
class RootChosen(Event):
    """The path starts anew at `root`, which has the highest `degree` in G of those left."""

    root: Vertex
    degree: int


@dataclass(frozen=True)
class InducedPathGrew(Event):
    """`vertex` joins the end of the path, which is still induced and has `length` vertices."""

    vertex: Vertex
    length: int


@dataclass(frozen=True)
class StepRefused(Event):
    """`vertex`, a neighbor of the path's end, cannot come next.

    ``"chord"``: it is also adjacent to `chord_to`, earlier on the path. ``"far"``: the root is
    more edges away than the cycle has left. ``"mirror"``: it closes a cycle that was already
    found in the other direction.
    """

    vertex: Vertex
    obstacle: Obstacle
    chord_to: Vertex


@dataclass(frozen=True)
class InducedPathShrank(Event):
    """Every way on from `vertex` is tried, so it leaves the path. A root also leaves the graph."""

    vertex: Vertex


@dataclass(frozen=True)
class InducedPathClosed(Event):
    """One more vertex closes the path to this induced cycle, and does not stay on the path."""

    cycle: Vertices


@dataclass(frozen=True)
class CycleSearchFinished(Event):
    """No vertex is left. A run that stops at its first cycle never gets here."""

    cycles: int


def find_by_search(
    neighbors: Adjacency, k: int, deadline: Deadline, hook: Hook | None
) -> list[int] | None:
    """Return an induced cycle on k vertices, or None if there is none."""
    hook and hook(CycleSearchStarted(k, counting=False))
    for cycle in induced_cycles(neighbors, k, deadline, hook):
        return cycle
    hook and hook(CycleSearchFinished(0))
    return None


def count_by_search(neighbors: Adjacency, k: int, deadline: Deadline, hook: Hook | None) -> int:
    """Count the induced cycles on k vertices by listing them."""
    hook and hook(CycleSearchStarted(k, counting=True))
    cycles = sum(1 for _ in induced_cycles(neighbors, k, deadline, hook))
    hook and hook(CycleSearchFinished(cycles))
    return cycles


def induced_cycles(
    neighbors: Adjacency, k: int, deadline: Deadline, hook: Hook | None
) -> Iterator[list[int]]:
    """Yield each induced k-cycle once: those through one root, then those that avoid it."""
    left = {v: len(around) for v, around in enumerate(neighbors)}  # Degrees among those left.
    dropped = _delete(neighbors, left, [v for v in left if left[v] < 2])
    dropped and hook and hook(DeadEndsDropped(dropped))
    # Hubs go first. Otherwise each of a hub's neighbors would search through it again.
    roots = sorted(left, key=lambda v: -len(neighbors[v]))
    with progress("Searching", roots, unit=" roots") as bar:
        for root in bar:
            if root in left:
                hook and hook(RootChosen(root, len(neighbors[root])))
                yield from _cycles_through(root, neighbors, left, k, deadline, hook)
                dropped = _delete(neighbors, left, [root])[1:]
                dropped and hook and hook(DeadEndsDropped(dropped))


def _cycles_through(
    root: int,
    neighbors: Adjacency,
    left: dict[int, int],
    k: int,
    deadline: Deadline,
    hook: Hook | None,
) -> Iterator[list[int]]:
    distance = _distances(root, neighbors, left, k // 2)
    path, choices = [root], [iter(neighbors[root])]
    touched: Counter[int] = Counter()  # How many neighbors a vertex has on the path, root aside.
    while path:
        for u in choices[-1]:
            if u not in left or (len(path) > 1 and u == path[-2]):
                continue
            closing = len(path) == k - 1
            if touched[u] > 1 or (distance.get(u) == 1 and len(path) > 1 and not closing):
                hook and hook(StepRefused(u, "chord", next(v for v in path if u in neighbors[v])))
            elif distance.get(u, k) > k - len(path):
                hook and hook(StepRefused(u, "far", None))
            elif closing and u < path[1]:
                hook and hook(StepRefused(u, "mirror", None))
            elif closing:
                hook and hook(InducedPathClosed([*path, u]))
                yield [*path, u]
            else:
                path.append(u)
                choices.append(iter(neighbors[u]))
                touched.update(neighbors[u])
                hook and hook(InducedPathGrew(u, len(path)))
                break
        else:
            u = path.pop()
            choices.pop()
            touched.subtract(neighbors[u])
            hook and hook(InducedPathShrank(u))
        deadline.check()


def _distances(root: int, neighbors: Adjacency, left: dict[int, int], most: int) -> dict[int, int]:
    """Return the distance from the root of each vertex left, as far as `most` edges."""
    distance, reached = {root: 0}, [root]
    for v in reached:
        if distance[v] < most:
            for u in neighbors[v]:
                if u in left and u not in distance:
                    distance[u] = distance[v] + 1
                    reached.append(u)
    return distance


def _delete(neighbors: Adjacency, left: dict[int, int], vertices: list[int]) -> list[int]:
    """Delete the vertices, then any that are left with one neighbor. Return all, in that order."""
    deleted = list(vertices)
    for v in deleted:
        del left[v]
        for u in neighbors[v]:
            if u in left:
                left[u] -= 1
                if left[u] == 1:
                    deleted.append(u)
    return deleted
