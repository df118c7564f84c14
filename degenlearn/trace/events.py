"""What an algorithm reports, and to whom.

An algorithm writes ``hook and hook(SomeEvent(...))``. With no hook the right-hand side is never
evaluated, so an untraced run builds no event.
"""

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass
from typing import Annotated, Any

# Algorithms number the vertices. Event fields of these three types reach the hook with the
# graph's own labels, as tuples: see `Numbered.relabel`.
Vertex = Annotated[Any, "vertex"]
Vertices = Annotated[Collection[Any], "vertices"]
VertexGroups = Annotated[Collection[Collection[Any]], "groups"]

Label = Hashable


@dataclass(frozen=True)
class Event:
    """One thing that happened, in the paper's terms: no colors, no prose, no graph."""


Hook = Callable[[Event], object]
