"""Find a dominating set (Section 3 of the paper), by any of several methods."""

from collections.abc import Iterable
from functools import partial
from typing import Any

import networkx as nx

from degenlearn.algorithms.baselines import greedy, lower_bound, plain
from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.algorithms.heavy import algorithm_1
from degenlearn.algorithms.reduction import algorithm_2, black_and_white
from degenlearn.algorithms.search_tree import (
    DominationStarted,
    Rule,
    Search,
    TooManySteps,
    search_tree,
)
from degenlearn.errors import Undecided
from degenlearn.graphs.checks import check_choice, check_graph, check_vertices, check_whole
from degenlearn.graphs.numbered import Numbered
from degenlearn.progress import Deadline
from degenlearn.trace import Hook, Label

METHODS = ("auto", "degenerate", "minor", "ilp", "plain")
SMALL_K = 10
SMALL_GRAPH = 100


def dominating_set(
    G: nx.Graph,
    k: int | None = None,
    *,
    method: str = "auto",
    black: Iterable[Label] | None = None,
    weight: str | None = None,
    h: int | None = None,
    time_limit: float | None = None,
    hook: Hook | None = None,
) -> set[Label] | None:
    """Return at most k vertices that dominate the black ones, or None if that is impossible.

    Parameters
    ----------
    k : int, optional
        Without it, the result is a smallest set, or with weights a lightest set of any size.
    method : str
        ``"degenerate"`` is Algorithm 1, ``"minor"`` is Algorithm 2, ``"ilp"`` an integer program
        and ``"plain"`` branching with no idea behind it. ``"auto"`` chooses. All are exact on
        every graph.
    black : collection of vertices, optional
        Those that must be dominated. By default, all.
    weight : str, optional
        The name of a vertex attribute. The result is then a lightest set.
    h : int, optional
        Algorithm 2 merges only twins with fewer than h - 1 neighbors. By default, all twins.
    time_limit : float, optional
        The seconds after which to raise `Undecided`, with the best set found and a lower bound.

    Examples
    --------
    >>> len(dominating_set(nx.petersen_graph()))
    3
    >>> print(dominating_set(nx.petersen_graph(), 2))
    None
    """
    deadline = Deadline(time_limit)
    graph, B = black_and_white(G, black, weight)
    check_choice(method, "method", METHODS)
    k = None if k is None else check_whole(k, "k")
    h = None if h is None else check_whole(h, "h", least=1)
    search, posed = Search(B, deadline, graph.relabel(hook)), B.black.copy()
    search.hook and search.hook(DominationStarted(method, k, posed, B.weights))
    try:
        found = _solve(search, k, method, h)
    except Undecided as stop:
        raise _so_far(stop, search, graph, posed) from None
    except KeyboardInterrupt as interrupt:
        known = next((a for a in interrupt.args if isinstance(a, Undecided)), None) or Undecided("")
        known.args = ("Interrupted.",)
        raise KeyboardInterrupt(_so_far(known, search, graph, posed)) from None
    return None if found is None else set(graph.named(found))


def _solve(search: Search, k: int | None, method: str, h: int | None) -> list[int] | None:
    G = search.graph
    if method == "auto":
        return _auto(search, k, h)
    if method == "ilp":
        from degenlearn.algorithms.ilp import integer_program  # SciPy is slow to import.

        return integer_program(G, sorted(G.black), k, search.deadline, search.hook)
    rules: dict[str, Rule] = {
        "degenerate": algorithm_1,
        "minor": partial(algorithm_2, h=h),
        "plain": plain,
    }
    rule = rules[method]
    if k is not None or G.weights is not None:
        return search_tree(search, len(G.black) if k is None else k, method, rule)
    search.lower_bound = lower_bound(G)
    while search_tree(search, search.lower_bound, method, rule) is None:
        search.lower_bound += 1
    return search.best


def _auto(search: Search, k: int | None, h: int | None) -> list[int] | None:
    """Give the paper's search a number of steps if k is small. Then turn to the integer program."""
    G, n = search.graph, len(search.graph.neighbors)
    size = lower_bound(BlackWhite(G.neighbors, G.black)) if k is None else k
    if size <= SMALL_K or n <= SMALL_GRAPH:
        search.step_limit = 60 + 20_000 // (n + 1)  # A step takes up to n operations.
        try:
            return _solve(search, k, "minor" if n <= SMALL_GRAPH else "degenerate", h)
        except TooManySteps:
            search.step_limit = float("inf")
            search.chosen.clear()
    from degenlearn.algorithms.auto import shrink_and_solve
    from degenlearn.algorithms.ilp import precise_enough

    if precise_enough(G):
        return shrink_and_solve(search, k)
    G.reset()
    return _solve(search, k, "minor", h)


def _so_far(stop: Undecided, search: Search, graph: Numbered, black: set[int]) -> Undecided:
    """Fill in the best set and bound that are known, with the caller's labels."""
    # A fresh graph, as an interrupt can land in the middle of a change.
    G = BlackWhite(graph.neighbors, black, search.graph.weights)
    bound = max(lower_bound(G), search.lower_bound, stop.lower_bound or 0)
    known: list[Any] = [search.best, stop.best, greedy(G)]
    best = min((found for found in known if found is not None), key=G.total)
    measure = "size" if G.weights is None else "weight"
    return Undecided(
        f"{stop} The best set found has {measure} {G.total(best)}, and none is below {bound}.",
        best=set(graph.named(best)),
        lower_bound=bound,
    )


def greedy_dominating_set(
    G: nx.Graph,
    *,
    black: Iterable[Label] | None = None,
    weight: str | None = None,
    hook: Hook | None = None,
) -> set[Label]:
    """Return the set that greed finds. It dominates, but need not be smallest.

    Examples
    --------
    >>> greedy_dominating_set(nx.star_graph(4))
    {0}
    """
    graph, B = black_and_white(G, black, weight)
    hook = graph.relabel(hook)
    hook and hook(DominationStarted("greedy", None, B.black, B.weights))
    return set(graph.named(greedy(B, hook)))


def is_dominating(
    G: nx.Graph, vertices: Iterable[Label], black: Iterable[Label] | None = None
) -> bool:
    """Tell whether each black vertex (by default, each vertex) is in `vertices` or next to one.

    Examples
    --------
    >>> is_dominating(nx.path_graph(4), {1}), is_dominating(nx.path_graph(4), {1}, black={0, 2})
    (False, True)
    """
    check_graph(G)
    dominated = {u for v in check_vertices(G, vertices, "vertices") for u in (v, *G[v])}
    return dominated.issuperset(G if black is None else check_vertices(G, black, "black"))
