"""One trial of Theorems 7 and 8, from a coloring on: filter, then find a colorful cycle."""

from collections.abc import Sequence
from dataclasses import dataclass

from degenlearn.algorithms.contraction import colorful_cycle
from degenlearn.graphs.numbered import Adjacency
from degenlearn.progress import Deadline
from degenlearn.trace import Event, Hook, Vertex, Vertices


@dataclass(frozen=True)
class Colored(Event):
    """Only the vertices `kept` stay. They have these `colors`, in the same order."""

    kept: Vertices
    colors: tuple[int, ...]


@dataclass(frozen=True)
class Filtered(Event):
    """`vertex` goes: the color of its out-neighbor `culprit` is not next to its own."""

    vertex: Vertex
    culprit: Vertex


@dataclass(frozen=True)
class FilterFinished(Event):
    """Every edge among the `survivors` joins consecutive colors."""

    survivors: Vertices


def trial(
    neighbors: Adjacency,
    out: Adjacency,
    coloring: Sequence[int],
    k: int,
    deadline: Deadline,
    hook: Hook | None,
) -> list[int] | None:
    """Return the induced cycle that a coloring reveals, or None. Color 0 means removed."""
    colors = {v: color for v, color in enumerate(coloring) if color}
    hook and hook(Colored(list(colors), tuple(colors.values())))
    survivors = {}
    for v, color in colors.items():
        for u in out[v]:
            if u in colors and (colors[u] - color) % k not in (1, k - 1):
                hook and hook(Filtered(v, u))
                break
        else:
            survivors[v] = color
    hook and hook(FilterFinished(list(survivors)))
    return colorful_cycle(neighbors, survivors, k, deadline, hook)
