"""A widget for drawing a graph."""

import math
import os
from itertools import count, product
from pathlib import Path
from typing import Any

import networkx as nx

from degenlearn.atomic import check_destination
from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_graph
from degenlearn.graphs.files import format_graph, read_graph, write_graph
from degenlearn.scenes.canvas import Canvas, simple
from degenlearn.scenes.film import Film, legend_for
from degenlearn.scenes.layout import HEIGHT, MOST_LABELED, WIDTH, place, shape
from degenlearn.scenes.words import amount, name
from degenlearn.trace import Label
from degenlearn.views.workbench import Workbench

HELP = {
    "Draw": "Click an empty place for a new vertex. Click two vertices to join them, or to remove "
    "their edge. Drag a vertex to move it.",
    "Delete": "Click a vertex to delete it. To remove an edge, click its two ends with Draw.",
    "Black/white": "Click a vertex to switch it. Only black vertices need to be dominated.",
    "Weight": "Type a positive number in the box, then click the vertices that should weigh that.",
    "Rename": "Type a name in the box, then click a vertex.",
}
LEGEND = {"f:black": "must be dominated", "f:white": "need not be", "n": "weight"}


class Editor(Workbench):
    """Draw a graph, starting from G or from nothing. `graph` is the drawing so far.

    With `file`, the name of a ``.json`` file, every change is saved there at once, and the editor
    starts from that file if it exists. So running the cell again loses nothing.
    """

    kind, field = "editor", "value"
    tools = tuple(HELP)
    actions = ("Add vertex", "Undo", "Save")

    def __init__(
        self, G: nx.Graph | None = None, *, file: str | os.PathLike[str] | None = None
    ) -> None:
        self.file = None if file is None else check_destination(file)
        if self.file and self.file.suffix != ".json":
            raise InputError(f"Only JSON keeps a whole drawing. Use {self.file.stem}.json.")
        if self.file and self.file.exists():
            G = read_graph(self.file)
        self.history = [_drawing(nx.Graph() if G is None else G)]
        self.tool = "Draw"
        self.held: list[Label] = []  # The first end of an edge, while the second is awaited.
        super().__init__()

    @property
    def graph(self) -> nx.Graph:
        """A copy of the drawing, with the vertex attributes "pos", "black" and "weight"."""
        return self.history[-1].copy()

    def save(self, path: str | os.PathLike[str]) -> None:
        write_graph(self.graph, path)

    def load(self, path: str | os.PathLike[str]) -> None:
        """Replace the drawing by a file's graph. Undo brings the drawing back."""
        self._keep(_drawing(read_graph(Path(path))))
        self.redraw()

    def act(self, message: dict[str, Any]) -> None:
        action, G = message["action"], self.graph
        held, self.held, self.tool = self.held, [], message.get("tool", "Draw")
        if action == "Save":
            self.send({"name": "my-graph.json", "text": format_graph(G, "json")[0].decode()})
        elif action == "Undo" and len(self.history) > 1:
            self.history.pop()
            self._keep(self.history.pop())
        elif action == "Add vertex":
            self._keep(_with_vertex(G, *_free_place(G)))
        elif action == "blank" and self.tool == "Draw" and not held:
            self._keep(_with_vertex(G, message["x"], message["y"]))
        elif action == "drop":
            G.nodes[list(G)[message["id"]]]["pos"] = _pos(message["x"], message["y"])
            self._keep(G)
        elif action == "pick":
            v = list(G)[message["id"]]
            if self.tool == "Draw" and not held:
                self.held = [v]
            elif held != [v]:
                self._keep(_edited(G, self.tool, v, held, message.get("value", "").strip()))

    def _keep(self, G: nx.Graph) -> None:
        self.history.append(G)
        self.held = []
        if self.file:
            write_graph(G, self.file)

    def picture(self) -> tuple[Film, int, bool]:
        G = self.history[-1]
        canvas = Canvas(
            G, {v: shape(v, x, HEIGHT - y, len(G)) for v, (x, y) in G.nodes(data="pos")}
        )
        weighted = any(weight != 1 for _, weight in G.nodes(data="weight"))
        for v, data in G.nodes(data=True):
            canvas.fill([v], "black" if data["black"] else "white")
            canvas.note(v, amount(data["weight"]) if weighted else None)
        canvas.ring(self.held, "focus")
        waiting = "".join(
            f"Now click the other end, or {name(v)} again to let go." for v in self.held
        )
        canvas.set("text", waiting or HELP[self.tool])
        frame, title = canvas.frame(), f"Your graph · n = {len(G)} · m = {G.number_of_edges()}"
        return Film(title, [frame], legend_for([frame], LEGEND)), len(self.history) - 1, False


def _drawing(G: nx.Graph) -> nx.Graph:
    check_graph(G)
    _check_room(len(G))
    H = simple(G)
    H.add_edges_from((u, v, data) for u, v, data in G.edges(data=True) if u != v)
    H.graph.update(name="Your graph", canvas=True)
    for v, spot in place(simple(G)).items():
        known = H.nodes[v]
        pos = known["pos"] if G.graph.get("canvas") and "pos" in known else _pos(spot.x, spot.y)
        known.update({"black": True, "weight": 1, **known, "pos": tuple(pos)})
    return H


def _check_room(n: int) -> None:
    if n > MOST_LABELED:
        raise InputError(
            f"The editor holds at most {MOST_LABELED} vertices. Start from a smaller graph."
        )


def _pos(x: float, y: float) -> tuple[float, float]:
    """Turn a place on the canvas into a position, whose y axis points up as in NetworkX."""
    return min(max(x, 0), WIDTH), round(HEIGHT - min(max(y, 0), HEIGHT), 1)


def _with_vertex(G: nx.Graph, x: float, y: float) -> nx.Graph:
    _check_room(len(G) + 1)
    taken = {str(v) for v in G}
    G.add_node(
        next(v for v in count(1) if str(v) not in taken), pos=_pos(x, y), black=True, weight=1
    )
    return G


def _free_place(G: nx.Graph) -> tuple[int, int]:
    def room(spot: tuple[int, int]) -> float:
        return min((math.dist(_pos(*spot), pos) for _, pos in G.nodes(data="pos")), default=0)

    return max(product(range(60, WIDTH - 40, 20), range(40, HEIGHT - 20, 20)), key=room)


def _edited(G: nx.Graph, tool: str, v: Label, held: list[Label], value: str) -> nx.Graph:
    if tool == "Draw":
        (G.remove_edge if G.has_edge(*held, v) else G.add_edge)(*held, v)
    elif tool == "Delete":
        G.remove_node(v)
    elif tool == "Black/white":
        G.nodes[v]["black"] = not G.nodes[v]["black"]
    elif tool == "Weight":
        G.nodes[v]["weight"] = _weight(value)
    elif not value or value in map(str, G):
        raise InputError("Type a name that no vertex has yet into the box, then click the vertex.")
    else:
        G = nx.relabel_nodes(G, {v: value})
    return G


def _weight(text: str) -> float:
    try:
        weight = float(text)
    except ValueError:
        weight = math.nan
    if not 0 < weight < math.inf:
        raise InputError(f"“{text}” is not a weight. Type a positive number into the box first.")
    return int(weight) if weight.is_integer() else weight
