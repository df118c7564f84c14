"""Run an algorithm and keep what it reports."""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import networkx as nx

from degenlearn.errors import InputError, Undecided
from degenlearn.trace.events import Event, Hook, Switch
from degenlearn.trace.watchdog import TooSlow, explain, watchdog

MAX_EVENTS = 3_000
MAX_DRAWN_VERTICES = 600
MAX_DRAWN_EDGES = 4_000
LEARNER_SECONDS = 10.0


def drawable(G: nx.Graph) -> bool:
    """Tell whether G is small enough to draw."""
    return len(G) <= MAX_DRAWN_VERTICES and G.number_of_edges() <= MAX_DRAWN_EDGES


@dataclass(repr=False, eq=False)
class Trace:
    """One recorded run. A notebook cell displays it as a stepper.

    Attributes
    ----------
    name : str
        The name of the function that ran.
    arguments : dict
        What it was called with, by parameter name, defaults included.
    graph : nx.Graph
        The first graph among the arguments, as it was when the run began.
    events : list of Event
        What it reported, up to `MAX_EVENTS` of them.
    truncated : bool
        Whether it reported more than that.
    error : BaseException or None
        Why it gave no answer: `Undecided`, or whatever a learner's own function raised.
    ours : bool
        Whether the function is one of the library's.
    """

    name: str
    arguments: dict[str, Any]
    graph: nx.Graph
    events: list[Event]
    truncated: bool = False
    error: BaseException | None = None
    ours: bool = False
    _result: Any = None

    @property
    def result(self) -> Any:
        """What the function returned. If it raised, so does this: None would mean impossible."""
        if isinstance(self.error, TooSlow):
            raise Undecided(explain(self.error))
        if self.error is not None:
            raise self.error
        return self._result

    def outcome(self) -> str:
        """Describe the result in words that are the same on every run."""
        if isinstance(self.error, Undecided):
            return f"Undecided. {self.error}"
        if self.error is not None:
            return f"{self.name} did not finish. {explain(self.error)}"
        return f"Result: {_describe(self._result, self.graph)}"

    def __repr__(self) -> str:
        count = f"{'the first ' if self.truncated else ''}{len(self.events)} events"
        return f"<Trace of {self.name}, {count}. {self.outcome()}>"

    def _repr_mimebundle_(self, **options: Any) -> Any:
        from degenlearn.views.stepper import Stepper

        return Stepper(self)._repr_mimebundle_(**options)


def record(fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Trace:
    """Call ``fn(*args, **kwargs)`` with a hook that keeps its events.

    Bad input to one of the library's algorithms raises `InputError` as usual. `Undecided`, and
    anything that a learner's own function raises, ends up in ``trace.error`` beside the steps
    so far. A learner's function is stopped after `LEARNER_SECONDS`.

    Examples
    --------
    >>> import degenlearn as dl
    >>> record(dl.degeneracy, nx.cycle_graph(5))
    <Trace of degeneracy, 5 events. Result: 2>
    """
    listener = kwargs.pop("hook", None)
    name = getattr(getattr(fn, "func", fn), "__name__", type(fn).__name__)
    arguments = _bind(fn, name, args, kwargs)
    G = next((value for value in arguments.values() if isinstance(value, nx.Graph)), nx.Graph())
    trace = Trace(name, arguments, G.copy() if drawable(G) else G, [])
    hook = _Recorder(trace, listener)
    module = getattr(getattr(fn, "func", fn), "__module__", None) or ""
    trace.ours = module.startswith("degenlearn.algorithms")
    if trace.ours:
        try:
            trace._result = fn(*args, **kwargs, hook=hook)
        except Undecided as error:
            trace.error = error
    else:
        try:
            with watchdog(LEARNER_SECONDS):
                trace._result = fn(*args, **kwargs, hook=hook)
        except (Exception, TooSlow, SystemExit) as error:
            trace.error = error
    return trace


class _Recorder(Switch):
    """A hook that turns itself off when the trace is full."""

    def __init__(self, trace: Trace, listener: Hook | None) -> None:
        super().__init__()
        self.trace = trace
        self.listener = listener

    def __call__(self, event: Event) -> None:
        if len(self.trace.events) < MAX_EVENTS:
            self.trace.events.append(event)
        else:
            self.trace.truncated = True
        if self.listener:
            self.listener(event)
        elif self.trace.truncated:
            self.turn_off()


def _bind(fn: Callable[..., Any], name: str, args: tuple, kwargs: dict) -> dict[str, Any]:
    if not callable(fn):
        raise InputError(
            f"record needs a function, not {type(fn).__name__}. "
            "Write record(degeneracy, G), not record(degeneracy(G))."
        )
    try:
        bound = inspect.signature(fn).bind(*args, **kwargs, hook=None)
    except (TypeError, ValueError) as error:
        raise InputError(
            f"record cannot call {name}: {error}. Pass the arguments that it needs; "
            "it must also have a parameter named hook."
        ) from None
    bound.apply_defaults()
    return {key: value for key, value in bound.arguments.items() if key != "hook"}


def _describe(value: Any, G: nx.Graph, most: int = 12) -> str:
    if isinstance(value, nx.Graph):
        return f"a graph with {len(value)} vertices and {value.number_of_edges()} edges"
    if isinstance(value, Iterator):
        return "a generator, which has not run. Use return in place of yield"
    if isinstance(value, set | frozenset):
        # The graph's node order, as a set's own order changes from run to run.
        items = [v for v in G if v in value] + sorted((v for v in value if v not in G), key=repr)
        brackets = "{}"
    elif isinstance(value, list | tuple):
        items, brackets = list(value), "[]"
    else:
        return str(value)
    rest = f", … ({len(items):,} in all)" if len(items) > most else ""
    return brackets[0] + ", ".join(map(str, items[:most])) + rest + brackets[1]
