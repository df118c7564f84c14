"""Find the lessons, and give a learner copies that are theirs to change."""

import hashlib
import json
import shutil
from pathlib import Path

from degenlearn.errors import InputError

PACKAGE = Path(__file__).resolve().parent.parent
RECORD = ".degenlearn-copies.json"  # What each copy held when it was made.


def is_clone() -> bool:
    """Tell a checkout from an installed wheel, which has the lessons inside the package."""
    return not (PACKAGE / "notebooks").is_dir()


def lessons_folder() -> Path:
    """Return the folder of the original lessons."""
    return (PACKAGE.parent if is_clone() else PACKAGE) / "notebooks"


def default_copies_folder() -> Path:
    """Return where a learner's copies go when no folder is named."""
    return (PACKAGE.parent if is_clone() else Path.cwd()) / "my-lessons"


def find_lessons(folder: Path) -> list[Path]:
    """Return the notebooks in `folder`, in the order of the course."""
    lessons = sorted(folder.glob("*.ipynb"))
    if not lessons:
        raise InputError(f"There are no lessons in {folder}. Restore them, or install again.")
    return lessons


def copy_lessons(source: Path, target: Path) -> list[str]:
    """Copy the lessons and the files beside them, and return a note on each that needs one.

    A copy that is still as it was made follows a newer original. Any other file is left alone.
    """
    if target.resolve().is_relative_to(source.resolve()):
        raise InputError(f"{source} holds the original lessons. Choose a folder outside it.")
    if target.exists() and not target.is_dir():
        raise InputError(f"{target} is a file. Name a folder for the lessons.")
    target.mkdir(parents=True, exist_ok=True)
    made = _read_record(target / RECORD)
    notes = []
    for name in _file_names(source):
        copy, content = target / name, (source / name).read_bytes()
        newest = _digest(content)
        current = _digest(copy.read_bytes()) if copy.is_file() else None
        if current == newest:
            made[name] = newest
        elif current is None or current == made.get(name):
            copy.parent.mkdir(parents=True, exist_ok=True)
            write_whole(copy, content)
            made[name] = newest
            if current:
                notes.append(f"Updated {name}, which you had not changed.")
        elif made.get(name) != newest:
            notes.append(f"Kept your {name}. Rename it and start again to get the newer one too.")
    write_whole(target / RECORD, json.dumps(made, indent=1).encode())
    return notes


def write_whole(path: Path, content: bytes) -> None:
    """Write a file so that an interruption leaves the old content or the new, never half."""
    path = path.resolve()
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.write_bytes(content)
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _file_names(folder: Path) -> list[str]:
    files = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return sorted(
        file.as_posix()
        for file in files
        if not any(part.startswith((".", "__pycache__")) for part in file.parts)
    )


def _read_record(path: Path) -> dict[str, str]:
    # Without a readable record every copy counts as changed, which loses nothing.
    try:
        return dict(json.loads(path.read_bytes()))
    except (FileNotFoundError, TypeError, ValueError):
        return {}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
