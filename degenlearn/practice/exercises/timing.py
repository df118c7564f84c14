"""Lesson 11: reading growth from measurements."""

import random
from numbers import Real
from typing import Any

import networkx as nx

from degenlearn.algorithms.cycles import count_induced_cycles
from degenlearn.experiments import slope, tree_size
from degenlearn.practice.checking import call, exercise, graph, require, same


@exercise("11.1")
def read_a_slope(answer: Any) -> str:
    require(isinstance(answer, Real), "Give a number.")
    sizes = [100, 1000, 10000]
    found = slope(
        sizes, [count_induced_cycles(nx.complete_bipartite_graph(2, n), 4) for n in sizes]
    )
    require(
        abs(answer - found) < 0.2, "By how many powers of ten does it rise when n rises by one?"
    )
    return "The count is quadratic, though the time to get it is linear."


@exercise("11.2")
def fit_a_slope(fn: Any) -> str:
    rng = random.Random(0)
    for _ in range(30):
        xs, power, factor = (
            sorted(rng.sample(range(2, 500), 3)),
            rng.randint(1, 6) / 2,
            rng.randint(2, 9),
        )
        same(fn, power, xs, [factor * x**power for x in xs])
    return "The constant factor drops out, so the slope does not depend on the machine."


@exercise("11.3")
def a_large_tree(fn: Any) -> str:
    for k in (2, 4, 6):
        G = graph(call(fn, k), most=10 * k)
        require(nx.is_planar(G), f"For k = {k} your graph is not planar.")
        nodes = tree_size(G, k, "minor", time_limit=10)
        require(nodes >= 3**k, f"For k = {k} the tree has {nodes} nodes, fewer than {3**k}.")
    return "So the exponential in k is real, even on planar graphs."
