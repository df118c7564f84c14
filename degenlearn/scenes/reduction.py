"""Black and white graphs, and the three reduction rules."""

from collections.abc import Iterable, Sequence
from typing import Any, ClassVar

from degenlearn.algorithms.reduction import (
    ReductionStarted,
    TwinDeleted,
    WhiteEdgeDeleted,
    WhiteLeafDeleted,
    WhiteLeafKept,
)
from degenlearn.scenes.canvas import Canvas
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import amount, chain, count, name, names
from degenlearn.trace import Label

RULES = """
delete each edge with two white ends
delete each white vertex of degree ≤ 1
of white twins, keep one
"""
WEIGHTED_RULES = """
delete each edge with two white ends
delete white leaves, unless lighter
of white twins, keep the lightest
"""
RULE_NAMES = ("Rule 1: white edge", "Rule 2: white leaf", "Rule 3: white twin")


def rules_at(canvas: Canvas, w: Label, weight: dict[Label, Any]) -> list[tuple[bool, str]]:
    """Tell for each rule whether it applies to the white vertex w as drawn, and why."""
    near, it = canvas.neighbors(w), name(w)
    white = [u for u in near if canvas.role(u) == "white"]
    rivals = canvas.neighbors(near[0]) if near else canvas.having("white")
    twins = [
        u for u in rivals if u != w and canvas.role(u) == "white" and canvas.neighbors(u) == near
    ]
    no_heavier = [u for u in twins if weight.get(u, 1) <= weight.get(w, 1)]
    leaf = (len(near) <= 1, f"{it} has {count(len(near), 'neighbor')}, and the rule is for 0 or 1.")
    if len(near) == 1 and not white and weight.get(w, 1) < weight.get(near[0], 1):
        leaf = (False, f"{it} is lighter than its neighbor {name(near[0])}, so it may be needed.")
    twin = f"No other white vertex has exactly the neighbors of {it}: {names(near)}."
    if twins:
        twin = f"{it} has the same neighbors as {name((no_heavier or twins)[0])}"
        twin += "." if no_heavier else ", but it is the lighter twin."
    edge = f"{it} is joined to white {names(white)}." if white else f"{it} has no white neighbor."
    return [(bool(white), edge), leaf, (bool(no_heavier), twin)]


class Reduction(Scene):
    title = "Reduction rules"
    legend: ClassVar = {
        "f:black": "not dominated yet",
        "f:white": "dominated",
        "f:chosen": "chosen",
        "f:gone": "deleted",
        "r:focus": "this step",
        "r:option": "candidate",
        "r:bad": "trouble",
        "n": "weight",
    }
    first_rule_line: int | None = 0
    one_by_one = True  # Inside a search, a run of like deletions is one step.

    def paint(self, black: Iterable[Label], weights: Sequence[Any] | None) -> None:
        self.canvas.fill(self.G, "white")
        self.canvas.fill(black, "black")
        self.weight = dict(zip(self.G, weights or (), strict=False))
        for v, weight in self.weight.items():
            self.canvas.note(v, amount(weight))

    def show_state(self) -> None:
        black, white = (len(self.canvas.having(role)) for role in ("black", "white"))
        self.variables(f"black = {black}", f"white = {white}")

    def rule_step(self, rule: int, text: str, rank: int = 0) -> None:
        self.show_state()
        self.step(text, None if self.first_rule_line is None else self.first_rule_line + rule, rank)

    def ask_rule(self, w: Label) -> None:
        choices = dict(zip(RULE_NAMES, rules_at(self.canvas, w, self.weight), strict=True))
        self.offer(f"Which rule applies at {name(w)}?", choices, focus=[w])

    def on_reduction_started(self, event: ReductionStarted) -> None:
        self.paint(event.black, event.weights)
        self.code(WEIGHTED_RULES if event.weights else RULES)
        self.show_state()
        self.step(
            "Only the black vertices need to be dominated. A white vertex is useful only for the "
            "black ones next to it, so we can delete whatever does not help with those."
        )

    def on_white_edge_deleted(self, event: WhiteEdgeDeleted) -> None:
        self.ask_rule(event.u)
        edges = [(e.u, e.v) for e in ([event] if self.one_by_one else self.run_of(event))]
        self.canvas.edges(edges, "gone")
        self.canvas.light(edges, "bad")
        which = f"Both ends of {chain(edges[0])} are white"
        if len(edges) > 1:
            which = f"{len(edges)} edges have two white ends"
        self.rule_step(
            0, f"Rule 1. {which}. Such an edge helps to dominate no black vertex, so it goes."
        )

    def on_white_leaf_deleted(self, event: WhiteLeafDeleted) -> None:
        self.ask_rule(event.vertex)
        leaves = [e.vertex for e in ([event] if self.one_by_one else self.run_of(event))]
        cheap = " and weighs no more" if self.weight else ""
        if len(leaves) > 1:
            text = (
                f"White {names(leaves)} have at most one neighbor each, which would do as "
                f"well{cheap}. They go."
            )
        elif event.neighbor is None:
            text = (
                f"White {name(event.vertex)} has no neighbor, so choosing it is useless. It goes."
            )
        else:
            w, b = name(event.vertex), name(event.neighbor)
            text = f"White {w} can dominate only {b}. But {b} does that itself{cheap}, so {w} goes."
        self.canvas.delete(leaves)
        self.canvas.ring(leaves, "focus")
        self.rule_step(1, f"Rule 2. {text}")

    def on_white_leaf_kept(self, event: WhiteLeafKept) -> None:
        w, b = event.vertex, event.neighbor
        self.canvas.ring([w], "focus")
        self.rule_step(
            1,
            f"White {name(w)} can dominate only {name(b)}, but it weighs {amount(self.weight[w])} "
            f"and {name(b)} weighs {amount(self.weight[b])}. It may be the cheaper way, so Rule 2 "
            "spares it.",
            rank=3,
        )

    def on_twin_deleted(self, event: TwinDeleted) -> None:
        w, twin = event.vertex, event.twin
        self.ask_rule(w)
        self.canvas.delete([w])
        self.canvas.ring([w], "focus")
        self.canvas.ring([twin], "option")
        self.canvas.light((v, u) for v in (w, twin) for u in event.neighbors)
        cheap = " and weighs no more" if self.weight else ""
        self.rule_step(
            2,
            f"Rule 3. White {name(w)} and {name(twin)} are twins: both dominate just "
            f"{names(event.neighbors)}. {name(twin)} can stand in for {name(w)}{cheap}, so "
            f"{name(w)} goes.",
            rank=1,
        )

    def end(self) -> None:
        left = len(self.canvas.having("black", "white"))
        self.step(
            f"The rules are finished, and {left} of {count(len(self.G), 'vertex')} remain. "
            "Dominating the black vertices costs exactly as much as it did at the start."
        )
