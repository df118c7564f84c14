"""The plain search for an induced cycle, and Lemma 3, which runs it on a subdivided graph."""

from itertools import pairwise
from typing import ClassVar

from degenlearn.algorithms.cycle_search import (
    CycleSearchFinished,
    CycleSearchStarted,
    DeadEndsDropped,
    InducedPathClosed,
    InducedPathGrew,
    InducedPathShrank,
    RootChosen,
    StepRefused,
)
from degenlearn.algorithms.subdivision import (
    EdgeSubdivided,
    SubdivisionBuilt,
    SubdivisionStarted,
    TriangleRecovered,
)
from degenlearn.scenes.canvas import around
from degenlearn.scenes.layout import Shape
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import chain, count, name, names
from degenlearn.trace import Label

SEARCH = """
drop vertices with under 2 neighbors
for each root, hubs first:
  grow an induced path from the root
  refuse a chord, or a step too far
  at k vertices, close the cycle
  when stuck, step back
"""
SUBDIVISION = """
put a new vertex on every edge
find an induced C6 in the new graph
return its three old vertices
"""


class CycleSearch(Scene):
    title = "Plain search"
    legend: ClassVar = {
        "e:focus": "the path",
        "r:focus": "its end",
        "r:bad": "refused",
        "e:bad": "chord",
        "e:good": "induced cycle",
        "f:gone": "finished",
    }

    def on_cycle_search_started(self, event: CycleSearchStarted) -> None:
        self.k = event.k
        self.path: list[Label] = []
        self.code(SEARCH)
        self.step(f"We look for an induced C{self.k} by growing paths that have no chord.")

    def path_step(self, text: str, line: int, rank: int = 0) -> None:
        self.canvas.light(pairwise(self.path))
        self.canvas.ring(self.path[-1:], "focus")
        self.variables(f"path = {chain(self.path, 6) or 'empty'}")
        self.step(text, line, rank)

    def on_dead_ends_dropped(self, event: DeadEndsDropped) -> None:
        self.canvas.delete(event.vertices)
        self.step(
            "A cycle cannot use a vertex with under two neighbors, so we drop "
            f"{names(event.vertices)}.",
            0,
        )

    def on_root_chosen(self, event: RootChosen) -> None:
        self.path = [event.root]
        self.path_step(f"First all cycles through {name(event.root)}, of degree {event.degree}.", 1)

    def on_induced_path_grew(self, event: InducedPathGrew) -> None:
        if len(self.path) == 2:
            self.ask_extension()
        self.path.append(event.vertex)
        text = f"{name(event.vertex)} is next to no earlier vertex but {name(self.path[-2])}, "
        self.path_step(text + f"so the path grows to {event.length} of {self.k} vertices.", 2)

    def ask_extension(self) -> None:
        first, end = self.path

        def why(v: Label) -> str:
            if v in self.path or v not in self.canvas.neighbors(end):
                return f"is not a new neighbor of {name(end)}."
            return (
                f"is next to {name(end)}, {'and also' if v in self.G[first] else 'but not'} to "
                f"{name(first)}."
            )

        right = [v for v in self.canvas.neighbors(end) if v != first and v not in self.G[first]]
        self.ask(f"Which vertex can follow {chain(self.path)} without a chord?", right, why)

    def on_step_refused(self, event: StepRefused) -> None:
        self.canvas.ring([event.vertex], "bad")
        if event.obstacle == "chord":
            self.canvas.light([(event.vertex, event.chord_to)], "bad")
            reason = f"it is also next to {name(event.chord_to)}, which would be a chord"
        elif event.obstacle == "far":
            reason = f"from there the way back to {name(self.path[0])} is too long"
        else:
            reason = "that cycle is counted in its other direction"
        self.path_step(f"{name(event.vertex)} cannot come next: {reason}.", 3)

    def on_induced_path_shrank(self, event: InducedPathShrank) -> None:
        done = [self.path.pop() for _ in self.run_of(event)]
        text = f"Every way on from {names(done)} is tried, so we step back."
        if not self.path:
            self.canvas.delete(done[-1:])
            text = f"Every path from {name(done[-1])} is tried, so no new cycle passes through it."
        self.path_step(text, 5)

    def on_induced_path_closed(self, event: InducedPathClosed) -> None:
        self.canvas.light(around(event.cycle), "good")
        self.step(f"{chain(event.cycle)} closes without a chord: an induced C{self.k}.", 4, rank=1)

    def on_cycle_search_finished(self, event: CycleSearchFinished) -> None:
        self.step(
            "The search is complete. The graph has exactly "
            f"{count(event.cycles, f'induced {self.k}-cycle')}."
        )


class Subdivision(CycleSearch):
    title = "Lemma 3"
    legend: ClassVar = {"f:white": "new vertex", **CycleSearch.legend}

    def on_subdivision_started(self, event: SubdivisionStarted) -> None:
        self.code(SUBDIVISION)
        self.step(
            f"Does this graph have a triangle? Its degeneracy is {event.d}, but could be anything."
        )

    def on_edge_subdivided(self, event: EdgeSubdivided) -> None:
        first = len(self.steps) == 1
        for middle in [e.midpoint for e in ([event] if first else self.run_of(event))]:
            a, b = self.canvas.shape(middle.u), self.canvas.shape(middle.v)
            # A little off the middle, where the edges of a symmetric drawing cross.
            x, y = round(a.x * 0.56 + b.x * 0.44, 1), round(a.y * 0.56 + b.y * 0.44, 1)
            self.canvas.add(middle, Shape(x, y, a.ry / 2, a.ry / 2, "", str(middle)))
            self.canvas.fill([middle], "white")
            self.canvas.edges([(middle.u, middle.v)], "hidden")
            self.G.remove_edge(middle.u, middle.v)
            self.canvas.edges([(middle.u, middle), (middle, middle.v)], "plain")
        text = "The same for every other edge. No two old vertices are adjacent any more."
        if first:
            self.canvas.ring([event.midpoint], "focus")
            text = (
                f"The edge {chain([middle.u, middle.v])} gets a new vertex, named {name(middle)}."
            )
        self.step(text, line=0)

    def on_subdivision_built(self, event: SubdivisionBuilt) -> None:
        choices = {str(n): (n == 6, "Each of its three edges became two.") for n in (3, 4, 6, 9)}
        self.offer("How many vertices does a former triangle have now?", choices)
        self.step(
            f"Now there are {event.vertices} vertices and {event.edges} edges. Peel the new "
            "vertices first and no edge is left, so the degeneracy is at most 2. Triangles have "
            "become hexagons.",
            line=1,
        )

    def on_triangle_recovered(self, event: TriangleRecovered) -> None:
        self.code(SUBDIVISION)
        self.canvas.light(around(event.hexagon), "good")
        self.canvas.ring(event.triangle, "good")
        self.step(
            "Old and new vertices alternate, so the hexagon has three old ones: "
            f"{names(event.triangle)}. Each new one stands for an edge, so these form a triangle "
            "of the original graph.",
            line=2,
            rank=2,
        )
