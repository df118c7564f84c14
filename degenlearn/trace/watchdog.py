"""Running a learner's code: stop it if it never ends, and say where it went wrong."""

import ctypes
import os
import sysconfig
import threading
import traceback
from collections.abc import Iterator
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
def watchdog(seconds: float) -> Iterator[None]:
    """Raise `TooSlow` in the body after `seconds`, on any thread and any platform.

    It lands between two Python instructions, so it waits for a long call into C to return.
    """
    thread = ctypes.c_ulong(threading.get_ident())
    throw = ctypes.pythonapi.PyThreadState_SetAsyncExc
    finished = threading.Event()

    def bark() -> None:
        wait = seconds
        while not finished.wait(wait):
            throw(thread, ctypes.py_object(TooSlow))
            wait = 0.25  # Again and again, as a bare `except:` may have swallowed it.

    dog = threading.Thread(target=bark, daemon=True)
    dog.start()
    try:
        yield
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
