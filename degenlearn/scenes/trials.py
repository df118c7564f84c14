"""Theorems 7 and 8: each trial passes through its stages, while we follow one cycle's fate."""

from typing import ClassVar

from degenlearn.algorithms.cycles import find_induced_cycle
from degenlearn.algorithms.derandomized import ColorsPicked, FamilyChosen, HashTaken
from degenlearn.algorithms.random_cycles import TrialReplayed, TrialsStarted
from degenlearn.algorithms.trial import Colored, Filtered, FilterFinished
from degenlearn.errors import Undecided
from degenlearn.progress import roughly
from degenlearn.scenes.canvas import around
from degenlearn.scenes.contraction import Contraction
from degenlearn.scenes.words import amount, chain, count, name, names
from degenlearn.trace import Label, Vertices

REST = """
  remove v if an out-neighbor's color
    is not next to v's
  contract stars, down to a triangle
  expand it to a colorful cycle
"""
RANDOM = """
orient the graph by peeling; repeat:
  keep each vertex with chance p
  color the kept at random, 1..k"""
HASHED = """
orient the graph by peeling
for each coloring in the family,
 and each k colors L in an order f:"""
ORIENT, FIRST, COLORS, FILTER, CONTRACT, EXPAND = range(6)
LINES = (0, 1, 2, 3, 5, 6)


class Trials(Contraction):
    legend: ClassVar = {
        "e:watch": "the cycle we follow",
        "b": "color",
        "f:gone": "removed",
        "r:bad": "doomed",
        "e:bad": "the reason",
        "e:focus": "star",
        "e:good": "found",
    }
    removed_by = ""
    fate = ""  # Where and why the followed cycle died in this trial.

    def prepare(self, k: int, order: Vertices, code: str, stages: list[str]) -> str:
        self.k, self.out, self.followed = k, self.canvas.orient(order), self.some_cycle(k)
        self.code(code + REST)
        self.canvas.set("stages", ["Orient", *stages, "Filter", "Contract", "Expand"])
        self.canvas.edges(around(self.followed), "watch")
        self.start = self.canvas.checkpoint()
        if not self.followed:
            return ""
        return f" We will follow the cycle {chain(self.followed)}; the algorithm does not know it."

    def some_cycle(self, k: int) -> list[Label]:
        if self.trace.error is None and self.trace.ours:
            return list(self.trace.result or ())
        try:
            return find_induced_cycle(self.G, k, time_limit=1) or []
        except Undecided:
            return []

    def stage(self, stage: int) -> int:
        self.canvas.set("stage", stage, once=True)
        return LINES[stage]

    def at(self, line: int) -> int:
        return self.stage(EXPAND if line == 5 else CONTRACT)

    def dies(self, fate: str) -> str:
        """Note where the followed cycle is lost. Return a sentence, if this is its first loss."""
        if self.fate or not self.followed:
            return ""
        self.fate = fate
        return f" Our cycle dies here: {fate.partition(': ')[2]}."

    def paint_colors(self, event: Colored, text: str) -> None:
        self.reset(self.k)
        self.colors = colors = dict(zip(event.kept, event.colors, strict=True))
        for v, color in colors.items():
            self.canvas.color(v, color)
        if not self.fate:
            steps = {(colors[u] - colors[v]) % self.k for u, v in around(self.followed)}
            read = ", ".join(str(colors[v]) for v in self.followed)
            if steps not in ({1}, {self.k - 1}):
                text += self.dies(
                    f"the colors: it reads {read}, which does not count round in order"
                )
            elif self.followed:
                text += f" Our cycle reads {read}: in order."
        self.step(text, self.stage(COLORS))
        doomed = [v for v in colors if self.culprits(v)]
        if colors:
            self.ask("Which vertices will the filter remove?", doomed, self.why, every=True)

    def lose_removed(self, kept: Vertices) -> str:
        self.fate = ""
        self.canvas.delete(v for v in self.G if v not in kept)
        lost = [v for v in self.followed if v not in kept]
        return self.dies(f"{self.removed_by}: it loses {names(lost)}") if lost else ""

    def culprits(self, v: Label) -> list[Label]:
        colors, k = self.colors, self.k
        return [
            u for u in self.out[v] if u in colors and (colors[u] - colors[v]) % k not in (1, k - 1)
        ]

    def why(self, v: Label) -> str:
        if v not in self.colors:
            return "is gone already."
        color = self.colors[v]
        allowed = f"{(color - 2) % self.k + 1} or {color % self.k + 1}"
        if not (culprits := self.culprits(v)):
            return f"has color {color} and points to no color but {allowed}."
        u = culprits[0]
        return (
            f"has color {color}, so it may point only to {allowed}. But {name(u)} has color "
            f"{self.colors[u]}."
        )

    def on_filtered(self, event: Filtered) -> None:
        v = event.vertex
        self.canvas.ring([v], "bad", once=False)
        self.canvas.light([(v, event.culprit)], "bad")
        text = f"{name(v)} {self.why(v)} So {name(v)} is doomed."
        if v in self.followed:
            text += self.dies(f"the filter: {name(v)} points to {name(event.culprit)}")
        self.step(text, self.stage(FILTER), rank=1)

    def on_filter_finished(self, event: FilterFinished) -> None:
        doomed = [v for v in self.colors if v not in event.survivors]
        self.canvas.delete(doomed)
        text = "The doomed vertices go, all at once. " if doomed else "The filter dooms nobody. "
        text += (
            f"With {count(len(event.survivors), 'vertex')} left, every edge joins consecutive "
            "colors, "
        )
        self.step(text + "so a colorful cycle cannot have a chord.", self.stage(FILTER))

    def no_cycle(self) -> str:
        return "this trial fails." + (f" Our cycle died at {self.fate}." if self.fate else "")

    def end(self) -> None:
        if self.trace.result is None:
            self.step(
                f"The whole family has failed, which proves that there is no induced C{self.k}."
            )
        else:
            self.canvas.rollback(self.start)
            self.canvas.edges(around(self.trace.result), "good")
            for v in self.trace.result:
                self.canvas.color(v, self.colors[v])
            self.step(
                f"Back in the whole graph, {chain(self.trace.result)} is an induced C{self.k}."
            )


class RandomTrials(Trials):
    title = "Theorem 7"
    removed_by = "the coins"

    def on_trials_started(self, event: TrialsStarted) -> None:
        follow = self.prepare(event.k, event.order, RANDOM, ["Coins", "Colors"])
        self.settings, self.number, self.skipped = (
            (f"d = {event.d}", f"p = {amount(event.keep)}"),
            0,
            0,
        )
        self.variables(*self.settings)
        self.step(
            f"Each vertex has at most {count(event.d, 'out-neighbor')}.{follow}", self.stage(ORIENT)
        )

    def on_trial_replayed(self, event: TrialReplayed) -> None:
        self.skipped, self.number = event.number - self.number - 1, event.number

    def on_colored(self, event: Colored) -> None:
        self.canvas.rollback(self.start)
        self.variables(*self.settings, f"trial = {self.number:,}")
        text = f"We pass over {count(self.skipped, 'failed trial')}. " if self.skipped else ""
        text += (
            f"Trial {self.number:,}: the coins keep {len(event.kept)} of {len(self.G)} vertices."
        )
        self.step(text + self.lose_removed(set(event.kept)), self.stage(FIRST))
        self.paint_colors(
            event, f"Each vertex that is left gets a random color from 1 to {self.k}."
        )


class HashedTrials(Trials):
    title = "Theorem 8"
    removed_by = "the choice of L"

    def on_family_chosen(self, event: FamilyChosen) -> None:
        follow = self.prepare(event.k, event.order, HASHED, ["Hash", "Choose L, f"])
        self.family = event
        self.step(
            f"A cycle and its out-neighbors are at most t = {event.k}·({event.d}+1) = {event.t} "
            f"vertices. The family has {roughly(event.size)} colorings with t colors, and one "
            f"tells those apart.{follow}",
            self.stage(ORIENT),
        )

    def on_hash_taken(self, event: HashTaken) -> None:
        self.canvas.rollback(self.start)
        for v, color in zip(self.G, event.colors, strict=True):
            self.canvas.color(v, color + 1)
        self.variables(f"t = {self.family.t}", f"coloring = {event.number}")
        self.hashed = self.canvas.checkpoint()
        self.step(
            f"Coloring {event.number} of the family. There are {roughly(self.family.choices)} "
            f"ways to pick {self.k} colors in order. We skip rotations, reflections, and "
            "neighbors that share no edge.",
            self.stage(FIRST),
        )

    def on_colors_picked(self, event: ColorsPicked) -> None:
        self.picked = ", ".join(str(color + 1) for color in event.colors)

    def on_colored(self, event: Colored) -> None:
        self.canvas.rollback(self.hashed)
        lost = self.lose_removed(set(event.kept))
        self.step(
            f"L is the colors {self.picked}. All others go: they play the coins' part.{lost}",
            self.stage(COLORS),
        )
        self.paint_colors(event, f"f renames {self.picked} to 1..{self.k}, in that order.")
