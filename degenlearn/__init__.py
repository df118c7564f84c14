"""Parameterized graph algorithms that report every step, for teaching."""

from importlib import import_module
from typing import Any

from degenlearn.algorithms.cliques import count_cliques
from degenlearn.algorithms.degeneracy import degeneracy, orient
from degenlearn.errors import InputError, Undecided
from degenlearn.trace import Event, Trace, record

# Imported on first use, so that a script that only solves loads no drawing library.
_LAZY = {
    "dominating_set": "algorithms.dominating",
    "is_dominating": "algorithms.dominating",
    "reduce_graph": "algorithms.reduction",
    "trade_white_vertices": "algorithms.trading",
    "find_induced_cycle": "algorithms.cycles",
    "count_induced_cycles": "algorithms.cycles",
    "is_induced_cycle": "algorithms.cycles",
    "find_path": "algorithms.color_coding",
    "find_colorful_cycle": "algorithms.contraction",
    "perfect_hash_family": "algorithms.hashing",
    "find_triangle_by_subdivision": "algorithms.subdivision",
    "read_graph": "graphs.files",
    "write_graph": "graphs.files",
    "refute_rule": "practice.refute",
    "refute_solver": "practice.refute",
    "Stepper": "views.stepper",
    "Panel": "views.panel",
    "Drive": "views.drive",
    "Editor": "views.editor",
    "export": "views.export",
    "draw": "views.figures",
    "plot": "views.figures",
    "source": "views.text",
    "table": "views.text",
}

__all__ = [
    "Event",
    "InputError",
    "Trace",
    "Undecided",
    "count_cliques",
    "degeneracy",
    "orient",
    "record",
]


def __getattr__(name: str) -> Any:
    if name == "gallery":
        return import_module("degenlearn.graphs.gallery")
    if name not in _LAZY:
        raise AttributeError(f"module 'degenlearn' has no attribute {name!r}")
    return getattr(import_module(f"degenlearn.{_LAZY[name]}"), name)
