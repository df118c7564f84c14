"""Slow, plain answers that share no code with the library."""

import random
from itertools import combinations

import networkx as nx

ATLAS = nx.graph_atlas_g()


def dominates(G, chosen, black):
    return all(v in chosen or any(u in chosen for u in G[v]) for v in black)


def cost(G, chosen, weight):
    return sum(G.nodes[v][weight] if weight else 1 for v in chosen)


def optimum(G, black=None, k=None, weight=None):
    """Return the least size or weight of a set of at most k vertices, or None."""
    black, best = list(G) if black is None else black, None
    for size in range((len(G) if k is None else k) + 1):
        for chosen in combinations(G, size):
            if dominates(G, chosen, black):
                if not weight:
                    return size
                best = min(cost(G, chosen, weight), best or float("inf")) if size else 0
                if not size:
                    return 0
    return best


def induced_cycles(G, k):
    return [cycle for cycle in nx.chordless_cycles(G, k) if len(cycle) == k]


def is_induced(G, cycle, k):
    closed = all(G.has_edge(cycle[i - 1], cycle[i]) for i in range(k))
    return len(set(cycle)) == len(cycle) == k == G.subgraph(cycle).number_of_edges() and closed


def random_graphs(count, sizes, seed, degree=(1.5, 4)):
    """Yield seeded graphs with weights, and with shuffled labels of mixed types."""
    rng = random.Random(seed)
    for _ in range(count):
        n = rng.randint(*sizes)
        G = nx.gnp_random_graph(n, min(1, rng.uniform(*degree) / max(1, n - 1)), seed=rng)
        names = rng.sample([(v, str(v), (v, "x"))[v % 3] for v in G], n)
        G = nx.relabel_nodes(G, dict(zip(G, names, strict=True)))
        nx.set_node_attributes(G, {v: rng.randint(1, 6) for v in G}, "weight")
        yield G
