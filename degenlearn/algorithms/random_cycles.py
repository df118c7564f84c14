"""Theorem 7: an induced k-cycle in O(n) expected time, by random separation and color-coding."""

import math
from dataclasses import dataclass

import numpy as np

from degenlearn.algorithms.batches import Screen, draw_colorings, in_order
from degenlearn.algorithms.degeneracy import largest_out_degree, peel
from degenlearn.algorithms.odds import coin_bound, miss_chance
from degenlearn.algorithms.trial import trial
from degenlearn.errors import Undecided
from degenlearn.graphs.numbered import Adjacency
from degenlearn.progress import Deadline, announce, progress
from degenlearn.trace import Event, Hook, Vertices

DEFAULT_MISS = 1e-6
DEFAULT_WORK = 10**9  # Trials times vertices and edges.


@dataclass(frozen=True)
class TrialsStarted(Event):
    """Each edge points to its later end in `order`. A coin keeps a vertex with chance `keep`."""

    k: int
    d: int
    order: Vertices
    keep: float
    trials: int


@dataclass(frozen=True)
class TrialReplayed(Event):
    """The events of the trial with this number follow. Most trials are too many to report."""

    number: int


def random_cycle(
    neighbors: Adjacency,
    k: int,
    seed: int | None,
    trials: int | None,
    keep: float,
    deadline: Deadline,
    hook: Hook | None,
) -> list[int]:
    """Run trials until one reveals an induced k-cycle. If none does, raise `Undecided`."""
    order, out = peel(neighbors)
    d, rng, screen = largest_out_degree(out), np.random.default_rng(seed), Screen(out, k)
    chance = coin_bound(k, d, keep)
    trials = plan(trials, chance, size=len(out) + len(screen.heads))
    hook and hook(TrialsStarted(k, d, order, keep, trials))
    done = 0

    def replay(row: int) -> None:
        if hook:
            hook(TrialReplayed(done + row + 1))
            trial(neighbors, out, batch[row].tolist(), k, Deadline(None), hook)

    with progress("Trials", total=trials, unit_scale=True) as bar:
        while done < trials and deadline.left():
            batch = draw_colorings(rng, min(screen.batch, trials - done), len(out), k, keep)
            if done == 0:
                replay(0)
            for row in screen.promising(batch):
                if cycle := trial(neighbors, out, batch[row].tolist(), k, deadline, None):
                    for shown in (*near_misses(batch[:row], cycle), row) if hook else ():
                        if done + shown:  # The very first trial is reported already.
                            replay(shown)
                    return cycle
            done += len(batch)
            bar.update(len(batch))
    raise not_found(f"induced C{k}", done, chance)


def near_misses(failures: np.ndarray, cycle: list[int]) -> list[int]:
    """Return a trial that lost the cycle to its colors, and one that lost it to the filter."""
    kept, colorful = failures[:, cycle].all(axis=1), in_order(failures, cycle)
    rows = [*np.flatnonzero(kept & ~colorful)[:1], *np.flatnonzero(colorful)[:1]]
    return sorted(map(int, rows))


def plan(trials: int | None, chance: float, size: int) -> int:
    """Settle the number of trials, and say so if a long run has little hope."""
    affordable = max(1, DEFAULT_WORK // (size + 1))
    if trials is None:
        wanted = -math.log(DEFAULT_MISS) / chance if chance else math.inf
        trials = math.ceil(min(wanted, affordable))
    if trials >= affordable and trials * chance < 0.01:
        promise = f"one success in {1 / chance:.1e}" if chance else "nothing"
        announce(f"Running up to {trials:,} trials. The bound promises {promise}.")
    return trials


def not_found(what: str, trials: int, chance: float) -> Undecided:
    """Say that the trials failed, and how little or how much that means."""
    miss = miss_chance(chance, trials) if chance else None
    odds = "No bound on the chance of a miss is known here."
    if miss is not None:
        odds = f"If there is one, the chance of missing it was at most {max(miss, 1e-300):.3g}."
    count = "1 trial" if trials == 1 else f"{trials:,} trials"
    return Undecided(f"No {what} turned up in {count}. {odds}", miss_chance=miss)
