"""Tasks in which the learner makes the choices. A task is a state and its legal moves."""

import random
from collections.abc import Sequence
from itertools import count
from typing import Any, ClassVar

import networkx as nx

from degenlearn.algorithms.degeneracy import degeneracy
from degenlearn.algorithms.dominating import dominating_set
from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_choice, check_graph, check_vertices
from degenlearn.graphs.gallery import black_vertices
from degenlearn.graphs.generators import random_planar
from degenlearn.scenes import words
from degenlearn.scenes.canvas import Canvas, simple
from degenlearn.scenes.film import Film, legend_for
from degenlearn.scenes.layout import MOST_LABELED, place
from degenlearn.scenes.reduction import RULE_NAMES, rules_at
from degenlearn.trace import Label

State = tuple[Any, ...]


class Task:
    """States are never changed in place, so undoing a move is going back to the one before."""

    title = ""
    tools: Sequence[str] = ()
    legend: ClassVar[dict[str, str]] = {}

    def __init__(self, G: nx.Graph) -> None:
        check_graph(G)
        if not 0 < len(G) <= MOST_LABELED:
            raise InputError(
                f"A task needs 1 to {MOST_LABELED} vertices, and this graph has {len(G)}."
            )
        self.G, self.hints = simple(G), G.graph
        self.shapes = place(self.G)

    @staticmethod
    def deal(seed: int) -> nx.Graph:
        return random_planar(3, 4, 0.75, seed)

    def start(self) -> State:
        return ()

    def move(self, state: State, v: Label, tool: str) -> State:
        """Return the next state, or raise `InputError` with the reason that the move is illegal."""
        raise NotImplementedError

    def finished(self, state: State) -> bool:
        raise NotImplementedError

    def show(self, state: State, canvas: Canvas) -> str:
        """Draw a state, and return what there is to say about it."""
        raise NotImplementedError

    def play(self, state: State, v: Label, tool: str | None) -> State:
        check_vertices(self.G, [v], "The move")
        if self.tools:
            check_choice(tool, "tool", self.tools)
        return self.move(state, v, tool or "")

    def film(self, state: State) -> Film:
        canvas = Canvas(self.G, self.shapes)
        canvas.set("text", self.show(state, canvas))
        return Film(self.title, [canvas.frame()], legend_for([canvas.frame()], self.legend))


class Peel(Task):
    title = "Your turn: peel in any order"
    legend: ClassVar = {"n": "neighbors left", "b": "out-degree", "f:gone": "peeled"}

    def move(self, state: State, v: Label, tool: str) -> State:
        if v in state:
            raise InputError(f"{words.name(v)} is peeled already. Undo takes the last move back.")
        return (*state, v)

    def finished(self, state: State) -> bool:
        return len(state) == len(self.G)

    def show(self, state: State, canvas: Canvas) -> str:
        worst, d = 0, degeneracy(self.G)
        for v in state:
            heads = canvas.neighbors(v)
            canvas.arrows((v, u) for u in heads)
            canvas.delete([v])
            canvas.badge(v, len(heads))
            worst = max(worst, len(heads))
        for v in canvas.having("plain"):
            canvas.note(v, len(canvas.neighbors(v)))
        if not self.finished(state):
            return (
                "Click a vertex to peel it. Keep your largest out-degree low: so far it is "
                f"{worst}."
            )
        canvas.edges(self.G.edges, "plain")
        verdict = (
            "No order does better."
            if worst == d
            else "Start over, and see whether you can match it."
        )
        return f"Your largest out-degree is {worst}, and the degeneracy is {d}. {verdict}"


class Dominate(Task):
    title = "Your turn: dominate the graph"
    legend: ClassVar = {
        "f:black": "not dominated yet",
        "f:white": "dominated",
        "f:chosen": "chosen",
    }

    @staticmethod
    def deal(seed: int) -> nx.Graph:
        return random_planar(4, 5, 0.45, seed)

    def move(self, state: State, v: Label, tool: str) -> State:
        return tuple(u for u in state if u != v) if v in state else (*state, v)

    def black(self, state: State) -> list[Label]:
        return [v for v in black_vertices(self.G) if {v, *self.G[v]}.isdisjoint(state)]

    def finished(self, state: State) -> bool:
        return not self.black(state)

    def show(self, state: State, canvas: Canvas) -> str:
        canvas.fill(self.G, "white")
        canvas.fill(black := self.black(state), "black")
        canvas.choose(state)
        if black:
            return (
                f"Click a vertex to choose it, or to put it back. Chosen: {len(state)}. Still "
                f"black: {len(black)}."
            )
        least = len(dominating_set(self.G, black=black_vertices(self.G)) or ())
        verdict = (
            "No smaller set exists." if len(state) == least else f"It can be done with {least}."
        )
        return f"Nothing is black: you used {words.count(len(state), 'vertex')}. {verdict}"


class Reduce(Task):
    title = "Your turn: reduce the graph"
    tools = RULE_NAMES
    legend: ClassVar = {"f:black": "not dominated yet", "f:white": "dominated", "f:gone": "deleted"}

    @staticmethod
    def deal(seed: int) -> nx.Graph:
        rng = random.Random(seed)
        while True:  # Until there are twins, which are rare.
            G = random_planar(3, 5, 0.6, rng.getrandbits(32))
            black = set(rng.sample(list(G), 7))
            sets = [frozenset(black.intersection(G[w])) for w in G if w not in black]
            if any(len(s) > 1 and sets.count(s) > 1 for s in sets) and min(map(len, sets)) < 2:
                nx.set_node_attributes(G, {v: v in black for v in G}, "black")
                return G

    def replay(self, state: State, canvas: Canvas | None = None) -> Canvas:
        canvas = canvas or Canvas(self.G, self.shapes)
        canvas.fill(self.G, "white")
        canvas.fill(black_vertices(self.G), "black")
        for w, rule in state:
            if rule == 0:
                canvas.edges([(w, u) for u in self.G[w] if canvas.role(u) == "white"], "gone")
            else:
                canvas.delete([w])
        return canvas

    def move(self, state: State, v: Label, tool: str) -> State:
        canvas, rule = self.replay(state), self.tools.index(tool)
        if canvas.role(v) != "white":
            raise InputError(
                f"{words.name(v)} is {canvas.role(v)}. The rules apply at white vertices."
            )
        applies, reason = rules_at(canvas, v, {})[rule]
        if not applies:
            raise InputError(f"Rule {rule + 1} does not apply. {reason}")
        return (*state, (v, rule))

    def finished(self, state: State) -> bool:
        canvas = self.replay(state)
        return not any(ok for w in canvas.having("white") for ok, _ in rules_at(canvas, w, {}))

    def show(self, state: State, canvas: Canvas) -> str:
        left = len(self.replay(state, canvas).having("white"))
        if self.finished(state):
            return (
                f"No rule applies: the graph is reduced, with {words.count(left, 'white vertex')} "
                "left."
            )
        return "Pick a rule, then click a white vertex where it applies. Go on until none does."


def deal_until(seed: int, wanted: Any, rows: int, columns: int, density: float) -> nx.Graph:
    """Deal planar graphs until one is `wanted`."""
    graphs = (random_planar(rows, columns, density, 1000 * seed + i) for i in count())
    return next(filter(wanted, graphs))
