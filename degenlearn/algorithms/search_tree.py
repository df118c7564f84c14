"""The bounded search tree that Algorithms 1 and 2 share.

The two differ only in their *branching rule*: given the graph and the budget k, it names some
vertices of which every solution, or at least one best solution, must contain one.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.progress import Deadline, progress
from degenlearn.trace import Event, Hook, MaybeVertices, Vertex, Vertices


@dataclass(frozen=True)
class DominationStarted(Event):
    """The problem is posed. `k` is None when any size will do, `weights` when there are none."""

    method: str
    k: int | None
    black: Vertices
    weights: Sequence[Any] | None


@dataclass(frozen=True)
class TreeStarted(Event):
    """A search for at most k vertices begins, with the branching rule of this name."""

    rule: str
    k: int


@dataclass(frozen=True)
class Chosen(Event):
    """`vertex` joins the set and leaves the graph. The `dominated` vertices were black."""

    vertex: Vertex
    dominated: Vertices


@dataclass(frozen=True)
class Backtracked(Event):
    """The branch that began with `vertex` is finished, and all its changes are taken back."""

    vertex: Vertex


@dataclass(frozen=True)
class BudgetSpent(Event):
    """k is 0, and some vertices are still black."""


@dataclass(frozen=True)
class CutOff(Event):
    """This branch already weighs no less than the best set found, so it cannot beat it."""

    weight: Any
    best: Any


@dataclass(frozen=True)
class SetFound(Event):
    """These vertices dominate every black one. With weights, no earlier set was as light."""

    vertices: Vertices
    weight: Any


@dataclass(frozen=True)
class TreeFinished(Event):
    """The search is over, after this many nodes. `best` is None if there is no solution."""

    best: MaybeVertices
    nodes: int


class TooManySteps(Exception):
    """A search that was given a number of steps has used them up."""


class Search:
    """What a search has chosen on the way down to its current node, and the best set so far."""

    def __init__(self, graph: BlackWhite, deadline: Deadline, hook: Hook | None) -> None:
        self.graph = graph
        self.deadline = deadline
        self.hook = hook
        self.chosen: list[int] = []
        self.best: list[int] | None = None
        self.best_weight: Any = math.inf
        self.lower_bound: Any = 0
        self.steps = 0
        self.step_limit = math.inf
        self.on_step: Callable[[], object] = lambda: None

    @property
    def done(self) -> bool:
        """Without weights the first solution will do. With weights a later one may be lighter."""
        return self.best is not None and self.graph.weights is None

    def step(self) -> None:
        """Count one unit of work, and stop if time or steps have run out."""
        self.steps += 1
        self.on_step()
        self.deadline.check()
        if self.steps > self.step_limit:
            raise TooManySteps

    def hopeless(self, extra: Sequence[int] = ()) -> bool:
        """Tell whether the chosen vertices and these weigh too much to beat the best set."""
        if self.best is None:
            return False
        weight = self.graph.total([*self.chosen, *extra])
        if weight >= self.best_weight:
            self.hook and self.hook(CutOff(weight, self.best_weight))
            return True
        return False

    def succeed(self, extra: Sequence[int] = ()) -> None:
        """Keep the chosen vertices, with these, as the best set so far."""
        self.best = list(dict.fromkeys([*self.chosen, *extra]))
        self.best_weight = self.graph.total(self.best)
        self.hook and self.hook(SetFound(self.best, self.best_weight))


Rule = Callable[[Search, int], list[int]]


def explore(search: Search, k: int, rule: Rule) -> int:
    """Walk the search tree depth first, and return its number of nodes.

    The paper recurses. A stack does the same, and k may pass Python's limit on recursion.
    """
    G, hook, nodes = search.graph, search.hook, 1
    stack = [(branches(search, k, rule), len(G.trail))]
    while stack and not search.done:
        untried, trail = stack[-1]
        G.undo(trail)
        if (v := next(untried, None)) is not None:
            dominated = G.choose(v)
            search.chosen.append(v)
            hook and hook(Chosen(v, dominated))
            stack.append((branches(search, k - len(search.chosen), rule), len(G.trail)))
            nodes += 1
        else:
            stack.pop()
            if stack:
                v = search.chosen.pop()
                hook and hook(Backtracked(v))
    return nodes


def branches(search: Search, k: int, rule: Rule) -> Iterator[int]:
    """Return the children of the current node. A leaf has none."""
    search.step()
    if search.hopeless():
        return iter(())
    if not search.graph.black:
        search.succeed()
        return iter(())
    if k == 0:
        search.hook and search.hook(BudgetSpent())
        return iter(())
    return iter(rule(search, k))


def search_tree(search: Search, k: int, name: str, rule: Rule) -> list[int] | None:
    """Return the best set of at most k vertices, or None, starting from the untouched graph."""
    hook = search.hook
    search.graph.reset()
    hook and hook(TreeStarted(name, k))
    with progress(f"Searching with k = {k}", unit=" steps") as bar:
        search.on_step = bar.update
        nodes = explore(search, k, rule)
    hook and hook(TreeFinished(search.best, nodes))
    return search.best
