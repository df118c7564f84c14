import random
from itertools import combinations

import networkx as nx
import pytest
from truth import optimum, random_graphs

import degenlearn as dl
from degenlearn.algorithms.reduction import TwinDeleted, WhiteEdgeDeleted, WhiteLeafDeleted


def instances(count, sizes):
    rng = random.Random(1)
    return [(G, [v for v in G if rng.random() < 0.45]) for G in random_graphs(count, sizes, seed=2)]


@pytest.mark.parametrize("weight", [None, "weight"])
def test_the_optimum_is_kept(weight):
    for G, black in instances(150, (1, 10)):
        H = dl.reduce_graph(G, black, weight=weight)
        assert optimum(H, black, weight=weight) == optimum(G, black, weight=weight)


def test_the_result_meets_definition_1_and_the_events_build_it():
    for G, black in instances(150, (1, 20)):
        trace, replayed = dl.record(dl.reduce_graph, G, black), G.copy()
        H = trace.result
        white = set(H) - set(black)
        assert all(len(H[w]) >= 2 and white.isdisjoint(H[w]) for w in white)
        assert len({frozenset(H[w]) for w in white}) == len(white)
        for event in trace.events:
            if isinstance(event, WhiteEdgeDeleted):
                replayed.remove_edge(event.u, event.v)
            elif isinstance(event, WhiteLeafDeleted | TwinDeleted):
                replayed.remove_node(event.vertex)
        assert set(replayed) == set(H)
        assert nx.utils.edges_equal(replayed.edges, H.edges)


def test_h_spares_twins_with_many_neighbors():
    G = nx.complete_bipartite_graph(3, 2)
    assert [len(dl.reduce_graph(G, [0, 1, 2], h=h)) for h in (4, 5, None)] == [5, 4, 4]


def test_trading_leaves_cliques_and_one_new_edge_for_each_trade():
    for G, black in instances(100, (5, 25)):
        G = dl.reduce_graph(G, black)
        H = dl.trade_white_vertices(G, black)
        for w in set(H) - set(black):
            assert all(H.has_edge(u, v) for u, v in combinations(H[w], 2))
        assert H.subgraph(black).size() - G.subgraph(black).size() == len(G) - len(H)
        assert nx.is_planar(H.subgraph(black)) or not nx.is_planar(G)


def test_trading_needs_a_reduced_graph():
    with pytest.raises(dl.InputError, match="reduce_graph"):
        dl.trade_white_vertices(nx.path_graph(3), [0])
