"""How often the random steps succeed, measured with the algorithms' own coins and filter."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from typing import NamedTuple

import networkx as nx
import numpy as np

from degenlearn.algorithms.batches import CELLS, Screen, draw_colorings, in_order
from degenlearn.algorithms.cycles import is_induced_cycle
from degenlearn.algorithms.degeneracy import peel
from degenlearn.errors import InputError
from degenlearn.experiments.running import sweep
from degenlearn.graphs.checks import check_chance, check_vertices, check_whole
from degenlearn.graphs.numbered import Numbered
from degenlearn.trace import Label


class Rate(NamedTuple):
    """A measured share of successes, with its 95% confidence interval (Wilson's)."""

    estimate: float
    low: float
    high: float


def separation_rate(
    G: nx.Graph,
    target: Sequence[Label],
    *,
    keep: float = 0.5,
    trials: int = 100_000,
    seed: int = 0,
    executor: Executor | None = None,
) -> Rate:
    """Measure how often the coins keep `target` and remove its other out-neighbors."""
    graph = Numbered(G)
    inside = [graph.number[v] for v in check_vertices(G, target, "target")]
    out = peel(graph.neighbors)[1]
    outside = sorted({u for v in inside for u in out[v]}.difference(inside))
    return _measure(partial(_separated, inside, outside), len(G), 1, keep, trials, seed, executor)


def survival_rate(
    G: nx.Graph,
    cycle: Sequence[Label],
    *,
    keep: float = 0.5,
    trials: int = 100_000,
    seed: int = 0,
    executor: Executor | None = None,
) -> Rate:
    """Measure how often a trial of Theorem 7 leaves this induced cycle, colored in order."""
    if not is_induced_cycle(G, cycle):
        raise InputError("That is not an induced cycle of the graph. List one in cycle order.")
    graph, k = Numbered(G), len(cycle)
    test = partial(_survived, Screen(peel(graph.neighbors)[1], k), [graph.number[v] for v in cycle])
    return _measure(test, len(G), k, keep, trials, seed, executor)


def colorful_rate(
    k: int, *, trials: int = 100_000, seed: int = 0, executor: Executor | None = None
) -> Rate:
    """Measure how often k vertices get k different colors."""
    k = check_whole(k, "k", least=1)
    return _measure(_colorful, k, k, 1, trials, seed, executor)


def _separated(inside: list[int], outside: list[int], batch: np.ndarray) -> np.ndarray:
    return np.asarray(batch[:, inside].all(axis=1) & ~batch[:, outside].any(axis=1))


def _survived(screen: Screen, cycle: list[int], batch: np.ndarray) -> np.ndarray:
    return np.asarray(screen.filter(batch[in_order(batch, cycle)])[0][cycle].all(axis=0))


def _colorful(batch: np.ndarray) -> np.ndarray:
    return np.asarray(np.diff(np.sort(batch, axis=1), axis=1).all(axis=1))


def _measure(
    test: Callable[[np.ndarray], np.ndarray],
    n: int,
    k: int,
    keep: float,
    trials: int,
    seed: int,
    executor: Executor | None,
) -> Rate:
    from scipy.stats import binomtest  # Slow to import.

    trials, size = check_whole(trials, "trials", least=1), max(1, CELLS // (n + 1))
    # Each chunk has its own seed, so it does not matter where or when it runs.
    chunks = [(start, min(size, trials - start)) for start in range(0, trials, size)]
    run = partial(_hits, test, n, k, check_chance(keep, "keep"), check_whole(seed, "seed"))
    if not (hits := sweep(run, chunks, executor=executor)):
        raise KeyboardInterrupt
    result = binomtest(sum(hits), sum(count for _, count in chunks[: len(hits)]))
    low, high = result.proportion_ci(method="wilson")
    return Rate(float(result.statistic), float(low), float(high))


def _hits(
    test: Callable[..., np.ndarray], n: int, k: int, keep: float, seed: int, chunk: tuple[int, int]
) -> int:
    start, count = chunk
    return int(test(draw_colorings(np.random.default_rng([seed, start]), count, n, k, keep)).sum())
