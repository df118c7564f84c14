"""Parameterized graph algorithms that report every step, for teaching."""

from importlib import import_module
from typing import Any

from degenlearn.algorithms.cliques import count_cliques
from degenlearn.algorithms.cycles import count_induced_cycles, find_induced_cycle, is_induced_cycle
from degenlearn.algorithms.degeneracy import degeneracy, orient
from degenlearn.algorithms.dominating import dominating_set, greedy_dominating_set, is_dominating
from degenlearn.algorithms.reduction import reduce_graph
from degenlearn.errors import InputError, Undecided
from degenlearn.trace import Event, Show, Trace, record

# Imported on first use, so that a script that only solves loads no drawing library.
_MODULES = {
    "experiments": "experiments",
    "gallery": "graphs.gallery",
    "generators": "graphs.generators",
}
_LAZY = {
    "trade_white_vertices": "algorithms.trading",
    "find_triangle_by_subdivision": "algorithms.subdivision",
    "separate": "algorithms.separation",
    "find_path": "algorithms.color_coding",
    "find_colorful_cycle": "algorithms.contraction",
    "survival_chance": "algorithms.odds",
    "perfect_hash_family": "algorithms.hashing",
    "read_graph": "graphs.files",
    "write_graph": "graphs.files",
    "refute_rule": "practice.refute",
    "refute_solver": "practice.refute",
    "check": "practice.checking",
    "summary": "practice.checking",
    "Stepper": "views.stepper",
    "Panel": "views.panel",
    "Drive": "views.drive",
    "Editor": "views.editor",
    "ScaleUp": "views.scale_up",
    "export": "views.export",
    "draw": "views.figures",
    "draw_trees": "views.figures",
    "plot": "views.figures",
    "source": "views.text",
    "table": "views.text",
}

__all__ = [
    "Event",
    "InputError",
    "Show",
    "Trace",
    "Undecided",
    "count_cliques",
    "count_induced_cycles",
    "degeneracy",
    "dominating_set",
    "find_induced_cycle",
    "greedy_dominating_set",
    "is_dominating",
    "is_induced_cycle",
    "orient",
    "record",
    "reduce_graph",
]


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return import_module(f"degenlearn.{_MODULES[name]}")
    if name not in _LAZY:
        raise AttributeError(f"module 'degenlearn' has no attribute {name!r}")
    return getattr(import_module(f"degenlearn.{_LAZY[name]}"), name)


def __dir__() -> list[str]:
    return sorted([*__all__, *_MODULES, *_LAZY])
