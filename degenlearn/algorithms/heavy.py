"""Algorithm 1 (Lemma 1 and Theorem 1): k^O(dk)·n time on a d-degenerate graph."""

from collections.abc import Iterator
from dataclasses import dataclass

from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.algorithms.search_tree import Search
from degenlearn.trace import Event, Vertex, Vertices


@dataclass(frozen=True)
class HeavyFound(Event):
    """|B| > (4d+2)k. Each `heavy` vertex dominates at least |B|/k black ones, and is a branch."""

    heavy: Vertices
    black: int
    k: int
    d: int


@dataclass(frozen=True)
class SplitStarted(Event):
    """|B| <= (4d+2)k. The black vertices will be put into k pieces, in this `order`."""

    order: Vertices
    k: int
    d: int


@dataclass(frozen=True)
class Placed(Event):
    """`vertex` joins a piece, counted from 0. Each of the `dominators` dominates all of it."""

    vertex: Vertex
    piece: int
    dominators: Vertices


@dataclass(frozen=True)
class Unplaced(Event):
    """No piece is left to try for `vertex`. The vertex placed before it must move."""

    vertex: Vertex


def algorithm_1(search: Search, k: int) -> list[int]:
    """Branch on the heavy vertices, unless so few are black that we can try all splits."""
    G, hook = search.graph, search.hook
    if few_are_black(G, k):
        try_splits(search, k)
        return []
    least = -(-len(G.black) // k)  # |B| / k, rounded up in integers.
    heavy = G.best_first(G.dominating_at_least(least))
    hook and hook(HeavyFound(heavy, len(G.black), k, G.d))
    return heavy


def few_are_black(G: BlackWhite, k: int) -> bool:
    """Tell whether |B| <= (4d+2)k. A rough bound on d often says no, and saves peeling."""
    return len(G.black) <= (4 * G.d_at_most + 2) * k and len(G.black) <= (4 * G.d + 2) * k


def try_splits(search: Search, k: int) -> None:
    """Look for a split of the black vertices into k pieces that each have a dominator.

    The paper lists all k^|B| splits. We build them one vertex at a time and drop a partial split
    as soon as a piece has no dominator, which covers the same splits.
    """
    G, hook = search.graph, search.hook
    order = sorted(G.black, key=lambda v: (G.degree[v], v))
    dominators = {v: set(G.dominators(v)) for v in order}
    hook and hook(SplitStarted(order, k, G.d))
    pieces: list[set[int]] = []  # For each piece, the vertices that dominate all of it.
    stack = [placements(pieces, dominators[order[0]], k)]
    while stack and not search.done:
        search.step()
        v = order[len(stack) - 1]
        if (piece := next(stack[-1], None)) is None:
            stack.pop()
            hook and hook(Unplaced(v))
            continue
        hook and hook(Placed(v, piece, pieces[piece]))
        if search.best is not None and search.hopeless(lightest(search, pieces)):
            continue
        if len(stack) == len(order):
            search.succeed(lightest(search, pieces))
        else:
            stack.append(placements(pieces, dominators[order[len(stack)]], k))


def placements(pieces: list[set[int]], dominators: set[int], k: int) -> Iterator[int]:
    """Put a vertex with these dominators into each piece that can take it, one after another."""
    for piece, before in enumerate(pieces):
        if not before.isdisjoint(dominators):
            pieces[piece] = before & dominators
            yield piece
            pieces[piece] = before
    if len(pieces) < k:  # Empty pieces are all alike, so only the first is tried.
        pieces.append(dominators)
        yield len(pieces) - 1
        pieces.pop()


def lightest(search: Search, pieces: list[set[int]]) -> list[int]:
    """Return the lightest dominator of each piece."""
    return [min(piece, key=lambda v: (search.graph.weight(v), v)) for piece in pieces]
