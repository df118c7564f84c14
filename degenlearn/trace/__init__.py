"""Events, hooks and recorded runs."""

from degenlearn.trace.events import Event, Hook, Label, Vertex, VertexGroups, Vertices
from degenlearn.trace.recording import Trace, record

__all__ = ["Event", "Hook", "Label", "Trace", "Vertex", "VertexGroups", "Vertices", "record"]
