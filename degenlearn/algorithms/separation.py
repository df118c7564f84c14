"""Random separation on its own (Cai, Chan and Chan): cut a set off from its out-neighbors."""

import random
from collections.abc import Iterable
from dataclasses import dataclass

import networkx as nx

from degenlearn.algorithms.degeneracy import peel
from degenlearn.errors import Undecided
from degenlearn.graphs.checks import check_chance, check_seed, check_vertices, check_whole
from degenlearn.graphs.numbered import Numbered
from degenlearn.progress import progress
from degenlearn.trace import Event, Hook, Label, Vertices

REPORTED_FAILURES = 4


@dataclass(frozen=True)
class SeparationStarted(Event):
    """All of `target` must stay and all of `outside`, its other out-neighbors, must go."""

    order: Vertices
    target: Vertices
    outside: Vertices
    keep: float


@dataclass(frozen=True)
class CoinsTossed(Event):
    """In the trial with this number, the coins keep these vertices."""

    number: int
    kept: Vertices


def separate(
    G: nx.Graph,
    target: Iterable[Label],
    *,
    keep: float = 0.5,
    seed: int | None = None,
    trials: int = 100_000,
    hook: Hook | None = None,
) -> int:
    """Toss a coin per vertex until `target` stays and its other out-neighbors go.

    Return the number of trials that it took. The coins know nothing of `target`.

    Examples
    --------
    >>> separate(nx.cycle_graph(4), [0, 1, 2, 3], keep=1)
    1
    """
    graph, keep = Numbered(G), check_chance(keep, "keep")
    inside = {graph.number[v] for v in check_vertices(G, target, "target")}
    trials, rng = check_whole(trials, "trials", least=1), random.Random(check_seed(seed))
    hook = graph.relabel(hook)
    order, out = peel(graph.neighbors)
    outside = {u for v in inside for u in out[v]} - inside
    hook and hook(SeparationStarted(order, inside, outside, keep))
    for number in progress("Trials", range(1, trials + 1)):
        kept = {v for v in range(len(G)) if rng.random() < keep}
        separated = inside <= kept and not outside & kept
        if separated or number <= REPORTED_FAILURES:
            hook and hook(CoinsTossed(number, kept))
        if separated:
            return int(number)
    raise Undecided(f"The set was not separated in {trials:,} trials. Try more, or another coin.")
