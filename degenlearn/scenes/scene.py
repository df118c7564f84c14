"""The base of all scenes. A scene answers the event `SomeEvent` in its method `on_some_event`."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any, ClassVar, TypeVar

from degenlearn.scenes.canvas import Canvas, Frame
from degenlearn.scenes.tree import Tree
from degenlearn.scenes.words import name
from degenlearn.trace import Label, Show, Trace

E = TypeVar("E")


class Scene:
    """Plays a trace on a canvas. As it stands, it shows a learner's own events."""

    title = ""
    # What each role means here, by frame key and value. "b" and "n" explain badges and notes.
    legend: ClassVar[dict[str, str]] = {
        "f:black": "black",
        "f:white": "white",
        "f:chosen": "chosen",
        "f:gone": "removed",
        "r:focus": "this step",
    }

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self.canvas = Canvas(trace.graph)
        self.G = self.canvas.G
        self.tree = Tree()
        self.blank = self.canvas.checkpoint()
        self.events: deque[Any] = deque(trace.events)
        self.steps: list[Frame] = []
        self.questions: dict[int, dict[str, Any]] = {}
        self.telling = (-1, 0)  # The rank and number of the step to use as a preview.
        self.meanings = dict(self.legend)
        self._chosen_at: dict[int, list[Label]] = {}

    def play(self) -> None:
        self.begin()
        while self.events:
            event = self.events.popleft()
            method = re.sub(r"(?<=.)([A-Z])", r"_\1", type(event).__name__).lower()
            ours = type(event).__module__.startswith("degenlearn.")
            (getattr(self, f"on_{method}", self.on_other) if ours else self.on_other)(event)
        if self.trace.truncated:
            self.cut_short(f"Only the first {len(self.trace.events):,} events are shown.")
        elif self.trace.error is not None or type(self) is Scene:
            self.step(self.trace.outcome())
        else:
            self.end()

    def begin(self) -> None:
        """Show the step before the first event, if there is to be one."""
        if type(self) is Scene:
            self.step(f"{self.trace.name} is about to run on this graph.")

    def end(self) -> None:
        """Show the step after the last event of a run that went to its end."""

    def cut_short(self, reason: str) -> None:
        self.tree.leave(0)
        self.canvas.rollback(self.blank)
        if self.trace.error is None:
            self.canvas.ring(self.vertices_in(self.trace.result), "good")
        self.step(f"{reason} The run went on without them. {self.trace.outcome()}")

    def step(self, text: str, line: int | None = None, rank: int = 0) -> None:
        """Finish a frame. The first step of the highest `rank` becomes the preview."""
        self.canvas.set("text", text, once=True)
        self.canvas.set("line", line, once=True)
        if rank > self.telling[0] or rank == self.telling[0] == 0:
            self.telling = (rank, len(self.steps))
        self.steps.append(self.canvas.delta())
        self.tree.history.append(self.tree.current)

    def code(self, text: str) -> None:
        self.canvas.set("code", text.strip("\n").splitlines())

    def variables(self, *texts: str) -> None:
        self.canvas.set("vars", [text for text in texts if text])

    def run_of(self, event: E) -> list[E]:
        """Return `event` with the events of its type that come right after it, using them up."""
        return [event, *self.take(type(event))]

    def take(self, kind: type[E]) -> list[E]:
        taken = []
        while self.events and isinstance(self.events[0], kind):
            taken.append(self.events.popleft())
        return taken

    def ask(
        self,
        prompt: str,
        right: Iterable[Label],
        why: Callable[[Label], str],
        every: bool = False,
        focus: Iterable[Label] = (),
    ) -> None:
        """Before the next step, ask for one of the `right` vertices, or for `every` one.

        ``why(v)`` goes on from the name of v, and says what makes it right or wrong.
        """
        reasons: dict[str, list[int]] = {}
        for v, i in self.canvas.ids.items():
            if self.canvas.role(v) != "hidden":
                reasons.setdefault(why(v), []).append(i)
        ids = [self.canvas.ids[v] for v in right]
        self._pose(prompt, focus, kind="all" if every else "one", right=ids, why=reasons)

    def offer(
        self, prompt: str, choices: Mapping[str, tuple[bool, str]], focus: Iterable[Label] = ()
    ) -> None:
        """Before the next step, ask for one of some choices, each right or wrong for a reason."""
        right = [i for i, (valid, _) in enumerate(choices.values()) if valid]
        why = [reason for _, reason in choices.values()]
        self._pose(prompt, focus, kind="choice", choices=list(choices), right=right, why=why)

    def offer_count(self, prompt: str, number: int, reason: str, focus: Sequence[Label]) -> None:
        """Ask how many. The `reason` must help without giving the number away."""
        options = range(max(0, number - 3), max(4, number + 1 + number % 2))
        self.offer(prompt, {str(n): (n == number, reason) for n in options}, focus)

    def _pose(self, prompt: str, focus: Iterable[Label], **answers: Any) -> None:
        ids = [self.canvas.ids[v] for v in focus]
        self.questions[len(self.steps) - 1] = {"prompt": prompt, "focus": ids, **answers}

    def on_show(self, event: Show) -> None:
        canvas = self.canvas
        canvas.rollback(self.blank)
        if event.black is not None:
            canvas.fill(self.G, "white")
            canvas.fill(self.vertices_in(event.black), "black")
        canvas.delete(self.vertices_in(event.gone))
        canvas.choose(chosen := self.vertices_in(event.chosen))
        canvas.ring(focus := self.vertices_in(event.focus), "focus")
        if len(focus) == 2 and self.G.has_edge(*focus):
            canvas.light([(focus[0], focus[1])])
        if isinstance(event.depth, int):
            newest = [v for v in chosen if v not in self._chosen_at.get(event.depth - 1, ())]
            self._chosen_at[event.depth] = chosen
            self.tree.leave(event.depth)
            self.tree.enter(name(newest[-1]) if newest and event.depth else "start")
            if (
                self.trace.error is None
                and chosen
                and chosen == self.vertices_in(self.trace.result)
            ):
                self.tree.solve()
        self.step(str(event.text)[:400], rank=len(chosen))

    def on_other(self, event: object) -> None:
        """Show an unknown event as text, and ring the vertices that it holds."""
        if is_dataclass(event):
            for field in fields(event):
                self.canvas.ring(self.vertices_in(getattr(event, field.name)), "focus")
        else:
            self.canvas.ring(self.vertices_in(event), "focus")
        self.step(str(event)[:400])

    def vertices_in(self, value: Any) -> list[Label]:
        """Return the vertices that `value` is or holds, in node order."""
        if isinstance(value, list | set | frozenset) or (
            type(value) is tuple and value not in self.G
        ):
            held = {v for v in value if v in self.G}
            return [v for v in self.canvas.ids if v in held]
        return [value] if value in self.G and not isinstance(value, bool) else []
