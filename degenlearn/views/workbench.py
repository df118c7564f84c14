"""The base of the widgets in which a learner acts on a graph: driven tasks, and the editor."""

from collections.abc import Sequence
from typing import Any

from anywidget import AnyWidget
from traitlets import Unicode

from degenlearn.errors import InputError
from degenlearn.scenes.film import Film, to_json
from degenlearn.trace.watchdog import explain
from degenlearn.views import assets, painter
from degenlearn.views.display import Previewed


class Workbench(Previewed, AnyWidget):
    """The browser sends each click here, and gets back a whole frame."""

    _esm = assets.script("workbench.js")
    _css = assets.style()
    _view = Unicode().tag(sync=True)
    kind = field = ""
    actions: Sequence[str] = ()
    tools: Sequence[str] = ()

    def __init__(self) -> None:
        super().__init__()
        self.on_msg(lambda widget, message, buffers: self.handle(message))
        self.redraw()

    def act(self, message: dict[str, Any]) -> None:
        """Carry out a click, or raise `InputError` with the reason that it is not allowed."""
        raise NotImplementedError

    def picture(self) -> tuple[Film, int, bool]:
        """Return a film of one step, the number of moves so far, and whether that is a success."""
        raise NotImplementedError

    def handle(self, message: dict[str, Any]) -> None:
        try:
            self.act(message)
            self.redraw()
        except Exception as error:  # Nobody reads the log, where it would go otherwise.
            self.redraw(str(error) if isinstance(error, InputError) else explain(error))

    def redraw(self, refusal: str = "") -> None:
        film, moves, success = self.picture()
        frame = film.steps[0] | ({"text": refusal} if refusal else {})
        setup = {name: getattr(self, name) for name in ("kind", "field", "actions", "tools")}
        parts = {name: getattr(film, name) for name in ("title", "legend", "has_tree")}
        verdict = "wrong" if refusal else "right" if success else ""
        self._view = to_json({**setup, **parts, "frame": frame, "moves": moves, "verdict": verdict})

    def preview(self) -> bytes:
        film = self.picture()[0]
        return painter.png(painter.slide(film, film.steps[0], 0))

    def static_html(self) -> str:
        title = self.picture()[0].title
        return self.static_picture(title, "This is the starting position. Making moves")

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.picture()[0].title}>"
