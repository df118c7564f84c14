"""A control that reruns the timing experiment on larger graphs."""

import ipywidgets as w

from degenlearn.experiments import growth
from degenlearn.views.display import Previewed
from degenlearn.views.figures import plot


class ScaleUp(Previewed, w.VBox):
    """Times every algorithm at four sizes up to the chosen n, and plots the result."""

    def __init__(self, largest: int = 4_000) -> None:
        sizes = sorted({largest, 4_000, 16_000, 64_000, 256_000, 1_000_000})
        options = [(f"{n:,}", n) for n in sizes]
        self.largest = w.SelectionSlider(options=options, value=largest, description="largest n")
        self.button, self.bars = w.Button(description="Measure"), w.Output()
        self.picture = w.Image(format="png", layout={"max_width": "826px"})
        self.button.on_click(lambda _: self._on_click())
        self.measure()
        super().__init__([w.HBox([self.largest, self.button]), self.bars, self.picture])

    def measure(self) -> None:
        sizes, series = growth(self.largest.value >> shift for shift in (3, 2, 1, 0))
        if sizes:
            self.picture.value = plot(sizes, series, "n", "seconds", log="xy")._repr_png_()

    def _on_click(self) -> None:
        self.bars.clear_output()
        self.button.disabled = True
        with self.bars:  # It shows the progress bars, and any error.
            self.measure()
        self.button.disabled = False

    def preview(self) -> bytes:
        return bytes(self.picture.value)

    def static_html(self) -> str:
        return self.static_picture("Seconds against n", "This is the default run. Measuring again")

    def __repr__(self) -> str:
        return "<ScaleUp: seconds against n>"
