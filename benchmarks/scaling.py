"""Ten times the vertices: our growth beside that of a plain linear pass, and our memory."""

import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx

import degenlearn as dl
from benchmarks.measure import Row, best_time
from degenlearn.experiments import WORKLOADS
from degenlearn.graphs.generators import planted_hubs

PASS = "plain pass"


def linear_pass(G: nx.Graph) -> int:
    """Visit each vertex's neighbors, and look one thing up about each."""
    degree = dict(G.degree)
    return sum(degree[u] for _, around in G.adjacency() for u in around)


def peak_bytes(call: Callable[[], Any]) -> int:
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def growth(scale: float, picture: Path) -> Iterator[Row]:
    sizes = [int(n * scale) for n in (10**4, 10**5, 10**6)]
    works: dict[str, Callable[..., Any]] = {PASS: linear_pass, **WORKLOADS}
    times: dict[str, list[float]] = {name: [] for name in works}
    for n in sizes:
        G = planted_hubs(n, 5, decoys=0)
        for name, work in works.items():
            times[name].append(best_time(partial(work, G))[1])
        del G
    picture.write_bytes(dl.plot(sizes, times, "n", "seconds", log="xy")._repr_png_())
    # Tracing memory slows Python several times over, so that is done at the middle size.
    graph_bytes = peak_bytes(partial(planted_hubs, sizes[1], 5, decoys=0))
    G = planted_hubs(sizes[1], 5, decoys=0)
    for name, work in works.items():
        row: Row = {"Work": name, f"Seconds at {sizes[-1]:,}": times[name][-1]}
        for i in 1, 2:
            mine, plain = (series[i] / series[i - 1] for series in (times[name], times[PASS]))
            row[f"Growth to {sizes[i]:,} (÷ the pass's)"] = f"{mine:.1f} ({mine / plain:.2f})"
        yield row | {
            f"Peak memory ÷ graph's, at {sizes[1]:,}": peak_bytes(partial(work, G)) / graph_bytes
        }
