"""Simulations and measurements behind the lessons' plots."""

from degenlearn.algorithms.odds import coin_bound, miss_chance, paper_bound
from degenlearn.experiments.rates import Rate, colorful_rate, separation_rate, survival_rate
from degenlearn.experiments.running import sweep
from degenlearn.experiments.sizes import branching_degrees, operations, tree_size
from degenlearn.experiments.timing import WORKLOADS, growth, seconds, slope

__all__ = [
    "WORKLOADS",
    "Rate",
    "branching_degrees",
    "coin_bound",
    "colorful_rate",
    "growth",
    "miss_chance",
    "operations",
    "paper_bound",
    "seconds",
    "separation_rate",
    "slope",
    "survival_rate",
    "sweep",
    "tree_size",
]
