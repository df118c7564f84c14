"""Counts taken from an algorithm's events. Unlike times, they are the same on every machine."""

from collections.abc import Callable, Sized
from typing import Any

import networkx as nx

from degenlearn.algorithms.dominating import dominating_set
from degenlearn.algorithms.heavy import Placed
from degenlearn.algorithms.reduction import BlackVertexPicked
from degenlearn.algorithms.search_tree import Chosen, TreeStarted
from degenlearn.trace import Event


def tally(score: Callable[[Event], int], fn: Callable[..., Any], *args: Any, **options: Any) -> int:
    """Run an algorithm, and add up a score for each event without keeping any."""
    total = 0

    def hook(event: Event) -> None:
        nonlocal total
        total += score(event)

    fn(*args, **options, hook=hook)
    return total


def tree_size(G: nx.Graph, k: int, method: str, *, splits: bool = False, **options: Any) -> int:
    """Count the nodes of a search tree. With `splits`, Algorithm 1's partial splits count too.

    Examples
    --------
    >>> tree_size(nx.cycle_graph(6), 1, "minor")
    4
    """
    kinds = (TreeStarted, Chosen, Placed) if splits else (TreeStarted, Chosen)
    return tally(lambda e: isinstance(e, kinds), dominating_set, G, k, method=method, **options)


def branching_degrees(G: nx.Graph, k: int) -> list[int]:
    """Return the degree of each black vertex at which Algorithm 2 branches."""
    events: list[Event] = []
    dominating_set(G, k, method="minor", hook=events.append)
    return [len(e.dominators) - 1 for e in events if isinstance(e, BlackVertexPicked)]


def operations(fn: Callable[..., Any], *args: Any, **options: Any) -> int:
    """Count one for each event, and one for each vertex in a list that an event reports.

    That follows the work that is reported. It misses work that is not, such as a scan for the
    heavy vertices, so check it against times.
    """

    def score(event: Event) -> int:
        return 1 + sum(len(value) for value in vars(event).values() if _is_list(value))

    return tally(score, fn, *args, **options)


def _is_list(value: object) -> bool:
    return isinstance(value, Sized) and not isinstance(value, str)
