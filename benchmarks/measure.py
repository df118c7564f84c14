"""How a benchmark is timed."""

import gc
import time
from collections.abc import Callable
from typing import Any

Row = dict[str, Any]


def best_time(call: Callable[[], Any]) -> tuple[Any, float]:
    """Return the answer and the best of up to five times. Runs stop once they total 5 seconds."""
    times: list[float] = []
    while len(times) < 5 and sum(times) < 5:
        gc.collect()
        start = time.perf_counter()
        answer = call()
        times.append(time.perf_counter() - start)
    return answer, min(times)
