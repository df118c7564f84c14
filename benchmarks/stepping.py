"""From key press to painted step in real JupyterLab: the stepper, and `interact` with `nx.draw`."""

import statistics
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from importlib import import_module
from pathlib import Path

import networkx as nx

import degenlearn as dl
from benchmarks.measure import Row, best_time
from degenlearn.graphs.generators import planted_hubs

SETUP = """
import matplotlib.pyplot as plt, networkx as nx, degenlearn as dl
from ipywidgets import interact
G = nx.random_geometric_graph(300, 0.08, seed=1)
order = list(dl.orient(G))
"""
INTERACT = """
@interact(step=(0, 300))
def show(step=0):
    gone = set(order[:step])
    colors = ["white" if v in gone else "C0" for v in G]
    nx.draw(G, dict(G.nodes(data="pos")), node_color=colors, node_size=40)
    plt.show()
"""
# Resolves when the picture has changed and the browser has painted the frame that shows it.
STOPWATCH = """(picture) => {
  const node = () => document.querySelector(picture);
  const look = () => node()?.src ?? node()?.dataset.step;
  const before = look();
  window.lap = new Promise((resolve) => window.addEventListener("keydown", (key) => {
    const poll = () => {
      const changed = look() && look() !== before && node().complete !== false;
      if (!changed) return requestAnimationFrame(poll);
      setTimeout(() => resolve(performance.now() - key.timeStamp));
    };
    requestAnimationFrame(poll);
  }, { capture: true, once: true }));
}"""


def stepping(scale: float) -> Iterator[Row]:
    sys.path.append(str(Path(__file__).parents[1] / "tests" / "browser"))
    harness = import_module("harness")
    browser_path = harness.find_browser() or sys.exit(harness.NO_BROWSER)
    contestants = [
        ("dl.record(dl.degeneracy, G)", ".degenlearn-stepper", ".degenlearn-stepper"),
        (INTERACT, ".noUi-handle", ".widget-output img"),
    ]
    medians = []
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home,
        harness.lab_server(Path(home)) as server,
        harness.launch_browser(browser_path) as browser,
    ):
        for code, control, picture in contestants:
            with harness.watched_page(browser) as (page, _):
                lab = harness.Lab(page, server).run([SETUP, code])
                lab.show_cell(1)
                page.locator(picture).wait_for()
                laps = []
                for _ in range(max(3, int(30 * scale))):
                    page.locator(control).focus()
                    page.evaluate(STOPWATCH, picture)
                    page.keyboard.press("ArrowRight")
                    laps.append(page.evaluate("window.lap") / 1000)
                    page.wait_for_timeout(200)
                medians.append(statistics.median(laps))
                lab.close()
    ours, theirs = medians
    times = {"Ours, s": ours, "Peer, s": theirs, "Peer ÷ ours": theirs / ours, "Aim": "15"}
    yield {"Work": "Key press to painted step, n = 300", "Peer": "`interact`, `nx.draw`", **times}


def recording(scale: float) -> Iterator[Row]:
    """Recording a run that is too large to draw, or too long to keep, beside a plain run."""
    cases: dict[str, tuple] = {
        "graph too large: Algorithm 1": (
            dl.dominating_set,
            planted_hubs(int(20_000 * scale), 5),
            5,
        ),
        "graph too large: count C5": (
            dl.count_induced_cycles,
            planted_hubs(int(20_000 * scale), 5),
            5,
        ),
        "past the event limit: count C8": (
            dl.count_induced_cycles,
            nx.barabasi_albert_graph(int(200 * scale**0.3), 3, seed=1),
            8,
        ),
    }
    for name, (fn, G, k) in cases.items():
        plain, traced = best_time(partial(fn, G, k))[1], best_time(partial(dl.record, fn, G, k))[1]
        yield {
            "Case": name,
            "Plain, s": plain,
            "Recorded, s": traced,
            "Recorded ÷ plain": traced / plain,
        }
