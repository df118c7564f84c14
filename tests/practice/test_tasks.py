import contextlib
import json

import networkx as nx
import pytest

import degenlearn as dl
from degenlearn.views.drive import TASKS


def said(drive):
    return json.loads(drive._view)["frame"]["text"]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("task", ["peel", "dominate", "reduce", "branch", "hash"])
def test_legal_moves_finish_a_task_and_undo_reverses_them(task, seed):
    drive = dl.Drive(task, seed=seed)
    start = drive._view
    assert not drive.finished
    for v in list(drive.task.G) * 5:
        for tool in drive.tools or [None]:
            if not drive.finished:
                with contextlib.suppress(dl.InputError):
                    drive.move(v, tool)
    assert drive.finished
    for _ in range(len(drive.states) + 1):
        drive.handle({"action": "Undo"})
    assert drive._view == start


def test_peeling_is_compared_with_the_degeneracy():
    drive = dl.Drive("peel", nx.star_graph(3))
    for v in range(4):
        drive.move(v)
    assert "out-degree is 3, and the degeneracy is 1" in said(drive)


def test_branching_is_compared_with_algorithm_2():
    drive = dl.Drive("branch", nx.disjoint_union(nx.star_graph(3), nx.path_graph(2)))
    drive.move(0)
    assert "Your tree has 5 nodes, and Algorithm 2's has 3" in said(drive)


def test_the_rim_of_the_wheel_survives_only_without_its_hub():
    drive = dl.Drive("survive", dl.gallery.wheel())
    for color, v in enumerate("abcde", 1):
        drive.move(v, f"Color {color}")
    assert not drive.finished
    drive.move("X", "Remove")
    assert drive.finished


def test_an_illegal_move_gets_the_reason_and_changes_nothing():
    drive = dl.Drive("reduce", dl.gallery.rules())
    drive.handle({"action": "pick", "id": list(drive.task.G).index("s"), "tool": drive.tools[1]})
    assert "s has 3 neighbors" in said(drive) and len(drive.states) == 1


@pytest.mark.parametrize("task", TASKS)
def test_new_graph_deals_the_next_seed(task):
    drive = dl.Drive(task, seed=4)
    before = drive._view
    drive.handle({"action": "New graph"})
    assert before != drive._view == dl.Drive(task, seed=5)._view
    assert drive.preview().startswith(b"\x89PNG")
