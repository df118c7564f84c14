"""Write a recorded run to a file: a page that steps, slides, an animation, or one picture."""

import io
import os
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path

from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from degenlearn.atomic import check_destination, write_whole
from degenlearn.errors import InputError
from degenlearn.progress import progress
from degenlearn.scenes.film import Film, film_of
from degenlearn.trace import Trace
from degenlearn.views import assets, painter

FORMATS = (".html", ".pdf", ".gif", ".svg", ".png")
GIF_MILLISECONDS = 2500


def export(
    trace: Trace,
    path: str | os.PathLike[str],
    *,
    step: int | None = None,
    steps: range | None = None,
) -> Path:
    """Write `trace` in the format that the end of `path` names, and return the path.

    ``.html`` is the stepper in one file that needs no network, ``.pdf`` has one slide per step,
    and ``.gif`` is an animation. `steps` limits them to a range, such as ``range(5, 20)``.
    ``.svg`` and ``.png`` show one `step`, by default the most telling; -1 is the last.
    """
    target = check_destination(path)
    kind = target.suffix.lower()
    if kind not in FORMATS:
        raise InputError(f"Cannot export to {target.name}. End the name in {', '.join(FORMATS)}.")
    film = film_of(trace)
    chosen = _choose(film, step, steps, single=kind in (".svg", ".png"))
    buffer = io.BytesIO()
    with painter.any_letters():
        if kind == ".html":
            buffer.write(page(film.part(chosen)).encode())
        elif kind == ".pdf":
            with PdfPages(buffer, metadata={"Title": film.title, "CreationDate": None}) as pdf:
                for figure in _slides(film, chosen):
                    pdf.savefig(figure)
        elif kind == ".gif":
            images = map(painter.image, _slides(film, chosen))
            options = {"save_all": True, "duration": GIF_MILLISECONDS, "loop": 0}
            next(images).save(buffer, "gif", append_images=images, **options)
        else:
            next(_slides(film, chosen)).savefig(buffer, format=kind[1:], dpi=2 * painter.DPI)
    write_whole(target, buffer.getvalue())
    return target


def page(film: Film) -> str:
    """Return a whole HTML page that holds one stepper."""
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(film.title)}</title><style>{assets.style("page.css")}</style></head>
<body><main class="alone">{assets.embedded(film)}</main>
<script type="module">{assets.script("stepper.js")}
mountAll();</script></body></html>
"""


def _choose(film: Film, step: int | None, steps: range | None, single: bool) -> range:
    every = range(len(film.steps))
    has = f"This run has the steps 0 to {every[-1]}."
    if step is not None:
        if steps is not None:
            raise InputError("Both step and steps are given. Pass one of them.")
        if not isinstance(step, int) or not -len(every) <= step < len(every):
            raise InputError(f"There is no step {step!r}. {has}")
        return every[step:][:1]
    if steps is None:
        return every[film.telling :][:1] if single else every
    if not isinstance(steps, range) or steps.step != 1 or steps.start not in every or not steps:
        raise InputError(
            f"steps is {steps!r}. Pass a range(first, end) of consecutive steps. {has}"
        )
    if single and len(steps) > 1:
        raise InputError("A picture shows one step. Pass step=, or export a .pdf or .gif.")
    return every[steps.start : steps.stop]


def _slides(film: Film, steps: range) -> Iterator[Figure]:
    frames: Iterable = zip(steps, film.part(steps).frames(), strict=True)
    for step, frame in progress("Exporting", frames, total=len(steps), unit=" steps"):
        yield painter.slide(film, frame, step)
