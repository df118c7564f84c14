"""Ordinary ipywidgets controls around a stepper, which rerun the algorithm."""

import inspect
from collections.abc import Callable, Iterable
from html import escape
from itertools import islice
from typing import Any

import ipywidgets as w
import networkx as nx

from degenlearn.algorithms import cycles, dominating
from degenlearn.errors import InputError
from degenlearn.graphs.gallery import black_vertices
from degenlearn.scenes.words import names
from degenlearn.trace import Trace, record
from degenlearn.trace.watchdog import explain
from degenlearn.views import assets
from degenlearn.views.display import Previewed
from degenlearn.views.export import page
from degenlearn.views.graph_chooser import GraphChooser
from degenlearn.views.stepper import Stepper

SECONDS = 10  # A control has no stop button, so each run is limited.
METHODS: dict[Any, tuple[str, ...]] = {
    dominating.dominating_set: dominating.METHODS,
    cycles.find_induced_cycle: cycles.METHODS,
}
CAPTIONS = {"keep": "coin p"}


class Panel(Previewed, w.VBox):
    """Runs ``fn(G, **arguments)`` in a stepper, again whenever a control changes.

    The arguments k, method, seed and keep each get a control. Others are passed on as they are.
    `black` and `colors` come from the graph's vertex attributes "black" and "color".

    Attributes
    ----------
    controls : dict
        The controls, by argument name.
    stepper : Stepper
        Its `trace` is the latest run.
    """

    def __init__(self, fn: Callable[..., Any], G: nx.Graph, **arguments: Any) -> None:
        self.fn, self.arguments, self.busy = fn, arguments, False
        self.chooser = GraphChooser(G, self._on_graph, self.say)
        self.controls = {
            name: control
            for name, value in arguments.items()
            if (control := self._control(name, value))
        }
        self.message = w.HTML()
        self.stepper = Stepper(self._record({}))
        buttons = {"Download": self._download}
        if "seed" in self.controls:
            buttons = {
                "Another trial": self._another,
                "Run until found": self._until_found,
                **buttons,
            }
        for control in self.controls.values():
            control.observe(lambda change: self.run(), "value")
        row = [self.chooser.menu, *self.controls.values(), *_buttons(buttons.items())]
        bar = w.HBox(row, layout={"flex_flow": "row wrap"})
        super().__init__([bar, self.chooser.drawer, self.message, self.stepper])
        self.say("")

    def _control(self, name: str, value: Any) -> w.Widget | None:
        def look(pixels: int) -> dict[str, Any]:
            return {
                "value": value,
                "description": CAPTIONS.get(name, name),
                "style": {"description_width": "initial"},
                "layout": {"width": f"{pixels}px"},
            }

        if name in ("k", "seed") and type(value) is int:
            return w.IntText(**look(74 if name == "k" else 100))
        if name == "keep" and isinstance(value, int | float):
            return w.FloatText(step=0.05, **look(112))
        if name == "method" and value in METHODS.get(self.fn, ()):
            return w.Dropdown(options=METHODS[self.fn], **look(172))
        return None

    def _record(self, changes: dict[str, Any]) -> Trace:
        G = self.chooser.graph
        values = {name: control.value for name, control in self.controls.items()}
        parameters = inspect.signature(self.fn).parameters if callable(self.fn) else {}
        defaults = {
            "time_limit": SECONDS,
            "black": black_vertices(G),
            "colors": nx.get_node_attributes(G, "color"),
        }
        usable = {name: value for name, value in defaults.items() if name in parameters}
        arguments = {**usable, **self.arguments, **values, **changes}
        self.remark = ""
        if not any(G is given for given in self.chooser.given.values()):
            G, self.remark = _fitted(G, arguments)
        return record(self.fn, G, **arguments)

    def run(self, **changes: Any) -> None:
        """Run again. An error is shown in the panel, as one in a callback would go unseen."""
        if self.busy:
            return
        self.say("Running…", problem=False)
        try:
            self.stepper.load(self._record(changes))
            self.say(self.remark, problem=False)
        except InputError as error:
            self.say(f"{error} The run below is the earlier one.")
        except KeyboardInterrupt:
            self.say("Interrupted. The run below is the earlier one.")
        except Exception as error:
            self.say(f"{explain(error)} The run below is the earlier one.")

    def say(self, text: str, problem: bool = True) -> None:
        color = "var(--jp-error-color1)" if problem else "gray"
        style = f"border-left: 4px solid {color}; padding: 2px 8px; line-height: 1.4"
        self.message.value = (
            f'<div role="alert" style="{style}">{escape(text)}</div>' if text else ""
        )
        self.message.layout.display = None if text else "none"

    def _set_quietly(self, name: str, value: Any) -> None:
        self.busy = True
        self.controls[name].value = value
        self.busy = False

    def _on_graph(self) -> None:
        hint = "k" if self.fn is dominating.dominating_set else "cycle"
        if "k" in self.controls and hint in self.chooser.graph.graph:
            self._set_quietly("k", self.chooser.graph.graph[hint])
        self.run()

    def _another(self) -> None:
        self._set_quietly("seed", self.controls["seed"].value + 1)
        self.run(trials=1)

    def _until_found(self) -> None:
        self.run(**({"trials": None} if self.fn.__name__.startswith("find") else {}))

    def _download(self) -> None:
        self.stepper.send(
            {"name": f"{self.stepper.trace.name}.html", "text": page(self.stepper.film)}
        )

    def preview(self) -> bytes:
        return self.stepper.preview()

    def static_html(self) -> str:
        note = assets.needs_python("This is the default run. Changing the graph or the settings")
        return self.stepper.static_html() + note

    def __repr__(self) -> str:
        return repr(self.stepper).replace("Stepper", "Panel", 1)


def _fitted(G: nx.Graph, arguments: dict[str, Any]) -> tuple[nx.Graph, str]:
    """Make arguments that were meant for the lesson's graph fit another, and say what changed."""
    weight = arguments.get("weight")
    if weight and (missing := [v for v, value in G.nodes(data=weight) if value is None]):
        G = G.copy()
        nx.set_node_attributes(G, dict.fromkeys(missing, 1), weight)
        return G, "Vertices without a weight count as 1. Draw a graph to set weights."
    if "target" in arguments:
        arguments["target"] = list(islice(nx.dfs_preorder_nodes(G), len(arguments["target"])))
        return G, f"On this graph, the target is {names(arguments['target'])}."
    return G, ""


def _buttons(actions: Iterable[tuple[str, Callable[[], None]]]) -> Iterable[w.Button]:
    for text, action in actions:
        button = w.Button(description=text, layout={"width": "auto"})
        button.on_click(lambda _, action=action: action())
        yield button
