"""The proof of Theorem 2."""

from itertools import combinations
from typing import ClassVar

from degenlearn.algorithms.trading import CliqueKept, Traded, TradingStarted
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import braces, chain, count, name, names
from degenlearn.trace import Label

TRADING = """
for each white vertex w:
  if two neighbors of w are not adjacent:
    join them, and delete w
  else: keep w; N(w) is a clique
count: edges pay for the traded,
  and cliques for the kept
"""


class Trading(Scene):
    title = "The proof of Theorem 2"
    legend: ClassVar = {
        "f:black": "black",
        "f:white": "white",
        "f:gone": "traded",
        "e:watch": "new edge",
        "e:good": "clique",
        "r:focus": "this step",
    }

    def on_trading_started(self, event: TradingStarted) -> None:
        self.canvas.fill(self.G, "white")
        self.canvas.fill(event.black, "black")
        self.traded = self.kept = 0
        self.code(TRADING)
        self.step(
            f"This graph is reduced, with {len(event.black)} black and "
            f"{len(self.G) - len(event.black)} white vertices. To show that the white ones cannot "
            "be too many, we charge each to an edge or to a clique among the black ones.",
            line=0,
        )

    def turn(self, w: Label) -> None:
        near = self.canvas.neighbors(w)
        apart = [pair for pair in combinations(near, 2) if not self.G.has_edge(*pair)]
        reason = f"{names(apart[0])} are not adjacent." if apart else f"{braces(near)} is a clique."
        choices = {"Traded for an edge": (bool(apart), reason), "Kept": (not apart, reason)}
        self.offer(f"What happens to {name(w)}?", choices, focus=[w])
        self.canvas.ring([w], "focus")
        self.traded, self.kept = self.traded + bool(apart), self.kept + (not apart)
        self.variables(f"traded = {self.traded}", f"kept = {self.kept}")

    def on_traded(self, event: Traded) -> None:
        w, u, v = event.vertex, event.u, event.v
        self.turn(w)
        self.canvas.delete([w])
        self.canvas.edges([(u, v)], "watch")
        self.step(
            f"{names([u, v])} are not adjacent, so the path {chain([u, w, v])} becomes the edge "
            f"{chain([u, v])}. That only undoes a subdivision, so it makes no new topological "
            "minor.",
            line=2,
        )

    def on_clique_kept(self, event: CliqueKept) -> None:
        self.turn(event.vertex)
        self.canvas.light(combinations(event.clique, 2), "good")
        self.step(
            f"The neighbors of {name(event.vertex)} are the clique {braces(event.clique)}, so it "
            "stays. The graph has no twins, so no other white vertex is charged to this clique.",
            line=3,
            rank=len(event.clique),
        )

    def end(self) -> None:
        self.step(
            f"{count(self.traded, 'white vertex')} became edges, and {self.kept} sit on different "
            "cliques. If the black part is d-degenerate, it has only O(|B|) edges and cliques. So "
            "there are O(|B|) white vertices, and some black vertex has small degree.",
            line=4,
        )
