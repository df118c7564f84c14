"""Graph files. Whatever is read becomes a simple undirected graph."""

from degenlearn.graphs.files.reading import parse_graph, read_graph
from degenlearn.graphs.files.writing import format_graph, write_graph

__all__ = ["format_graph", "parse_graph", "read_graph", "write_graph"]
