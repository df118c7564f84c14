"""How likely one trial of Theorem 7 is to keep a given induced cycle."""

import math
from collections.abc import Sequence

import networkx as nx

from degenlearn.algorithms.cycles import is_induced_cycle
from degenlearn.algorithms.degeneracy import orient
from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_chance
from degenlearn.trace import Label


def paper_bound(k: int, d: int) -> float:
    """Return the paper's lower bound, which is for a fair coin."""
    return 0.5 ** (k * (d + 1)) * 2 * math.pow(k, 1 - k)


def coin_bound(k: int, d: int, keep: float) -> float:
    """Return a lower bound for any coin.

    The cycle's own k edges are among its at most kd out-edges, so at most k(d-1) lead outside.
    """
    return keep**k * (1 - keep) ** (k * max(d - 1, 0)) * 2 * math.pow(k, 1 - k)


def miss_chance(chance: float, trials: int) -> float:
    """Return the probability that this many trials all fail."""
    return math.exp(trials * math.log1p(-chance)) if chance < 1 else 0.0


def survival_chance(G: nx.Graph, cycle: Sequence[Label], keep: float = 0.5) -> float:
    """Return the exact chance that a trial keeps `cycle`, colors it in order and spares it.

    Each outside out-neighbor must be removed, or get a color that suits all that point to it.

    Examples
    --------
    >>> survival_chance(nx.cycle_graph(4), [0, 1, 2, 3], keep=1)
    0.03125
    """
    keep = check_chance(keep, "keep")
    if not is_induced_cycle(G, cycle):
        raise InputError("That is not an induced cycle of the graph. List one in cycle order.")
    D, k = orient(G), len(cycle)
    suits: dict[Label, set[int]] = {}
    for i, v in enumerate(cycle):
        for x in D[v]:
            if x not in cycle:
                suits[x] = suits.get(x, set(range(k))) & {(i - 1) % k, (i + 1) % k}
    spared = math.prod(1 - keep + keep * len(colors) / k for colors in suits.values())
    return keep**k * 2 * math.pow(k, 1 - k) * spared
