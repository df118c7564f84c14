"""From bytes to text, and from text to the reader of its format."""

import codecs
import os
import re
import warnings
from itertools import islice
from pathlib import Path

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_choice, check_whole
from degenlearn.graphs.files.common import MAX_BYTES, Builder, fault, unsupported
from degenlearn.graphs.files.numbered import read_dimacs, read_matrix_market
from degenlearn.graphs.files.structured import read_structured
from degenlearn.graphs.files.tables import read_table
from degenlearn.graphs.numbered import collector_paused

STRUCTURED = ("gml", "graphml", "gexf", "graph6", "sparse6", "json")
FORMATS = ("edgelist", "csv", "matrix", "pace", "dimacs", "mtx", *STRUCTURED)
UNPACK, AS_CSV = "Unpack it first.", "Unpack it, or save the sheet as CSV."
BINARY = {
    b"\x1f\x8b": ("a gzip archive", UNPACK),
    b"BZh9": ("a bzip2 archive", UNPACK),
    b"\xfd7zXZ": ("an xz archive", UNPACK),
    b"PK\x03\x04": ("a zip archive or a spreadsheet", AS_CSV),
    b"\xd0\xcf\x11\xe0": ("an Excel workbook", "Save the sheet as CSV."),
    b"%PDF": ("a PDF document", "Pass a graph file."),
}
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Tried in order on the start of a file. What matches none is an edge list or a matrix.
SIGNS = {
    "gexf": r"\A\s*<.*?<gexf\b|\A\s*<gexf\b",
    "graphml": r"\A\s*<.*?<graphml\b|\A\s*<graphml\b",
    "XML or HTML, but not GraphML or GEXF": r"\A\s*<(\?xml|!|html|svg)",
    "json": r'\A\s*(\{\s*["}]|\[\s*[\[{\]])',
    "mtx": r"^%{1,2} ?MatrixMarket\b",
    "a Pajek file": r"^[ \t]*\*(vertices|network)\b",
    "a DOT (Graphviz) file": r'^[ \t]*(strict\s+)?(di)?graph(\s+("[^"\n]*"|[\w.]+))?\s*\{(?![\'}])',
    "a UCINET DL file": r"\A\s*dl\s+n\s*=",
    "a LEDA file": r"^LEDA\.GRAPH",
    "a digraph6 file": r"\A(>>digraph6<<|&[?-~]+\s*\Z)",
    "gml": r"(^|[\"\]] )[ \t]*graph\s*\[",
    "dimacs": r"^ ?p[ ,;]+[a-z]+[ ,;]+\d+[ ,;]+\d+|\A(\s*c\b[^\n]*+\n)*+\s*[en] \d+ \d+",
    "graph6": r"\A\s*>>(graph|sparse)6<<|\A\s*(:?[?-{}~|]++(\s*\n\s*|\s*\Z))++\Z",
}


def read_graph(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    header: bool | None = None,
    index: int | None = None,
    encoding: str | None = None,
) -> nx.Graph:
    """Read a file as a simple undirected graph. One warning lists all that is merged or dropped.

    The format is told from the content. The other arguments settle what a file leaves open:
    whether the first row of a list is a `header`, the `index` of a graph among several, and the
    `encoding` of text that is not Unicode or Windows-1252.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Expected a file name, not {type(path).__name__}. Pass a str or a Path.")
    try:
        file = Path(path).expanduser()
        _check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            # In pieces and with an end, as a pipe does not know its size.
            pieces = iter(lambda: stream.read(2**20), b"")
            content = b"".join(islice(pieces, MAX_BYTES // 2**20 + 1))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    G, notes = parse_graph(content, file.name, format, header, index, encoding)
    if notes:
        warnings.warn(f"{file.name}: {' '.join(notes)}", stacklevel=2)
    return G


@collector_paused()
def parse_graph(
    content: bytes,
    name: str,
    format: str | None = None,
    header: bool | None = None,
    index: int | None = None,
    encoding: str | None = None,
) -> tuple[nx.Graph, list[str]]:
    """Return the graph in `content`, and notes on what was merged, dropped or assumed."""
    if format is not None:
        check_choice(format, "format", FORMATS)
    index = None if index is None else check_whole(index, "index")
    builder = Builder()
    try:
        _check_bytes(len(content))
        text = _decode(content, encoding, builder.notes)
        kind = format or _detect(text)
        if kind in STRUCTURED:
            read_structured(text, kind, index, builder)
        elif index:
            raise InputError("The file holds one graph. Leave out index.")
        elif kind in ("pace", "dimacs"):
            read_dimacs(text, builder)
        elif kind == "mtx" and re.search(SIGNS["mtx"], text, re.I | re.M):
            read_matrix_market(text, builder)
        else:
            sized = kind == "mtx" or name.lower().endswith(".mtx")
            read_table(text, kind, header, sized, builder)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    G, notes = builder.finish()
    G.name = str(G.name or Path(name).stem)
    return G, notes


def _check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(
            f"The file is over the limit of {MAX_BYTES // 10**6} MB. Use a part of it."
        )


def _decode(content: bytes, encoding: str | None, notes: list[str]) -> str:
    for start, (what, how) in BINARY.items():
        if content.startswith(start):
            raise unsupported(what, how)
    try:
        text = content.decode(encoding or _encoding(content, notes))
    except (UnicodeError, LookupError):
        raise InputError(
            "It is binary, or in an unknown encoding. If it is text, pass encoding=."
        ) from None
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if control := re.search(r"[\x00-\x08\x0e-\x1f]", text):
        raise fault(text.count("\n", 0, control.start()) + 1, "binary data. Pass a text file.")
    if not text.strip():
        raise InputError("It is empty. Give one edge per line, such as: a b")
    return text


def _encoding(content: bytes, notes: list[str]) -> str:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return encoding
    for encoding, high_bytes in ("utf-16-le", content[1:200:2]), ("utf-16-be", content[:200:2]):
        if high_bytes.count(0) > len(high_bytes) * 0.7:
            return encoding
    try:
        content.decode()
        return "utf-8"
    except UnicodeDecodeError:
        declared = re.match(rb"<\?xml[^>]*encoding=.((?!utf)[\w-]+)", content, re.I)
        if not declared:
            notes.append("Read as Windows-1252; pass encoding= if names look wrong.")
        return declared[1].decode() if declared else "cp1252"


def _detect(text: str) -> str:
    start = re.sub(r"\n\s+", "\n", text[:100_000])
    start = re.sub(r"[ \t]+", " ", start)
    for kind, sign in SIGNS.items():
        if re.search(sign, start, re.I | re.M | re.S):
            if kind not in FORMATS:
                raise unsupported(kind)
            return kind
    return "table"
