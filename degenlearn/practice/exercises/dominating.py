"""Lessons 1 to 3: degeneracy, dominating sets and heavy vertices."""

import random
from collections.abc import Collection, Set
from typing import Any

import networkx as nx

from degenlearn.algorithms.degeneracy import degeneracy
from degenlearn.algorithms.dominating import dominating_set, greedy_dominating_set
from degenlearn.graphs import gallery
from degenlearn.practice.checking import call, exercise, graph, require, same, vertices
from degenlearn.practice.truth import best_set, samples, undominated
from degenlearn.scenes.words import names
from degenlearn.trace import Label


@exercise("1.1")
def peeling_order(answer: Any) -> str:
    G = gallery.town()
    require(not isinstance(answer, Set), "A set has no order. Give a list or a string.")
    order = vertices(answer, G)
    require(len(order) == len(G), f"The order leaves out {names(v for v in G if v not in order)}.")
    for i, v in enumerate(order):
        later = [u for u in order[i:] if u in G[v]]
        require(len(later) <= 2, f"{v} has {len(later)} neighbors after it: {names(later)}.")
    return "Your order proves that the town is 2-degenerate."


@exercise("1.2")
def core(fn: Any) -> str:
    for G, _ in samples(60, 3, 14):
        for c in (1, 2, 3):
            same(fn, set(nx.k_core(G, c)), G, c)
    return "The degeneracy is the largest c that leaves something."


@exercise("1.3")
def densest(fn: Any) -> str:
    for d in range(1, 6):
        for n in (d + 1, d + 2, 12, 25):
            G, most, case = (
                graph(call(fn, n, d)),
                d * n - d * (d + 1) // 2,
                f"For n = {n} and d = {d}",
            )
            require(len(G) == n, f"{case} your graph has {len(G)} vertices.")
            require(degeneracy(G) <= d, f"{case} your graph has degeneracy {degeneracy(G)}.")
            require(
                G.size() == most, f"{case} your graph has {G.size()} edges, and more are possible."
            )
    return "So dn − d(d+1)/2 edges can be reached, and no more."


@exercise("2.1")
def dominate_the_grid(answer: Any) -> str:
    G = gallery.grid(4, 4)
    chosen = vertices(answer, G)
    require(not undominated(G, chosen), f"Nothing dominates {names(undominated(G, chosen))}.")
    require(
        len(chosen) == best_set(G, G)[0], f"That dominates, but fewer than {len(chosen)} will do."
    )
    return "Three vertices dominate at most 15, so that is optimal."


@exercise("2.2")
def still_black(fn: Any) -> str:
    for G, rng in samples(80, 3, 12):
        chosen = set(rng.sample(list(G), rng.randint(0, 3)))
        same(fn, set(undominated(G, chosen)), G, chosen)
    return "A set is dominating exactly when this is empty."


@exercise("2.3")
def fool_greed(answer: Any) -> str:
    G, rng = graph(answer, most=60), random.Random(0)
    require(nx.is_connected(G), "The graph must be connected.")
    least = len(dominating_set(G) or ())
    for _ in range(40):
        H = nx.empty_graph(rng.sample(list(G), len(G)))
        H.add_edges_from(G.edges)
        found = len(greedy_dominating_set(H))
        require(
            found >= least + 2,
            f"With some luck in its ties greed takes {found}, and the optimum is {least}.",
        )
    return f"The optimum is {least}, and greed took at least 2 more in each of 40 orders."


def _reach(G: nx.Graph, black: Collection[Label], v: Label) -> int:
    return sum(u in black for u in (v, *G[v]))


def _heavy(G: nx.Graph, black: Collection[Label], k: int) -> set[Label]:
    return {v for v in G if k * _reach(G, black, v) >= len(black)}


@exercise("3.1")
def heavy_by_hand(answer: Any) -> str:
    G, black = gallery.town(), set("ABDEGHIJL")
    given, heavy = vertices(answer, G), _heavy(G, black, 3)
    for v in G:
        fact = f"{v} dominates {_reach(G, black, v)} of the {len(black)} black vertices"
        require((v in given) == (v in heavy), f"Look again: {fact}.")
    return "White vertices can be heavy, and a black one counts itself."


@exercise("3.2")
def heavy_in_code(fn: Any) -> str:
    for G, rng in samples(120, 3, 14):
        black, k = set(rng.sample(list(G), rng.randint(1, len(G)))), rng.randint(1, 4)
        same(fn, _heavy(G, black, k), G, black, k)
    return "That is the set R of Algorithm 1."


@exercise("3.3")
def many_heavy(fn: Any) -> str:
    for m in (13, 40, 200):
        G, black = call(fn, m)
        require(nx.is_forest(graph(G)), f"For m = {m} your graph has a cycle.")
        require(vertices(black, G), "At least one vertex must be black.")
        found = len(_heavy(G, set(black), 2))
        require(found >= m, f"For m = {m} only {found} vertices are heavy.")
    return "So Lemma 1 needs its condition on |B|, and Algorithm 1 needs its other case."
