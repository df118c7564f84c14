"""Dominating set as an integer program, solved by HiGHS. This is not from the paper.

There is a 0/1 variable for each vertex, and each black vertex needs a 1 among its dominators.
"""

import math
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint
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
    constraints = [LinearConstraint(csr_array((np.ones(len(columns)), columns, starts)), lb=1)]
    if k is not None:
        constraints.append(LinearConstraint(np.ones(len(vertices)), ub=min(k, len(black))))
    least, scale = (min(G.weights), LEAST_COST) if G.weights else (1, 1)
    any_will_do = k is not None and G.weights is None
    program = {
        "c": [float(G.weight(v) / least) * scale for v in vertices.tolist()],
        "constraints": constraints,
        "integrality": 1,
        "bounds": Bounds(0, 1),
        "options": {"mip_rel_gap": 1 if any_will_do else 0},
    }
    result = solve(program, deadline)
    chosen = None if result.x is None else vertices[result.x > 0.5].tolist()
    if result.status in (OPTIMAL, INFEASIBLE) or (any_will_do and chosen):
        hook and hook(ProgramSolved(black, len(vertices), chosen))
        return chosen
    bound: Any = max(0.0, result.mip_dual_bound or 0.0) / scale * float(least)
    stop = Undecided(
        f"HiGHS gave no proof within the time limit of {deadline.seconds:g} s. "
        "Raise time_limit, or use the best set found.",
        best=set(chosen) if chosen else None,
        # Under a limit on the size, its bound says nothing about larger and lighter sets.
        lower_bound=None if k is not None else bound if G.weights else math.ceil(bound - 1e-6),
    )
    raise KeyboardInterrupt(stop) if result.get("interrupted") else stop
