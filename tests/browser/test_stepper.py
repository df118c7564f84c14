"""The stepper's controls, in an exported page opened from a file."""

import networkx as nx
import pytest
from harness import PROJECTOR, accessibility_faults, go_to_step, press
from playwright.sync_api import expect

import degenlearn as dl
from degenlearn import gallery

SEARCH = dl.record(dl.dominating_set, gallery.town(), 3, method="minor")
LAYERS = gallery.layers()
PICTURE = """(root) => {
  const parts = ".dl-vertex, .dl-edge, .dl-tree, .dl-side, .dl-text, .dl-stages";
  const attributes = (node) => [...node.attributes].map((a) => a.name + a.value).sort();
  return [...root.querySelectorAll(parts)].map((node) => attributes(node) + node.innerHTML).sort();
}"""


@pytest.fixture
def show(page, tmp_path):
    def show(trace, **options):
        page.emulate_media(reduced_motion="reduce")
        page.goto(dl.export(trace, tmp_path / "run.html", **options).as_uri())
        return page.locator(".degenlearn-stepper")

    return show


def at(stepper, step):
    expect(stepper).to_have_attribute("data-step", str(step))


def vertex(stepper, name):
    return stepper.locator(f'.dl-vertex[data-name="{name}"]')


def test_buttons_and_keys(show, page):
    stepper = show(SEARCH)
    at(stepper, 0)
    for button, step in (
        ("Next step", 1),
        ("Last step", 34),
        ("Previous step", 33),
        ("First step", 0),
    ):
        press(stepper, button)
        at(stepper, step)
    stepper.focus()
    for key, step in (
        ("ArrowRight", 1),
        ("End", 34),
        ("ArrowRight", 34),
        ("ArrowLeft", 33),
        ("Home", 0),
    ):
        page.keyboard.press(key)
        at(stepper, step)
    stepper.get_by_label("Speed").select_option("16×")
    stepper.press("Space")
    at(stepper, 34)
    expect(stepper.get_by_role("button", name="Play")).to_be_visible()


def test_pause_skip_jump_and_full_screen(show, page):
    stepper = show(SEARCH)
    press(stepper, "Play")
    press(stepper, "Pause")
    go_to_step(stepper, 2)
    press(stepper, "Skip subtree")
    expect(stepper.locator(".dl-text")).to_contain_text("D and B must go back")
    stepper.locator(".dl-tree g", has_text="G").click()
    expect(stepper.locator(".dl-text")).to_contain_text("Try G.")
    press(stepper, "Full screen")
    page.wait_for_function("document.fullscreenElement?.classList.contains('degenlearn-stepper')")


@pytest.mark.parametrize(
    "trace",
    [
        dl.record(dl.dominating_set, gallery.tolls(), 3, method="minor", weight="weight"),
        dl.record(dl.find_colorful_cycle, LAYERS, dict(LAYERS.nodes(data="color")), 5),
        dl.record(dl.find_triangle_by_subdivision, gallery.kite()),
        dl.record(dl.find_induced_cycle, gallery.wheel(), 5, method="random", seed=1),
    ],
    ids=lambda trace: trace.name,
)
def test_every_way_to_a_step_gives_one_picture(show, trace):
    stepper, walked = show(trace), []
    for _ in range(int(stepper.get_by_role("slider").get_attribute("max")) + 1):
        walked.append(stepper.evaluate(PICTURE))
        stepper.press("ArrowRight")
    assert walked[0] != walked[1]
    for picture in reversed(walked[:-1]):
        stepper.press("ArrowLeft")
        assert stepper.evaluate(PICTURE) == picture
    stepper = show(trace)
    for step in len(walked) - 2, 3, len(walked) // 2:
        go_to_step(stepper, step)
        assert stepper.evaluate(PICTURE) == walked[step]


def test_a_question_by_mouse(show):
    stepper = show(dl.record(dl.degeneracy, gallery.kite()))
    stepper.get_by_label("Predict").check()
    press(stepper, "Next step")
    feedback = stepper.locator(".dl-feedback")
    vertex(stepper, "D").click()
    expect(feedback).to_contain_text("Not quite. D has 6 neighbors left")
    at(stepper, 0)
    vertex(stepper, "C").click()  # The algorithm itself takes A.
    expect(feedback).to_contain_text("Right.")
    press(stepper, "Continue")
    at(stepper, 1)
    press(stepper, "Next step")
    press(stepper, "Show me")
    expect(stepper.locator(".dl-graph .dl-r-good")).to_have_count(2)


def test_a_question_by_keyboard_alone(show, page):
    stepper = show(dl.record(dl.dominating_set, gallery.decoy(), 3, method="degenerate"))
    feedback = stepper.locator(".dl-feedback")

    def keys(text):
        for key in text.split():
            page.keyboard.press(key)

    keys("Tab " * 10 + "Space ArrowRight")  # Tick Predict, and step. The focus is now on X.
    keys("Enter Tab Enter")
    expect(feedback).to_contain_text("One is missing. Q dominates 13")
    keys("Shift+Tab ArrowRight ArrowRight Enter Tab Enter")
    expect(feedback).to_contain_text("Right")
    keys("Enter")
    at(stepper, 1)


def test_a_question_with_choices(show):
    stepper = show(dl.record(dl.reduce_graph, gallery.rules(), list("ABCD")))
    stepper.get_by_label("Predict").check()
    press(stepper, "Next step")
    for choice, verdict in ("Rule 2: white leaf", "wrong"), ("Rule 1: white edge", "right"):
        press(stepper, choice)
        expect(stepper.locator(".dl-feedback")).to_have_attribute("data-verdict", verdict)


def test_a_dragged_vertex_stays_where_it_is_put(show):
    stepper = show(SEARCH)
    before = vertex(stepper, "A").locator(".dl-body").bounding_box()
    vertex(stepper, "A").drag_to(stepper.locator(".dl-graph"), target_position={"x": 150, "y": 30})
    moved = vertex(stepper, "A").locator(".dl-body").bounding_box()
    go_to_step(stepper, 9)
    assert abs(moved["y"] - before["y"]) > 20
    assert vertex(stepper, "A").locator(".dl-body").bounding_box() == pytest.approx(moved, abs=1)


def test_labels_stay_text(show, page):
    labels = ["</script>", "$x$", "Zoë & co", "<img src=x>", "<!--"]
    stepper = show(
        dl.record(dl.dominating_set, nx.Graph(nx.path_graph(labels), name="</title><i>"))
    )
    assert sorted(stepper.locator(".dl-label").all_text_contents()) == sorted(labels)
    go_to_step(stepper, 2)
    assert page.locator("img, i").count() == 0


def test_a_range_of_steps_and_500_vertices(show):
    stepper = show(dl.record(dl.degeneracy, nx.grid_2d_graph(20, 25)), steps=range(100, 110))
    expect(stepper.locator(".dl-graph .dl-vertex")).to_have_count(500)
    expect(stepper.locator(".dl-graph .dl-f-gone")).to_have_count(100)
    assert go_to_step(stepper, -1) == 9


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_it_is_accessible_and_black_stays_black(show, page, scheme):
    page.emulate_media(color_scheme=scheme)
    stepper = show(SEARCH)
    go_to_step(stepper, 2)
    for name, color in ("D", "rgb(0, 0, 0)"), ("A", "rgb(255, 255, 255)"):
        expect(vertex(stepper, name).locator(".dl-body")).to_have_css("fill", color)
    assert stepper.bounding_box()["height"] < PROJECTOR["height"]
    assert accessibility_faults(page) == []
    stepper.get_by_label("Predict").check()
    go_to_step(stepper, 4)
    press(stepper, "Next step")
    expect(stepper.locator(".dl-quiz")).to_be_visible()
    assert accessibility_faults(page) == []
