"""Search small graphs, in order of size, for one on which a learner's idea is wrong."""

import random
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial
from itertools import chain, combinations, product
from typing import Any, Self

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.practice.truth import ATLAS_VERTICES, atlas, best_set, samples, undominated
from degenlearn.progress import Deadline, progress
from degenlearn.scenes.words import braces, count, names
from degenlearn.trace import Label
from degenlearn.trace.watchdog import TooSlow, explain, watchdog

CALL_SECONDS = 3
TOTAL_SECONDS = 60
NO_PROOF = "That is evidence, not a proof."


class Counterexample(tuple):
    """Unpacks as ``G, k`` or ``G, black``. A cell draws it, and `reason` says what is wrong."""

    reason: str
    panels: list[dict[str, Any]]  # The arguments of `draw` for each half of the picture.

    def explained(self, reason: str, *panels: dict[str, Any]) -> Self:
        self.reason, self.panels = reason, list(panels)
        return self

    def __repr__(self) -> str:
        edges = ", ".join(f"{u}–{v}" for u, v in self[0].edges) or "none"
        return f"On {count(len(self[0]), 'vertex')} (edges: {edges}), {self.reason}"

    def _repr_png_(self) -> bytes:
        from degenlearn.views.figures import Picture, draw

        panels = [panel for arguments in self.panels for panel in draw(**arguments).panels]
        return Picture(panels, caption=repr(self))._repr_png_()


def refute_solver(fn: Callable[[nx.Graph, int], Any]) -> Counterexample | None:
    """Return a smallest (G, k) on which ``fn(G, k)`` is a wrong answer to dominating set.

    A right answer is at most k vertices that dominate G, or None if there are none. An exception
    or an endless loop counts as wrong. If nothing is found, this prints how far it looked.

    Examples
    --------
    >>> G, k = refute_solver(lambda G, k: set(list(G)[:k]))
    >>> len(G), k
    (1, 0)
    """
    graphs = chain(atlas(), (G for G, _ in samples(60, 8, 11)))
    cases = ((G, k) for G in graphs for k in _budgets(G))
    scope = f"every graph of up to {ATLAS_VERTICES} vertices, and 60 random ones of up to 11"
    return _reported(_first(fn, cases, _judge_solver, scope))


def refute_rule(
    rule: Callable[[nx.Graph, set[Label]], Any], *, weighted: bool = False
) -> Counterexample | None:
    """Return a smallest (G, black) whose optimum ``rule(G, black) -> (G2, black2)`` changes.

    With `weighted`, vertices have the attribute "weight" and the optimum is the least weight.
    The rule gets copies, which it may change. If nothing is found, this prints how far it looked.
    """
    return _reported(counterexample_to_rule(rule, weighted))


def counterexample_to_rule(rule: Callable[..., Any], weighted: bool) -> Counterexample | str:
    scope = "every black and white graph of up to 6 vertices, and a sample with 7"
    if weighted:
        scope += (
            "; all weights from 1 to 3 on up to 3 vertices, 1 and 2 on 4, and random ones beyond"
        )
    return _first(rule, _colorings(weighted), partial(_judge_rule, weighted=weighted), scope)


def _reported(found: Counterexample | str) -> Counterexample | None:
    if isinstance(found, str):
        print(found)
        return None
    return found


def _first(fn: Any, cases: Iterable, judge: Callable[..., Any], scope: str) -> Counterexample | str:
    """Return the first case that `judge` faults, or a sentence on how far the search went."""
    if not callable(fn):
        raise InputError(
            f"Expected a function, not {type(fn).__name__}. Pass its name, without ()."
        )
    deadline, tried = Deadline(TOTAL_SECONDS), 0
    with watchdog(CALL_SECONDS) as feed:
        for G, given in progress("Looking for a counterexample", cases, unit=" cases"):
            if not deadline.left():
                scope = f"time ran out at graphs of {len(G)} vertices"
                break
            try:
                feed()
                answer = fn(G.copy(), set(given) if isinstance(given, set) else given)
            except (Exception, TooSlow, SystemExit) as error:
                feed()
                fault = (
                    f"your function gave no answer. {explain(error)}",
                    {"G": G, "title": "Input"},
                )
            else:
                feed()
                fault = judge(G, given, answer)
            if fault:
                return Counterexample((G.copy(), given)).explained(*fault)
            tried += 1
    return f"No counterexample in {tried:,} cases: {scope}. {NO_PROOF}"


def _budgets(G: nx.Graph) -> range:
    return range(min(len(G), best_set(G, G)[0] + 1) + 1)


def _judge_solver(G: nx.Graph, k: int, answer: Any) -> tuple | None:
    least, right = best_set(G, G)
    listed = isinstance(answer, Collection) and not isinstance(answer, str)
    chosen = [v for v in G if any(u in G and u == v for u in answer)] if listed else []
    if answer is None:
        problem = f"you say None, but {braces(right)} dominates it" if least <= k else ""
    elif not listed or not all(v in G for v in answer):
        problem = f"you return {repr(answer)[:60]}, which is neither a set of its vertices nor None"
    elif missed := undominated(G, chosen):
        problem = f"your set {braces(chosen)} does not dominate {names(missed)}"
    else:
        problem = f"your set has {count(len(chosen), 'vertex')}" if len(chosen) > k else ""
    if not problem:
        return None
    yours = {"G": G, "chosen": chosen, "black": undominated(G, chosen)}
    yours["title"] = f"Yours: {braces(chosen) if listed else repr(answer)[:30]}"
    title = f"Right: {braces(right)}" if least <= k else f"Right: None, as it takes {least}"
    return (
        f"with k = {k}, {problem}.",
        yours,
        {"G": G, "chosen": right, "black": (), "title": title},
    )


def _colorings(weighted: bool) -> Iterator[tuple[nx.Graph, set[Label]]]:
    rng = random.Random(0)
    for G in atlas():
        n = len(G)
        blacks = [set(chosen) for size in range(n + 1) for chosen in combinations(G, size)]
        for black in blacks if n < ATLAS_VERTICES else rng.sample(blacks, 2):
            weightings: Iterable = [
                [rng.randint(1, 5) for _ in G] for _ in range(4 if n == 5 else 1)
            ]
            if n <= 4:
                weightings = product(range(1, 3 + (n < 4)), repeat=n)
            for weights in weightings if weighted else [None]:
                H = G.copy() if weights else G
                nx.set_node_attributes(H, dict(zip(H, weights or (), strict=False)), "weight")
                yield H, black


def _judge_rule(G: nx.Graph, black: set[Label], answer: Any, weighted: bool) -> tuple | None:
    def panel(G: nx.Graph, black: Any, when: str) -> dict[str, Any]:
        cost, chosen = best_set(G, black, weighted)
        title = f"{when}: {braces(chosen)}, {'weight' if weighted else 'size'} {cost}"
        return {
            "G": G,
            "black": black,
            "ring": chosen,
            "title": title,
            "weight": "weight" * weighted,
        }

    start = f"with black = {braces(v for v in G if v in black)}, "
    try:
        H, still = answer
        if not isinstance(H, nx.Graph) or not all(v in H for v in still):
            raise TypeError
        before, after = best_set(G, black, weighted)[0], best_set(H, still, weighted)[0]
    except (TypeError, ValueError, KeyError):
        wanted = "a graph" + " with weights" * weighted
        return f"{start}your rule does not return {wanted} and a set of its vertices.", panel(
            G, black, "Before"
        )
    if before == after:
        return None
    # A shared layout, so that the eye sees what the rule took away.
    G, H = G.copy(), H.copy()
    for graph in G, H:
        nx.set_node_attributes(graph, nx.circular_layout(nx.empty_graph([*G, *H])), "pos")
    reason = f"{start}your rule changes the optimum from {before} to {after}."
    return reason, panel(G, black, "Before"), panel(H, still, "After")
