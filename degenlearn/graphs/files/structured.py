"""The formats that NetworkX parses. This adds limits, and mends what real files trip over."""

import io
import json
import re
import warnings
from collections.abc import Sequence
from itertools import accumulate
from typing import Any, TypeVar
from xml.parsers import expat

import networkx as nx
from networkx.readwrite.graph6 import data_to_n

from degenlearn.errors import InputError
from degenlearn.graphs.files.common import (
    MAX_NESTING,
    Builder,
    as_labels,
    check_size,
    fault,
    lines,
)

T = TypeVar("T")
TOO_DEEP = f"It is nested more than {MAX_NESTING} levels deep, which no graph needs."


def read_structured(text: str, kind: str, index: int | None, builder: Builder) -> None:
    parse = {"gml": _gml, "graphml": _graphml, "gexf": _gexf, "json": _json}.get(kind, _graph6)
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            G = parse(text, index)
    except InputError:
        raise
    except Exception as error:  # On a damaged file, these parsers raise nearly anything.
        raise InputError(f"It is not valid {kind} ({str(error)[:200]}). Export it again.") from None
    builder.notes += dict.fromkeys(
        str(w.message).rstrip(".") + "." for w in caught if w.category is UserWarning
    )
    if G.is_directed():
        builder.notes.append("The graph is directed; directions are ignored.")
    name = _names(G) if kind in ("gml", "graphml", "gexf") else {v: v for v in G}
    builder.vertices(name.values(), len(G))
    builder.G.graph.update(G.graph if kind == "json" else {})
    for v, data in G.nodes(data=True):
        builder.G.nodes[name[v]].update(_with_position(data))
    for u, v, data in G.edges(data=True):
        builder.edge_with(name[u], name[v], data)


def _pick(graphs: Sequence[T], index: int | None) -> T:
    if len(graphs) <= (index or 0) or (index is None and len(graphs) > 1):
        how = f"Pick one with index=0 to {len(graphs) - 1}." if graphs else "Check the file."
        raise InputError(f"The file holds {len(graphs)} graph{'s' * (len(graphs) != 1)}. {how}")
    return graphs[index or 0]


def _names(G: nx.Graph) -> dict[Any, Any]:
    """Name the vertices by their labels if all have different ones, and else by their ids."""
    names = {v: str(label) for v, label in G.nodes(data="label") if label is not None}
    if len(set(names.values())) < len(G):
        names = {v: str(v) for v in G}
    label = as_labels(names.values())
    return {v: label[name] if len(label) == len(G) else v for v, name in names.items()}


def _with_position(data: dict[str, Any]) -> dict[str, Any]:
    viz = data.get("viz")
    for place in data, data.get("graphics"), isinstance(viz, dict) and viz.get("position"):
        if isinstance(place, dict) and "x" in place and "y" in place:
            return {"pos": (place["x"], place["y"]), **data}
    return {**data, "pos": tuple(data["pos"])} if isinstance(data.get("pos"), list) else data


def _check_brackets(text: str, string: str) -> None:
    brackets = re.findall(r"[\[\]{}]", re.sub(string, "", text))
    if max(accumulate(1 if b in "[{" else -1 for b in brackets), default=0) > MAX_NESTING:
        raise InputError(TOO_DEEP)


def _gml(text: str, index: int | None) -> nx.Graph:
    _check_brackets(text, r'"[^"]*"')
    # As a multigraph, an edge that is listed twice is no error.
    text = re.sub(r"\bgraph\s*\[", r"\g<0> multigraph 1 ", text, count=1)
    return _pick([nx.parse_gml(text, label=None)], index)


def _checked_xml(text: str) -> str:
    text, parser, depth = re.sub(r"\A\s*<\?xml[^>]*>", "", text), expat.ParserCreate(), 0

    def nest(change: int) -> None:
        nonlocal depth
        if (depth := depth + change) > MAX_NESTING:
            raise InputError(TOO_DEEP)

    def entity(*_: Any) -> None:
        raise fault(
            parser.CurrentLineNumber, "XML entities are not expanded. Write their text out."
        )

    parser.StartElementHandler = lambda *_: nest(1)
    parser.EndElementHandler = lambda _: nest(-1)
    parser.EntityDeclHandler = entity
    parser.Parse(text, True)
    return text


def _graphml(text: str, index: int | None) -> nx.Graph:
    text = re.sub(
        r"<graphml\s*>", f'<graphml xmlns="{nx.GraphMLReader.NS_GRAPHML}">', _checked_xml(text)
    )
    return _pick(list(nx.GraphMLReader(force_multigraph=True)(string=text)), index)


def _gexf(text: str, index: int | None) -> nx.Graph:
    return _pick([nx.read_gexf(io.BytesIO(_checked_xml(text).encode()))], index)


def _json(text: str, index: int | None) -> nx.Graph:
    _check_brackets(text, r'"(?:[^"\\]|\\.)*+"?')
    data = json.loads(text)
    key = next((key for key in ("edges", "links") if key in data), None)
    if not isinstance(data, dict) or "nodes" not in data or key is None:
        raise InputError('It is JSON, but not node-link JSON with "nodes" and "edges" or "links".')
    for edge in data[key]:
        edge.update(source=_hashable(edge["source"]), target=_hashable(edge["target"]))
    G = nx.node_link_graph({**data, "multigraph": True}, edges=key)
    if len(G) != len(data["nodes"]):
        raise InputError(
            "Its edges and nodes disagree. List each id once, and use only those in edges."
        )
    return _pick([G], index)


def _hashable(label: Any) -> Any:
    return tuple(map(_hashable, label)) if isinstance(label, list) else label


def _graph6(text: str, index: int | None) -> nx.Graph:
    at, line = _pick(list(lines(re.sub(r">>(graph|sparse)6<<", "", text))), index)
    code = line.strip().encode()
    try:
        check_size(data_to_n([byte - 63 for byte in code.lstrip(b":")[:8]])[0])
        return nx.from_sparse6_bytes(code) if code[:1] == b":" else nx.from_graph6_bytes(code)
    except (nx.NetworkXError, IndexError):
        raise fault(at, "neither an edge, which needs two vertices, nor valid graph6.") from None
