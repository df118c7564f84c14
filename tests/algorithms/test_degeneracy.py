from math import comb

import networkx as nx
from truth import ATLAS, random_graphs

import degenlearn as dl

GRAPHS = [*ATLAS, *random_graphs(50, (8, 60), seed=1, degree=(1, 9))]


def test_the_orientation_is_acyclic_with_out_degree_the_largest_core():
    for G in GRAPHS:
        d, D = max(nx.core_number(G).values(), default=0), dl.orient(G)
        assert dl.degeneracy(G) == d == max((len(D[v]) for v in D), default=0)
        rank = {v: i for i, v in enumerate(D)}
        assert all(rank[u] < rank[v] and G.has_edge(u, v) for u, v in D.edges)
        assert (len(D), D.size()) == (len(G), G.size())


def test_cliques_agree_with_networkx_and_lemma_2():
    for G in GRAPHS:
        sizes = [len(clique) for clique in nx.enumerate_all_cliques(G)]
        for k in range(1, 6):
            count = dl.count_cliques(G, k)
            assert count == sizes.count(k) <= comb(dl.degeneracy(G), k - 1) * len(G)


def test_generators_keep_their_promises():
    for d in (1, 2, 3, 5):
        assert max(nx.core_number(dl.generators.random_degenerate(40, d)).values()) == d
        G = dl.generators.planted_hubs(200, 4, d=d)
        assert max(nx.core_number(G).values()) <= d
        assert dl.dominating_set(G, 4, method="ilp")
