"""Random separation on its own."""

from typing import ClassVar

from degenlearn.algorithms.separation import CoinsTossed, SeparationStarted
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import amount, braces, count, names
from degenlearn.trace import Label

SEPARATION = """
orient the graph by peeling
repeat:
  keep each vertex with chance p
until U is kept and N⁺(U) − U is gone
"""


class Separation(Scene):
    title = "Random separation"
    legend: ClassVar = {
        "f:chosen": "in U",
        "r:option": "must go",
        "f:gone": "removed by its coin",
        "r:bad": "wrong coin",
        "a": "toward the later end",
    }

    def on_separation_started(self, event: SeparationStarted) -> None:
        self.target, self.outside = list(event.target), list(event.outside)
        out = self.canvas.orient(event.order)
        self.canvas.fill(self.target, "chosen")
        self.code(SEPARATION)
        self.step(f"We hope to keep U = {braces(self.target)} with no arrow leaving it.", line=0)

        def why(v: Label) -> str:
            tails = [u for u in self.target if v in out[u]]
            if v in self.target:
                return "is in U, so it must stay."
            return f"gets an arrow from {names(tails)}." if tails else "gets no arrow from U."

        self.ask("Which vertices must the coins remove?", self.outside, why, every=True)
        self.canvas.ring(self.outside, "option", once=False)
        self.start = self.canvas.checkpoint()
        chance = event.keep ** len(self.target) * (1 - event.keep) ** len(self.outside)
        odds = f"once in {1 / chance:,.0f} trials" if chance > 1e-15 else "hardly ever, if at all"
        self.variables(p := f"p = {amount(event.keep)}")
        self.p = p
        self.step(
            f"{count(len(self.target), 'vertex')} must stay, and {names(self.outside)} must go. "
            f"The other coins do not matter, however large the graph is. That happens {odds}.",
            line=3,
        )

    def on_coins_tossed(self, event: CoinsTossed) -> None:
        self.canvas.rollback(self.start)
        kept = set(event.kept)
        self.canvas.delete(v for v in self.G if v not in kept)
        self.variables(self.p, f"trial = {event.number:,}")
        self.step(
            f"Trial {event.number:,}. The coins keep {len(kept)} of {len(self.G)} vertices.", 2
        )
        lost = [v for v in self.target if v not in kept]
        stuck = [v for v in self.outside if v in kept]
        faults = [f"removed {names(lost)} from U"] * bool(lost) + [f"kept {names(stuck)}"] * bool(
            stuck
        )
        reason = (
            f"The coins {', and '.join(faults)}."
            if faults
            else "All of U stays, and no arrow leaves it."
        )
        self.offer("Is U separated?", {"Yes": (not faults, reason), "No": (bool(faults), reason)})
        self.canvas.ring(lost + stuck, "bad")
        verdict = (
            "We try again." if faults else "U is separated, by coins that knew nothing about it."
        )
        self.step(f"{reason} {verdict}", line=3, rank=not faults)
