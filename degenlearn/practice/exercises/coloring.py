"""Lessons 8 to 10: random separation, color-coding and hashing."""

import math
import random
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations
from typing import Any

import networkx as nx

from degenlearn.algorithms.contraction import find_colorful_cycle
from degenlearn.algorithms.cycles import find_induced_cycle
from degenlearn.algorithms.degeneracy import orient
from degenlearn.graphs import gallery
from degenlearn.practice.checking import call, exercise, graph, require, same, vertices
from degenlearn.practice.truth import samples
from degenlearn.scenes.words import names
from degenlearn.trace import Label


def _outside(D: nx.DiGraph, U: Collection[Label]) -> set[Label]:
    return {u for v in U for u in D[v] if u not in U}


@exercise("8.1")
def outside_by_hand(answer: Any) -> str:
    D, U = orient(gallery.town()), set("CDH")
    given = vertices(answer, D)
    for v in D:
        tails = [u for u in D.pred[v] if u in U]
        fact = f"gets an arrow from {names(tails)}" if tails else "gets no arrow from U"
        require(
            (v in given) == (v in _outside(D, U)),
            f"Look again: {v} {'is in U' if v in U else fact}.",
        )
    return f"So a fair coin separates U once in {2 ** (len(U) + len(given))} trials."


@exercise("8.2")
def separated(fn: Any) -> str:
    for G, rng in samples(150, 3, 10):
        D, U = orient(G), set(rng.sample(list(G), 2))
        kept = {v for v in G if rng.random() < (0.85 if v in U else 0.4)}
        same(fn, kept >= U and not _outside(D, U) & kept, D, U, kept)
    return "Vertices that only point into U do not matter."


@exercise("8.3")
def best_coin(fn: Any) -> str:
    for stay in range(1, 7):
        for go in range(8):
            p = max((i / 2000 for i in range(2001)), key=lambda p: p**stay * (1 - p) ** go)
            same(fn, p, stay, go)
    return "With k to stay and k(d−1) to go, the best coin is p = 1/d."


def _culprits(D: nx.DiGraph, colors: Mapping[Any, int], k: int, v: Label) -> list[Label]:
    return [u for u in D[v] if (colors[u] - colors[v]) % k not in (1, k - 1)]


@exercise("9.1")
def filter_by_hand(answer: Any) -> str:
    D = orient(gallery.grid(3, 3))
    colors = dict(enumerate([1, 2, 2, 4, 3, 1, 1, 2, 4], 1))
    given = vertices(answer, D)
    for v in sorted(D):
        seen = (
            f"points to the colors {names(colors[u] for u in D[v])}" if D[v] else "points nowhere"
        )
        require(
            (v in given) == bool(_culprits(D, colors, 4, v)),
            f"Look again: vertex {v} has color {colors[v]} and {seen}.",
        )
    return "Only the tail of a bad arrow goes, and 4 is next to 1."


@exercise("9.2")
def survivors(fn: Any) -> str:
    for G, rng in samples(120, 3, 10):
        D, k = orient(G), rng.randint(3, 6)
        colors = {v: rng.randint(1, k) for v in G}
        same(fn, {v for v in D if not _culprits(D, colors, k, v)}, D, colors, k)
    return "That is the filter of Theorem 7."


@exercise("9.3")
def filter_is_needed(answer: Any) -> str:
    G, colors = answer
    require(
        find_colorful_cycle(graph(G, most=50), colors, 5), "No cycle is colored 1 to 5 in order."
    )
    cycle = find_induced_cycle(G, 5)
    require(not cycle, f"{names(cycle or ())} form an induced C5.")
    require(G.size() <= 6, f"That works, but it can be done with fewer than {G.size()} edges.")
    return "Without the filter, a trial would report a cycle that has a chord."


def _missed(colorings: Sequence[Sequence[int]], n: int, t: int) -> tuple[int, ...] | None:
    subsets = combinations(range(n), t)
    return next((s for s in subsets if all(len({f[x] for x in s}) < t for f in colorings)), None)


@exercise("10.1")
def beat_a_family(answer: Any) -> str:
    rows = [dict(zip("abcdef", row, strict=True)) for row in ("123123", "112233", "122131")]
    picked = vertices(answer, nx.empty_graph("abcdef"))
    require(len(picked) == 3, "Pick three of the letters.")
    for number, f in enumerate(rows, 1):
        require(
            len({f[str(x)] for x in picked}) < 3, f"Row {number} gives them three different colors."
        )
    return "So these three rows are not a perfect family."


@exercise("10.2")
def is_perfect(fn: Any) -> str:
    rng = random.Random(0)
    for case in range(120):
        n, t = 3 + case // 40, rng.randint(2, 3)
        colorings = [[rng.randrange(t) for _ in range(n)] for _ in range(rng.randint(1, 4 * t))]
        same(fn, _missed(colorings, n, t) is None, colorings, n, t)
    return "That is the definition, word for word."


@exercise("10.3")
def pairs_family(fn: Any) -> str:
    for n in (2, 5, 8, 9, 100):
        colorings, most = list(call(fn, n)), math.ceil(math.log2(n))
        valid = all(len(f) == n and set(f) <= {0, 1} for f in colorings)
        require(valid, f"For n = {n} each coloring must be a list of {n} zeros and ones.")
        require(
            len(colorings) <= most,
            f"For n = {n} you use {len(colorings)} colorings; {most} will do.",
        )
        missed = _missed(colorings, n, 2)
        require(not missed, f"For n = {n} no coloring tells {names(missed or ())} apart.")
    return "No family is smaller: each number needs its own column of bits."
