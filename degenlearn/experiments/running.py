"""Run the cases of an experiment, here or on any executor."""

from collections.abc import Callable, Iterable
from concurrent.futures import Executor, Future
from typing import Any, TypeVar

from degenlearn.errors import InputError
from degenlearn.progress import announce, progress

T = TypeVar("T")


def sweep(
    fn: Callable[[Any], T], cases: Iterable[Any], *, executor: Executor | None = None
) -> list[T]:
    """Return ``[fn(case) for case in cases]``, with a progress bar.

    An interrupt ends it early: it says so, and returns the results so far. For an executor that
    uses other processes, `fn` must be picklable. Give each case its own seed, and every executor
    gives the same results.

    Examples
    --------
    >>> sweep(abs, [-1, 2])
    [1, 2]
    """
    if executor is not None and not hasattr(executor, "submit"):
        raise InputError("executor has no submit method. Pass a concurrent.futures executor.")
    listed, results = list(cases), []
    futures: list[Future[T]] = []
    try:
        futures += (executor.submit(fn, case) for case in listed) if executor else ()
        for i in progress("Experiment", range(len(listed)), unit=" cases"):
            results.append(futures[i].result() if executor else fn(listed[i]))
    except KeyboardInterrupt:
        announce(f"Interrupted. Keeping {len(results)} of {len(listed)} results.")
    finally:
        for future in futures:
            future.cancel()
    return results
