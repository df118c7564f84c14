"""Going down and up a search tree for a dominating set, and the branching of Algorithm 2."""

from typing import Any

from degenlearn.algorithms.reduction import BlackVertexPicked
from degenlearn.algorithms.search_tree import (
    Backtracked,
    BudgetSpent,
    Chosen,
    CutOff,
    SetFound,
    TreeFinished,
    TreeStarted,
)
from degenlearn.scenes.reduction import Reduction
from degenlearn.scenes.words import amount, braces, count, name, names
from degenlearn.trace import Label

LEAVES = """
if no vertex is black: return ∅
if k = 0: return NONE
"""
BRANCHING = {
    "degenerate": """if |B| ≤ (4d+2)k: try all splits of B
R ← those that dominate ≥ |B|/k of B
""",
    "minor": """Rule 1: delete white edges
Rule 2: delete white leaves
Rule 3: of white twins, keep one
R ← a least-degree black b, and N(b)
""",
    "plain": "R ← the first black b, and N(b)\n",
}
RECURSION = """for v in R:
  choose v, and recurse with k − 1
  if that fails, undo it
return NONE
"""


class SearchTree(Reduction):
    one_by_one = False
    rule = ""
    budget: int | None = None
    best: Any = None
    chosen: list[Label]
    start: int  # The checkpoint of the black and white graph as it was posed.

    def reach(self, v: Label) -> list[Label]:
        """Return the black vertices that v dominates."""
        return [u for u in (v, *self.canvas.neighbors(v)) if self.canvas.role(u) == "black"]

    def show_state(self) -> None:
        self.variables(
            "" if self.budget is None else f"k = {self.budget - len(self.chosen)}",
            f"{'|B|' if self.rule == 'degenerate' else 'black'} = "
            f"{len(self.canvas.having('black'))}",
            f"chosen = {braces(self.chosen, 3)}",
            f"best = {amount(self.best)}" if self.weight and self.best is not None else "",
        )
        if self.rule == "degenerate":
            counts = [(name(v), len(self.reach(v))) for v in self.canvas.having("black", "white")]
            self.canvas.table(("vertex", "dominates"), sorted(counts, key=lambda row: -row[1]))

    def take_vertex(self, v: Label, dominated: Any) -> None:
        self.chosen.append(v)
        self.canvas.fill(dominated, "white")
        self.canvas.choose([v])
        self.canvas.cut(v)
        self.canvas.light((v, u) for u in dominated if u != v)
        self.show_state()

    def on_tree_started(self, event: TreeStarted) -> None:
        self.canvas.rollback(self.start)
        self.rule, self.budget, self.chosen = event.rule, event.k, []
        self.checkpoints: list[int] = []
        self.code(LEAVES + BRANCHING[event.rule] + RECURSION)
        self.first_rule_line, self.loop_line = 2, 2 + BRANCHING[event.rule].count("\n")
        again = bool(self.tree.nodes)
        self.tree.leave(0)
        self.tree.enter(f"k = {event.k}")
        self.show_state()
        black = count(len(self.canvas.having("black")), "black vertex")
        text = f"Can at most {count(event.k, 'vertex')} dominate the {black}?"
        if self.weight:
            text = (
                f"Which set of at most {count(event.k, 'vertex')} dominates the {black} most "
                "lightly?"
            )
        elif self.trace.arguments.get("k") is None:
            text = (
                "We allow one more. " if again else "A quick count rules out any smaller k. "
            ) + text
        self.step(f"{text} A vertex turns white when it or a neighbor is chosen.")

    def on_black_vertex_picked(self, event: BlackVertexPicked) -> None:
        b, dominators, canvas = event.vertex, list(event.dominators), self.canvas
        degree = len(dominators) - 1
        if self.rule == "minor":
            least = [v for v in canvas.having("black") if len(canvas.neighbors(v)) == degree]
            self.ask("Which vertex should we branch at?", least, lambda v: self.why(v, degree))
            text = f"{name(b)} has {count(degree, 'neighbor')}, and no black vertex has fewer. "
        else:
            reason = {True: f"dominates {name(b)}.", False: f"is not {name(b)} or next to it."}
            prompt = f"We branch at {name(b)}. Which vertices are the branches?"
            self.ask(prompt, dominators, lambda v: reason[v in dominators], True, [b])
            text = f"{name(b)} is the first black vertex. "
        canvas.ring(dominators, "option")
        canvas.ring([b], "focus")
        canvas.light((b, v) for v in dominators if v != b)
        self.tree.branch(map(name, dominators))
        if degree:
            either = names(["It", *(v for v in dominators if v != b)], "or")
            text += f"{either} must be in the set, so there are {len(dominators)} branches."
        else:
            text += "Only it can dominate itself, so there is 1 branch."
        self.step(text, line=self.loop_line - 1, rank=2 * (len(self.chosen) == 2))

    def why(self, v: Label, least: int) -> str:
        if self.canvas.role(v) != "black":
            return "is not black, so nothing has to dominate it."
        degree = len(self.canvas.neighbors(v))
        ending = "No black vertex gives fewer." if degree == least else "Another gives fewer."
        return (
            f"has {count(degree, 'neighbor')} left, giving {count(degree + 1, 'branch')}. {ending}"
        )

    def on_chosen(self, event: Chosen) -> None:
        self.checkpoints.append(self.canvas.checkpoint())
        self.tree.enter(name(event.vertex))
        self.take_vertex(event.vertex, event.dominated)
        left = len(self.canvas.having("black"))
        self.step(
            f"Try {name(event.vertex)}. It dominates {names(event.dominated)}, which leaves "
            f"{count(left, 'black vertex')} and a budget of "
            f"{(self.budget or 0) - len(self.chosen)}.",
            line=self.loop_line + 1,
        )

    def on_backtracked(self, event: Backtracked) -> None:
        undone = [e.vertex for e in self.run_of(event)]
        for _ in undone:
            self.canvas.rollback(self.checkpoints.pop())
            self.chosen.pop()
            self.tree.leave()
        self.show_state()
        self.canvas.ring(undone, "bad" if self.best is None else "focus")
        verdict = "leads to no solution" if self.best is None else "is fully explored"
        text = f"Choosing {name(undone[0])} {verdict}, so we take it back with all that it changed."
        if len(undone) > 1:
            text += f" That was the last branch there, so {names(undone[1:])} must go back too."
        self.step(text, line=self.loop_line + 2)

    def on_budget_spent(self, event: BudgetSpent) -> None:
        self.canvas.ring(black := self.canvas.having("black"), "bad")
        self.step(f"The budget is spent, and nothing dominates {names(black)}. A dead end.", line=1)

    def on_cut_off(self, event: CutOff) -> None:
        self.step(
            f"This already weighs {amount(event.weight)}, and the best set so far weighs "
            f"{amount(event.best)}. Weights are positive, so nothing below can be lighter."
        )

    def on_set_found(self, event: SetFound) -> None:
        self.best = event.weight
        self.tree.solve()
        split = [v for v in event.vertices if v not in self.chosen]
        self.canvas.ring(split, "good")
        self.meanings["r:good"] = "dominates a piece"
        text = "Every piece has a dominator. " if split else "No black vertex is left. "
        text += f"{braces(event.vertices)} is a dominating set"
        if self.weight:
            text += (
                f" of weight {amount(event.weight)}, the best so far. A lighter one may still come"
            )
            self.show_state()
        self.step(text + ".", line=2 if split else 0)

    def on_tree_finished(self, event: TreeFinished) -> None:
        nodes = count(event.nodes, "node")
        if event.best is None:
            self.step(
                "Every branch has failed, and the branches covered all possibilities. That "
                f"proves that no set of {count(self.budget or 0, 'vertex')} will do. The tree has "
                f"{nodes}.",
                line=self.loop_line + 3,
            )
        else:
            self.show_answer(list(event.best), f"The search visited {nodes}.")

    def show_answer(self, best: list[Label], remark: str) -> None:
        code = self.canvas.state.get("code")
        self.canvas.rollback(self.start)
        self.canvas.set("code", code)
        self.canvas.fill({u for v in best for u in self.G[v]}, "white")
        self.canvas.choose(best)
        self.canvas.light((v, u) for v in best for u in self.G[v])
        weight = f" and weight {amount(sum(self.weight[v] for v in best))}" if self.weight else ""
        self.step(f"The answer is {braces(best, 8)}, of size {len(best)}{weight}. {remark}")
