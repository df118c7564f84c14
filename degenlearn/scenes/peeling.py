"""Peeling, and counting cliques on the orientation that it leaves."""

from itertools import combinations
from math import comb
from typing import ClassVar

from degenlearn.algorithms.cliques import CliquesAt, CountingCliques
from degenlearn.algorithms.degeneracy import Peeled
from degenlearn.scenes.scene import Scene
from degenlearn.scenes.words import braces, count, name, names
from degenlearn.trace import Label

PEELING = """
d ← 0
while a vertex is left:
  v ← one with the fewest neighbors left
  point v's edges away, and remove v
  d ← max(d, out-degree of v)
return d
"""
CLIQUES = """
orient the graph by peeling
for each vertex v:
  count the (k−1)-cliques among
    the out-neighbors of v
return the total
"""


class Peeling(Scene):
    title = "Peeling"
    legend: ClassVar = {
        "r:focus": "peeled now",
        "f:gone": "peeled",
        "n": "neighbors left",
        "b": "place in the order",
        "a": "toward the later end",
    }

    def begin(self) -> None:
        self.d, self.left = 0, dict(self.G.degree)
        self.order: list[Label] = []
        self.code(PEELING)
        self.variables("d = 0")
        for v, degree in self.left.items():
            self.canvas.note(v, degree)
        self.step(
            f"Each small number is a degree, and the largest is {max(self.left.values())}. "
            "We will keep removing a vertex of least degree. How high will that least degree get?",
            line=0,
        )

    def on_peeled(self, event: Peeled) -> None:
        v, heads, canvas = event.vertex, event.out_neighbors, self.canvas
        ties = [u for u, degree in self.left.items() if degree == len(heads)]
        self.ask("Which vertex can be peeled next?", ties, lambda u: self.why(u, len(heads)))
        del self.left[v]
        self.order.append(v)
        canvas.delete([v])
        canvas.badge(v, len(self.order))
        canvas.ring([v], "focus")
        canvas.arrows(edges := [(v, u) for u in heads])
        canvas.light(edges)
        for u in heads:
            self.left[u] -= 1
            canvas.note(u, self.left[u])
        text = f"{name(v)} has {count(len(heads), 'neighbor')} left, "
        text += "and no vertex has fewer. " if len(ties) > 1 else "the fewest of all. "
        text += f"It points to {names(heads)}. " if heads else "It points to nothing. "
        record = len(heads) > self.d
        if record:
            self.d = len(heads)
            text += (
                f"Every vertex in what was left had degree {self.d} or more, so d rises to "
                f"{self.d}."
            )
        self.variables(f"d = {self.d}", f"left = {len(self.left)}")
        self.step(text, line=4 if record else 3, rank=self.d if record else 0)

    def why(self, v: Label, least: int) -> str:
        if v not in self.left:
            return "is peeled already."
        has = f"has {count(self.left[v], 'neighbor')} left"
        return has + (
            ", and none has fewer." if self.left[v] == least else ", but another has fewer."
        )

    def end(self) -> None:
        self.canvas.fill(self.G, "plain")
        self.canvas.edges(self.G.edges, "plain")
        n, m = len(self.G), self.G.number_of_edges()
        self.step(
            f"The degeneracy is {self.d}. Every arrow points forward in the order, so there is no "
            f"directed cycle, and no vertex has more than {count(self.d, 'out-neighbor')}. "
            f"That allows at most {self.d}·{n} = {self.d * n} edges; there are {m}.",
            line=5,
        )


class Cliques(Scene):
    title = "Counting cliques"
    legend: ClassVar = {
        "r:focus": "first vertex",
        "r:option": "its out-neighbors",
        "e:good": "a clique",
        "a": "toward the later end",
    }

    def on_counting_cliques(self, event: CountingCliques) -> None:
        self.k, self.d, self.total = event.k, event.d, 0
        self.canvas.orient(event.order)
        self.code(CLIQUES)
        self.step(
            f"A clique's first vertex points to all its others. With at most {self.d} "
            f"out-neighbors, a vertex is first in at most C({self.d}, {self.k - 1}) = "
            f"{comb(self.d, self.k - 1)} cliques of size {self.k}.",
            line=0,
        )

    def on_cliques_at(self, event: CliquesAt) -> None:
        v, heads, found = event.vertex, event.out_neighbors, len(event.cliques)
        reason = (
            f"Look for {self.k - 1} of its out-neighbors {braces(heads)} that are all adjacent."
        )
        self.offer_count(f"In how many {self.k}-cliques is {name(v)} first?", found, reason, [v])
        self.total += found
        self.variables(f"d = {self.d}", f"total = {self.total}")
        self.canvas.ring([v], "focus")
        self.canvas.ring(heads, "option")
        self.canvas.light((e for clique in event.cliques for e in combinations(clique, 2)), "good")
        listed = ": " + ", ".join(map(braces, list(event.cliques)[:3])) if found else ""
        text = (
            f"{name(v)} points to {names(heads)}. It is first in {count(found, 'clique')}{listed}"
        )
        self.step(text + (", …" if found > 3 else "."), line=2, rank=found)

    def end(self) -> None:
        bound = comb(self.d, self.k - 1) * len(self.G)
        self.step(f"In all, {count(self.total, 'clique')}. Lemma 2 allows up to {bound}.", line=4)
