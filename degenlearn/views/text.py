"""Source code and tables for lessons."""

import inspect
import textwrap
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from html import escape
from typing import Any

from degenlearn.errors import InputError
from degenlearn.progress import roughly


@dataclass(repr=False)
class Source:
    text: str

    def _repr_markdown_(self) -> str:
        return f"````python\n{self.text}````"

    def __repr__(self) -> str:
        return self.text


def source(*functions: Callable[..., Any]) -> Source:
    """Show the real source of some functions, so that a lesson never holds a stale copy."""
    try:
        return Source("\n\n".join(textwrap.dedent(inspect.getsource(fn)) for fn in functions))
    except (TypeError, OSError) as error:
        raise InputError(
            f"No source to show: {error}. Pass a function written in Python."
        ) from None


@dataclass(repr=False)
class Table:
    rows: list[list[str]]

    def _repr_html_(self) -> str:
        def row(cells: list[str], tag: str) -> str:
            return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

        body = "".join(row(cells, "td") for cells in self.rows[1:])
        head = f"<thead>{row(self.rows[0], 'th')}</thead>"
        return f'<table class="mathjax_ignore tex2jax_ignore">{head}<tbody>{body}</tbody></table>'

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self.rows, strict=True)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in self.rows)


def table(rows: Iterable[Mapping[str, Any]]) -> Table:
    """Show dicts as the rows of a table. Floats get three significant digits.

    Examples
    --------
    >>> table({"n": n, "1/n": 1 / n} for n in (3, 3000))
        n       1/n
        3     0.333
    3,000  0.000333
    """
    listed = list(rows)
    head = list(dict.fromkeys(key for row in listed for key in row))
    return Table(
        [list(map(str, head)), *([_cell(row.get(key, "")) for key in head] for row in listed)]
    )


def _cell(value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if isinstance(value, int):
        return f"{value:,}" if abs(value) < 10**12 else roughly(value)
    return f"{value:,.0f}" if 100 <= value < 1e10 else f"{value:.3g}"
