"""Run HiGHS so that it can be watched and interrupted.

A call into HiGHS cannot be interrupted. So a program gets one second in this process, which is
enough for most, and is then started again in a process of its own, which can be ended.
"""

import contextlib
import math
import pickle
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from scipy.optimize import OptimizeResult, milp

from degenlearn.progress import Deadline, progress

OPTIMAL, TIME_IS_UP, INFEASIBLE = 0, 1, 2
FIRST_SECONDS = 1.0
GRACE_SECONDS = 2.0  # For starting Python. HiGHS also looks at its clock only now and then.
WORKER = """
import pickle, sys
from pathlib import Path
from scipy.optimize import milp
file = Path(sys.argv[1])
file.write_bytes(pickle.dumps(milp(**pickle.loads(file.read_bytes()))))
"""


def solve(
    program: dict[str, Any], deadline: Deadline, enough: Callable[[OptimizeResult], bool] | None
) -> OptimizeResult:
    """Return ``milp(**program)``. After Ctrl+C, return the latest result, marked `interrupted`.

    With `enough`, each run gets eight times as long as the last, until one's result is enough.
    """
    short = deadline.left() <= FIRST_SECONDS + GRACE_SECONDS
    result = milp(**_limited(program, deadline.left() if short else FIRST_SECONDS))
    seconds = 1.0 if enough else math.inf
    try:
        while result.status == TIME_IS_UP and deadline.left() and not (enough and enough(result)):
            seconds *= 8
            result = _solve_apart(program, min(seconds, deadline.left())) or result
    except KeyboardInterrupt:
        result["interrupted"] = True
    if result.status not in (OPTIMAL, TIME_IS_UP, INFEASIBLE):
        raise RuntimeError(f"HiGHS failed: {result.message} Try method='minor'.")
    return result


def _limited(program: dict[str, Any], seconds: float) -> dict[str, Any]:
    return {**program, "options": {**program["options"], "time_limit": seconds}}


def _solve_apart(program: dict[str, Any], seconds: float) -> OptimizeResult | None:
    patience = Deadline(seconds + GRACE_SECONDS)
    with TemporaryDirectory() as folder, progress("HiGHS", bar_format="{desc}: {elapsed}") as bar:
        file = Path(folder) / "program"
        file.write_bytes(pickle.dumps(_limited(program, seconds)))
        command = [sys.executable, "-P", "-c", WORKER, str(file)]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as worker:
            try:
                while worker.poll() is None and patience.left():
                    with contextlib.suppress(subprocess.TimeoutExpired):
                        worker.wait(0.2)
                    bar.update()
            finally:
                worker.kill()
        if worker.returncode and patience.left():
            raise RuntimeError(f"HiGHS stopped with status {worker.returncode}. Is memory short?")
        return None if worker.returncode else pickle.loads(file.read_bytes())
