"""Long computations: a progress bar to watch and a deadline to stop at."""

import math
import sys
import time
from collections.abc import Iterable
from decimal import Decimal
from numbers import Real
from typing import Any, TextIO

from tqdm import tqdm

from degenlearn.errors import InputError, Undecided


class Deadline:
    """The moment at which a search gives up. ``Deadline(None)`` never comes."""

    def __init__(self, time_limit: float | None) -> None:
        seconds: Any = math.inf if time_limit is None else time_limit
        if isinstance(seconds, bool) or not isinstance(seconds, Real) or not float(seconds) >= 0:
            raise InputError(
                f"time_limit must be a number of seconds, 0 or more, not {time_limit!r}. "
                "Pass None for no limit."
            )
        self.seconds = float(seconds)
        self._end = time.monotonic() + self.seconds

    def left(self) -> float:
        """Return the seconds that remain."""
        return max(0.0, self._end - time.monotonic())

    def check(self) -> None:
        """Raise `Undecided` if the time is up."""
        if time.monotonic() >= self._end:
            raise Undecided(
                f"No answer within the time limit of {self.seconds:g} s. "
                "That proves nothing: raise time_limit to search further."
            )


def progress(what: str, items: Iterable | None = None, **options: Any) -> tqdm:
    """Return a bar that appears after a second of work, and only if somebody is watching."""
    quiet = not _watched()
    options["position"] = 0  # Nested bars share one line, as a notebook cannot move up a line.
    return tqdm(items, what, file=_stream(), delay=1, leave=False, disable=quiet, **options)


def announce(message: str) -> None:
    """Say something about a long run."""
    print(message, file=_stream(), flush=True)


def roughly(number: int) -> str:
    """Write a whole number in full if it is short, else as in 1.2e18."""
    return f"{number:,}" if number < 10**9 else f"{Decimal(number):.1e}".replace("+", "")


def _stream() -> TextIO:
    # Students read a notebook's red stderr as failure; in a terminal stdout may hold the answer.
    return sys.stdout if _running_cell() is not None else sys.stderr


def _running_cell() -> dict | None:
    """Return the request that a Jupyter kernel is serving, or None outside Jupyter."""
    ipython = sys.modules.get("IPython")
    kernel = getattr(ipython and ipython.get_ipython(), "kernel", None)
    return kernel.get_parent().get("content", {}) if kernel else None


def _watched() -> bool:
    cell = _running_cell()
    if cell is None:
        return sys.stderr is not None and sys.stderr.isatty()
    # nbval and nbconvert forbid keyboard input. A bar there would make outputs depend on timing.
    return bool(cell.get("allow_stdin", True))
