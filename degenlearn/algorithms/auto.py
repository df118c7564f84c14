"""What ``method="auto"`` does when the paper's search would take too long.

It takes the vertices that are forced, reduces, and hands each component to the integer program.
"""

from dataclasses import dataclass

from degenlearn.algorithms.baselines import greedy
from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.algorithms.ilp import integer_program
from degenlearn.algorithms.reduction import reduce
from degenlearn.algorithms.search_tree import Search
from degenlearn.errors import Undecided
from degenlearn.trace import Event, Vertex, Vertices

ROUNDS = 4  # Each round reads the whole graph, and later ones find little.
SMALL = 60  # Components below this size share one program, as each call has a fixed cost.


@dataclass(frozen=True)
class HandedOver(Event):
    """The work starts again without a search tree, after this many steps in one."""

    steps: int


@dataclass(frozen=True)
class Forced(Event):
    """Black `because` has no neighbor but `vertex`, which is no heavier, or is `vertex` itself."""

    vertex: Vertex
    because: Vertex
    dominated: Vertices


def shrink_and_solve(search: Search, k: int | None) -> list[int] | None:
    """Return the best set of at most k vertices, or None."""
    G, hook = search.graph, search.hook
    G.reset()
    hook and hook(HandedOver(search.steps))
    chosen: list[int] = []
    for _ in range(ROUNDS):
        search.deadline.check()
        chosen += take_forced(search)
        reduce(G, None, hook)
    if k is not None and len(chosen) > k:
        return None
    # A budget ties the components together, so then they form one program.
    for part in components(G) if k is None else [sorted(G.black)]:
        try:
            budget = None if k is None else k - len(chosen)
            found = integer_program(G, part, budget, search.deadline, hook)
        except (Undecided, KeyboardInterrupt) as stop:
            _widen(stop if isinstance(stop, Undecided) else next(iter(stop.args), None), G, chosen)
            raise
        if found is None:
            return None
        chosen += found
    return chosen


def take_forced(search: Search) -> list[int]:
    """Choose a vertex for each black vertex of degree 0 or 1 that leaves no real choice."""
    G, forced = search.graph, []
    for b in sorted(G.black):
        if b in G.black and G.degree[b] <= 1 and G.weight(v := G.dominators(b)[-1]) <= G.weight(b):
            forced.append(v)
            dominated = G.choose(v)
            search.hook and search.hook(Forced(v, b, dominated))
    return forced


def components(G: BlackWhite) -> list[list[int]]:
    """Group the black vertices so that no two groups share a dominator. Small ones come first."""
    groups: list[list[int]] = [[]]
    unseen = G.black | G.white
    for start in sorted(G.black):
        if start in unseen:
            unseen.remove(start)
            reached = [start]
            for v in reached:
                around = G.neighbors[v] if v in G.black else G.black_neighbors(v)
                reached += (fresh := [u for u in around if u in unseen])
                unseen.difference_update(fresh)
            black = sorted(G.black.intersection(reached))
            if len(black) < SMALL:
                groups[0] += black
            else:
                groups.append(black)
    return sorted(groups, key=len)


def _widen(stop: Undecided | None, G: BlackWhite, chosen: list[int]) -> None:
    """Turn what is known about one component into a set and a bound for the whole graph."""
    if stop is None:
        return
    if stop.lower_bound is not None:
        stop.lower_bound += G.total(chosen) if G.weights is None else float(G.total(chosen))
    best: list = [*chosen, *(stop.best or ())]
    G.reset()
    for v in best:
        G.choose(v)
    stop.best = {*best, *greedy(G)}
