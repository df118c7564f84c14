import json
from itertools import combinations

import networkx as nx
import pytest
from truth import random_graphs

import degenlearn as dl
from degenlearn import gallery
from degenlearn.scenes import film as films
from degenlearn.scenes import tree
from degenlearn.scenes.film import film_of
from degenlearn.scenes.layout import HEIGHT, WIDTH, place
from degenlearn.scenes.scene import Scene
from degenlearn.views.palette import EDGES, FILLS, RINGS


def runs(G):
    """Record every algorithm of the course on G."""
    black, weight = list(G)[::2], "weight" if nx.get_node_attributes(G, "weight") else None
    yield dl.record(dl.degeneracy, G)
    yield dl.record(dl.count_cliques, G, 3)
    yield dl.record(dl.reduce_graph, G, black, weight=weight)
    yield dl.record(dl.trade_white_vertices, dl.reduce_graph(G, black), black)
    yield dl.record(dl.greedy_dominating_set, G, weight=weight)
    for method in ("degenerate", "minor", "plain", "ilp", "auto"):
        yield dl.record(dl.dominating_set, G, 2, method=method, black=black, weight=weight)
        yield dl.record(dl.dominating_set, G, 3 if len(G) > 12 else None, method=method)
    for k in (3, 4, 5, 6):
        yield dl.record(dl.count_induced_cycles, G, k)
        yield dl.record(dl.find_induced_cycle, G, k)
        yield dl.record(dl.find_induced_cycle, G, k, method="random", seed=1, trials=3000, keep=0.9)
    yield dl.record(dl.find_induced_cycle, G, 4, method="derandomized")
    yield dl.record(dl.find_triangle_by_subdivision, G)
    yield dl.record(dl.separate, G, black[:2], seed=1, trials=50)
    yield dl.record(dl.find_path, G, 4, seed=1, trials=3)
    yield dl.record(dl.find_colorful_cycle, G, {v: i % 4 + 1 for i, v in enumerate(G)}, 4)


GRAPHS = [nx.Graph(), nx.empty_graph(1), nx.MultiGraph([(0, 0), (0, 1), (0, 1)])]
GRAPHS += [gallery.tolls(), gallery.pentagons(), gallery.wheel(), gallery.decoy()]
GRAPHS += random_graphs(12, (4, 12), seed=1, degree=(2, 5))


@pytest.mark.parametrize("G", GRAPHS, ids=str)
def test_every_frame_and_question_is_well_formed(G, monkeypatch):
    monkeypatch.setattr(Scene, "on_other", lambda _, event: pytest.fail(f"Not narrated: {event}"))
    known = {"f": {*FILLS, "hidden"}, "r": RINGS, "e": {*EDGES, "hidden"}}
    for trace in runs(G):
        film = film_of(trace)
        for step, frame in enumerate(film.frames()):
            assert 0 < len(frame["text"]) < 300
            assert frame.get("line", -1) < len(frame.get("code", ()))
            assert all(
                value in known[key[0]]
                for key, value in frame.items()
                if key[:2] in ("f:", "r:", "e:")
            )
            if question := film.questions.get(step):
                assert step < len(film.steps) - 1
                assert question["right"] or question["kind"] == "all"
                if question["kind"] != "choice":
                    shown = {
                        int(key[2:])
                        for key, fill in frame.items()
                        if key[:2] == "f:" and fill != "hidden"
                    }
                    assert (
                        set(question["right"])
                        <= shown
                        == {i for ids in question["why"].values() for i in ids}
                    )
        assert frame == film.frame(len(film.steps) - 1)


def test_every_algorithm_has_questions():
    asked = {}
    for G in gallery.tolls(), gallery.squares(), gallery.grid(2, 4):
        for trace in runs(G):
            key = (trace.name, trace.arguments.get("method"))
            asked[key] = asked.get(key) or film_of(trace).questions
    assert [key for key, questions in asked.items() if not questions] == []


def test_every_tie_is_a_right_answer():
    G = gallery.florentine()
    trace, left = dl.record(dl.degeneracy, G), G.copy()
    for event, question in zip(trace.events, film_of(trace).questions.values(), strict=True):
        least = min(len(left[v]) for v in left)
        assert {list(G)[i] for i in question["right"]} == {v for v in left if len(left[v]) == least}
        left.remove_node(event.vertex)


def test_backtracking_restores_the_picture():
    frames = list(film_of(dl.record(dl.dominating_set, gallery.town(), 3, method="minor")).frames())
    at_root = [f for f in frames if "k = 3" in f.get("vars", ())]
    pictures = [{key: value for key, value in f.items() if key[:2] == "f:"} for f in at_root]
    assert len(pictures) == 3 and all(picture == pictures[0] for picture in pictures)


def test_a_failed_trial_says_where_the_cycle_died():
    said = ""
    for seed in range(6):
        trace = dl.record(dl.find_induced_cycle, gallery.wheel(), 5, method="random", seed=seed)
        said += " ".join(frame["text"] for frame in film_of(trace).frames())
    assert all(f"died at the {stage}" in said for stage in ("coins", "colors", "filter"))


def test_a_large_tree_folds_and_stays_in_its_box():
    film = film_of(dl.record(dl.dominating_set, gallery.grid(5, 6), 7, method="minor"))
    folded = False
    for frame in film.frames():
        boxes = [box for key, box in frame.items() if key[:2] == "t:"]
        folded |= any("+" in box[3] for box in boxes)
        assert all(
            w / 2 <= x + 1 <= tree.WIDTH - w / 2 + 2 and y < tree.HEIGHT for x, y, w, *_ in boxes
        )
        assert all(
            a[1] != b[1] or abs(a[0] - b[0]) >= (a[2] + b[2]) / 2 for a, b in combinations(boxes, 2)
        )
    assert folded


def test_the_limits_are_said_and_the_answer_is_kept(monkeypatch):
    def last_words(*call):
        film = film_of(dl.record(*call))
        return film.frame(len(film.steps))["text"]

    assert (
        "too large to draw" in (text := last_words(dl.degeneracy, nx.path_graph(601)))
        and "Result: 1" in text
    )
    assert "first 3,000 events" in last_words(dl.count_induced_cycles, nx.grid_2d_graph(9, 9), 12)
    monkeypatch.setattr(films, "MAX_BYTES", 3000)
    assert "too many to show. Result: 4" in last_words(dl.degeneracy, gallery.karate())


@pytest.mark.parametrize("method", ["minor", "degenerate", "auto"])
def test_the_largest_drawn_run_is_under_5_mb(method):
    G = nx.barabasi_albert_graph(600, 6, seed=1)
    film = film_of(dl.record(dl.dominating_set, G, 60, method=method, time_limit=1))
    assert "p:599" in film.steps[0]
    assert len(json.dumps(film.json())) < 5_000_000


@pytest.mark.parametrize(
    "G",
    [
        *(make() for make in gallery.TITLES.values()),
        nx.karate_club_graph(),
        nx.florentine_families_graph(),
        nx.empty_graph(30),
        nx.grid_2d_graph(6, 6),
    ],
    ids=str,
)
def test_labels_do_not_collide_or_leave_the_canvas(G):
    shapes = list(place(G).values())
    assert all(s.rx <= s.x <= WIDTH - s.rx and s.ry <= s.y <= HEIGHT - s.ry for s in shapes)
    for a, b in combinations(shapes, 2):
        assert abs(a.x - b.x) >= a.rx + b.rx or abs(a.y - b.y) >= a.ry + b.ry


def test_a_learner_may_emit_anything():
    def mine(G, hook=None):
        for event in "hello", 1, [0, [2]], dl.Show(focus=[0, 99], depth=2):
            hook(event)
        dl.degeneracy(nx.path_graph("xyz"), hook=hook)

    frames = list(film_of(dl.record(mine, nx.path_graph(3))).frames())
    assert [frames[1]["text"], frames[2]["r:1"], frames[4]["r:0"]] == ["hello", "focus", "focus"]
