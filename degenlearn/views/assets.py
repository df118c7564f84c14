"""The browser's side as text: one script, one style sheet, and a film inside a page."""

import os
import re
from pathlib import Path

from degenlearn.scenes.film import Film
from degenlearn.views import palette

STATIC = Path(__file__).parent / "static"
STATIC_PAGES = "DEGENLEARN_STATIC"  # Set while a lesson is run for pages that have no kernel.
IMPORT = re.compile(r'^import [^;]* from "\./([\w.]+)";\n', re.MULTILINE)


def script(entry: str) -> str:
    """Join a module and those that it imports, as a widget is one module and has no files."""
    parts: dict[str, str] = {}

    def include(name: str) -> None:
        text = (STATIC / name).read_text(encoding="utf-8")
        for needed in IMPORT.findall(text):
            include(needed)
        parts.setdefault(name, IMPORT.sub("", text))

    include(entry)
    return "\n".join(parts.values())


def style(*more: str) -> str:
    names = ["board.css", "graph.css", *more]
    return "\n".join([palette.css(), *((STATIC / name).read_text("utf-8") for name in names)])


def for_static_page() -> bool:
    return STATIC_PAGES in os.environ


def embedded(film: Film, predict: bool = False) -> str:
    """Return the HTML that `mountAll` in stepper.js turns into a stepper."""
    data = film.json().replace("<", "\\u003c")  # So that no label can close the element.
    flag = " data-predict" * predict
    return f'<script type="application/json" class="degenlearn-film"{flag}>{data}</script>'


def needs_python(what: str) -> str:
    return f'<p class="degenlearn-note">{what} needs Python: open this lesson in JupyterLab.</p>'
