"""The widget that steps through a recorded run."""

from typing import Any

from anywidget import AnyWidget
from traitlets import Bool, Int, Unicode, validate

from degenlearn.scenes.film import film_of
from degenlearn.trace import Trace
from degenlearn.views import assets, painter
from degenlearn.views.display import Previewed


class Stepper(Previewed, AnyWidget):
    """Shows a `Trace`. The browser gets all steps at once, so stepping needs no kernel.

    Attributes
    ----------
    step : int
        The step on show. Set it to jump there; a negative one counts from the end.
    predict : bool
        Whether to stop and ask before each decision.
    """

    _esm = assets.script("stepper.js")
    _css = assets.style()
    _film = Unicode().tag(sync=True)
    # A late echo of the browser's own step could arrive after a new film, and move that one.
    step = Int(0).tag(sync=True, echo_update=False)
    predict = Bool(False).tag(sync=True)

    def __init__(
        self, trace: Trace, *, step: int = 0, predict: bool = False, **options: Any
    ) -> None:
        self.trace, self.film = trace, film_of(trace)
        super().__init__(_film=self.film.json(), step=step, predict=predict, **options)

    def load(self, trace: Trace) -> None:
        """Show another run, from its first step."""
        self.trace, self.film = trace, film_of(trace)
        with self.hold_sync():
            self._film, self.step = self.film.json(), 0

    def set_state(self, sync_data: dict[str, Any]) -> None:
        # A step past the end belongs to the film before. Clamping it would move the new one.
        if sync_data.get("step", 0) >= len(self.film.steps):
            sync_data = {name: value for name, value in sync_data.items() if name != "step"}
        super().set_state(sync_data)

    @validate("step")
    def _within_film(self, proposal: dict[str, int]) -> int:
        step, count = proposal["value"], len(self.film.steps)
        return max(0, count + step) if step < 0 else min(step, count - 1)

    def preview(self) -> bytes:
        step = self.film.telling
        return painter.png(painter.slide(self.film, self.film.frame(step), step))

    def static_html(self) -> str:
        return assets.embedded(self.film, self.predict)

    def __repr__(self) -> str:
        return f"<Stepper: {self.film.title}. {self.trace.outcome()}>"
