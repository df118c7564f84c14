"""Small helpers for narration."""

from collections.abc import Iterable
from typing import Any

from degenlearn.trace import Label

LONGEST_NAME = 14


def full_name(v: Label) -> str:
    """Write a label on one line. A grid's (0, 1) becomes 0,1."""
    text = ",".join(map(str, v)) if type(v) is tuple and v else str(v)
    return "".join(c if c.isprintable() else " " for c in text)


def name(v: Label) -> str:
    text = full_name(v)
    return text if len(text) <= LONGEST_NAME else text[: LONGEST_NAME - 1] + "…"


def names(vertices: Iterable[Label], joiner: str = "and", most: int = 5) -> str:
    """List vertices in a sentence.

    Examples
    --------
    >>> names("abc", "or"), names(range(9), most=3)
    ('a, b or c', '0, 1 and 7 more')
    """
    listed = [_inline(v) for v in vertices]
    if len(listed) > most:
        listed[most - 1 :] = [f"{len(listed) - most + 1} more"]
    if len(listed) < 2:
        return "".join(listed) or "nothing"
    return f"{', '.join(listed[:-1])} {joiner} {listed[-1]}"


def braces(vertices: Iterable[Label], most: int = 6) -> str:
    listed = [_inline(v) for v in vertices]
    return "{" + ", ".join(listed[:most] + ["…"] * (len(listed) > most)) + "}"


def chain(vertices: Iterable[Label], most: int = 10) -> str:
    listed = [_inline(v) for v in vertices]
    return "–".join(listed[:most] + ["…"] * (len(listed) > most))


def count(number: int, noun: str) -> str:
    """Write "1 vertex" or "2 vertices"."""
    if number != 1:
        noun = noun[:-2] + "ices" if noun.endswith("vertex") else noun + "es" * noun.endswith("ch")
        noun += "s" * (not noun.endswith("es"))
    return f"{number:,} {noun}"


def amount(value: Any) -> str:
    """Write a weight or a quotient briefly."""
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def _inline(v: Label) -> str:
    return f"({name(v)})" if type(v) is tuple else name(v)
