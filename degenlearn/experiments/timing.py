"""Running times against n."""

import contextlib
import math
import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from functools import partial
from typing import Any

import networkx as nx

from degenlearn.algorithms.cycles import count_induced_cycles, find_induced_cycle
from degenlearn.algorithms.degeneracy import degeneracy
from degenlearn.algorithms.dominating import dominating_set
from degenlearn.errors import InputError, Undecided
from degenlearn.experiments.running import sweep
from degenlearn.experiments.sizes import operations
from degenlearn.graphs.checks import check_choice
from degenlearn.graphs.generators import planted_hubs


def one_trial(G: nx.Graph, **options: Any) -> None:
    with contextlib.suppress(Undecided):
        find_induced_cycle(G, 4, method="random", seed=0, trials=1, **options)


# Each is run on a 3-degenerate graph with 5 planted hubs. It has no decoys, so that the search
# trees have the same size at every n and a slope shows the cost of a node.
WORKLOADS: dict[str, Callable[..., Any]] = {
    "peeling": degeneracy,
    "Algorithm 1": partial(dominating_set, k=5, method="degenerate"),
    "Algorithm 2": partial(dominating_set, k=5, method="minor"),
    "count C4": partial(count_induced_cycles, k=4),
    "count C5": partial(count_induced_cycles, k=5),
    "one trial": one_trial,
}


def seconds(fn: Callable[..., Any], *args: Any, **options: Any) -> float:
    """Time a call. A quick one is run three times, and the best time counts."""
    times: list[float] = []
    while len(times) < 3 and sum(times) < 0.4:
        start = time.perf_counter()
        fn(*args, **options)
        times.append(time.perf_counter() - start)
    return min(times)


def growth(
    sizes: Iterable[int],
    measure: str = "seconds",
    *,
    seed: int = 0,
    executor: Executor | None = None,
) -> tuple[list[int], dict[str, list[float]]]:
    """Measure "seconds" or "operations" of each workload at each size n.

    Return the sizes that were finished and a series for each workload, with its slope in its name.
    """
    check_choice(measure, "measure", ("seconds", "operations"))
    listed = list(sizes)
    rows = sweep(partial(_row, measure, seed), listed, executor=executor)
    done, series = listed[: len(rows)], {}
    for i, name in enumerate(WORKLOADS):
        values = [row[i] for row in rows]
        series[f"{name}, slope {slope(done, values):.2f}" if len(set(done)) > 1 else name] = values
    return done, series


def _row(measure: str, seed: int, n: int) -> list[float]:
    G = planted_hubs(n, 5, decoys=0, seed=seed)
    return [(seconds if measure == "seconds" else operations)(fn, G) for fn in WORKLOADS.values()]


def slope(xs: Sequence[float], ys: Sequence[float]) -> float:
    """Fit y = c·x^s by least squares on log-log axes, and return s.

    Examples
    --------
    >>> round(slope([1, 10, 100], [3, 300, 30000]), 6)
    2.0
    """
    try:
        return statistics.linear_regression(list(map(math.log, xs)), list(map(math.log, ys))).slope
    except ValueError:
        raise InputError("A slope needs two or more different points, all positive.") from None
