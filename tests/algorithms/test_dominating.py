import math
import os
import random
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest
from truth import ATLAS, cost, dominates, optimum, random_graphs

import degenlearn as dl
from degenlearn.algorithms import dominating, highs
from degenlearn.algorithms.heavy import HeavyFound
from degenlearn.algorithms.reduction import BlackVertexPicked
from degenlearn.algorithms.search_tree import Backtracked, Chosen

METHODS = dominating.METHODS


def agrees(G, k, method, black=None, weight=None, **options):
    found = dl.dominating_set(G, k, method=method, black=black, weight=weight, **options)
    best = optimum(G, black, k, weight)
    if best is None:
        return found is None
    valid = dominates(G, found, G if black is None else black) and (k is None or len(found) <= k)
    return valid and (cost(G, found, weight) == best or (k is not None and not weight))


@pytest.mark.parametrize("method", ["degenerate", "minor", "auto"])
def test_atlas_with_any_black_set_and_weights(method):
    rng = random.Random(1)
    for G in map(nx.Graph, ATLAS):
        nx.set_node_attributes(G, {v: rng.randint(1, 4) for v in G}, "w")
        black = [v for v in G if rng.random() < 0.7]
        assert agrees(G, None, method)
        assert agrees(G, rng.randint(0, 3), method, black)
        assert agrees(G, rng.choice([None, 1, 2, 3]), method, black, "w", h=rng.choice([None, 3]))


@pytest.mark.parametrize("method", [*METHODS, "auto without a search"])
def test_random_graphs(method, monkeypatch):
    if method not in METHODS:
        method = "auto"
        monkeypatch.setattr(dominating, "SMALL_K", -1)
        monkeypatch.setattr(dominating, "SMALL_GRAPH", -1)
    rng = random.Random(2)
    for G in random_graphs(60, (0, 11), seed=3):
        black = [v for v in G if rng.random() < 0.8]
        for weight in (None, "weight"):
            assert agrees(G, None, method, black, weight)
            assert agrees(G, rng.randint(0, 5), method, black, weight)


@pytest.mark.parametrize("seed", range(12))
def test_graphs_large_enough_to_branch_obey_lemma_1(seed):
    rng = random.Random(seed)
    G = dl.generators.planted_hubs(38, 3, d=2, decoys=2, seed=seed)
    G.remove_edges_from(rng.sample(list(G.edges), seed % 3))
    nx.set_node_attributes(G, {v: rng.randint(1, 9) for v in G}, "w")
    d, events = max(nx.core_number(G).values()), []
    for k in (2, 3):
        for weight in (None, "w"):
            assert agrees(G, k, "degenerate", None, weight, hook=events.append)
            assert agrees(G, k, "minor", None, weight)
    branchings = [event for event in events if isinstance(event, HeavyFound)]
    assert branchings
    assert all(len(e.heavy) <= (4 * d + 2) * e.k < e.black for e in branchings)


def test_heavy_vertices_are_exactly_those_of_the_definition():
    G, events = dl.generators.planted_hubs(200, 4, seed=1), []
    dl.dominating_set(G, 4, method="degenerate", hook=events.append)
    chosen = []
    for event in events:
        if isinstance(event, Chosen):
            chosen.append(event.vertex)
        elif isinstance(event, Backtracked):
            chosen.pop()
        elif isinstance(event, HeavyFound):
            black = {v for v in G if not dominates(G, chosen, [v])}
            heavy = {v for v in G if len(black & {v, *G[v]}) >= len(black) / event.k}
            assert set(event.heavy) == heavy
    assert any(isinstance(event, Backtracked) for event in events)


@pytest.mark.parametrize("method", ["degenerate", "minor", "ilp", "auto"])
def test_published_domination_numbers(method):
    graphs = [nx.petersen_graph(), nx.karate_club_graph(), nx.grid_2d_graph(4, 4)]
    assert [len(dl.dominating_set(G, method=method)) for G in graphs] == [3, 4, 4]


@pytest.mark.parametrize("method", METHODS)
def test_the_weighted_trap_of_section_3_3(method):
    G = nx.cycle_graph("abcd")
    nx.set_node_attributes(G, dict(zip("abcd", [1, 2, 2, 1], strict=True)), "w")
    assert dl.dominating_set(G, 2, method=method, weight="w") == {"a", "d"}


@pytest.mark.parametrize("method", ["degenerate", "minor", "auto"])
def test_a_search_deeper_than_the_recursion_limit(method):
    G = nx.path_graph(3300)
    assert dominates(G, dl.dominating_set(G, 1100, method=method), G)


def test_auto_agrees_with_the_integer_program_on_several_components():
    parts = [nx.barabasi_albert_graph(150, 2, seed=s) for s in (1, 2)]
    G = nx.disjoint_union_all([*parts, nx.cycle_graph(7), nx.random_labeled_tree(90, seed=1)])
    nx.set_node_attributes(G, {v: 1 + v % 4 for v in G}, "w")
    for weight in (None, "w"):
        found, best = (dl.dominating_set(G, method=m, weight=weight) for m in ("auto", "ilp"))
        assert dominates(G, found, G)
        assert cost(G, found, weight) == cost(G, best, weight)


@pytest.mark.parametrize("method", METHODS)
def test_running_out_of_time_gives_a_set_and_a_bound(method):
    G = nx.grid_2d_graph(30, 30)
    with pytest.raises(dl.Undecided) as caught:
        dl.dominating_set(G, method=method, time_limit=0.2)
    assert dominates(G, caught.value.best, G)
    assert 180 <= caught.value.lower_bound <= 200 <= len(caught.value.best)  # The optimum is 200.


def test_a_long_program_moves_to_its_own_process(monkeypatch):
    monkeypatch.setattr(highs, "FIRST_SECONDS", 0.0)
    assert len(dl.dominating_set(nx.grid_2d_graph(8, 8), method="ilp")) == 16


@pytest.mark.parametrize("method", ["ilp", "auto"])
def test_an_interrupted_program_keeps_what_it_knows(method, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(highs, "FIRST_SECONDS", 0.1)
    monkeypatch.setattr(highs, "_solve_apart", interrupt)
    G = nx.grid_2d_graph(30, 30)
    with pytest.raises(KeyboardInterrupt) as caught:
        dl.dominating_set(G, method=method)
    assert dominates(G, caught.value.args[0].best, G)


def test_an_interrupted_search_leaves_everything_usable():
    G = nx.karate_club_graph()

    def interrupt(event):
        if isinstance(event, BlackVertexPicked):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt, match="best set found"):
        dl.dominating_set(G, hook=interrupt)
    assert nx.utils.graphs_equal(G, nx.karate_club_graph())
    assert len(dl.dominating_set(G)) == 4


@pytest.mark.parametrize("scale", [1e-12, Fraction(1, 3), 10**15])
def test_the_integer_program_does_not_mind_the_scale_of_weights(scale):
    for G in random_graphs(5, (8, 10), seed=4):
        nx.set_node_attributes(G, {v: w * scale for v, w in G.nodes(data="weight")}, "scaled")
        found = dl.dominating_set(G, method="ilp", weight="scaled")
        assert cost(G, found, "weight") == optimum(G, weight="weight")


def test_loops_and_parallel_edges_do_not_count():
    G = nx.MultiGraph([(0, 0), (0, 1), (0, 1), (1, 2), (3, 3)])
    assert all(dl.dominating_set(G, method=method) == {1, 3} for method in METHODS)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"k": -1}, "whole number"),
        ({"k": 1.5}, "whole number"),
        ({"G": [1, 2]}, "NetworkX graph"),
        ({"G": nx.DiGraph()}, "to_undirected"),
        ({"method": "fast"}, "'degenerate'"),
        ({"black": [9]}, "not a vertex"),
        ({"weight": "w"}, "no attribute"),
        ({"h": 0}, "whole number"),
        ({"time_limit": -1}, "seconds"),
    ],
)
def test_bad_input(arguments, cause):
    with pytest.raises(dl.InputError, match=cause):
        dl.dominating_set(**{"G": nx.path_graph(3), **arguments})


@pytest.mark.parametrize("weight", [0, -1, math.nan, math.inf, "2", True])
def test_bad_weights(weight):
    G = nx.path_graph(2)
    nx.set_node_attributes(G, weight, "w")
    with pytest.raises(dl.InputError, match="positive"):
        dl.dominating_set(G, weight="w")


def test_greedy_always_takes_a_vertex_that_dominates_the_most():
    for G in random_graphs(30, (1, 25), seed=5):
        black = set(G)
        for event in dl.record(dl.greedy_dominating_set, G).events[1:]:
            assert len(event.dominated) == max(len(black & {v, *G[v]}) for v in G)
            black -= {event.vertex, *G[event.vertex]}
        assert not black


def test_events_do_not_depend_on_the_hash_seed_and_nothing_draws():
    code = """
import sys, networkx as nx, degenlearn as dl
G = nx.florentine_families_graph()
for method in "degenerate", "minor", "ilp":
    print(dl.record(dl.dominating_set, G, method=method).events)
for method in "counters", "search", "random", "derandomized":
    print(dl.record(dl.find_induced_cycle, G, 4, method=method, seed=1).events)
assert not {"matplotlib", "ipywidgets"} & set(sys.modules)
"""
    runs = [
        subprocess.check_output(
            [sys.executable, "-c", code], env={**os.environ, "PYTHONHASHSEED": s}
        )
        for s in ("1", "2")
    ]
    assert runs[0] == runs[1]
