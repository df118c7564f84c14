"""Write a graph. Only JSON keeps everything; the others say what they leave out."""

import csv
import io
import json
import os
import re
import warnings
from typing import Any

import networkx as nx

from degenlearn.atomic import check_destination, write_whole
from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_graph

ENDINGS = ("json", "graphml", "gexf", "gml", "csv", "txt", "edges", "edgelist")
ENDINGS_BY_NUMBER = ("gr", "col", "dimacs", "mtx", "g6", "s6")
USE_JSON = "A .json file keeps everything."


def write_graph(G: nx.Graph, path: str | os.PathLike[str]) -> None:
    """Write G in the format that the end of `path` names. A failure leaves an old file whole."""
    target = check_destination(path)
    content, lost = format_graph(G, target.suffix.lower().lstrip("."))
    if lost:
        warnings.warn(f"{target.name} leaves out {', '.join(lost)}. {USE_JSON}", stacklevel=2)
    try:
        write_whole(target, content)
    except OSError as error:
        raise InputError(
            f"Cannot write {target}: {error.strerror}. Choose another place."
        ) from None


def format_graph(G: nx.Graph, ending: str) -> tuple[bytes, list[str]]:
    """Return the content of a file, and what it leaves out."""
    check_graph(G)
    if ending not in (known := ENDINGS + ENDINGS_BY_NUMBER):
        raise InputError(f"Cannot write .{ending} files. Use one of .{', .'.join(known)}.")
    try:
        if ending == "json":
            return _json(G), []
        if len(set(map(str, G))) < len(G) and ending in ENDINGS:
            raise InputError(f"Two vertices would get the same name. {USE_JSON}")
        if ending in ("graphml", "gexf", "gml"):
            return _attributed(G, ending)
        lost = ["vertex attributes"] * any(data for _, data in G.nodes(data=True))
        content, more = _numbered(G, ending) if ending in ENDINGS_BY_NUMBER else _listed(G, ending)
        return content.encode(), lost + more
    except InputError:
        raise
    except (TypeError, ValueError, nx.NetworkXError) as error:
        raise InputError(
            f"Cannot write this graph as .{ending}: {error}. Use plain labels and values."
        ) from None


def _json(G: nx.Graph) -> bytes:
    def plain(value: Any) -> Any:
        if not hasattr(value, "tolist"):
            raise TypeError(f"{value!r} is not a number, a text or a tuple of those")
        return value.tolist()

    if any("id" in data for _, data in G.nodes(data=True)):
        raise InputError(
            'In JSON the attribute "id" holds the label. Rename that vertex attribute.'
        )
    return json.dumps(nx.node_link_data(G, edges="edges"), default=plain).encode()


def _attributed(G: nx.Graph, ending: str) -> tuple[bytes, list[str]]:
    H, buffer = nx.MultiGraph() if G.is_multigraph() else nx.Graph(), io.BytesIO()
    lost: set[str] = set()

    def scalars(data: dict[str, Any]) -> dict[str, Any]:
        kept = {k: v for k, v in data.items() if isinstance(v, str | int | float) and k != "label"}
        if "pos" in data and not isinstance(data["pos"], str):
            kept["x"], kept["y"] = map(float, data["pos"])
        lost.update(f"the attribute {key!r}" for key in data if key not in {*kept, "pos"})
        return kept

    H.add_nodes_from((str(v), scalars(data)) for v, data in G.nodes(data=True))
    H.add_edges_from((str(u), str(v), scalars(data)) for u, v, data in G.edges(data=True))
    {"graphml": nx.write_graphml_xml, "gexf": nx.write_gexf, "gml": nx.write_gml}[ending](H, buffer)
    return buffer.getvalue(), sorted(lost)


def _listed(G: nx.Graph, ending: str) -> tuple[str, list[str]]:
    if any(re.search(r"^\s|\s$|^$|[\x00-\x1f]", str(v)) for v in G):
        raise InputError(f"A name is empty, or has a line break or outer spaces. {USE_JSON}")
    weighted = G.number_of_edges() > 0 and all(weight for *_, weight in G.edges(data="weight"))
    rows = [
        [*(v if type(v) is int else str(v) for v in (a, b)), w]
        for a, b, w in G.edges(data="weight")
    ]
    text = io.StringIO()
    writer = csv.writer(
        text,
        delimiter="," if ending == "csv" else " ",
        quoting=csv.QUOTE_NONNUMERIC,
        lineterminator="\n",
    )
    # Without a header, a first edge could be taken for a header or a size.
    rows.insert(0, ["source", "target", "weight"])
    writer.writerows(row[: 2 + weighted] for row in rows)
    dropped = any(
        data.keys() - ({"weight"} if weighted else set()) for *_, data in G.edges(data=True)
    )
    content = text.getvalue()
    if ending != "csv":
        content = "# " + content.replace('"', "", 4 + 2 * weighted)
    return content, ["isolated vertices"] * bool(nx.number_of_isolates(G)) + [
        "edge attributes"
    ] * dropped


def _numbered(G: nx.Graph, ending: str) -> tuple[str, list[str]]:
    first = int(ending not in ("g6", "s6"))
    H = nx.convert_node_labels_to_integers(nx.Graph(G), first_label=first)
    H.remove_edges_from(list(nx.selfloop_edges(H)))
    lost = ["the labels"] * (list(G) != list(H)) + ["loops and repeated edges"] * (
        H.size() < G.size()
    )
    lost += ["edge attributes"] * any(data for *_, data in G.edges(data=True))
    if not first:
        return (nx.to_graph6_bytes if ending == "g6" else nx.to_sparse6_bytes)(H).decode(), lost
    n, m = len(H), H.size()
    head, mark = {
        "gr": (f"p ds {n} {m}", ""),
        "mtx": (f"%%MatrixMarket matrix coordinate pattern symmetric\n{n} {n} {m}", ""),
    }.get(ending, (f"p edge {n} {m}", "e "))
    return "\n".join([head, *(f"{mark}{max(e)} {min(e)}" for e in H.edges), ""]), lost
