import random
from itertools import combinations, pairwise, product

import networkx as nx
import numpy as np
import pytest
from truth import ATLAS, induced_cycles, is_induced, random_graphs

import degenlearn as dl
from degenlearn.algorithms.batches import Screen, draw_colorings
from degenlearn.algorithms.degeneracy import peel
from degenlearn.algorithms.odds import coin_bound, paper_bound
from degenlearn.algorithms.random_cycles import TrialReplayed
from degenlearn.algorithms.trial import Colored, FilterFinished, trial
from degenlearn.graphs.numbered import Numbered
from degenlearn.progress import Deadline

GRAPHS = [*ATLAS, *random_graphs(80, (8, 22), seed=1, degree=(2, 7))]


def right(G, k, found):
    return is_induced(G, found, k) if found else not induced_cycles(G, k)


@pytest.mark.parametrize("k", range(3, 8))
def test_counts_and_witnesses_agree_with_networkx(k):
    for G in GRAPHS:
        assert dl.count_induced_cycles(G, k) == len(induced_cycles(G, k))
        for method in ["auto", "search"] + ["counters"] * (k <= 5):
            assert right(G, k, dl.find_induced_cycle(G, k, method=method))


@pytest.mark.parametrize("k", range(3, 7))
def test_derandomized_agrees_with_networkx(k):
    for G in [*ATLAS, *random_graphs(15, (10, 14), seed=2, degree=(1.5, 2.5))]:
        assert right(G, k, dl.find_induced_cycle(G, k, method="derandomized"))


@pytest.mark.parametrize("k", [3, 4, 5])
def test_random_finds_a_cycle_or_is_undecided(k):
    for G in GRAPHS[::9]:
        if induced_cycles(G, k):
            assert is_induced(G, dl.find_induced_cycle(G, k, method="random", seed=1), k)
        else:
            with pytest.raises(dl.Undecided) as caught:
                dl.find_induced_cycle(G, k, method="random", seed=1, trials=300)
            assert 0 < caught.value.miss_chance < 1


def test_the_petersen_graph():
    assert [dl.count_induced_cycles(nx.petersen_graph(), k) for k in (5, 6, 7)] == [12, 10, 0]


@pytest.mark.parametrize(
    ("G", "k", "method"),
    [
        (nx.grid_2d_graph(5, 5), 4, "random"),
        (nx.dodecahedral_graph(), 5, "random"),
        (nx.hexagonal_lattice_graph(3, 3), 6, "random"),
        (nx.grid_2d_graph(4, 4), 4, "derandomized"),
        (nx.grid_2d_graph(10, 10), 4, "derandomized"),
    ],
)
def test_the_defaults_are_enough(G, k, method):
    assert is_induced(G, dl.find_induced_cycle(G, k, method=method, seed=0), k)


def test_batches_and_the_traced_trial_agree():
    rng, successes = np.random.default_rng(1), 0
    for G, k in product(random_graphs(8, (8, 14), seed=3, degree=(3, 4)), (3, 4, 5)):
        neighbors = Numbered(G).neighbors
        out = peel(neighbors)[1]
        batch, screen = draw_colorings(rng, 200, len(G), k, 0.9), Screen(out, k)
        alive, promising = screen.filter(batch)[0], screen.promising(batch)
        for row, coloring in enumerate(batch.tolist()):
            events = []
            cycle = trial(neighbors, out, coloring, k, Deadline(None), events.append)
            (filtered,) = (e for e in events if isinstance(e, FilterFinished))
            assert filtered.survivors == np.flatnonzero(alive[:, row]).tolist()
            assert not cycle or row in promising
            successes += bool(cycle)
    assert successes > 50


def test_the_traced_trials_are_the_real_ones():
    G, options = nx.grid_2d_graph(3, 3), {"method": "random", "seed": 5}
    trace = dl.record(dl.find_induced_cycle, G, 4, **options)
    numbers = [e.number for e in trace.events if isinstance(e, TrialReplayed)]
    drawn = draw_colorings(np.random.default_rng(5), numbers[-1], 9, 4, 0.5)
    colorings = [e.colors for e in trace.events if isinstance(e, Colored)]
    assert colorings == [tuple(c for c in drawn[number - 1] if c) for number in numbers]
    assert len(numbers) > 1
    assert trace.result == dl.find_induced_cycle(G, 4, trials=numbers[-1], **options)
    with pytest.raises(dl.Undecided):
        dl.find_induced_cycle(G, 4, trials=numbers[-1] - 1, **options)


def test_the_exact_chance_is_the_share_of_all_outcomes():
    G, cycle, k, keep = nx.octahedral_graph(), [0, 1, 5, 4], 4, 0.75
    D, total = dl.orient(G), 0
    for colors in product(range(k + 1), repeat=6):
        steps = {(colors[u] - colors[v]) % k for u, v in pairwise([*cycle, cycle[0]])}
        spared = all(
            colors[v] and all(not colors[u] or (colors[u] - colors[v]) % 2 for u in D[v])
            for v in cycle
        )
        if spared and steps in ({1}, {3}):
            total += np.prod([keep / k if color else 1 - keep for color in colors])
    assert dl.survival_chance(G, cycle, keep) == pytest.approx(total)
    assert dl.survival_chance(G, cycle) >= coin_bound(4, 4, 0.5) >= paper_bound(4, 4)


@pytest.mark.parametrize("k", range(3, 8))
def test_contraction_agrees_with_brute_force(k):
    rng, found = random.Random(k), 0
    for _ in range(120):
        colors = {v: v % k + 1 for v in range(3 * k)}
        G = nx.empty_graph(rng.sample(list(colors), 3 * k))
        G.add_edges_from(edge for edge in combinations(colors, 2) if rng.random() < 0.36)
        cycles = [
            list(cycle)
            for cycle in product(*(range(color, 3 * k, k) for color in range(k)))
            if all(G.has_edge(cycle[i - 1], cycle[i]) for i in range(k))
        ]
        cycle = dl.find_colorful_cycle(G, colors, k)
        assert cycle in cycles if cycles else cycle is None
        found += bool(cycle)
    assert 10 < found < 110


def test_subdivision_finds_triangles():
    for G in GRAPHS:
        assert right(G, 3, dl.find_triangle_by_subdivision(G))


def test_paths():
    for G in random_graphs(40, (4, 9), seed=4):
        exists = any(
            len(p) == 4 for u, v in combinations(G, 2) for p in nx.all_simple_paths(G, u, v, 3)
        )
        if exists:
            path = dl.find_path(G, 4, seed=1)
            assert len(path) == 4 and nx.is_simple_path(G, path)
        else:
            with pytest.raises(dl.Undecided) as caught:
                dl.find_path(G, 4, seed=1, trials=10)
            assert caught.value.miss_chance == pytest.approx((1 - 24 / 256) ** 10)


def test_separation_takes_as_long_as_it_should():
    G, cycle = nx.octahedral_graph(), [0, 1, 5, 4]
    outside = {u for v in cycle for u in dl.orient(G)[v]} - set(cycle)
    mean = np.mean([dl.separate(G, cycle, seed=seed) for seed in range(400)])
    assert mean == pytest.approx(2 ** (4 + len(outside)), rel=0.15)


@pytest.mark.parametrize("method", ["counters", "search", "random", "derandomized"])
def test_no_time_is_undecided(method):
    with pytest.raises(dl.Undecided):
        dl.find_induced_cycle(nx.grid_2d_graph(6, 6), 5, method=method, time_limit=0)


@pytest.mark.parametrize("method", ["random", "derandomized"])
def test_a_hopeless_run_says_its_size_first(method, capsys):
    with pytest.raises(dl.Undecided):
        dl.find_induced_cycle(nx.grid_2d_graph(9, 9), 9, method=method, time_limit=0)
    assert "trials" in capsys.readouterr().err


@pytest.mark.parametrize(
    "options",
    [
        {"k": 2},
        {"k": 6, "method": "counters"},
        {"trials": 0},
        {"trials": 1.5},
        {"keep": 0},
        {"seed": -1},
    ],
)
def test_bad_input(options):
    with pytest.raises(dl.InputError):
        dl.find_induced_cycle(**{"G": nx.cycle_graph(4), "k": 4, **options})


@pytest.mark.parametrize(
    "colors", [{0: 1, 1: 2}, {0: 0, 1: 1, 2: 2}, {0: 1, 1: 2, 2: "3"}, [1, 2, 3]]
)
def test_bad_colors(colors):
    with pytest.raises(dl.InputError, match="color"):
        dl.find_colorful_cycle(nx.cycle_graph(3), colors, 3)
