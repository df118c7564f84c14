"""Color-coding for paths, with its table of color sets."""

from itertools import pairwise
from typing import ClassVar

from degenlearn.algorithms.color_coding import (
    NoColorfulPath,
    PathColoring,
    PathRecovered,
    SetsExtended,
)
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import braces, chain, count, name, names
from degenlearn.trace import Label

COLOR_CODING = """
color each vertex at random, 1..k
for length = 2..k, and each vertex v:
  extend each neighbor's color sets
    that lack v's color
if a set has all k colors, walk back
else color again
"""


class ColorCoding(Scene):
    title = "Color-coding"
    legend: ClassVar = {
        "b": "color",
        "r:focus": "this row",
        "e:focus": "extends a set",
        "e:good": "colorful path",
    }

    def on_path_coloring(self, event: PathColoring) -> None:
        self.k, self.number, self.length = event.k, event.number, 1
        self.colors = dict(zip(self.G, event.colors, strict=True))
        self.rows: dict[Label, tuple] = {v: ((color,),) for v, color in self.colors.items()}
        for v, color in self.colors.items():
            self.canvas.color(v, color)
        self.code(COLOR_CODING)
        self.show_table()
        self.step(
            f"Coloring {event.number} is drawn at random. A path whose colors all differ cannot "
            "visit a vertex twice, so we need to remember only which colors it has used.",
            line=0,
        )

    def show_table(self, lit: int = -1) -> None:
        self.variables(f"coloring = {self.number}", f"length = {self.length}")

        def cells(v: Label) -> list[str]:
            sets = [braces(colors, 9).replace(" ", "") for colors in self.rows[v][:4]]
            return [name(v), " ".join(sets[:3] + ["…"] * (len(sets) > 3))]

        self.canvas.table(("ends at", "color sets"), list(self.rows), lit, cells)

    def on_sets_extended(self, event: SetsExtended) -> None:
        v, first = event.vertex, event.sets[0]
        if len(first) > self.length:
            self.ask_ends()
            self.rows, self.length = {}, len(first)
        self.rows[v] = event.sets
        self.show_table(len(self.rows) - 1)
        self.canvas.ring([v], "focus")
        self.canvas.light((v, u) for u in event.before)
        rest = [color for color in first if color != self.colors[v]]
        text = f"{name(next(iter(event.before)))} has the set {braces(rest)}, which lacks color "
        text += f"{self.colors[v]}. So a colorful path with {braces(first)} ends at {name(v)}."
        if len(event.sets) > 1:
            text += f" In all, {name(v)} gets {count(len(event.sets), 'set')}."
        self.step(text, line=2, rank=len(self.rows) if self.length == self.k - 1 else 0)

    def ask_ends(self) -> None:
        def sources(v: Label) -> list[Label]:
            return [
                u for u in self.G[v] if any(self.colors[v] not in s for s in self.rows.get(u, ()))
            ]

        def why(v: Label) -> str:
            if sources(v):
                return f"can extend a set of {names(sources(v), 'or')}."
            return f"has color {self.colors[v]}, and no neighbor has a set without it."

        prompt = f"Where does a colorful path on {self.length + 1} vertices end? Pick one vertex."
        self.ask(prompt, filter(sources, self.G), why)

    def on_no_colorful_path(self, event: NoColorfulPath) -> None:
        self.step(
            f"No set grows to {event.length} colors, so this coloring has no colorful path that "
            "long. The graph may still have a path: its colors may just have repeated.",
            line=5,
        )

    def on_path_recovered(self, event: PathRecovered) -> None:
        self.canvas.light(pairwise(event.path), "good")
        text = (
            f"A set has all {self.k} colors. Each entry remembers the neighbor that it came from, "
        )
        self.step(text + f"so we can walk back: {chain(event.path)}.", line=4)
