"""A film is everything that a painter needs in order to show one run."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from degenlearn.errors import InputError
from degenlearn.scenes.canvas import Frame
from degenlearn.scenes.layout import MOST_LABELED
from degenlearn.scenes.scene import Scene
from degenlearn.trace import Trace
from degenlearn.trace.recording import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES, drawable

MAX_BYTES = 4_000_000

# The first event of a run says which scene shows it.
SCENES = {
    "Peeled": "peeling.Peeling",
    "CountingCliques": "peeling.Cliques",
    "ReductionStarted": "reduction.Reduction",
    "TradingStarted": "trading.Trading",
    "DominationStarted": "domination.Domination",
    "CountersStarted": "counters.Counters",
    "CycleSearchStarted": "cycle_search.CycleSearch",
    "SubdivisionStarted": "cycle_search.Subdivision",
    "SeparationStarted": "separation.Separation",
    "PathColoring": "color_coding.ColorCoding",
    "ColorfulSearchStarted": "contraction.Contraction",
    "TrialsStarted": "trials.RandomTrials",
    "FamilyChosen": "trials.HashedTrials",
}


@dataclass
class Film:
    """`steps` are deltas: each has the keys of the frame that change, with None for "gone".

    ``questions[i]`` is asked on the way from step i to the next. `telling` is the preview's step.
    """

    title: str
    steps: list[Frame]
    legend: list[tuple[str, str]] = field(default_factory=list)
    questions: dict[int, dict[str, Any]] = field(default_factory=dict)
    telling: int = 0
    has_tree: bool = False

    def frames(self) -> Iterator[Frame]:
        frame: Frame = {}
        for delta in self.steps:
            frame = {key: value for key, value in (frame | delta).items() if value is not None}
            yield frame

    def frame(self, step: int) -> Frame:
        frame = {key: value for delta in self.steps[: step + 1] for key, value in delta.items()}
        return {key: value for key, value in frame.items() if value is not None}

    def part(self, steps: range) -> "Film":
        """Return the film of some consecutive steps."""
        deltas = [self.frame(steps[0]), *(self.steps[step] for step in steps[1:])]
        for delta in (deltas := [dict(delta) for delta in deltas]):
            for key, value in delta.items():
                if key == "skip" and value is not None:
                    delta[key] = min(value, steps[-1]) - steps[0]
                elif key.startswith("t:") and value:
                    jump = value[-1] - steps[0] if value[-1] in steps else None
                    delta[key] = [*value[:-1], jump]
        questions = {s - steps[0]: q for s, q in self.questions.items() if s in steps[:-1]}
        return Film(self.title, deltas, self.legend, questions, 0, self.has_tree)

    def json(self) -> str:
        return to_json(vars(self))


def to_json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def film_of(trace: Trace) -> Film:
    """Play a trace through its scene."""
    if not isinstance(trace, Trace):
        raise InputError(f"Expected a Trace, not {type(trace).__name__}. Make one with record().")
    if not drawable(trace.graph):
        limit = f"{MAX_DRAWN_VERTICES} vertices and {MAX_DRAWN_EDGES:,} edges"
        text = f"The graph is too large to draw (the limit is {limit}), so no steps are shown. "
        return Film(_title(trace, trace.name), [{"text": text + trace.outcome()}])
    scene = _played(trace)
    steps = list(_with_tree(scene))
    kept = _within_budget(steps, scene.questions)
    questions = {step: asked for step, asked in scene.questions.items() if step < kept - 1}
    if kept < len(steps):
        text = f"The remaining {len(steps) - kept:,} steps are too many to show. {trace.outcome()}"
        steps = [*steps[:kept], {"text": text, "line": None}]
    legend = legend_for(steps, scene.meanings)
    if len(trace.graph) > MOST_LABELED:  # Vertices are then too small for badges and notes.
        legend = [entry for entry in legend if entry[0] not in ("b", "n")]
    telling = min(scene.telling[1], len(steps) - 1)
    title = _title(trace, scene.title or trace.name)
    return Film(title, steps, legend, questions, telling, bool(scene.tree.nodes))


def legend_for(frames: Iterable[Frame], meanings: dict[str, str]) -> list[tuple[str, str]]:
    """Return the meanings of just those roles that appear."""
    used = set()
    for frame in frames:
        for key, value in frame.items():
            if value and key[:2] in ("f:", "r:", "e:", "a:", "b:", "n:"):
                used |= {key[0], f"{key[0]}:{value}"}
    return [(role, meaning) for role, meaning in meanings.items() if role in used]


def _played(trace: Trace) -> Scene:
    first = type(trace.events[0]) if trace.events else None
    if first and first.__module__.startswith("degenlearn.") and first.__name__ in SCENES:
        module, kind = SCENES[first.__name__].split(".")
        scene: Scene = getattr(import_module(f"degenlearn.scenes.{module}"), kind)(trace)
        try:
            scene.play()
            return scene
        except Exception:
            # A learner's function may pass its hook on to ours with some other graph.
            if trace.ours:
                raise
    scene = Scene(trace)
    scene.play()
    return scene


def _with_tree(scene: Scene) -> Iterator[Frame]:
    before: Frame = {}
    for delta, tree in zip(scene.steps, scene.tree.frames(), strict=True):
        changed = {key: value for key, value in tree.items() if before.get(key) != value}
        yield delta | dict.fromkeys(key for key in before if key not in tree) | changed
        before = tree


def _within_budget(steps: list[Frame], questions: dict[int, Any]) -> int:
    size = 0
    for step, delta in enumerate(steps):
        size += len(to_json([delta, questions.get(step)]))
        if size > MAX_BYTES:
            return step
    return len(steps)


def _title(trace: Trace, what: str) -> str:
    k = trace.arguments.get("k")
    parts = [what, str(trace.graph.name), "" if k is None else f"k = {k}"]
    return " · ".join(filter(None, parts))
