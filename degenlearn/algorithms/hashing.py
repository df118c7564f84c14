"""Families of perfect hash functions, for Theorem 8.

An (n, t)-family is a list of colorings of ``range(n)`` with t colors, such that any t of the n
get t different colors from at least one of them. The paper cites the construction of Naor,
Schulman and Srinivasan. These are simpler, and larger as functions of t.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, combinations, count
from typing import Any

import numpy as np

from degenlearn.errors import InputError
from degenlearn.graphs.checks import check_choice, check_whole

GREEDY_WORK = 5 * 10**7
Coloring = Sequence[int]


@dataclass(frozen=True)
class HashFamily:
    """Colorings that are made only as they are asked for. `size` is their number."""

    n: int
    t: int
    size: int
    construction: str
    make: Callable[[], Iterator[Coloring]]

    def __iter__(self) -> Iterator[Coloring]:
        return self.make()

    def __repr__(self) -> str:
        return f"<({self.n}, {self.t})-family of {self.size:,} colorings: {self.construction}>"


class Computed(Sequence[int]):
    """A coloring of ``range(n)`` that stores no colors, so n can be huge."""

    def __init__(self, n: int, color: Callable[[int], int]) -> None:
        self.items, self.color = range(n), color

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, x: Any) -> Any:
        return (
            list(map(self.color, self.items[x]))
            if isinstance(x, slice)
            else self.color(self.items[x])
        )


def perfect_hash_family(n: int, t: int, *, method: str = "auto") -> HashFamily:
    """Return colorings of ``range(n)`` such that one is one-to-one on any t chosen numbers.

    ``"greedy"`` gives at most about e^t·t·ln(n) colorings, but reads all C(n, t) subsets, so it
    is for small n. ``"explicit"`` serves any n. ``"auto"`` is greedy where that is quick.

    Examples
    --------
    >>> family = perfect_hash_family(4, 2)
    >>> family.size, [list(f) for f in family]
    (2, [[0, 1, 0, 1], [0, 0, 1, 1]])
    """
    n, t = check_whole(n, "n"), check_whole(t, "t", least=1)
    check_choice(method, "method", ("auto", "greedy", "explicit"))
    if n <= t or t == 1:
        return HashFamily(n, t, 1, "one is enough", lambda: iter([Computed(n, lambda x: x % t)]))
    if method == "greedy" and not greedy_is_quick(n, t):
        raise InputError(f"({n}, {t}) has too many subsets for greed. Use method='explicit'.")
    if method != "explicit" and greedy_is_quick(n, t):
        return greedy_family(n, t)
    return polynomial_family(n, t)


def greedy_is_quick(n: int, t: int) -> bool:
    if t > 20:
        return False
    subsets = math.comb(n, t)
    return bool(n <= 200 and subsets * t * min(subsets, t**t // math.factorial(t)) <= GREEDY_WORK)


@cache
def greedy_family(n: int, t: int) -> HashFamily:
    """Add colorings, each at least as good as a random one, until no subset is left."""
    subsets = np.fromiter(chain.from_iterable(combinations(range(n), t)), np.int16).reshape(-1, t)
    colorings = []
    while len(subsets):
        coloring, served = good_coloring(subsets, n, t)
        colorings.append(coloring)
        subsets = subsets[~served]
    return HashFamily(n, t, len(colorings), "greedy", lambda: iter(colorings))


def good_coloring(subsets: np.ndarray, n: int, t: int) -> tuple[Coloring, np.ndarray]:
    """Color 0, 1, ... in turn, so that the expected number of subsets served never falls."""
    # The chance that a subset's members after the j-th, colored at random, all get new colors.
    luck = np.array([math.factorial(t - 1 - j) / t ** (t - 1 - j) for j in range(t)])
    free = np.ones((len(subsets), t), bool)
    served = np.ones(len(subsets), bool)
    coloring = []
    for x in range(n):
        rows, places = np.divmod(np.flatnonzero(subsets == x), t)
        expected = (luck[places] * served[rows]) @ free[rows]
        color = int(np.argmax(expected >= expected.max() * (1 - 1e-9)))  # The first of the best.
        served[rows] &= free[rows, color]
        free[rows, color] = False
        coloring.append(color)
    return tuple(coloring), served


def interval_family(n: int, t: int) -> HashFamily:
    """Cut ``range(n)`` into t intervals in all ways."""

    def colorings() -> Iterator[Coloring]:
        for cuts in combinations(range(1, n), t - 1):
            yield [sum(cut <= x for cut in cuts) for x in range(n)]

    return HashFamily(n, t, math.comb(n - 1, t - 1), "intervals", colorings)


def polynomial_family(n: int, t: int) -> HashFamily:
    """Shrink n numbers to a few values, then color those by a small family.

    Read x in base q as a polynomial of degree below r. Two of them agree on at most r - 1 points,
    so among C(t, 2)·(r - 1) + 1 points one gives t chosen polynomials t different values.
    """
    for r in count(1):
        points = math.comb(t, 2) * (r - 1) + 1
        q = next(
            q for q in count(max(points, t + 1)) if all(q % p for p in range(2, math.isqrt(q) + 1))
        )
        if q**r >= n:
            break
    values = min(n, q)
    small = greedy_family(values, t) if greedy_is_quick(values, t) else interval_family(values, t)
    if n <= q:
        return small

    def composed(f: Coloring, point: int) -> Coloring:
        return Computed(n, lambda x: f[sum(x // q**i % q * point**i for i in range(r)) % q])

    def colorings() -> Iterator[Coloring]:
        return (composed(f, point) for f in small for point in range(points))

    return HashFamily(
        n, t, points * small.size, f"polynomials, then {small.construction}", colorings
    )
