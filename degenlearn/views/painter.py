"""Paint a frame with matplotlib, for previews, slides and figures. Units are pixels."""

import io
import math
import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from matplotlib.collections import PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Polygon
from PIL import Image

from degenlearn.scenes.canvas import Frame
from degenlearn.scenes.film import Film
from degenlearn.scenes.layout import Shape
from degenlearn.views.palette import BAD, EDGES, FILLS, FOCUS, GOOD, GRAY, INK, NOTE, RINGS, Stroke

DPI = 96
POINT = 72 / DPI
SLIDE = (1024, 576)
LIT, TINT = "#fae8b2", "#f4f4f4"
CIRCLE = np.array([(math.cos(a), math.sin(a)) for a in (np.arange(40) + 0.5) * math.tau / 40])
THIN = Stroke("#444444", 1.3)


class Sheet:
    """A figure to draw on, with the y axis pointing down. Text is never read as mathematics."""

    def __init__(self, width: float, height: float) -> None:
        self.figure = Figure((width / DPI, height / DPI), dpi=DPI, facecolor="white")
        self.axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        self.axes.set_axis_off()
        self.patches: list[Patch] = []

    def finish(self) -> Figure:
        shapes = PatchCollection(self.patches, match_original=True)
        self.axes.add_collection(shapes, autolim=False)
        return self.figure

    def text(self, x: float, y: float, text: str, size: float = 13, **options: Any) -> None:
        options = {"color": INK, "ha": "left", "va": "center_baseline", **options}
        self.axes.text(x, y, text, fontsize=size * POINT, parse_math=False, **options)

    def box(
        self,
        x: float,
        y: float,
        rx: float,
        ry: float,
        fill: str,
        stroke: Stroke | None,
        corner: float = 0,
    ) -> None:
        """Draw a pill, or a box with slightly rounded corners."""
        radius = corner or ry
        outline = np.sign(CIRCLE) * (rx - radius, ry - radius) + CIRCLE * radius + (x, y)
        self.patches.append(Polygon(outline, fc=fill, **_pen(stroke)))

    def line(self, points: list[tuple[float, float]], stroke: Stroke, alpha: float = 1) -> None:
        """Draw a segment, or a filled triangle."""
        closed = len(points) > 2
        pen = _pen(stroke._replace(dash=()) if closed else stroke)
        self.patches.append(Polygon(points, closed=closed, fc=stroke.color, alpha=alpha, **pen))

    def graph(self, frame: Frame, left: float, top: float) -> None:
        shapes = {key[2:]: Shape(*value) for key, value in frame.items() if key[:2] == "p:"}
        shapes = {i: s._replace(x=s.x + left, y=s.y + top) for i, s in shapes.items()}
        for key, role in frame.items():
            if key[:2] == "e:" and role != "hidden":
                arrow = frame.get(f"a:{key[2:]}", 0)
                ends = [shapes[i] for i in key[2:].split(":")][:: arrow or 1]
                self.edge(ends[0], ends[1], role, bool(arrow))
        for i, shape in shapes.items():
            if frame[f"f:{i}"] != "hidden":
                self.vertex(shape, *(frame.get(f"{kind}:{i}", "") for kind in "frbn"))

    def edge(self, start: Shape, end: Shape, role: str, arrow: bool) -> None:
        length = math.dist(start[:2], end[:2]) or 1
        dx, dy = (end.x - start.x) / length, (end.y - start.y) / length

        def at(along: float, across: float = 0) -> tuple[float, float]:
            return start.x + dx * along - dy * across, start.y + dy * along + dx * across

        alpha = 0.3 if role == "gone" else 1
        if arrow:
            tip, size = length - _reach(end, dx, dy) - 3, min(8, end.ry * 0.7)
            length = tip - size
            self.line(
                [at(tip), at(length, size / 2.6), at(length, -size / 2.6)], EDGES[role], alpha
            )
        self.line([at(0), at(length)], EDGES[role], alpha)

    def vertex(self, shape: Shape, fill: str, ring: str, badge: str, note: str) -> None:
        x, y, rx, ry, label, _, size = shape
        if ring:
            grow = 4.5 if ry > 8 else 2.5
            self.box(x, y, rx + grow, ry + grow, "none", RINGS[ring])
        self.box(
            x, y, rx, ry, FILLS[fill][0], Stroke("#bbbbbb", 1.3, (3, 2)) if fill == "gone" else THIN
        )
        if label:
            self.text(x, y, label, size, color=FILLS[fill][1], ha="center")
            self.tag(x + rx - 2, y - ry - 1, badge, side=1)
            self.tag(x - rx + 1, y - ry - 1, note, side=-1)
        elif badge and ry >= 5:
            self.text(x, y, badge, ry * 1.4, ha="center")

    def tag(self, x: float, y: float, text: str, side: int) -> None:
        if text:
            rx = max(8.5, len(text) * 4.1 + 2)
            x += side * (rx - 6)
            self.box(x, y, rx, 8.5, INK if side > 0 else NOTE, Stroke("white", 1))
            self.text(x, y, text, 13, color="white" if side > 0 else INK, ha="center")

    def legend(self, entries: list[tuple[str, str]], x: float, y: float) -> None:
        for role, meaning in entries:
            kind, _, value = role.partition(":")
            if kind in "ea":
                ends = (Shape(x + dx, y, 10, 10, "", "") for dx in (0, 20 if value else 33))
                self.edge(next(ends), next(ends), value or "plain", arrow=not value)
            elif kind in "bn":
                self.tag(x + 10, y, "1", side=1 if kind == "b" else -1)
            elif kind == "f":
                self.vertex(Shape(x + 10, y, 7, 7, "", ""), value, "", "", "")
            else:
                self.box(x + 10, y, 7, 7, "none", RINGS[value])
            self.text(x + 24, y, meaning, 11.5)
            x += 42 + 6.4 * len(meaning)

    def side(self, frame: Frame, x: float, y: float, width: float) -> None:
        """Draw the pseudocode, the variables and the table."""

        def row(cells: list[str], fill: str, **options: Any) -> None:
            nonlocal y
            self.box(x + width / 2, y, width / 2, 9.5, fill, None, corner=1)
            for i, cell in enumerate(cells):
                first = 0.45 if len(cells) > 2 else 0.35
                offset = first + (1 - first) * (i - 1) / max(1, len(cells) - 1) if i else 0
                self.text(
                    x + 6 + offset * width * (0.7 if len(cells) == 3 else 1), y, cell, **options
                )
            y += 19

        for i, line in enumerate(frame.get("code", ())):
            row([line], LIT if i == frame.get("line") else TINT, size=14)
        y += 6
        for line in textwrap.wrap("   ".join(frame.get("vars", ())), 42)[:2]:
            row([line], "none", weight="bold")
        if table := frame.get("table"):
            row(table["head"], TINT, size=12)
            for i, cells in enumerate(table["rows"]):
                row(cells, LIT if i == table["lit"] else "none", size=12)

    def tree(self, frame: Frame, left: float, top: float) -> None:
        boxes = [value for key, value in frame.items() if key[:2] == "t:"]
        for x, y, *_, up_x, up_y, _ in boxes:
            self.line([(left + x, top + y), (left + up_x, top + up_y)], Stroke(GRAY, 1))
        looks = {
            "waiting": ("white", Stroke(GRAY, 1, (3, 2))),
            "open": ("white", THIN),
            "failed": ("#f8dbd2", Stroke(BAD, 1)),
            "solved": ("#bfe7dc", Stroke(GOOD, 1)),
        }
        for x, y, width, label, status, *_ in boxes:
            fill, stroke = looks[status.split()[0]]
            stroke = Stroke(FOCUS, 3) if "current" in status else stroke
            self.box(left + x, top + y, width / 2, 8.5, fill, stroke, corner=4)
            self.text(left + x, top + y, label, 12, ha="center")


def slide(film: Film, frame: Frame, step: int) -> Figure:
    """Paint one step as a 16:9 slide, with all the parts that the stepper has."""
    width, height = SLIDE
    sheet = Sheet(width, height)
    sheet.text(20, 18, textwrap.shorten(film.title, 85), 16, weight="bold")
    if len(film.steps) > 1:
        sheet.text(width - 20, 18, f"step {step} / {len(film.steps) - 1}", ha="right")
    sheet.graph(
        frame, 15 if "code" in frame or "vars" in frame else 212, 26 if film.has_tree else 60
    )
    sheet.side(frame, 630, 50 if film.has_tree else 80, 375)
    size, letters, y = (14.5, 122, 394) if film.has_tree else (17, 103, 450)
    for i, line in enumerate(textwrap.wrap(frame.get("text", ""), letters, max_lines=3)):
        sheet.text(20, y + i * size * 1.25, line, size)
    sheet.tree(frame, 62, 437)
    for i, name in enumerate(frame.get("stages", ())):
        room = (width - 40) / len(frame["stages"])
        fill = LIT if i == frame.get("stage") else TINT
        sheet.box(20 + room * (i + 0.5), 528, room / 2 - 3, 12, fill, None)
        sheet.text(20 + room * (i + 0.5), 528, name, 14, ha="center")
    sheet.legend(film.legend, 20, height - 11)
    return sheet.finish()


@contextmanager
def any_letters() -> Iterator[None]:
    """Let a letter that the font lacks be drawn as a box, without a warning for each."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def image(figure: Figure) -> Image.Image:
    """Render a figure with few colors, which keeps a saved lesson small."""
    buffer = io.BytesIO()
    with any_letters():
        figure.savefig(buffer, format="png", dpi=DPI, pil_kwargs={"compress_level": 0})
    return Image.open(buffer).convert("RGB").quantize(200, dither=Image.Dither.NONE)


def png(figure: Figure) -> bytes:
    buffer = io.BytesIO()
    image(figure).save(buffer, "png")
    return buffer.getvalue()


def _pen(stroke: Stroke | None) -> dict[str, Any]:
    if stroke is None:
        return {"lw": 0}
    dashes = (0, [length / stroke.width for length in stroke.dash]) if stroke.dash else "solid"
    return {"ec": stroke.color, "lw": stroke.width * POINT, "ls": dashes}


def _reach(shape: Shape, dx: float, dy: float) -> float:
    """Return how far from its center a pill ends, in the direction (dx, dy)."""
    straight = shape.rx - shape.ry
    if dy and abs(dx) * shape.ry <= straight * abs(dy):
        return shape.ry / abs(dy)
    return straight * abs(dx) + math.sqrt(max(0, shape.ry**2 - (straight * dy) ** 2))
