"""Lessons 6 and 7: short induced cycles, and the barrier at six."""

from collections.abc import Set
from itertools import combinations
from typing import Any

import networkx as nx

from degenlearn.algorithms.cycles import count_induced_cycles, find_induced_cycle
from degenlearn.algorithms.degeneracy import degeneracy, orient
from degenlearn.algorithms.subdivision import subdivide
from degenlearn.graphs import gallery
from degenlearn.practice.checking import call, described, exercise, graph, require, same, vertices
from degenlearn.practice.truth import samples


@exercise("6.1")
def hexagon_by_hand(answer: Any) -> str:
    G = gallery.petersen()
    require(not isinstance(answer, Set), "A set has no order. List the vertices around the cycle.")
    cycle = vertices(answer, G)
    require(len(cycle) == 6, f"That is {len(cycle)} vertices, not 6.")
    for (i, u), (j, v) in combinations(enumerate(cycle), 2):
        if j - i in (1, 5):
            require(G.has_edge(u, v), f"{u} and {v} follow each other, but are not adjacent.")
        else:
            require(not G.has_edge(u, v), f"{u}–{v} is a chord.")
    return f"It is one of {count_induced_cycles(G, 6)}."


@exercise("6.2")
def two_source_squares(fn: Any) -> str:
    for G, rng in samples(120, 4, 14):
        G.add_edges_from(rng.sample(list(G), 2) for _ in G)  # Denser, so that chords occur.
        D = orient(G)
        squares = (c for c in nx.chordless_cycles(G, 4) if len(c) == 4)
        same(fn, sum(all(d != 1 for _, d in D.subgraph(c).out_degree) for c in squares), D)
    return "You have counted cycles without listing them."


@exercise("6.3")
def many_squares(fn: Any) -> str:
    for n in (10, 25, 80):
        G = graph(call(fn, n))
        require(len(G) == n, f"For n = {n} your graph has {len(G)} vertices.")
        require(degeneracy(G) <= 2, f"For n = {n} the degeneracy is {degeneracy(G)}.")
        found = count_induced_cycles(G, 4)
        require(4 * found >= n * n, f"For n = {n} there are only {found} induced C4.")
    return "So no algorithm that lists the cycles could take linear time."


@exercise("7.1")
def hexagons_after_subdividing(answer: Any) -> str:
    require(isinstance(answer, int), "Give a whole number.")
    right = count_induced_cycles(subdivide(gallery.octahedron()), 6)
    require(answer >= right, "There are more. Is the outer boundary a triangle too?")
    require(answer <= right, "There are fewer. Each comes from one triangle, and only once.")
    return "There is one for each triangle."


@exercise("7.2")
def subdivision(fn: Any) -> str:
    for G, _ in samples(40, 2, 9):
        H = graph(call(fn, G))
        require(all(v in H for v in G), f"For {described(G)} an old vertex is missing.")
        new = [frozenset(H[v]) for v in H if v not in G]
        right = len(new) == G.size() and set(new) == set(map(frozenset, G.edges))
        require(
            right, f"For {described(G)} there must be one new vertex between the ends of each edge."
        )
        require(H.size() == 2 * G.size(), f"For {described(G)} an old edge is still there.")
    return "That takes O(n + m) time, as the lemma needs."


@exercise("7.3")
def nine(fn: Any) -> str:
    hard = [nx.cycle_graph(n) for n in (3, 4, 9)] + [nx.complete_graph(5), nx.petersen_graph()]
    for G in hard + [G for G, _ in samples(40, 4, 10)]:
        H, case = graph(call(fn, G)), f"For {described(G)}"
        require(degeneracy(H) <= 2, f"{case} your graph has degeneracy {degeneracy(H)}.")
        require(len(H) <= 10 * (len(G) + G.size()), f"{case} your graph is too large.")
        has = any(nx.triangles(G).values())
        problem = (
            "a triangle, yours has no induced C9" if has else "no triangle, yours has an induced C9"
        )
        require(has == bool(find_induced_cycle(H, 9)), f"{case}, which has {problem}.")
    return "So an induced C9 is behind the same barrier."
