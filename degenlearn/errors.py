"""The two ways in which a call can end without an answer."""

from collections.abc import Hashable


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the cure."""


class Undecided(Exception):
    """A search ran out of time or trials. That proves nothing, so it is never ``None``.

    Attributes
    ----------
    best : set or None
        The best dominating set found so far. It may have more than k vertices.
    lower_bound : float or None
        No dominating set is smaller (with weights: lighter) than this.
    miss_chance : float or None
        If what was sought exists, the trials missed it with at most this probability.
    """

    def __init__(
        self,
        message: str,
        *,
        best: set[Hashable] | None = None,
        lower_bound: float | None = None,
        miss_chance: float | None = None,
    ) -> None:
        super().__init__(message)
        self.best = best
        self.lower_bound = lower_bound
        self.miss_chance = miss_chance
