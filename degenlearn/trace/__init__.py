"""Events, hooks and recorded runs."""

from degenlearn.trace.events import (
    Event,
    Hook,
    Label,
    MaybeVertices,
    Show,
    Vertex,
    VertexGroups,
    Vertices,
)
from degenlearn.trace.recording import Trace, record

__all__ = [
    "Event",
    "Hook",
    "Label",
    "MaybeVertices",
    "Show",
    "Trace",
    "Vertex",
    "VertexGroups",
    "Vertices",
    "record",
]
