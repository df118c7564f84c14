"""A panel's menu of graphs: the gallery, a drawing, a pasted edge list or an uploaded file."""

from collections.abc import Callable
from typing import Any

import ipywidgets as w
import networkx as nx

from degenlearn.errors import InputError
from degenlearn.graphs import gallery
from degenlearn.graphs.checks import check_graph
from degenlearn.graphs.files import parse_graph
from degenlearn.views.editor import Editor

DRAW, PASTE, UPLOAD = "Draw a graph…", "Paste an edge list…", "Upload a file…"


class GraphChooser:
    """`menu` is the dropdown, `drawer` holds what an entry opens, and `graph` is the choice."""

    def __init__(
        self, G: nx.Graph, on_change: Callable[[], None], say: Callable[[str], None]
    ) -> None:
        check_graph(G)
        self.graph, self.on_change, self.say = G, on_change, say
        self.given = {str(G.name) or "This graph": G}
        entries = [*self.given, *(title for title in gallery.TITLES if title not in self.given)]
        self.menu = w.Dropdown(
            options=[*entries, DRAW, PASTE, UPLOAD],
            description="graph",
            style={"description_width": "initial"},
            layout={"width": "200px"},
        )
        self.menu.observe(self._on_menu, "value")
        self.drawer = w.VBox()
        self.drawers: dict[str, list[w.Widget]] = {}  # Kept, so that a drawing is never lost.

    def _on_menu(self, change: Any) -> None:
        entry = change.new
        make = {DRAW: self._editor, PASTE: self._paste_box, UPLOAD: self._upload_button}.get(entry)
        try:
            if make and entry not in self.drawers:
                self.drawers[entry] = make()
        except InputError as error:
            self.say(str(error))
        self.drawer.children = self.drawers.get(entry, [])
        if not make:
            self._use(self.given[entry] if entry in self.given else gallery.TITLES[entry]())

    def _use(self, G: nx.Graph) -> None:
        self.graph = G
        self.on_change()

    def _read(self, content: bytes, name: str) -> None:
        try:
            G, notes = parse_graph(content, name)
        except InputError as error:
            return self.say(str(error))
        self._use(G)
        if notes:
            self.say(" ".join(notes))

    def _editor(self) -> list[w.Widget]:
        editor = Editor(self.graph)
        return [editor, _run_button(lambda: self._use(editor.graph))]

    def _paste_box(self) -> list[w.Widget]:
        box = w.Textarea(description="edges", placeholder="a b\nb c\nc a", rows=5)
        return [box, _run_button(lambda: self._read(box.value.encode(), "Pasted graph"))]

    def _upload_button(self) -> list[w.Widget]:
        def on_upload(change: Any) -> None:
            for file in change.new:
                self._read(bytes(file["content"]), file["name"])

        upload = w.FileUpload()
        upload.observe(on_upload, "value")
        return [
            w.HBox([upload, w.Label("Up to 10 MB. Open a larger file with dl.read_graph(path).")])
        ]


def _run_button(action: Callable[[], None]) -> w.Button:
    button = w.Button(description="Run on this graph", button_style="primary")
    button.on_click(lambda _: action())
    return button
