"""Draw and screen many trials at once with NumPy, as nearly all of them fail."""

from itertools import chain

import numpy as np
from scipy.sparse import csr_array

from degenlearn.graphs.numbered import Adjacency

CELLS = 1_000_000  # Trials times vertices and edges in one batch.


def draw_colorings(
    rng: np.random.Generator, trials: int, n: int, k: int, keep: float
) -> np.ndarray:
    """Return one row per trial: 0 for a vertex that its coin removes, else a color from 1 to k."""
    # One number serves as coin and die: given that it is below `keep`, it is uniform there.
    chance = rng.random((trials, n))
    return ((chance * (k / keep) + 1) * (chance < keep)).astype(np.min_scalar_type(-2 * k))


def in_order(colorings: np.ndarray, cycle: list[int]) -> np.ndarray:
    """Tell for each row whether it keeps the cycle and counts round it, one way or the other."""
    colors, k = colorings[:, cycle], len(cycle)
    steps = (np.roll(colors, -1, axis=1) - colors) % k
    return np.asarray(
        colors.all(axis=1) & ((steps == 1).all(axis=1) | (steps == k - 1).all(axis=1))
    )


class Screen:
    """Discards colorings that cannot hold a colorful cycle. It never discards one that does."""

    def __init__(self, out: Adjacency, k: int) -> None:
        self.k = k
        self.tails = np.repeat(np.arange(len(out)), [len(heads) for heads in out])
        self.heads = np.fromiter(chain.from_iterable(out), int)
        n, m = len(out), len(self.heads)
        self.batch = max(1, CELLS // (n + m + 1))
        # Multiplying by one of these tells each vertex whether any of its edges is marked.
        self.at_tail = csr_array((np.ones(m, bool), (self.tails, np.arange(m))), shape=(n, m))
        self.at_head = csr_array((np.ones(m, bool), (self.heads, np.arange(m))), shape=(n, m))

    def filter(self, colorings: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return who survives the filter, and the edges that go one color up and one down.

        Each has one column per trial.
        """
        colors = np.ascontiguousarray(colorings.T)
        tails, heads = colors[self.tails], colors[self.heads]
        rise = heads - tails
        up, down = (rise == 1) | (rise == 1 - self.k), (rise == -1) | (rise == self.k - 1)
        return (colors > 0) & ~(self.at_tail @ ((heads > 0) & ~up & ~down)), up, down

    def promising(self, colorings: np.ndarray) -> list[int]:
        """Return the rows that still have k vertices after the dead ends are dropped."""
        rows = np.arange(len(colorings))
        alive, up, down = self.filter(colorings)
        for _ in range(self.k):
            live = alive[self.tails] & alive[self.heads]
            enough = live.sum(axis=0) >= self.k
            rows, up, down = rows[enough], (up & live)[:, enough], (down & live)[:, enough]
            has_next = self.at_tail @ up | self.at_head @ down
            alive = has_next & (self.at_tail @ down | self.at_head @ up)
        return list(rows[alive.sum(axis=0) >= self.k].tolist())
