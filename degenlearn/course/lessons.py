"""Find the lessons, and give a learner copies that are theirs to change."""

from pathlib import Path

from degenlearn.course.ledger import Ledger, digest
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
    ledger, notes = Ledger(target, RECORD), []
    for name in _file_names(source):
        content, current = (source / name).read_bytes(), ledger.current(name)
        if current == digest(content) or ledger.ours(name):
            ledger.write(name, content)
            if current not in (None, digest(content)):
                notes.append(f"Updated {name}, which you had not changed.")
        elif ledger.written.get(name) != digest(content):
            notes.append(f"Kept your {name}. Rename it and start again to get the newer one too.")
    return notes


def _file_names(folder: Path) -> list[str]:
    files = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return sorted(
        file.as_posix()
        for file in files
        if not any(part.startswith((".", "__pycache__")) for part in file.parts)
    )
