"""Dominating set as an integer program, solved by HiGHS. This is not from the paper.

There is a 0/1 variable for each vertex, and each black vertex needs a 1 among its dominators.
"""

import math
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, OptimizeResult
from scipy.sparse import csr_array

from degenlearn.algorithms.black_white import BlackWhite
from degenlearn.algorithms.highs import INFEASIBLE, OPTIMAL, solve
from degenlearn.errors import InputError, Undecided
from degenlearn.progress import Deadline
from degenlearn.trace import Event, Hook, MaybeVertices, Vertices

# HiGHS calls a gap of 1e-6 closed. So the least weight is scaled to this, and may not be dwarfed.
LEAST_COST = 1_000
WIDEST_RATIO = 10**9


@dataclass(frozen=True)
class ProgramSolved(Event):
    """HiGHS has dominated `black` with `chosen`, or proved it impossible if that is None."""

    black: Vertices
    variables: int
    chosen: MaybeVertices


def precise_enough(G: BlackWhite) -> bool:
    """Tell whether floating point can tell the light weights apart beside the heavy ones."""
    return not G.weights or max(G.weights) <= min(G.weights) * WIDEST_RATIO


def integer_program(
    G: BlackWhite, black: list[int], k: int | None, deadline: Deadline, hook: Hook | None
) -> list[int] | None:
    """Dominate `black` with at most k vertices, as lightly as possible if there are weights."""
    if not black:
        return []
    if not precise_enough(G):
        raise InputError(
            f"The weights differ by a factor over {WIDEST_RATIO:.0e}, too much for the floating "
            "point of an integer program. Use method='minor', which is exact."
        )
    rows = [G.dominators(b) for b in black]
    vertices, columns = np.unique(list(chain.from_iterable(rows)), return_inverse=True)
    starts = np.cumsum([0, *map(len, rows)])
    covered = LinearConstraint(csr_array((np.ones(len(columns)), columns, starts)), lb=1)
    least, scale = (min(G.weights), LEAST_COST) if G.weights else (1, 1)
    costs = [float(G.weight(v) / least) * scale for v in vertices.tolist()]
    program = {"c": costs, "integrality": 1, "bounds": Bounds(0, 1), "options": {"mip_rel_gap": 0}}

    def picked(result: OptimizeResult) -> list[int] | None:
        return None if result.x is None else vertices[result.x > 0.5].tolist()

    def bound(result: OptimizeResult) -> Any:
        value = max(0.0, result.mip_dual_bound or 0.0)
        return value / scale * float(least) if G.weights else math.ceil(value - 1e-6)

    def fits(result: OptimizeResult) -> bool:
        return result.x is not None and (k is None or (result.x > 0.5).sum() <= k)

    def settles(result: OptimizeResult) -> bool:
        return fits(result) or bool(bound(result) > k)

    # A constraint on the size can slow HiGHS a hundredfold, so it is added only if it must be.
    yes_or_no = k is not None and G.weights is None
    result = first = solve(
        {**program, "constraints": covered}, deadline, settles if yes_or_no else None
    )
    if G.weights and k is not None and result.status == OPTIMAL and not fits(result):
        small = LinearConstraint(np.ones(len(vertices)), ub=k)
        result = solve({**program, "constraints": [covered, small]}, deadline, None)
    if result.status in (OPTIMAL, INFEASIBLE) or (yes_or_no and settles(result)):
        chosen = picked(result) if fits(result) else None
        hook and hook(ProgramSolved(black, len(vertices), chosen))
        return chosen
    best = picked(result) or picked(first)
    stop = Undecided(
        f"HiGHS gave no proof within the time limit of {deadline.seconds:g} s.",
        best=set(best) if best else None,
        lower_bound=bound(first),
    )
    raise KeyboardInterrupt(stop) if result.get("interrupted") else stop
