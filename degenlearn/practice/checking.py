"""Exercises that check themselves. A check never raises, whatever the learner has written."""

import dis
from collections.abc import Callable, Collection
from copy import deepcopy
from dataclasses import dataclass
from html import escape
from importlib import import_module
from typing import Any

import networkx as nx

from degenlearn.errors import InputError
from degenlearn.scenes.words import braces
from degenlearn.trace import Label
from degenlearn.trace.watchdog import TooSlow, explain, watchdog

CALL_SECONDS = 3
SOLVED, WRONG, BLANK = "solved", "not yet right", "not attempted"
SIGNS = {SOLVED: ("✓", "#009e73"), WRONG: ("✗", "#dc4a1c"), BLANK: ("○", "#858585")}

Check = Callable[[Any], str]
EXERCISES: dict[str, Check] = {}
_latest: dict[str, str] = {}
_remarks: set[str] = set()


class Wrong(Exception):
    """The answer fails its check. The message says where."""


@dataclass(repr=False)
class Verdict:
    status: str
    text: str

    def __repr__(self) -> str:
        return f"{SIGNS[self.status][0]} {self.text}"

    def _repr_html_(self) -> str:
        style = (
            f"border-left: 6px solid {SIGNS[self.status][1]}; padding: 4px 10px; white-space: "
            "pre-wrap"
        )
        return f'<div class="mathjax_ignore" style="{style}">{escape(repr(self))}</div>'


def exercise(number: str) -> Callable[[Check], Check]:
    """Register a check. It raises `Wrong`, or returns a sentence on what the answer shows."""
    return lambda judge: EXERCISES.setdefault(number, judge)


def check(number: str, answer: Any) -> Verdict:
    """Judge the answer to an exercise, such as "1.2". An answer of ``...`` is not attempted."""
    import_module("degenlearn.practice.exercises")
    if not isinstance(number, str) or number not in EXERCISES:
        raise InputError(
            f'There is no exercise {number!r}. Pass its number as text, such as "1.2".'
        )
    status, text = BLANK, ""
    _remarks.clear()
    if not _is_blank(answer):
        try:
            status, text = SOLVED, EXERCISES[number](answer)
        except Wrong as wrong:
            status, text = WRONG, str(wrong)
        except Exception as error:
            status, text = WRONG, f"The answer is not of the kind asked for. {explain(error)}"
    _latest[number] = status
    return Verdict(status, " ".join([f"Exercise {number}: {status}.", text, *_remarks]).strip())


def summary(lesson: int) -> Verdict:
    """Sum up the latest verdicts on a lesson's exercises."""
    import_module("degenlearn.practice.exercises")
    states = {n: _latest.get(n, BLANK) for n in EXERCISES if n.startswith(f"{lesson}.")}
    if not states:
        raise InputError(f"Lesson {lesson!r} has no exercises. Pass its number, such as 1.")
    solved = list(states.values()).count(SOLVED)
    lines = [
        f"{solved} of {len(states)} solved.",
        *(f"{n}: {state}" for n, state in states.items()),
    ]
    return Verdict(SOLVED if solved == len(states) else BLANK, "\n".join(lines))


def _is_blank(answer: Any) -> bool:
    """Tell whether this is ``...``, or a function whose body is still ``...`` or ``pass``."""
    if not hasattr(answer, "__code__"):
        return answer is ... or answer is None
    steps = [step for step in dis.get_instructions(answer) if step.opname not in ("RESUME", "NOP")]
    return (
        len(steps) <= 2
        and all("CONST" in s.opname or "RETURN" in s.opname for s in steps)
        and steps[0].argval in (None, ...)
    )


def require(condition: object, message: str) -> None:
    if not condition:
        raise Wrong(message)


def call(fn: Any, *args: Any) -> Any:
    """Call a learner's function on copies, and turn whatever goes wrong into a sentence."""
    require(callable(fn), "Pass the function itself, by its name, without calling it.")
    copies = deepcopy(args)
    try:
        with watchdog(CALL_SECONDS):
            result = fn(*copies)
    except (Exception, TooSlow, SystemExit) as error:
        raise Wrong(f"For {described(*args)} there was no answer. {explain(error)}") from None
    for before, after in zip(args, copies, strict=True):
        same = (
            nx.utils.graphs_equal(before, after)
            if isinstance(before, nx.Graph)
            else before == after
        )
        require(same, "Your function changed its input. Work on a copy, as in G = G.copy().")
    require(result is not None, f"For {described(*args)} you return None. Is a return missing?")
    return result


def described(*args: Any) -> str:
    def one(value: Any) -> str:
        if isinstance(value, nx.Graph):
            link = "→" if value.is_directed() else "–"
            edges = ", ".join(f"{u}{link}{v}" for u, v in value.edges) or "none"
            return f"the graph on {len(value)} vertices with the edges {edges}"
        return braces(sorted(value), 20) if isinstance(value, set) else repr(value)

    return " and ".join(map(one, args))


def same(fn: Any, expected: Any, *args: Any) -> None:
    """Require that ``fn(*args)`` gives the expected set, number or truth value."""
    result = call(fn, *args)
    if (
        isinstance(expected, set)
        and isinstance(result, Collection)
        and not isinstance(result, set | frozenset)
    ):
        _remarks.add(f"(You return a {type(result).__name__}; it is read as a set.)")
        result = set(result)
    equal = abs(result - expected) < 1e-3 if isinstance(expected, float) else result == expected
    shown = braces(sorted(result, key=str), 20) if isinstance(result, set) else repr(result)[:80]
    require(
        equal, f"For {described(*args)} you return {shown}, but it should be {described(expected)}."
    )


def vertices(answer: Any, G: nx.Graph) -> list[Label]:
    """Read an answer as different vertices of G. "ABC" will do for one-letter labels."""
    require(isinstance(answer, Collection), "Give several vertices, in a list or a set.")
    listed = [v for v in answer if v not in (" ", ",")]
    for v in listed:
        require(v in G, f"{v!r} is not a vertex. They are written like this: {next(iter(G))!r}.")
        require(listed.count(v) == 1, f"{v} is listed twice.")
    return listed


def graph(answer: Any, most: int = 2000) -> nx.Graph:
    """Read an answer as a simple graph."""
    require(type(answer) is nx.Graph, f"Give an nx.Graph, not a {type(answer).__name__}.")
    require(0 < len(answer) <= most, f"Use 1 to {most} vertices.")
    require(not nx.number_of_selfloops(answer), "Remove the edges from a vertex to itself.")
    return answer
