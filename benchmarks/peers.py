"""Each of our algorithms beside a peer, on the same graph and in the same run."""

import random
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import igraph
import networkx as nx
import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import eye_array

import degenlearn as dl
from benchmarks.measure import Row, best_time
from degenlearn.graphs.generators import planted_hubs, random_planar


def highs(G: nx.Graph) -> Callable[[], int]:
    """Return plain minimization by HiGHS. Building its matrix is left out of the time."""
    closed = nx.to_scipy_sparse_array(G, weight=None) + eye_array(len(G))
    program = {"constraints": LinearConstraint(closed, lb=1), "bounds": Bounds(0, 1)}
    return lambda: round(milp(np.ones(len(G)), integrality=1, **program).fun)


def ours(G: nx.Graph, method: str, k: int | None = None) -> Callable[[], int]:
    return lambda: len(dl.dominating_set(G, k, method=method) or ())


def networkx_cycles(G: nx.Graph, k: int) -> int:
    return sum(len(cycle) == k for cycle in nx.chordless_cycles(G, k))


def igraph_squares(G: nx.Graph) -> Callable[[], int]:
    H, square = igraph.Graph.from_networkx(G), igraph.Graph.Ring(4).isoclass()
    return lambda: int(H.motifs_randesu(4)[square])


def race(
    work: str, peer: str, mine: Callable[[], Any], theirs: Callable[[], Any], aim: str = ""
) -> Row:
    (answer, time), (their_answer, their_time) = best_time(mine), best_time(theirs)
    if answer != their_answer:
        raise SystemExit(f"{work}: we answer {answer}, and {peer} answers {their_answer}.")
    times = {"Ours, s": time, "Peer, s": their_time, "Peer ÷ ours": their_time / time}
    return {"Work": work, "Peer": peer, "Answer": answer, **times} | ({"Aim": aim} if aim else {})


def against_peers(scale: float) -> Iterator[Row]:
    n = int(20_000 * scale)
    G = planted_hubs(n, 5)
    yield race(
        f"Algorithm 1, k = 5, planted hubs, n = {n:,}",
        "HiGHS",
        ours(G, "degenerate", 5),
        highs(G),
        "10",
    )
    G = nx.barabasi_albert_graph(n // 10, 3, seed=1)
    for k, aim in (4, "100"), (5, "30"):
        count, listing = (partial(fn, G, k) for fn in (dl.count_induced_cycles, networkx_cycles))
        yield race(
            f"Count C{k}, Barabási–Albert, n = {len(G):,}",
            "`chordless_cycles`",
            count,
            listing,
            aim,
        )
    G = nx.barabasi_albert_graph(n, 3, seed=1)
    count = partial(dl.count_induced_cycles, G, 4)
    yield race(
        f"Count C4, Barabási–Albert, n = {n:,}",
        "igraph `motifs_randesu`",
        count,
        igraph_squares(G),
        "10",
    )
    for name, H in ("Barabási–Albert", G), ("grid", nx.grid_2d_graph(n // 100, 100)):
        cores = partial(lambda H: max(nx.core_number(H).values()), H)
        yield race(
            f"Degeneracy, {name}, n = {n:,}", "`core_number`", partial(dl.degeneracy, H), cores, "1"
        )


def where_we_lose(scale: float) -> Iterator[Row]:
    side = 6 if scale >= 1 else 4
    G = nx.grid_2d_graph(side, side)
    yield race(
        f"Algorithm 1, smallest set, {side}×{side} grid", "HiGHS", ours(G, "degenerate"), highs(G)
    )
    yield race(
        f"Algorithm 2, smallest set, {side}×{side} grid", "HiGHS", ours(G, "minor"), highs(G)
    )
    G = nx.random_regular_graph(3, 6 * side, seed=1)
    yield race(
        f"Algorithm 2, smallest set, random 3-regular, n = {len(G)}",
        "HiGHS",
        ours(G, "minor"),
        highs(G),
    )
    G = nx.grid_2d_graph(int(200 * scale), 100)
    count = partial(dl.count_induced_cycles, G, 4)
    yield race(
        f"Count C4, grid, n = {len(G):,}", "igraph `motifs_randesu`", count, igraph_squares(G)
    )


def the_default(scale: float) -> Iterator[Row]:
    n = int(3000 * scale)
    roads = random_planar(n // 60, 60, 0.1, seed=1)
    roads.remove_edges_from(random.Random(1).sample(list(roads.edges), n // 10))
    graphs = {
        "karate club": nx.karate_club_graph(),
        "Les Misérables": nx.les_miserables_graph(),
        "Barabási–Albert, m = 2": nx.barabasi_albert_graph(n, 2, seed=1),
        "clustered power law": nx.powerlaw_cluster_graph(n, 2, 0.5, seed=1),
        "random, 1.3 edges per vertex": nx.gnm_random_graph(n, int(1.3 * n), seed=1),
        "random geometric": nx.random_geometric_graph(n // 2, 1.7 / n**0.5, seed=1),
        "thinned planar map": roads,
        "planted hubs": planted_hubs(n, 5),
        "grid": nx.grid_2d_graph(n // 250, 12),
    }
    for name, G in graphs.items():
        yield race(f"{name}, n = {len(G):,}", "HiGHS", ours(G, "auto"), highs(G))
