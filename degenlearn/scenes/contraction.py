"""Stars contract until a triangle is left, and expand again."""

from typing import ClassVar

from degenlearn.algorithms.contraction import (
    ColorfulSearchStarted,
    CycleExpanded,
    GuessFailed,
    LayersOriented,
    StarsGuessed,
)
from degenlearn.scenes.canvas import OUT, around
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import chain, count, name, names
from degenlearn.trace import Label

CONTRACTION = """
keep edges between consecutive colors
orient; number each vertex's out-edges
if k = 3: look for a triangle
guess the cycle's edge from k−1 to k
contract the stars; recurse with k − 1
expand the stars on the cycle found
"""


class Contraction(Scene):
    title = "A colorful cycle"
    legend: ClassVar = {
        "b": "color",
        "f:gone": "removed",
        "e:focus": "star",
        "r:focus": "center",
        "e:good": "colorful cycle",
    }
    k: int
    colors: dict[Label, int]

    def at(self, line: int) -> int:
        """Return the line to light for a line of the pseudocode above."""
        return line

    def reset(self, k: int) -> None:
        self.k = k
        self.levels: dict[int, int] = {}  # The checkpoint of the graph with each number of colors.
        self.out_at: dict[int, dict[Label, list[Label]]] = {}
        self.colors_at: dict[int, dict[Label, int]] = {}
        self.stars: list[list[Label]] = []

    def on_colorful_search_started(self, event: ColorfulSearchStarted) -> None:
        self.reset(event.k)
        self.colors = dict(zip(event.vertices, event.colors, strict=True))
        for v, color in self.colors.items():
            self.canvas.color(v, color)
        self.code(CONTRACTION)
        self.step(
            f"Is there a cycle colored 1 to {event.k} in order? We will merge colors until 3 are "
            "left."
        )

    def on_layers_oriented(self, event: LayersOriented) -> None:
        canvas, k = self.canvas, event.k
        self.out_at[k] = out = {v: heads for v, *heads in event.out}
        self.colors_at[k] = {v: min(self.colors[v], k) for v in out}
        if k < self.k:
            for center, *leaves in self.stars:
                for leaf in leaves:
                    canvas.move(leaf, onto=center)
                    canvas.fill([leaf], "hidden")
                canvas.color(center, k)
            canvas.edges(list(self.G.edges), "hidden")
            text = (
                f"Each star merges into its center, with color {k}; the rest of those two colors "
                "goes. "
            )
            text += (
                f"A cycle with {k + 1} colors that fits the guess now has {k}. We orient afresh."
            )
        else:
            for v in self.G:
                canvas.cut(v)
            text = (
                "Only edges between consecutive colors can be on the cycle. We orient what is "
                "left afresh."
            )
        canvas.delete(v for v in self.G if v not in out and canvas.role(v) not in OUT)
        canvas.edges(edges := [(v, u) for v in out for u in out[v]], "plain")
        canvas.arrows(edges)
        self.levels[k] = canvas.checkpoint()
        dead_on_arrival = self.events and isinstance(self.events[0], GuessFailed)
        if k < self.k or not dead_on_arrival:
            self.step(text, self.at(4 if k < self.k else 1))

    def on_stars_guessed(self, event: StarsGuessed) -> None:
        k, tail = event.k, event.tail
        head, colors = 2 * k - 1 - tail, self.colors_at[k]
        self.canvas.rollback(self.levels[k])
        self.stars = [list(star) for star in event.stars]
        edges = [(leaf, center) for center, *leaves in self.stars for leaf in leaves]
        self.canvas.light(edges)
        self.canvas.ring((center for center, *_ in self.stars), "focus")
        self.step(
            f"Guess: the cycle's edge between colors {k - 1} and {k} is out-edge number "
            f"{event.number} of its end of color {tail}. Each such vertex has just one, so these "
            f"edges form {count(len(self.stars), 'star')}, with centers of color {head}.",
            self.at(3),
            rank=2 + len(edges) - len(self.stars),
        )
        members = {v for star in self.stars for v in star}
        dropped = [v for v, color in colors.items() if color >= k - 1 and v not in members]

        def why(v: Label) -> str:
            if v not in colors:
                return "is out of the graph already."
            if colors[v] < k - 1:
                return f"has color {colors[v]}, which this round leaves alone."
            return (
                "is in a star, so it merges."
                if v in members
                else "is in no star, so it cannot fit the guess."
            )

        self.ask(f"Which vertices of colors {k - 1} and {k} are dropped?", dropped, why, every=True)

    def on_guess_failed(self, event: GuessFailed) -> None:
        k, colors = event.k, self.colors_at[event.k]
        self.canvas.rollback(self.levels[k])
        linked = {
            frozenset((colors[v], colors[u])) for v, heads in self.out_at[k].items() for u in heads
        }
        gap = next((c for c in range(1, k + 1) if {c, c % k + 1} not in linked), None)
        reason = "There is no triangle" if k == 3 else f"Every guess with {k} colors has failed"
        if gap:
            reason = f"No edge joins colors {gap} and {gap % k + 1}"
        verdict = (
            "the last guess was wrong, and we take it back." if k < self.k else self.no_cycle()
        )
        self.step(f"{reason}, so {verdict}", self.at(2 if k == 3 else 3))

    def no_cycle(self) -> str:
        return "there is no colorful cycle."

    def on_cycle_expanded(self, event: CycleExpanded) -> None:
        cycle = list(event.cycle)
        self.canvas.rollback(self.levels[len(cycle)])
        self.canvas.light(around(cycle), "good")
        text = f"With three colors a colorful cycle is a triangle, and here is one: {names(cycle)}."
        if len(cycle) > 3:
            text = (
                f"The star opens again, and the cycle passes through its edge {chain(cycle[-2:])}, "
            )
            text += (
                f"which links {name(cycle[-3])} back to {name(cycle[0])}. It now has {len(cycle)} "
                "vertices."
            )
        self.step(text, self.at(5 if len(cycle) > 3 else 2))
