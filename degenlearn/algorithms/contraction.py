"""Find a cycle colored 1, 2, ..., k in linear time, by contracting stars.

Theorem 7 cites this step from Alon, Yuster and Zwick. A contraction can raise the degeneracy, so
the time is linear only in a family of graphs that is closed under minors.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from numbers import Integral

import networkx as nx

from degenlearn.algorithms.degeneracy import peel
from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_vertices, check_whole
from degenlearn.graphs.numbered import Adjacency, Numbered
from degenlearn.progress import Deadline
from degenlearn.trace import Event, Hook, Label, VertexGroups, Vertices

Colors = dict[int, int]
Stars = dict[int, list[int]]  # The leaves of each center.


@dataclass(frozen=True)
class ColorfulSearchStarted(Event):
    """The search begins on the `vertices`, which have these `colors`, in the same order."""

    k: int
    vertices: Vertices
    colors: tuple[int, ...]


@dataclass(frozen=True)
class LayersOriented(Event):
    """Only edges between consecutive colors are left. Each group is a vertex and its heads."""

    k: int
    out: VertexGroups


@dataclass(frozen=True)
class StarsGuessed(Event):
    """The guess: between colors k-1 and k, the cycle leaves color `tail` by out-edge `number`.

    Such edges form `stars`. Each group is a center and then its leaves.
    """

    k: int
    tail: int
    number: int
    stars: VertexGroups


@dataclass(frozen=True)
class GuessFailed(Event):
    """The graph with k colors has no colorful cycle, so the guess that made it is taken back."""

    k: int


@dataclass(frozen=True)
class CycleExpanded(Event):
    """A triangle was found, or the last star on the cycle is an edge again."""

    cycle: Vertices


class Layers:
    """A graph that keeps only the edges between consecutive colors, oriented by peeling."""

    def __init__(self, edges: list[tuple[int, int]], colors: Colors, k: int) -> None:
        self.colors, self.k = colors, k
        self.edges = sorted({(u, v) for u, v in edges if colors[v] == colors[u] % k + 1})
        vertices = sorted({v for edge in self.edges for v in edge})
        number = {v: i for i, v in enumerate(vertices)}
        neighbors: Adjacency = [[] for _ in vertices]
        for u, v in self.edges:
            neighbors[number[u]].append(number[v])
            neighbors[number[v]].append(number[u])
        _, out = peel(neighbors)
        self.out = {v: [vertices[i] for i in sorted(out[number[v]])] for v in vertices}

    def adjacent(self, u: int, v: int) -> bool:
        return v in self.out[u] or u in self.out[v]


def colorful_cycle(
    neighbors: Adjacency, colors: Colors, k: int, deadline: Deadline, hook: Hook | None
) -> list[int] | None:
    """Return a cycle colored 1..k in order, among the vertices that have a color, or None."""
    H = Layers([(u, v) for u in colors for v in neighbors[u] if v in colors], colors, k)
    stack: list[tuple[Layers, Iterator[Stars]]] = []
    contracted: dict[int, Stars] = {}  # The guess in force at each number of colors.
    while True:
        deadline.check()
        hook and hook(LayersOriented(H.k, [(v, *heads) for v, heads in H.out.items()]))
        if H.k == 3 and (cycle := triangle(H)):
            hook and hook(CycleExpanded(cycle))
            for H, _ in reversed(stack):
                cycle = expand(H, contracted[H.k], cycle)
                hook and hook(CycleExpanded(cycle))
            return cycle
        stack.append((H, guesses(H, hook)))
        while (stars := next(stack[-1][1], None)) is None:
            failed, _ = stack.pop()
            hook and hook(GuessFailed(failed.k))
            if not stack:
                return None
        contracted[stack[-1][0].k] = stars
        H = contract(stack[-1][0], stars)


def guesses(H: Layers, hook: Hook | None) -> Iterator[Stars]:
    """Sort the edges between the last two colors by direction and number: at most 2d classes.

    Within a class each tail has one edge, so the edges form stars around their heads.
    """
    if H.k == 3 or len({H.colors[u] for u, _ in H.edges}) < H.k:
        return  # Nothing is left to contract, or two consecutive colors share no edge.
    classes: dict[tuple[int, int], Stars] = defaultdict(lambda: defaultdict(list))
    for v, heads in H.out.items():
        for number, head in enumerate(heads, 1):
            if min(H.colors[v], H.colors[head]) == H.k - 1:
                classes[H.colors[v], number][head].append(v)
    for (tail, number), stars in sorted(classes.items()):
        hook and hook(StarsGuessed(H.k, tail, number, [(c, *stars[c]) for c in stars]))
        yield stars


def contract(H: Layers, stars: Stars) -> Layers:
    """Merge each star into its center, with color k-1. Drop the rest of the last two colors."""
    merged = {v: v for v in H.out if H.colors[v] < H.k - 1}
    merged |= {v: center for center, leaves in stars.items() for v in (center, *leaves)}
    edges = [(merged[u], merged[v]) for u, v in H.edges if u in merged and v in merged]
    return Layers(edges, {v: min(H.colors[v], H.k - 1) for v in merged.values()}, H.k - 1)


def expand(H: Layers, stars: Stars, cycle: list[int]) -> list[int]:
    """Replace the last vertex of the cycle, a contracted star, by one edge of that star."""
    *path, center = cycle
    if H.colors[center] == H.k - 1:
        return [*path, center, next(v for v in stars[center] if H.adjacent(v, path[0]))]
    return [*path, next(v for v in stars[center] if H.adjacent(v, path[-1])), center]


def triangle(H: Layers) -> list[int] | None:
    """Return a triangle in the order of its colors, or None."""
    found = ([v, u, w] for v in H.out for u in H.out[v] for w in H.out[u] if w in H.out[v])
    return sorted(next(found, []), key=H.colors.__getitem__) or None


def find_colorful_cycle(
    G: nx.Graph,
    colors: Mapping[Label, int],
    k: int,
    *,
    time_limit: float | None = None,
    hook: Hook | None = None,
) -> list[Label] | None:
    """Return a cycle whose vertices have the colors 1, 2, ..., k in order, or None.

    Examples
    --------
    >>> find_colorful_cycle(nx.cycle_graph(4), {0: 2, 1: 1, 2: 4, 3: 3}, 4)
    [1, 0, 3, 2]
    """
    deadline = Deadline(time_limit)
    graph, k = Numbered(G), check_whole(k, "k", least=3)
    if not isinstance(colors, Mapping):
        raise InputError(f"colors is a {type(colors).__name__}. Pass a dict from vertex to color.")
    check_vertices(G, colors, "colors")
    for v in G:
        color = colors.get(v)
        if isinstance(color, bool) or not isinstance(color, Integral) or not 1 <= color <= k:
            raise InputError(f"Vertex {v!r} has color {color!r}. Give it one from 1 to {k}.")
    numbered = {v: int(colors[label]) for v, label in enumerate(graph.labels)}
    hook = graph.relabel(hook)
    hook and hook(ColorfulSearchStarted(k, list(numbered), tuple(numbered.values())))
    found = colorful_cycle(graph.neighbors, numbered, k, deadline, hook)
    return None if found is None else graph.named(found)
