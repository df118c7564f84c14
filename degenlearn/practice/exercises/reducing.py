"""Lessons 4 and 5: reduction rules and weights."""

from collections.abc import Callable
from typing import Any

import networkx as nx

from degenlearn.algorithms.degeneracy import degeneracy
from degenlearn.algorithms.dominating import dominating_set
from degenlearn.algorithms.reduction import reduce_graph
from degenlearn.graphs import gallery
from degenlearn.practice.checking import Wrong, call, described, exercise, graph, require, vertices
from degenlearn.practice.refute import counterexample_to_rule
from degenlearn.practice.truth import best_set, samples, undominated
from degenlearn.scenes.words import names
from degenlearn.trace import Label


@exercise("4.1")
def reduce_by_hand(answer: Any) -> str:
    G, black = gallery.town(), set("BCHIK")
    near = {w: sorted(black.intersection(G[w])) for w in G if w not in black}
    given = vertices(answer, G)
    for w in given:
        require(w in near, f"{w} is black. List only white vertices.")
        require(len(near[w]) > 1, f"After Rule 1, {w} has only {names(near[w])} as a neighbor.")
        twins = [u for u in given if near.get(u) == near[w]]
        require(len(twins) == 1, f"{names(twins)} are twins.")
    for w, around in near.items():
        kept = len(around) < 2 or around in [near[u] for u in given]
        require(
            kept, f"Some white vertex with the neighbors {names(around)} must stay, such as {w}."
        )
    return "Either twin may stay."


def _judge_rule(
    rule: Any, weighted: bool, should_go: Callable[[nx.Graph, set, Label], bool]
) -> None:
    """Require that a rule deletes something whenever it could, and that it is safe."""
    for G, rng in samples(80, 2, 8):
        black = set(rng.sample(list(G), rng.randint(1, len(G))))
        weights = {v: rng.randint(1, 3) for v in G} if weighted else {}
        nx.set_node_attributes(G, weights, "weight")
        result = call(rule, G, black)
        require(isinstance(result, tuple) and len(result) == 2, "Return the pair G, black.")
        if missed := [w for w in G if w not in black and should_go(G, black, w)]:
            case = described(G, black) + f" and the weights {weights}" * weighted
            require(
                len(result[0]) < len(G), f"For {case} you delete nothing, but {missed[0]} could go."
            )
    if not isinstance(found := counterexample_to_rule(rule, weighted), str):
        raise Wrong(f"{found!r} Pass your rule to dl.refute_rule to see this drawn.")


@exercise("4.2")
def subset_rule(rule: Any) -> str:
    def covered(G: nx.Graph, black: set, w: Label) -> bool:
        return any(u != w and black.intersection(G[w]) <= {u, *G[u]} for u in G)

    _judge_rule(rule, False, covered)
    return "Rules 2 and 3 are special cases of yours, but they can be applied in linear time."


@exercise("4.3")
def no_small_black_vertex(fn: Any) -> str:
    for m in (3, 5, 12):
        G, black = call(fn, m)
        require(vertices(black, graph(G)), "At least one vertex must be black.")
        require(degeneracy(G) <= 2, f"For m = {m} the degeneracy is {degeneracy(G)}.")
        H = reduce_graph(G, black)
        require(
            (len(H), H.size()) == (len(G), G.size()), f"For m = {m} a reduction rule still applies."
        )
        b = min(black, key=G.degree)
        require(G.degree(b) >= m, f"For m = {m} the black vertex {b} has degree {G.degree(b)}.")
    return "So low degeneracy is not enough for Theorem 2. It needs the excluded minor."


@exercise("5.1")
def lightest_by_hand(answer: Any) -> str:
    G = gallery.rules()
    chosen = vertices(answer, G)
    require(not undominated(G, chosen), f"Nothing dominates {names(undominated(G, chosen))}.")
    total = sum(G.nodes[v]["weight"] for v in chosen)
    require(
        total == best_set(G, G, weighted=True)[0], f"That weighs {total}, and a lighter set exists."
    )
    return f"No dominating set weighs less than {total}."


@exercise("5.2")
def repaired_leaf_rule(rule: Any) -> str:
    def heavy_leaf(G: nx.Graph, black: set, w: Label) -> bool:
        weight = G.nodes(data="weight")
        return len(G[w]) <= 1 and all(weight[w] >= weight[u] for u in G[w])

    _judge_rule(rule, True, heavy_leaf)
    return "You have repaired Section 3.3."


@exercise("5.3")
def budget_matters(answer: Any) -> str:
    G, totals = graph(answer, most=20), []
    for k in (1, 2, 3):
        found = dominating_set(G, k, weight="weight")
        require(found, f"With k = {k} there is no dominating set.")
        totals.append(sum(G.nodes[v]["weight"] for v in found or ()))
    require(
        totals[0] > totals[1] > totals[2], f"For k = 1, 2, 3 the least weights are {names(totals)}."
    )
    return f"The least weights are {names(totals)}: size and weight pull in different directions."
