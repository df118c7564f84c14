"""A whole call of `dominating_set`: the search trees, and the methods that have none."""

from degenlearn.algorithms.auto import Forced, HandedOver
from degenlearn.algorithms.ilp import ProgramSolved
from degenlearn.algorithms.search_tree import Chosen, DominationStarted, TreeFinished, TreeStarted
from degenlearn.scenes.heavy import AlgorithmOne
from degenlearn.scenes.words import amount, count, name, names
from degenlearn.trace import Label

TITLES = {
    "degenerate": "Algorithm 1",
    "minor": "Algorithm 2",
    "plain": "Plain branching",
    "greedy": "Greedy",
    "ilp": "Integer program",
}
GREEDY = """
while a vertex is black:
  choose the vertex that dominates
    the most black ones
return the chosen vertices
"""
SHRINK = """
choose the vertices that are forced
Rule 1: delete white edges
Rule 2: delete white leaves
Rule 3: of white twins, keep one
solve the rest as an integer program
"""
PROGRAM = """
a variable x(v), 0 or 1, for each vertex
for each black vertex b:
  x(b) + Σ x(neighbor of b) ≥ 1
minimize the sum, with HiGHS
"""


class Domination(AlgorithmOne):
    def on_domination_started(self, event: DominationStarted) -> None:
        self.method, self.chosen = event.method, []
        self.paint(event.black, event.weights)
        self.start = self.canvas.checkpoint()
        rule = next((e.rule for e in self.events if isinstance(e, TreeStarted)), event.method)
        self.title = TITLES.get(rule, "Reduction, then an integer program")
        if not (self.events and isinstance(self.events[0], TreeStarted)):
            self.code({"greedy": GREEDY, "ilp": PROGRAM}.get(event.method, SHRINK))
            self.show_state()
            black = count(len(event.black), "black vertex")
            self.step(
                f"We have {black} to dominate. One turns white when it or a neighbor is chosen."
            )

    def on_chosen(self, event: Chosen) -> None:
        if self.method != "greedy":
            return super().on_chosen(event)

        def price(v: Label) -> float:
            return self.weight.get(v, 1) / len(self.reach(v)) if self.reach(v) else float("inf")

        def why(v: Label) -> str:
            cost = f" for a weight of {amount(self.weight[v])}" if self.weight else ""
            verdict = "None does better." if v in best else "Another does better."
            return f"dominates {count(len(self.reach(v)), 'black vertex')}{cost}. {verdict}"

        least = price(event.vertex)
        best = [v for v in self.G if price(v) == least]
        self.ask("Which vertex does greed take next?", best, why)
        text = f"{name(event.vertex)} {why(event.vertex)} Greed takes it, and never looks back."
        self.take_vertex(event.vertex, event.dominated)
        self.step(text, line=1, rank=1)

    def on_handed_over(self, event: HandedOver) -> None:
        self.canvas.rollback(self.start)
        self.tree.leave(0)
        self.rule, self.budget, self.chosen, self.first_rule_line = "", None, [], 1
        self.code(SHRINK)
        self.show_state()
        reason = (
            f"The search has not ended in {event.steps - 1:,} steps"
            if event.steps
            else "k is large"
        )
        self.step(f"{reason}, so we shrink the graph and give the rest to an integer program.")

    def on_forced(self, event: Forced) -> None:
        v, b = event.vertex, event.because
        self.take_vertex(v, event.dominated)
        self.canvas.ring([b], "focus")
        text = f"Black {name(b)} has no neighbor but {name(v)}, which dominates all that it would."
        if v == b:
            text = f"Black {name(b)} has no neighbor left, so nothing else can dominate it."
        self.step(f"{text} We take {name(v)} without branching.", line=0, rank=1)

    def on_program_solved(self, event: ProgramSolved) -> None:
        b, *_ = event.black
        row = [b, *self.canvas.neighbors(b)]
        reason = {True: f"dominates {name(b)}.", False: f"is not {name(b)} or next to it."}
        prompt = f"Whose variables are in the constraint for {name(b)}?"
        self.ask(prompt, row, lambda v: reason[v in row], every=True, focus=[b])
        self.canvas.ring(row, "option")
        self.canvas.ring([b], "focus")
        self.step(
            f"The program has {count(event.variables, 'variable')} and one constraint for each of "
            f"{count(len(event.black), 'black vertex')}. That of {name(b)} asks for "
            f"{names(row, 'or')}.",
            line=2 if self.method == "ilp" else 4,
        )
        for v in event.chosen or ():
            self.take_vertex(v, self.reach(v))
        verdict = "proves that it has no solution"
        if event.chosen is not None:
            verdict = f"solves it with {names(event.chosen)}"
        self.step(f"HiGHS {verdict}.", line=3 if self.method == "ilp" else 4)

    def end(self) -> None:
        if isinstance(self.trace.events[-1], TreeFinished):
            return
        if self.trace.result is None:
            self.step("No set within the budget dominates the black vertices. That is proved.")
        else:
            remark = (
                "Greed does not promise that it is the best." if self.method == "greedy" else ""
            )
            self.show_answer(self.vertices_in(self.trace.result), remark)
