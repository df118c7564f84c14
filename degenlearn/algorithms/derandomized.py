"""Theorem 8: replace the coins and dice of Theorem 7 by a family of perfect hash functions."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from degenlearn.algorithms.batches import Screen
from degenlearn.algorithms.degeneracy import largest_out_degree, peel
from degenlearn.algorithms.hashing import perfect_hash_family
from degenlearn.algorithms.trial import trial
from degenlearn.graphs.numbered import Adjacency
from degenlearn.progress import Deadline, announce, progress, roughly
from degenlearn.trace import Event, Hook, Vertices

LONG_RUN = 10**7


@dataclass(frozen=True)
class FamilyChosen(Event):
    """The family has `size` colorings with t colors. Each allows `choices` pairs (L, f)."""

    k: int
    d: int
    order: Vertices
    t: int
    size: int
    choices: int


@dataclass(frozen=True)
class HashTaken(Event):
    """The coloring with this number gives these `colors`, from 0, in the graph's node order."""

    number: int
    colors: tuple[int, ...]


@dataclass(frozen=True)
class ColorsPicked(Event):
    """L is the set of these `colors`, and f renames them to 1..k in this order."""

    colors: tuple[int, ...]


def derandomized_cycle(
    neighbors: Adjacency, k: int, deadline: Deadline, hook: Hook | None
) -> list[int] | None:
    """Try every coloring, L and f. Return None only when the whole family has failed."""
    order, out = peel(neighbors)
    d, screen = largest_out_degree(out), Screen(out, k)
    t = k * (d + 1)
    family, choices = perfect_hash_family(len(out), t), math.perm(min(t, len(out)), k)
    hook and hook(FamilyChosen(k, d, order, t, family.size, choices))
    if family.size * choices > LONG_RUN:
        announce(f"A full run has up to {roughly(family.size * choices)} trials.")
    for number, coloring in enumerate(progress("Colorings", iter(family)), 1):
        deadline.check()
        colors = list(coloring)
        hook and hook(HashTaken(number, tuple(colors)))
        picks = color_cycles(neighbors, colors, k, deadline)
        while picked := list(islice(picks, screen.batch)):
            renamed = np.zeros((len(picked), t), np.min_scalar_type(-2 * k))
            np.put_along_axis(renamed, np.array(picked), np.arange(1, k + 1), axis=1)
            batch = renamed[:, colors]
            promising = set(screen.promising(batch))
            for row, pick in enumerate(picked):
                if hook or row in promising:  # Someone who watches sees the failures too.
                    hook and hook(ColorsPicked(pick))
                    if cycle := trial(neighbors, out, batch[row].tolist(), k, deadline, hook):
                        return cycle
    return None


def color_cycles(
    neighbors: Adjacency, colors: list[int], k: int, deadline: Deadline
) -> Iterator[tuple[int, ...]]:
    """Yield the pairs (L, f) that can matter, each as k colors in a circle.

    Consecutive colors must share an edge, and one of each rotation and reflection is enough.
    """
    touches: dict[int, set[int]] = defaultdict(set)
    for v, around in enumerate(neighbors):
        touches[colors[v]].update(colors[u] for u in around)
    paths: list[tuple[int, ...]] = [(color,) for color in sorted(touches, reverse=True)]
    while paths:
        deadline.check()
        path = paths.pop()
        if len(path) < k:
            onward = sorted(touches[path[-1]].difference(path), reverse=True)
            paths += [(*path, color) for color in onward if color > path[0]]
        elif path[0] in touches[path[-1]] and path[1] < path[-1]:
            yield path
