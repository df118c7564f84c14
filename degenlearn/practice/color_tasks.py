"""Tasks on colorings: make a cycle survive, and try to beat a hash family."""

from typing import ClassVar

import networkx as nx

from degenlearn.algorithms.cycles import find_induced_cycle
from degenlearn.algorithms.degeneracy import peel
from degenlearn.algorithms.hashing import perfect_hash_family
from degenlearn.algorithms.trial import Filtered, trial
from degenlearn.errors import InputError
from degenlearn.graphs.numbered import Numbered
from degenlearn.practice.tasks import State, Task, deal_until
from degenlearn.progress import Deadline
from degenlearn.scenes.canvas import Canvas, around
from degenlearn.scenes.layout import HEIGHT, WIDTH, Shape
from degenlearn.scenes.words import chain, name, names
from degenlearn.trace import Event, Label


class Survive(Task):
    """The state is a color for each vertex, with 0 for removed."""

    title = "Your turn: be the coins and the dice"
    legend: ClassVar = {
        "b": "color",
        "r:bad": "doomed by the filter",
        "e:bad": "why",
        "f:gone": "removed",
    }

    def __init__(self, G: nx.Graph) -> None:
        super().__init__(G)
        self.k, self.graph = self.hints.get("cycle", 4), Numbered(self.G)
        self.order, self.out = peel(self.graph.neighbors)
        self.tools = [*(f"Color {c}" for c in range(1, self.k + 1)), "Remove"]

    @staticmethod
    def deal(seed: int) -> nx.Graph:
        return deal_until(seed, lambda G: find_induced_cycle(G, 4), 3, 4, 0.8)

    def start(self) -> State:
        return tuple(i % (self.k - 1) + 1 for i in range(len(self.G)))  # One color is missing.

    def move(self, state: State, v: Label, tool: str) -> State:
        i = self.graph.number[v]
        return (*state[:i], (self.tools.index(tool) + 1) % (self.k + 1), *state[i + 1 :])

    def run(self, state: State) -> tuple[list[Label], list[Filtered]]:
        events: list[Event] = []
        hook = self.graph.relabel(events.append)
        cycle = trial(self.graph.neighbors, self.out, state, self.k, Deadline(None), hook)
        return self.graph.named(cycle or ()), [e for e in events if isinstance(e, Filtered)]

    def finished(self, state: State) -> bool:
        return bool(self.run(state)[0])

    def show(self, state: State, canvas: Canvas) -> str:
        canvas.orient(self.graph.named(self.order))
        for v, color in zip(self.G, state, strict=True):
            canvas.color(v, color) if color else canvas.delete([v])
        cycle, doomed = self.run(state)
        canvas.ring((event.vertex for event in doomed), "bad")
        if cycle:
            canvas.light(around(cycle), "good")
            return (
                f"{chain(cycle)} is colored in order and passes the filter, so a trial would find "
                "it."
            )
        canvas.light(((event.vertex, event.culprit) for event in doomed), "bad")
        return (
            f"Pick a tool, then click vertices. Color a cycle 1 to {self.k} in order, so that "
            "none of it is doomed. A vertex is doomed if it points to a color that is not next "
            "to its own."
        )


class Hash(Task):
    """Row 0 has the vertices, and each later row one coloring. Any click picks its column."""

    title = "Your turn: find three that no row tells apart"
    legend: ClassVar = {"n": "row", "f:chosen": "picked", "r:good": "three different colors"}
    t = 3

    def __init__(self, G: nx.Graph) -> None:
        super().__init__(G)
        if not self.t <= len(G) <= 12:
            raise InputError(
                f"The grid has room for {self.t} to 12 vertices, and this graph has {len(G)}."
            )
        self.labels, self.rows = list(G), list(perfect_hash_family(len(G), self.t))
        texts = [[name(v)[:3] for v in G], *([str(color + 1) for color in f] for f in self.rows)]
        across, down = (WIDTH - 60) / len(G), HEIGHT / (len(texts) + 0.5)
        self.shapes = {
            (r, x): Shape(
                30 + across * (x + 0.5),
                down * (r + 0.5 + 0.4 * bool(r)),
                14,
                12,
                text,
                f"row {r}, {name(v)}",
                15,
            )
            for r, row in enumerate(texts)
            for x, (text, v) in enumerate(zip(row, G, strict=True))
        }
        self.G = nx.empty_graph(self.shapes)

    @staticmethod
    def deal(seed: int) -> nx.Graph:
        return nx.empty_graph("abcdefghijkl"[: 8 + seed % 5])

    def play(self, state: State, v: Label, tool: str | None) -> State:
        return super().play(state, (0, self.labels.index(v)) if v in self.labels else v, tool)

    def move(self, state: State, v: Label, tool: str) -> State:
        x = list(self.G).index(v) % len(self.labels)
        return tuple(y for y in state if y != x) if x in state else (*state, x)[-self.t :]

    def finished(self, state: State) -> bool:
        return len(state) == self.t

    def show(self, state: State, canvas: Canvas) -> str:
        canvas.choose((0, x) for x in state)
        good = [r for r, f in enumerate(self.rows, 1) if len({f[x] for x in state}) == self.t]
        for r, f in enumerate(self.rows, 1):
            for x, color in enumerate(f):
                canvas.fill(
                    [(r, x)], f"c{color + 1}" if x in state or not self.finished(state) else "gone"
                )
        for r in range(1, len(self.rows) + 1):
            canvas.note((r, 0), r)
        canvas.ring(((r, x) for r in good for x in state), "good")
        if not self.finished(state):
            return (
                f"The top row has the vertices, and each of the {len(self.rows)} rows below is a "
                f"coloring. Pick {self.t} columns."
            )
        picked = names(self.labels[x] for x in sorted(state))
        return (
            f"{picked} get {self.t} different colors in row {names(good)}. Click another column "
            "to try again."
        )
