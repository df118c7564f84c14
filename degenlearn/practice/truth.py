"""Brute force, against which a learner's answers are judged."""

import math
import random
from collections.abc import Collection, Iterator
from functools import cache
from typing import Any

import networkx as nx

from degenlearn.trace import Label

ATLAS_VERTICES = 7


@cache
def atlas() -> list[nx.Graph]:
    """Return every graph on 1 to 7 vertices, by rising numbers of vertices and then of edges."""
    return [nx.Graph(G, name="") for G in nx.graph_atlas_g()[1:]]


def samples(count: int, smallest: int, largest: int) -> Iterator[tuple[nx.Graph, random.Random]]:
    """Yield seeded sparse graphs of rising size, each with a generator for its other inputs."""
    for i in range(count):
        rng, n = random.Random(i), smallest + i * (largest - smallest + 1) // count
        yield nx.gnm_random_graph(n, rng.randint(n - 1, 2 * n), seed=i), rng


def best_set(G: nx.Graph, black: Collection[Label], weighted: bool = False) -> tuple[Any, tuple]:
    """Return the least size or weight that dominates `black`, and a set that has it."""
    bit = {v: 1 << i for i, v in enumerate(v for v in G if v in black)}
    covers = {v: sum(bit.get(u, 0) for u in {v, *G[v]}) for v in G}

    @cache
    def best(left: int) -> tuple[Any, tuple]:
        found: tuple[Any, tuple] = (math.inf, ()) if left else (0, ())
        for v, mask in covers.items():
            if mask & left & -left:  # v dominates the first black vertex that is left.
                cost, chosen = best(left & ~mask)
                cost += G.nodes[v]["weight"] if weighted else 1
                found = (cost, (v, *chosen)) if cost < found[0] else found
        return found

    return best(sum(bit.values()))


def undominated(G: nx.Graph, chosen: Collection[Label]) -> list[Label]:
    return [v for v in G if v not in chosen and not any(u in chosen for u in G[v])]
