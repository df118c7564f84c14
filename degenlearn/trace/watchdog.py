"""Running a learner's code: stop it if it never ends, and say where it went wrong."""

import ctypes
import os
import sysconfig
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

_NOT_THEIRS = (
    f"{Path(__file__).parents[1]}{os.sep}",
    *(sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")),
    "<frozen",
    "<class",
)


class TooSlow(BaseException):
    """Raised inside code that ran too long. ``except Exception`` does not swallow it."""


@contextmanager
def watchdog(seconds: float) -> Iterator[Callable[[], None]]:
    """Raise `TooSlow` in the body after `seconds`, on any thread and any platform.

    It lands between two Python instructions, so it waits for a long call into C to return.
    Calling what this yields starts the time afresh.
    """
    thread = ctypes.c_ulong(threading.get_ident())
    throw = ctypes.pythonapi.PyThreadState_SetAsyncExc
    finished, end = threading.Event(), time.monotonic() + seconds

    def feed() -> None:
        nonlocal end
        end = time.monotonic() + seconds

    def bark() -> None:
        # Again and again, as a bare `except:` may have swallowed it.
        while not finished.wait(max(0.25, end - time.monotonic())):
            if time.monotonic() >= end:
                throw(thread, ctypes.py_object(TooSlow))

    dog = threading.Thread(target=bark, daemon=True)
    dog.start()
    try:
        yield feed
    finally:
        finished.set()
        dog.join()


def explain(error: BaseException) -> str:
    """Say in one sentence what was raised, and at which of the learner's own lines."""
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [frame for frame in frames if not frame.filename.startswith(_NOT_THEIRS)]
    where = ""
    if theirs:
        last = theirs[-1]
        where = f" at line {last.lineno} of {last.name}" + (f" ({last.line})" if last.line else "")
    if isinstance(error, TooSlow):
        return f"It ran too long and was stopped{where}. Is there a loop that never ends?"
    return f"It raised {type(error).__name__}{where}" + (f": {error}" if str(error) else ".")
