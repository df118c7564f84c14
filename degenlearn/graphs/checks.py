"""Checks on what a caller passes in. Each failure names its cause and its cure."""

import math
from collections.abc import Collection, Iterable
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.trace import Label


def check_graph(G: object) -> None:
    """Refuse anything but an undirected NetworkX graph."""
    if not isinstance(G, nx.Graph):
        raise InputError(
            f"Expected a NetworkX graph, not {type(G).__name__}. "
            "Build one with nx.Graph(edges), or load one with read_graph(path)."
        )
    if G.is_directed():
        raise InputError("The graph is directed. Pass G.to_undirected() instead.")


def check_whole(value: object, name: str, least: int = 0) -> int:
    """Return `value` as an int, if it is a whole number no smaller than `least`."""
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{name} is {value!r}. Pass a whole number (an int), {least} or more.")
    return int(value)


def check_seed(seed: object) -> int | None:
    """Return `seed`, if it is None or a whole number."""
    return None if seed is None else check_whole(seed, "seed")


def check_chance(value: object, name: str) -> float:
    """Return `value` as a float, if it is a probability above 0."""
    if isinstance(value, bool) or not isinstance(value, Real) or not 0 < float(value) <= 1:
        raise InputError(f"{name} is {value!r}. Pass a probability above 0 and at most 1.")
    return float(value)


def check_choice(value: object, name: str, choices: Collection[str]) -> None:
    """Refuse a `value` that is not among `choices`."""
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"Unknown {name} {value!r}. Use one of {', '.join(map(repr, choices))}.")


def check_vertices(G: nx.Graph, vertices: Any, name: str) -> list[Label]:
    """Return `vertices` as a list, if each of them is in G."""
    if isinstance(vertices, str) or not isinstance(vertices, Iterable):
        raise InputError(
            f"{name} must be a collection of vertices, not {vertices!r}. "
            f"For a single vertex write [{vertices!r}]."
        )
    listed = list(vertices)
    for v in listed:
        if v not in G:
            raise InputError(
                f"{name} holds {v!r}, which is not a vertex of the graph. "
                "Remove it, or compare its spelling and type with list(G)."
            )
    return listed


def check_weights(G: nx.Graph, weight: object) -> list[Any]:
    """Return the vertex attribute named `weight` in node order, if all are positive numbers."""
    if not isinstance(weight, str):
        raise InputError(
            f"weight must be the name of a vertex attribute, not {type(weight).__name__}. "
            "Store the weights with nx.set_node_attributes(G, weights, 'weight')."
        )
    weights = []
    for v, data in G.nodes(data=True):
        w = data.get(weight)
        number = isinstance(w, Real | Decimal) and not isinstance(w, bool)
        if not (number and w == w and 0 < w < math.inf):
            problem = f"has no attribute {weight!r}" if w is None else f"has weight {w!r}"
            raise InputError(
                f"Vertex {v!r} {problem}. "
                f"Set G.nodes[{v!r}][{weight!r}] to a positive, finite number."
            )
        # NumPy's small integers would overflow when summed.
        weights.append(int(w) if isinstance(w, Integral) else w)
    return weights
