"""Small graphs with deliberate layouts, each chosen to show one thing.

Every call returns a fresh graph. Vertices have the attribute "pos", and in some graphs "black",
"weight" or "color". ``G.graph["k"]`` and ``G.graph["cycle"]`` suggest a budget and a cycle length.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import networkx as nx

from degenlearn.trace import Label

Point = tuple[float, float]


def black_vertices(G: nx.Graph) -> list[Label]:
    """Return the vertices whose attribute "black" is true or absent."""
    return [v for v, black in G.nodes(data="black", default=True) if black]


def _make(name: str, pos: Mapping[Any, Point], edges: str | Iterable, **hints: int) -> nx.Graph:
    """Build a graph. As text, `edges` are walks over one-letter labels: "abc" is a-b and b-c."""
    G = nx.Graph(name=name, **hints)
    G.add_nodes_from((v, {"pos": point}) for v, point in pos.items())
    if isinstance(edges, str):
        edges = [edge for walk in edges.split() for edge in nx.utils.pairwise(walk)]
    G.add_edges_from(edges)
    return G


def _spots(text: str) -> dict[str, Point]:
    """Read "a 0 1, b 2 3" as positions."""
    return {v: (float(x), float(y)) for v, x, y in map(str.split, text.split(","))}


def _circle(turns: float, radius: float = 1) -> Point:
    return radius * math.sin(turns * math.tau), radius * math.cos(turns * math.tau)


def _with(G: nx.Graph, attribute: str, values: Iterable) -> nx.Graph:
    nx.set_node_attributes(G, dict(zip(G, values, strict=True)), attribute)
    return G


def town() -> nx.Graph:
    """Twelve junctions with just one dominating set of size 3, which greed misses."""
    pos = _spots(
        "A 0 2.3, B 1.3 3.3, C 1.3 1.7, D .6 .2, E 2.9 3.3, F 2.7 1.8, G 2.4 .2, H 4.3 3, "
        "I 4 .9, J 5.7 3.1, K 5.5 1.7, L 5.5 .2"
    )
    return _make("Town", pos, "ABCA BEFB CFGDC EHJKLIG IK", k=3, cycle=4)


def tolls() -> nx.Graph:
    """The town with weights, where the lightest set is not a smallest one."""
    G = _with(town(), "weight", [1, 4, 9, 2, 3, 5, 4, 2, 3, 6, 2, 5])
    G.graph.update(name="Town with rents", k=4)
    return G


def kite() -> nx.Graph:
    """A hub of degree 6 that peels early, and a K4 that sets the degeneracy to 3."""
    pos = _spots(
        "A 0 3, B -.5 1.7, C 0 .3, D 1.3 1.7, E 1.7 3.3, F 2.4 .3, G 2.9 2.3, "
        "H 4 .6, I 5 3.3, J 5 1.6, K 6.2 .6"
    )
    return _make("Kite", pos, "ADB CDEGDFG FH GI GH HIJHKI JK", k=2, cycle=3)


def spider() -> nx.Graph:
    """Greed takes the body, which no smallest dominating set contains."""
    pos = _spots(
        "X 0 0, a -1 .8, b 1 .8, c 1 -.8, d -1 -.8, A -2.4 1.2, B 2.4 1.2, C 2.4 -1.2, D -2.4 -1.2"
    )
    return _make("Spider", pos, "XaA XbB XcC XdD", k=4)


def decoy() -> nx.Graph:
    """Three stars, and a vertex X that dominates more than any of them: Algorithm 1 backtracks."""
    pos: dict[Label, Point] = {
        "X": (0, -0.55),
        "P": (-2.65, -0.75),
        "Q": (0, 1.15),
        "T": (2.65, -0.75),
    }
    edges: list[tuple[Label, Label]] = [("X", "Q")]
    # For each star: where its leaves lie, in turns of a circle. X is joined to the first four.
    near = {"P": [0.13, 0.205, 0.28, 0.355], "Q": [0.335, 0.425, 0.575, 0.665]}
    near["T"] = [-turn for turn in near["P"]]
    for center, turns in near.items():
        rest = [
            turns[3] + (turns[0] + math.copysign(1, turns[0]) - turns[3]) * i / 8
            for i in range(1, 8)
        ]
        for i, turn in enumerate(turns + rest):
            x, y = _circle(turn)
            leaf = len(pos) - 3
            pos[leaf] = (pos[center][0] + 1.05 * x, pos[center][1] + 0.85 * y)
            edges += [(center, leaf)] + [("X", leaf)] * (i < 4)
    return _make("Three stars and a decoy", pos, edges, k=3)


def rules() -> nx.Graph:
    """A black and white graph on which every reduction rule fires. Capitals are black."""
    pos = _spots(
        "A 0 1.6, B 2.6 1.6, C 4.6 2.6, D 4.6 .6, p 1.3 2.5, q 1.3 .7, r 2.7 3.3, s 3.9 1.6, "
        "t 6 1.6, u 2.8 0, v -.2 3.2"
    )
    G = _make("Black and white", pos, "ApBqA prC BsC sD CtD qu Av", k=2)
    _with(G, "weight", [4, 6, 5, 4, 3, 2, 1, 7, 2, 1, 5])
    return _with(G, "black", map(str.isupper, G))


def trading() -> nx.Graph:
    """A reduced planar graph, in which some white vertices are traded and some are kept."""
    pos = _spots(
        "A 0 0, B 1.4 3, C 2.8 0, D 4.2 3, E 5.6 0, p -.2 1.9, q 1.4 -.6, r 1.4 1.1, s 2.8 3.7, "
        "t 4.2 1.1, u 5.8 1.9, v 2.8 1.9"
    )
    G = _make("A reduced graph", pos, "BCD CE ApB AqC ArB rC BsD CtD tE DuE BvD vC", k=2)
    return _with(G, "black", map(str.isupper, G))


def weighted_trap() -> nx.Graph:
    """The cycle on which the weighted algorithm of the paper's Section 3.3 goes wrong."""
    G = _make("The weighted trap", _spots("a 0 1, b 1 1, c 1 0, d 0 0"), "abcda", k=2, cycle=4)
    return _with(G, "weight", [1, 2, 2, 1])


def _between_cliques(name: str, middle: str, edges: str, cycle: int) -> nx.Graph:
    """Hang a graph between U and W. Each is in a K4, so that it is peeled late."""
    ends = "U -1.5 0, W 1.5 0, P -3 1.2, Q -2.4 0, R -3 -1.2, Y 3 1.2, T 2.4 0, Z 3 -1.2"
    return _make(
        name, _spots(f"{middle}, {ends}"), f"{edges} UPQURP QR WYTWZY TZ", k=2, cycle=cycle
    )


def squares() -> nx.Graph:
    """Four vertices point to the same two sinks, and one edge among them spoils a C4."""
    return _between_cliques("Squares", "a 0 1.6, b 0 .55, c 0 -.55, d 0 -1.6", "UaWbUcWdU ab", 4)


def pentagons() -> nx.Graph:
    """One long side and three short ones make three 5-cycles, one of which has a chord."""
    middle = "v .6 1.6, x -.6 1.6, a 0 .45, b 0 -.55, c 0 -1.6"
    return _between_cliques("Pentagons", middle, "UxvW UaWbUcW xa", 5)


def layers() -> nx.Graph:
    """Five colors in a ring, where the first guess at the stars is wrong."""
    pos = _spots(
        "a -.4 3.2, b 1.4 2.9, c 3 4, d 3 3, e 6.4 3.2, f 5 2.6, g 6 -.4, h 4.7 .95, i 3.9 1.8, "
        "j 0 -.4, k 1.3 .5, l 2.1 1.5"
    )
    G = _make("Five layers", pos, "cajgec cblifd de fg fhkg hl", k=4, cycle=5)
    return _with(G, "color", [1, 1, 2, 2, 3, 3, 4, 4, 4, 5, 5, 5])


def florentine() -> nx.Graph:
    """Marriages between families of Florence (Padgett's data, as NetworkX has them)."""
    pos = _spots(
        "Acciaiuoli 6.9 6, Medici 6.8 3.8, Castellani 1 5.4, Peruzzi -.2 3.2, Strozzi 2.1 3.3, "
        "Barbadori 3.9 5.6, Ridolfi 4.3 3.7, Tornabuoni 5 2.1, Albizzi 7.8 1.8, Salviati 9.4 4.3, "
        "Pazzi 9.8 6, Bischeri 1.2 1, Guadagni 4.6 .5, Ginori 10 1.1, Lamberteschi 8 -.3"
    )
    return _make("Florentine families", pos, nx.florentine_families_graph().edges, k=5, cycle=4)


def karate() -> nx.Graph:
    """Friendships in Zachary's karate club, as NetworkX has them."""
    pos = _spots(
        "0 3 3.1, 1 3.7 1.6, 2 5.1 3, 3 3.3 4.7, 4 1.2 4.5, 5 1.1 2.2, 6 .6 3.2, 7 4.3 4.2, 8 6 "
        "2.2, 9 6.6 3.75, 10 .1 4.2, 11 1.9 1.3, 12 2.2 5.6, 13 4.9 2.05, 14 8.6 .2, 15 9.4 .7, "
        "16 0 1.7, 17 2.3 .4, 18 10 1.4, 19 4.9 .8, 20 10.2 2.2, 21 3.2 .1, 22 10.1 3, 23 8.6 "
        "4.7, 24 6.6 6, 25 7.9 6, 26 9.9 4.9, 27 7.6 5.1, 28 5.2 4.7, 29 9.9 3.9, 30 6.6 .6, 31 "
        "6.1 5.1, 32 8.2 1.6, 33 7.9 3"
    )
    numbered = {int(v): point for v, point in pos.items()}
    return _make("Karate club", numbered, nx.karate_club_graph().edges, k=4, cycle=5)


def petersen() -> nx.Graph:
    pos = {v: _circle(v / 5, 1 if v < 5 else 0.5) for v in range(10)}
    return _make("Petersen graph", pos, nx.petersen_graph().edges, k=3, cycle=5)


def grid(rows: int = 4, columns: int = 4) -> nx.Graph:
    """A grid whose vertices are numbered from 1, row by row."""
    number = {(r, c): r * columns + c + 1 for r in range(rows) for c in range(columns)}
    edges = nx.relabel_nodes(nx.grid_2d_graph(rows, columns), number).edges
    pos = {v: (c, -r) for (r, c), v in number.items()}
    return _make(f"{rows}×{columns} grid", pos, edges, k=4, cycle=4)


def wheel() -> nx.Graph:
    """Colors alone never keep its C5: the hub has to be removed."""
    pos = {v: _circle(i / 5) for i, v in enumerate("abcde")} | {"X": (0, 0)}
    return _make("Wheel", pos, "abcdea aXb cXd eX", k=1, cycle=5)


def octahedron() -> nx.Graph:
    pos = {v: _circle(i / 3) for i, v in enumerate("ABC")}
    pos |= {v: _circle(i / 3 + 0.5, 0.27) for i, v in enumerate("abc")}
    return _make("Octahedron", pos, "ABCA abca AbCaBcA", k=2, cycle=4)


def dodecahedron() -> nx.Graph:
    rings = [(0, 1), (0, 0.68), (0.1, 0.52), (0.1, 0.24)]
    pos = {
        5 * r + i: _circle(i / 5 + turn, size)
        for r, (turn, size) in enumerate(rings)
        for i in range(5)
    }
    edges = []
    for i in range(5):
        j = (i + 1) % 5
        edges += [
            (i, j),
            (i, 5 + i),
            (5 + i, 10 + i),
            (10 + i, 5 + j),
            (10 + i, 15 + i),
            (15 + i, 15 + j),
        ]
    return _make("Dodecahedron", pos, edges, k=6, cycle=5)


def hexagons() -> nx.Graph:
    G = nx.convert_node_labels_to_integers(nx.hexagonal_lattice_graph(2, 3), first_label=1)
    return _make("Hexagons", dict(G.nodes(data="pos")), G.edges, k=6, cycle=6)


_ALL: list[Callable[[], nx.Graph]] = [
    *(town, tolls, kite, spider, decoy, rules, trading, weighted_trap, squares, pentagons, layers),
    *(florentine, karate, petersen, grid, wheel, octahedron, dodecahedron, hexagons),
]
TITLES = {make().name: make for make in _ALL}
