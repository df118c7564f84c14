"""What an algorithm reports, and to whom.

An algorithm writes ``hook and hook(SomeEvent(...))``. With no hook the right-hand side is never
evaluated, so an untraced run builds no event.
"""

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass
from typing import Annotated, Any

# Algorithms number the vertices. Event fields of these types reach the hook with the
# graph's own labels, as tuples: see `Numbered.relabel`.
Vertex = Annotated[Any, "vertex"]
Vertices = Annotated[Collection[Any], "vertices"]
MaybeVertices = Annotated[Collection[Any] | None, "vertices"]
VertexGroups = Annotated[Collection[Collection[Any]], "groups"]

Label = Hashable


@dataclass(frozen=True)
class Event:
    """One thing that happened, in the paper's terms: no colors, no prose, no graph."""


@dataclass(frozen=True)
class Show(Event):
    """An event for your own algorithms: a sentence, and what the picture should show with it.

    Attributes
    ----------
    chosen, focus, gone : collection of vertices
        The solution so far, the vertices to ring, and those to fade.
    black : collection of vertices, optional
        If given, these are black and the others white.
    depth : int, optional
        If given, this step is a new node of a search tree, at that depth below the root.
    """

    text: str = ""
    chosen: Vertices = ()
    focus: Vertices = ()
    gone: Vertices = ()
    black: MaybeVertices = None
    depth: int | None = None

    def __post_init__(self) -> None:
        # The caller goes on changing these sets, so keep them as they are now.
        for name in ("chosen", "focus", "gone", "black"):
            if (vertices := getattr(self, name)) is not None:
                object.__setattr__(self, name, tuple(vertices))


Hook = Callable[[Event], object]


class Switch(list):
    """The base of hooks that can turn false, so that the rest of a run builds no events.

    It is a list only for speed: Python tests a list's truth without calling a method.
    """

    def __init__(self) -> None:
        super().__init__([True])

    def turn_off(self) -> None:
        self.clear()
