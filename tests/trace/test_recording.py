import networkx as nx
import pytest

import degenlearn as dl
from degenlearn.algorithms import degeneracy
from degenlearn.trace import recording


def test_without_a_hook_no_event_is_built(monkeypatch):
    monkeypatch.setattr(degeneracy, "Peeled", None)
    assert dl.degeneracy(nx.cycle_graph(4)) == 2


def test_a_long_run_keeps_its_first_part_and_stops_building_events(monkeypatch):
    built, real = [], degeneracy.Peeled
    monkeypatch.setattr(degeneracy, "Peeled", lambda *args: built.append(1) or real(*args))
    trace = dl.record(dl.degeneracy, nx.path_graph(5000))
    assert (trace.result, trace.truncated, len(trace.events)) == (1, True, recording.MAX_EVENTS)
    assert len(built) == recording.MAX_EVENTS + 1


def test_undecided_is_never_a_result_of_none():
    trace = dl.record(dl.find_induced_cycle, nx.path_graph(5), 4, method="random", trials=3)
    assert trace.events and "Undecided" in repr(trace)
    with pytest.raises(dl.Undecided):
        _ = trace.result


def test_a_learners_error_comes_with_the_steps_so_far_and_their_line():
    def mine(G, hook=None):
        chosen = {0}
        hook(dl.Show("first", chosen=chosen))
        chosen.add(1)
        return G[99]

    trace = dl.record(mine, nx.path_graph(3))
    assert trace.events == [dl.Show("first", chosen=[0])]
    assert "KeyError" in trace.outcome() and "return G[99]" in trace.outcome()


def test_an_endless_loop_is_stopped(monkeypatch):
    def mine(G, hook=None):
        while True:
            hook(dl.Show("again"))

    monkeypatch.setattr(recording, "LEARNER_SECONDS", 0.3)
    assert "never ends" in dl.record(mine, nx.path_graph(3)).outcome()


@pytest.mark.parametrize("fn", [3, lambda G: 0])
def test_what_cannot_be_recorded(fn):
    with pytest.raises(dl.InputError, match="record"):
        dl.record(fn, nx.path_graph(3))
