"""A picture as a flat dict, which is all that a painter gets.

============= ==========================================================================
key           value
============= ==========================================================================
``p:i``       the `Shape` of vertex number i
``f:i``       its fill: plain, black, white, chosen, gone, hidden, or a color c1, c2, ...
``r:i``       its ring: focus, option, good or bad
``b:i``       its badge, a short text at the upper right
``n:i``       its note, a short text at the upper left
``e:i:j``     the role of an edge, for i < j: plain, gone, hidden, focus, good, bad, watch
``a:i:j``     its arrow: 1 toward j, -1 toward i
``t:i``       a box of the search tree: x, y, width, label, status, parent's x and y, step
``text``      the narration
``code``      lines of pseudocode, and ``line``, the index of the lit one
``vars``      texts such as "k = 3"
``table``     ``head``, ``rows``, and ``lit``, the index of a row
``stages``    the names in the strip of stages, and ``stage``, the index of the current one
``skip``      the step at which the current subtree ends
============= ==========================================================================
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

import networkx as nx

from degenlearn.scenes.layout import Shape, place
from degenlearn.trace import Label

Frame = dict[str, Any]
Edge = tuple[Label, Label]
OUT = ("gone", "hidden", None)
TABLE_ROWS = 5


def simple(G: nx.Graph) -> nx.Graph:
    """Return an undirected copy without loops and parallel edges, with the vertex attributes."""
    H = nx.Graph(name=G.name)
    H.add_nodes_from(G.nodes(data=True))
    H.add_edges_from((u, v) for u, v in G.edges() if u != v)
    return H


def around(cycle: Iterable[Label]) -> list[Edge]:
    """Return the edges of a cycle."""
    vertices = list(cycle)
    return list(pairwise(vertices + vertices[:1]))


class Canvas:
    """A drawn graph. Changes last until they are rolled back; *marks* last for one frame."""

    def __init__(self, G: nx.Graph, shapes: dict[Label, Shape] | None = None) -> None:
        self.G = simple(G)
        self.ids: dict[Label, int] = {}
        self.state: Frame = {}
        self.marks: Frame = {}
        self._journal: list[tuple[str, Any]] = []
        self._stale: set[str] = set()
        self._sent: Frame = {}
        self._edge_keys: dict[Label, list[tuple[Label, str]]] = {}
        for v, shape in (place(self.G) if shapes is None else shapes).items():
            self.add(v, shape)
        self.edges(self.G.edges, "plain")

    def set(self, key: str, value: Any, once: bool = False) -> None:
        if once:
            self.marks[key] = value
        elif self.state.get(key) != value:
            self._journal.append((key, self.state.get(key)))
            self.state[key] = value
            self._stale.add(key)

    def checkpoint(self) -> int:
        return len(self._journal)

    def rollback(self, checkpoint: int) -> None:
        while len(self._journal) > checkpoint:
            key, self.state[key] = self._journal.pop()
            self._stale.add(key)

    def frame(self) -> Frame:
        """Return the whole picture."""
        return {key: value for key, value in (self.state | self.marks).items() if value is not None}

    def delta(self) -> Frame:
        """Return what has changed since the last call, None for a key that is gone, and unmark."""
        keys = sorted(self._stale | self.marks.keys())
        now = {key: self.marks.get(key, self.state.get(key)) for key in keys}
        changed = {key: value for key, value in now.items() if self._sent.get(key) != value}
        self._sent |= changed
        self._stale, self.marks = set(self.marks), {}
        return changed

    def add(self, v: Label, shape: Shape) -> None:
        self.G.add_node(v)
        self.set(f"p:{self.ids.setdefault(v, len(self.ids))}", shape)
        self.fill([v], "plain")

    def shape(self, v: Label) -> Shape:
        return Shape(*self.state[f"p:{self.ids[v]}"])

    def move(self, v: Label, onto: Label) -> None:
        x, y, *_ = self.shape(onto)
        self.set(f"p:{self.ids[v]}", self.shape(v)._replace(x=x, y=y))

    def fill(self, vertices: Iterable[Label], role: str) -> None:
        for v in vertices:
            self.set(f"f:{self.ids[v]}", role)

    def color(self, v: Label, color: int) -> None:
        """Color a vertex. It also shows the number, for those who cannot tell the colors apart."""
        self.fill([v], f"c{(color - 1) % 12 + 1}")
        self.badge(v, color)

    def choose(self, vertices: Iterable[Label]) -> None:
        for v in vertices:
            self.fill([v], "chosen")
            self.badge(v, "✓")

    def ring(self, vertices: Iterable[Label], role: str, once: bool = True) -> None:
        for v in vertices:
            self.set(f"r:{self.ids[v]}", role, once)

    def badge(self, v: Label, text: object, once: bool = False) -> None:
        self.set(f"b:{self.ids[v]}", None if text is None else str(text), once)

    def note(self, v: Label, text: object, once: bool = False) -> None:
        self.set(f"n:{self.ids[v]}", None if text is None else str(text), once)

    def edges(self, edges: Iterable[Edge], role: str, once: bool = False) -> None:
        for u, v in edges:
            if not self.G.has_edge(u, v):
                self.G.add_edge(u, v)
                self._edge_keys.clear()
            self.set(f"e:{self._pair(u, v)}", role, once)

    def light(self, edges: Iterable[Edge], role: str = "focus") -> None:
        self.edges(edges, role, once=True)

    def arrows(self, edges: Iterable[Edge]) -> None:
        for u, v in edges:
            self.set(f"a:{self._pair(u, v)}", 1 if self.ids[u] < self.ids[v] else -1)

    def orient(self, order: Iterable[Label]) -> dict[Label, list[Label]]:
        """Point every edge at its later end, and return the out-neighbors."""
        rank = {v: i for i, v in enumerate(order)}
        out = {
            v: sorted((u for u in self.G[v] if rank[u] > rank[v]), key=rank.__getitem__)
            for v in rank
        }
        self.arrows((v, u) for v in out for u in out[v])
        return out

    def cut(self, v: Label) -> None:
        """Fade the edges at v."""
        self.edges([(v, u) for u in self.neighbors(v)], "gone")

    def delete(self, vertices: Iterable[Label]) -> None:
        """Fade vertices in place, with their edges."""
        for v in vertices:
            self.fill([v], "gone")
            self.cut(v)
            for kind in "rbn":
                self.set(f"{kind}:{self.ids[v]}", None)

    def role(self, v: Label) -> str:
        return str(self.state.get(f"f:{self.ids[v]}") or "hidden")

    def having(self, *roles: str) -> list[Label]:
        return [v for v in self.ids if self.role(v) in roles]

    def neighbors(self, v: Label) -> list[Label]:
        """Return the other ends of the edges at v that are not faded, in node order."""
        if v not in self._edge_keys:
            ends = sorted(self.G[v], key=self.ids.__getitem__)
            self._edge_keys[v] = [(u, f"e:{self._pair(u, v)}") for u in ends]
        return [u for u, key in self._edge_keys[v] if self.state.get(key) not in OUT]

    def table(
        self, head: Sequence[str], rows: Sequence[Any], lit: int = -1, cells: Callable = tuple
    ) -> None:
        """Show a table beside the graph. A long one shows the rows around the lit one.

        `cells` turns a row into its cells, and is called only for the rows that are shown.
        """
        first = max(0, min(lit - TABLE_ROWS + 2, len(rows) - TABLE_ROWS))
        shown = [list(map(str, cells(row))) for row in rows[first : first + TABLE_ROWS]]
        head = list(head)
        if len(shown) < len(rows):
            head[0] += f" ({len(shown)} of {len(rows)})"
        self.set("table", {"head": head, "rows": shown, "lit": lit - first})

    def _pair(self, u: Label, v: Label) -> str:
        i, j = self.ids[u], self.ids[v]
        return f"{i}:{j}" if i < j else f"{j}:{i}"
