"""Find and count induced cycles (Section 4 of the paper), by any of four methods."""

from collections.abc import Iterable, Set

import networkx as nx

from degenlearn.algorithms.counters import LONGEST, count_by_counters, find_by_counters
from degenlearn.algorithms.cycle_search import count_by_search, find_by_search
from degenlearn.errors import InputError
from degenlearn.graphs.checks import (
    check_chance,
    check_choice,
    check_graph,
    check_seed,
    check_vertices,
    check_whole,
)
from degenlearn.graphs.numbered import Numbered
from degenlearn.progress import Deadline
from degenlearn.trace import Hook, Label

METHODS = ("auto", "counters", "search", "random", "derandomized")


def find_induced_cycle(
    G: nx.Graph,
    k: int,
    *,
    method: str = "auto",
    seed: int | None = None,
    trials: int | None = None,
    keep: float = 0.5,
    time_limit: float | None = None,
    hook: Hook | None = None,
) -> list[Label] | None:
    """Return the k vertices of an induced cycle in order, or None if G has no such cycle.

    Parameters
    ----------
    method : str
        ``"counters"`` is Theorem 6, for k <= 5. ``"random"`` is Theorem 7, and
        ``"derandomized"`` Theorem 8. ``"search"`` is plain backtracking. ``"auto"`` takes the
        counters where they apply, and the search otherwise.
    seed, trials, keep
        Only ``"random"`` uses these: the seed of its coins and colors, the most trials to run,
        and the chance that a vertex's coin keeps it.
    time_limit : float, optional
        The seconds after which to give up.

    Raises
    ------
    Undecided
        If time or trials run out, which proves nothing.

    Examples
    --------
    >>> find_induced_cycle(nx.cycle_graph(6), 6)
    [0, 1, 2, 3, 4, 5]
    >>> print(find_induced_cycle(nx.petersen_graph(), 7))
    None
    """
    deadline = Deadline(time_limit)
    graph, k = Numbered(G), check_whole(k, "k", least=3)
    method = _method_for(k, method)
    if trials is not None:
        trials = check_whole(trials, "trials", least=1)
    seed, keep = check_seed(seed), check_chance(keep, "keep")
    hook = graph.relabel(hook)
    if method == "counters":
        found = find_by_counters(graph.neighbors, k, deadline, hook)
    elif method == "search":
        found = find_by_search(graph.neighbors, k, deadline, hook)
    elif method == "random":
        from degenlearn.algorithms.random_cycles import random_cycle  # SciPy is slow to import.

        found = random_cycle(graph.neighbors, k, seed, trials, keep, deadline, hook)
    else:
        from degenlearn.algorithms.derandomized import derandomized_cycle

        found = derandomized_cycle(graph.neighbors, k, deadline, hook)
    if found is None:
        return None
    cycle = graph.named(found)
    if len(cycle) != k or not is_induced_cycle(G, cycle):
        raise RuntimeError(f"A bug in method {method!r}: {cycle} is not an induced C{k}.")
    return cycle


def count_induced_cycles(
    G: nx.Graph, k: int, *, time_limit: float | None = None, hook: Hook | None = None
) -> int:
    """Count the induced cycles on k vertices.

    For k <= 5 the counters of Theorem 6 do it in linear time, for fixed degeneracy. Longer
    cycles are listed one by one. After `time_limit` seconds it raises `Undecided`.

    Examples
    --------
    >>> [count_induced_cycles(nx.petersen_graph(), k) for k in (4, 5, 6, 7)]
    [0, 12, 10, 0]
    """
    deadline = Deadline(time_limit)
    graph, k = Numbered(G), check_whole(k, "k", least=3)
    count = count_by_counters if k <= LONGEST else count_by_search
    return count(graph.neighbors, k, deadline, graph.relabel(hook))


def is_induced_cycle(G: nx.Graph, cycle: Iterable[Label]) -> bool:
    """Tell whether these vertices, in this order, form a cycle of G that has no chord.

    Examples
    --------
    >>> house = nx.house_graph()
    >>> is_induced_cycle(house, [0, 1, 3, 2]), is_induced_cycle(house, [0, 1, 3, 4, 2])
    (True, False)
    """
    check_graph(G)
    if isinstance(cycle, Set):
        raise InputError("cycle is a set, which has no order. List its vertices in cycle order.")
    cycle = check_vertices(G, cycle, "cycle")
    members, k = set(cycle), len(cycle)
    return len(members) == k >= 3 and all(
        members.intersection(G[v]) - {v} == {cycle[i - 1], cycle[(i + 1) % k]}
        for i, v in enumerate(cycle)
    )


def _method_for(k: int, method: str) -> str:
    check_choice(method, "method", METHODS)
    if method == "auto":
        return "counters" if k <= LONGEST else "search"
    if method == "counters" and k > LONGEST:
        raise InputError(
            f"The counters of Theorem 6 reach only k = {LONGEST}, and k is {k}. "
            "Use method='search', 'random' or 'derandomized'."
        )
    return method
