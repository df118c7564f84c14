import networkx as nx
import pytest
from truth import ATLAS, optimum

import degenlearn as dl
from degenlearn.practice import refute
from degenlearn.practice.truth import best_set


def greedy(G, k):
    found = dl.greedy_dominating_set(G)
    return found if len(found) <= k else None


def leaf_rule(G, black):
    G.remove_nodes_from([w for w in G if w not in black and len(G[w]) <= 1][:1])
    return G, black


def endless(G, k):
    while True:
        k += 1


def test_its_brute_force_is_right():
    assert all(best_set(G, list(G)[1:])[0] == optimum(G, list(G)[1:]) for G in ATLAS[::5])


def test_the_counterexample_is_real_and_smallest():
    G, k = found = dl.refute_solver(greedy)
    assert greedy(G, k) is None and optimum(G) <= k
    assert all(greedy(H, optimum(H)) is not None for H in ATLAS if len(H) < len(G))
    assert found._repr_png_().startswith(b"\x89PNG")


def test_a_right_solver_gets_no_claim_of_proof(capsys):
    def right_but_untidy(G, k):
        found = dl.dominating_set(G, k)
        G.clear()
        return found and list(found)

    assert dl.refute_solver(right_but_untidy) is None
    assert "7 vertices" in (said := capsys.readouterr().out) and "not a proof" in said


@pytest.mark.parametrize(
    ("fn", "sentence"),
    [
        (lambda G, k: None, "you say None"),
        (lambda G, k: set(G), "your set has 1 vertex"),
        (lambda G, k: set(), "does not dominate"),
        (lambda G, k: True, "neither a set"),
        (lambda G, k: [[0]], "neither a set"),
        (lambda G, k: 1 / 0, "ZeroDivisionError at line"),
        (endless, "never ends"),
    ],
)
def test_each_fault_gets_a_sentence_and_a_picture(fn, sentence, monkeypatch):
    monkeypatch.setattr(refute, "CALL_SECONDS", 1)
    found = dl.refute_solver(fn)
    assert sentence in repr(found) and found._repr_png_()


def test_the_leaf_rule_is_safe_only_without_weights():
    assert dl.refute_rule(leaf_rule) is None
    G, black = found = dl.refute_rule(leaf_rule, weighted=True)
    H, _ = leaf_rule(G.copy(), black)
    assert len(G) == 2 and optimum(H, black, weight="weight") > optimum(G, black, weight="weight")
    assert found._repr_png_()


def test_the_librarys_weighted_rules_are_safe():
    assert not dl.refute_rule(
        lambda G, B: (dl.reduce_graph(G, B, weight="weight"), B), weighted=True
    )


@pytest.mark.parametrize("rule", [lambda G, B: G, lambda G, B: None, lambda G, B: (nx.Graph(), B)])
def test_a_rule_that_returns_something_else(rule):
    assert "does not return" in repr(dl.refute_rule(rule))
