"""Seeded families of sparse graphs, for experiments and benchmarks."""

import random
from itertools import product

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_whole


def random_degenerate(n: int, d: int, seed: int = 0) -> nx.Graph:
    """Join each new vertex to d earlier ones. With n > d the degeneracy is exactly d.

    Examples
    --------
    >>> random_degenerate(10, 2).number_of_edges()
    17
    """
    rng, G, d = random.Random(seed), nx.empty_graph(check_whole(n, "n")), check_whole(d, "d")
    G.add_edges_from((u, v) for v in range(n) for u in rng.sample(range(v), min(v, d)))
    return G


def planted_hubs(n: int, k: int, d: int = 3, decoys: int = 2, seed: int = 0) -> nx.Graph:
    """Return a d-degenerate graph that k hubs dominate, with decoys that look better than hubs.

    Each ordinary vertex is joined to one hub, perhaps to one decoy, and to earlier ordinary
    vertices until it has d edges. A decoy has about 1.2 times a hub's degree, if there is room.
    The labels are shuffled, so their order gives nothing away.
    """
    k, d = check_whole(k, "k", least=1), check_whole(d, "d", least=1)
    first = k + check_whole(decoys, "decoys")
    if check_whole(n, "n") < first:
        raise InputError(f"n is {n}, but the hubs and decoys need {first} vertices. Raise n.")
    rng, G = random.Random(seed), nx.empty_graph(n)
    name = rng.sample(range(n), n)
    for v in range(k, n):
        ends = [v % k]
        if v >= first:
            if d > 1 and rng.random() < 1.2 * decoys / k:
                ends.append(rng.randrange(k, first))
            ends += rng.sample(range(first, v), min(v - first, d - len(ends)))
        G.add_edges_from((name[u], name[v]) for u in ends)
    return G


def random_planar(rows: int, columns: int, density: float = 0.7, seed: int = 0) -> nx.Graph:
    """Return a connected part of a jittered grid with diagonals, with positions."""
    rng, G = random.Random(seed), nx.grid_2d_graph(rows, columns)
    for r, c in product(range(rows - 1), range(columns - 1)):
        G.add_edge(*rng.choice([((r, c), (r + 1, c + 1)), ((r + 1, c), (r, c + 1))]))
    for r, c in G:
        G.nodes[r, c]["pos"] = (c + rng.uniform(-0.18, 0.18), -r + rng.uniform(-0.18, 0.18))
    needed = nx.Graph(nx.dfs_edges(G))
    G.remove_edges_from([e for e in G.edges if rng.random() > density and not needed.has_edge(*e)])
    return nx.convert_node_labels_to_integers(G, first_label=1)
