"""The task of choosing where a search tree branches."""

import contextlib

import networkx as nx

from degenlearn.algorithms.dominating import dominating_set
from degenlearn.algorithms.reduction import BlackVertexPicked, black_and_white, reduce
from degenlearn.algorithms.search_tree import DominationStarted, Search, TreeFinished, search_tree
from degenlearn.errors import InputError, Undecided
from degenlearn.experiments.sizes import tree_size
from degenlearn.practice.tasks import State, Task, deal_until
from degenlearn.progress import Deadline
from degenlearn.scenes.film import Film, film_of
from degenlearn.scenes.words import name
from degenlearn.trace import Label, Trace


class Branch(Task):
    """The real search runs, with the learner's picks in place of "least degree"."""

    title = "Your turn: choose where to branch"

    def __init__(self, G: nx.Graph) -> None:
        super().__init__(G)
        # One too few, so that the whole tree has to be walked and luck plays no part.
        self.k = min(3, len(dominating_set(self.G) or ()) - 1)

    @staticmethod
    def deal(seed: int) -> nx.Graph:
        def wanted(G: nx.Graph) -> bool:
            return min(map(len, G.adj.values())) > 1 and len(dominating_set(G) or ()) == 3

        return deal_until(seed, wanted, 3, 4, 0.65)

    def run(self, state: State) -> tuple[Trace, list[Label]]:
        """Search until the picks run out. Return the run, and the vertices that are black then."""
        graph, B = black_and_white(self.G, None, None)
        trace, picks = Trace("", {"k": self.k}, self.G, [], ours=True), list(reversed(state))
        hook = graph.relabel(trace.events.append)

        def rule(search: Search, k: int) -> list[int]:
            reduce(B, None, hook)
            if not picks:
                trace.error = Undecided("")
                raise trace.error
            dominators = B.best_first(B.dominators(b := graph.number[picks.pop()]))
            hook and hook(BlackVertexPicked(b, dominators))
            return dominators

        hook and hook(DominationStarted("minor", self.k, B.black, None))
        with contextlib.suppress(Undecided):
            search_tree(Search(B, Deadline(None), hook), self.k, "minor", rule)
        return trace, graph.named(B.black) if trace.error else []

    def move(self, state: State, v: Label, tool: str) -> State:
        if not (black := self.run(state)[1]):
            raise InputError("The tree is finished. Press Start over or New graph.")
        if v not in black:
            raise InputError(
                f"{name(v)} is dominated already, so nothing near it has to be chosen."
            )
        return (*state, v)

    def finished(self, state: State) -> bool:
        return not self.run(state)[1]

    def film(self, state: State) -> Film:
        trace, _ = self.run(state)
        film = film_of(trace)
        text = (
            f"Show that {self.k} vertices are too few, with a small tree. Click a black vertex: we "
            "branch on it and its neighbors, and stop at the next node that needs a choice."
        )
        if isinstance(last := trace.events[-1], TreeFinished):
            ours = tree_size(self.G, self.k, "minor")
            text = (
                f"Every branch fails. Your tree has {last.nodes} nodes, and Algorithm 2's has "
                f"{ours}."
            )
        frame = film.frame(len(film.steps)) | {"text": text, "code": None, "line": None}
        frame = {key: value for key, value in frame.items() if value is not None}
        legend = [entry for entry in film.legend if entry[0].startswith("f:")]
        return Film(f"{self.title} · k = {self.k}", [frame], legend, has_tree=True)
