"""Writing a file without ever leaving half of one."""

import os
import shutil
from pathlib import Path

from degenlearn.errors import InputError


def check_destination(path: object) -> Path:
    """Return `path` as a Path, if a file can be put there."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Expected a file name, not {type(path).__name__}. Pass a str or a Path.")
    target = Path(path).expanduser()
    if target.is_dir():
        raise InputError(f"{target} is a folder. Name a file inside it.")
    if not target.parent.is_dir():
        raise InputError(f"The folder {target.parent} does not exist. Make it first.")
    return target


def write_whole(path: Path, content: bytes) -> None:
    """Write a file so that an interruption leaves the old content or the new, never half."""
    path = path.resolve()
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
