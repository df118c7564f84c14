"""Still pictures for lessons, so that no cell needs drawing boilerplate."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import networkx as nx
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_vertices
from degenlearn.scenes import tree
from degenlearn.scenes.canvas import Canvas, Frame, around
from degenlearn.scenes.film import film_of
from degenlearn.scenes.layout import HEIGHT, WIDTH
from degenlearn.scenes.words import amount
from degenlearn.trace import Label, Trace
from degenlearn.trace.recording import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES, drawable
from degenlearn.views import painter
from degenlearn.views.palette import EDGES, SERIES

PADDING = 22


@dataclass(repr=False)
class Picture:
    """Drawn graphs with their titles. ``a | b`` puts two pictures side by side."""

    panels: list[tuple[str, Frame]]
    caption: str = ""

    def __or__(self, other: "Picture") -> "Picture":
        return Picture(self.panels + other.panels)

    @property
    def figure(self) -> Figure:
        across = {1: 0.9, 2: 0.66}.get(len(self.panels), 1.4 / len(self.panels))
        down = min(0.85, across * 1.1)
        room = WIDTH * across + 2 * PADDING
        width = room * len(self.panels)
        caption = textwrap.wrap(self.caption, int(width / 8), max_lines=5)
        sheet = painter.Sheet(width, HEIGHT * down + 46 + 20 * len(caption))
        for i, line in enumerate(caption):
            sheet.text(10, HEIGHT * down + 52 + 20 * i, line, 14)
        for i, (title, frame) in enumerate(self.panels):
            sheet.text(room * (i + 0.5), 15, title, 14.5, ha="center")
            smaller = {
                key: (value[0] * across, value[1] * down, *value[2:]) if key[:2] == "p:" else value
                for key, value in frame.items()
            }
            sheet.graph(smaller, room * i + PADDING, 38)
            if i:
                sheet.line([(room * i, 10), (room * i, HEIGHT * down + 36)], EDGES["gone"], 0.4)
        return sheet.finish()

    def _repr_png_(self) -> bytes:
        return painter.png(self.figure)

    def __repr__(self) -> str:
        return f"<Picture: {' | '.join(title for title, _ in self.panels)}>"


def draw(
    G: nx.Graph,
    title: str | None = None,
    *,
    black: Iterable[Label] | None = None,
    chosen: Iterable[Label] = (),
    ring: Iterable[Label] = (),
    cycle: Iterable[Label] = (),
    edges: Iterable[tuple[Label, Label]] = (),
    colors: Mapping[Label, int] | None = None,
    weight: str | None = None,
) -> Picture:
    """Draw a graph, with arrows if it is directed.

    `black` makes the other vertices white. `chosen` vertices get a check mark, `ring` a ring, and
    `cycle` and `edges` are drawn thick. `colors` count from 1. `weight` names an attribute to show.
    """
    if not isinstance(G, nx.Graph):
        raise InputError(f"Expected a NetworkX graph, not {type(G).__name__}. Use nx.Graph(edges).")
    if not drawable(G):
        raise InputError(
            f"The limit for drawing is {MAX_DRAWN_VERTICES} vertices and {MAX_DRAWN_EDGES:,} "
            "edges. Draw a part, as in G.subgraph(vertices)."
        )
    canvas = Canvas(G)
    if G.is_directed():
        canvas.arrows((u, v) for u, v in G.edges() if u != v)
    if black is not None:
        canvas.fill(G, "white")
        canvas.fill(check_vertices(G, black, "black"), "black")
    for v in check_vertices(G, colors or (), "colors"):
        canvas.color(v, (colors or {})[v])
    canvas.choose(check_vertices(G, chosen, "chosen"))
    canvas.ring(check_vertices(G, ring, "ring"), "focus")
    for u, v in (thick := [*around(check_vertices(G, cycle, "cycle")), *edges]):
        if not canvas.G.has_edge(u, v):
            raise InputError(
                f"{u!r} and {v!r} are not adjacent, so that edge cannot be drawn thick."
            )
    canvas.light(thick, "good")
    for v, value in G.nodes(data=weight) if weight else ():
        canvas.note(v, None if value is None else amount(value))
    return Picture([(str(G.name) if title is None else title, canvas.frame())])


def draw_trees(*traces: Trace) -> "Plot":
    """Draw the finished search trees of some runs: side by side if they fit, else stacked."""
    films = [film_of(trace) for trace in traces]
    frames = [film.frame(len(film.steps)) for film in films]
    trees = [{key: box for key, box in frame.items() if key[:2] == "t:"} for frame in frames]
    columns = 2 if all(len(boxes) <= 10 for boxes in trees) else 1
    sheet = painter.Sheet(tree.WIDTH, 160 * -(-len(films) // columns))
    for i, (film, boxes) in enumerate(zip(films, trees, strict=True)):
        left, top = i % columns * tree.WIDTH / 2, i // columns * 160
        sheet.text(left + tree.WIDTH / 2 / columns, top + 14, film.title, 14.5, ha="center")
        for box in boxes.values():
            box[0], box[5] = box[0] / columns, box[5] / columns
        sheet.tree(boxes, left, top + 32)
    return Plot(sheet.finish(), " | ".join(film.title for film in films))


@dataclass(repr=False)
class Plot:
    """A finished plot. `figure` is the matplotlib figure, should you want to change it."""

    figure: Figure
    title: str

    def _repr_png_(self) -> bytes:
        return painter.png(self.figure)

    def __repr__(self) -> str:
        return f"<Plot: {self.title}>"


def plot(
    x: Iterable[Any],
    series: Mapping[str, Sequence[Any]],
    xlabel: str,
    ylabel: str,
    *,
    log: str = "",
    bars: bool = False,
    level: tuple[str, float] | None = None,
) -> Plot:
    """Plot named series against x. `log` is "x", "y" or "xy", and `level` a named horizontal line.

    A value may be a triple (estimate, low, high), which is drawn with its interval, or None.
    """
    figure, xs = Figure((8.6, 3.7), layout="constrained"), list(x)
    axes = figure.subplots()
    for i, (name, values) in enumerate(series.items()):
        look: dict[str, Any] = {"label": name, "color": SERIES[i % len(SERIES)]}
        known = [(a, b) for a, b in zip(xs, values, strict=True) if b is not None]
        at, ys = [a for a, _ in known], [b for _, b in known]
        if bars:
            axes.bar([str(a) for a in at], ys, **look)
        elif ys and isinstance(ys[0], tuple):
            errors = [[y[0] - y[1] for y in ys], [y[2] - y[0] for y in ys]]
            axes.errorbar(at, [y[0] for y in ys], errors, fmt="o", capsize=4, **look)
        else:
            marker = "os^Dv"[i % 5] if len(xs) <= 16 else None
            axes.plot(
                at, list(map(float, ys)), marker=marker, ls=("-", "--", "-.", ":")[i % 4], **look
            )
    if level:
        axes.axhline(level[1], label=level[0], color=SERIES[1], ls="--")
    if all(isinstance(a, int) for a in xs) and not bars:
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel=xlabel, ylabel=ylabel, **{f"{axis}scale": "log" for axis in log})
    if "x" in log and len(xs) <= 8:
        axes.set_xticks(xs, [f"{a:,}" for a in xs])
        axes.set_xticks([], minor=True)
    axes.tick_params("x", labelsize=8 if bars else 10)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.25)
    legend = axes.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
    theirs = [*legend.get_texts(), axes.xaxis.label, axes.yaxis.label]
    for text in theirs + axes.get_xticklabels() * ("x" not in log):
        text.set_parse_math(False)
    return Plot(figure, f"{ylabel} against {xlabel}")
