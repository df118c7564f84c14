import json

import networkx as nx
import pytest

import degenlearn as dl
from degenlearn import gallery
from degenlearn.views.graph_chooser import DRAW, PASTE


def test_a_stepper_has_a_picture_a_stable_text_and_a_step():
    trace = dl.record(dl.degeneracy, gallery.kite())
    stepper, bundle = dl.Stepper(trace), trace._repr_mimebundle_()
    assert bundle["text/plain"] == repr(stepper) == "<Stepper: Peeling · Kite. Result: 3>"
    assert bundle["image/png"] and "application/vnd.jupyter.widget-view+json" in bundle
    for wanted, reached in (5, 5), (-1, 12), (99, 12):
        stepper.step = wanted
        assert stepper.step == reached


def test_a_late_step_of_the_old_run_does_not_move_the_new_one():
    stepper = dl.Stepper(dl.record(dl.degeneracy, gallery.kite()))
    stepper.load(dl.record(dl.degeneracy, nx.path_graph(2)))
    stepper.set_state({"step": 12, "predict": True})
    assert (stepper.step, stepper.predict) == (0, True)


def test_a_panel_reruns_and_shows_errors_as_text():
    panel = dl.Panel(dl.dominating_set, gallery.town(), k=3, method="minor")
    panel.controls["k"].value = 2
    assert panel.stepper.trace.result is None
    panel.controls["k"].value = -1
    assert "whole number" in panel.message.value
    panel.chooser.menu.value = "Karate club"
    assert len(panel.stepper.trace.result) == 4 and not panel.message.value
    panel.chooser.menu.value = PASTE
    box, button = panel.chooser.drawer.children
    box.value = "a b\n<b>x</b>"
    button.click()
    assert "Line 2" in panel.message.value and "<b>" not in panel.message.value


@pytest.mark.parametrize("title", gallery.TITLES)
def test_the_lessons_panels_run_on_the_whole_gallery(title):
    panels = [
        dl.Panel(dl.dominating_set, nx.Graph(), k=1, method="minor", weight="weight"),
        dl.Panel(dl.count_induced_cycles, nx.path_graph(2), k=4),
        dl.Panel(dl.separate, nx.path_graph("xy"), target=["x", "y"], seed=1),
    ]
    for panel in panels:
        panel.chooser.menu.value = title
        assert panel.stepper.trace.graph.name == title and "earlier one" not in panel.message.value


def test_a_drawing_outlives_a_change_of_graph():
    panel = dl.Panel(dl.degeneracy, gallery.kite())
    panel.chooser.menu.value = DRAW
    editor = panel.chooser.drawer.children[0]
    for entry in "Town", DRAW:
        panel.chooser.menu.value = entry
    assert panel.chooser.drawer.children[0] is editor


def test_the_editor_saves_every_change_and_starts_from_its_file(tmp_path):
    editor = dl.Editor(file=(file := tmp_path / "mine.json"))
    assert not file.exists()
    for message in [
        {"action": "blank", "x": 100, "y": 100},
        {"action": "Add vertex"},
        {"action": "pick", "id": 0},
        {"action": "pick", "id": 1},
        {"action": "pick", "id": 0, "tool": "Weight", "value": "2.5"},
        {"action": "pick", "id": 1, "tool": "Black/white"},
        {"action": "pick", "id": 1, "tool": "Rename", "value": "Zoë"},
        {"action": "drop", "id": 0, "x": 50, "y": 60},
        {"action": "pick", "id": 0, "tool": "Delete"},
        {"action": "Undo"},
        {"action": "pick", "id": 0, "tool": "Weight", "value": "-1"},
    ]:
        editor.handle(message)
    assert "not a weight" in json.loads(editor._view)["frame"]["text"]
    G = editor.graph
    assert G.nodes[1] == {"pos": (50, 300), "black": True, "weight": 2.5}
    assert list(G.edges) == [(1, "Zoë")] and not G.nodes["Zoë"]["black"]
    assert nx.utils.graphs_equal(dl.Editor(gallery.kite(), file=file).graph, G)


def test_the_editor_does_not_replace_a_file_that_it_cannot_read(tmp_path):
    (file := tmp_path / "mine.json").write_text('{"my": "notes"}')
    with pytest.raises(dl.InputError):
        dl.Editor(file=file)
    assert file.read_text() == '{"my": "notes"}'


def test_figures_and_tables_keep_text_as_text():
    label = r"$\nonsense{$ <b> 漢"
    assert dl.draw(nx.Graph([(label, 1)]), label)._repr_png_()
    assert dl.plot([label], {label: [1]}, label, label, bars=True)._repr_png_()
    assert "<b>" not in dl.table([{label: label}])._repr_html_()
