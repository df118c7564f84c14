"""The `degenlearn` command."""

import argparse
import sys
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from degenlearn.course.lab import start_lab
from degenlearn.course.lessons import (
    copy_lessons,
    default_copies_folder,
    find_lessons,
    is_clone,
    lessons_folder,
)
from degenlearn.errors import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    ours, flags = _split_lab_flags(list(sys.argv[1:] if arguments is None else arguments))
    options = _parser().parse_args(ours)
    try:
        if options.command == "lab":
            return _lab(options.directory or default_copies_folder(), flags)
        if options.command == "refresh":
            return _refresh(options.notebooks)
        return _site(options.directory, options.notebooks)
    except (InputError, OSError) as error:
        return _complain(error)
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="degenlearn", description="Interactive lessons on degenerate graphs."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    lab = commands.add_parser(
        "lab",
        help="copy the lessons to a folder and open them in JupyterLab",
        usage="degenlearn lab [DIR] [JupyterLab flags]",
        epilog="A copy that you have changed is never overwritten. "
        "Flags after DIR go to JupyterLab, as in --port 9000 --no-browser.",
    )
    lab.add_argument("directory", metavar="DIR", type=Path, nargs="?", help="default: my-lessons")
    refresh = commands.add_parser("refresh", help="run notebooks and save their outputs in place")
    refresh.add_argument(
        "notebooks", metavar="NOTEBOOK", type=Path, nargs="*", help="in a clone, default: all"
    )
    site = commands.add_parser("site", help="write the lessons as web pages")
    site.add_argument("directory", metavar="DIR", type=Path)
    site.add_argument("notebooks", metavar="NOTEBOOK", type=Path, nargs="*", help="default: all")
    return parser


def _split_lab_flags(arguments: list[str]) -> tuple[list[str], list[str]]:
    """Cut at the first flag for JupyterLab: argparse would take the 9000 in --port 9000 for DIR."""
    if arguments[:1] == ["lab"]:
        for index, argument in enumerate(arguments):
            if argument.startswith("-") and argument not in ("-h", "--help"):
                return arguments[:index], arguments[index:]
    return arguments, []


def _lab(directory: Path, flags: list[str]) -> int:
    for previous, flag in pairwise(flags):
        takes_no_value = previous in ("--no-browser", "--allow-root", "--debug")
        if not flag.startswith("-") and (takes_no_value or "=" in previous):
            raise InputError(f"Put the folder before the flags: degenlearn lab {flag} {previous}")
    first = find_lessons(lessons_folder())[0]
    for note in copy_lessons(lessons_folder(), directory):
        print(note)
    print(f"Your lessons are in {directory.resolve()}. To stop JupyterLab, press Ctrl+C twice.")
    return start_lab(directory, first.name, flags)


def _refresh(notebooks: list[Path]) -> int:
    from degenlearn.course.refresh import refresh  # Slow to import, and `lab` does not need it.

    if not notebooks and not is_clone():
        raise InputError("Name the notebooks to refresh: degenlearn refresh NOTEBOOK...")
    status = 0
    for path in notebooks or find_lessons(lessons_folder()):
        try:
            print(f"{path}: {'refreshed' if refresh(path) else 'already up to date'}", flush=True)
        except (InputError, OSError) as error:
            status = _complain(error)
    return status


def _site(directory: Path, notebooks: list[Path]) -> int:
    from degenlearn.course.site import build_site

    build_site(directory, notebooks or find_lessons(lessons_folder()))
    print(f"Open {directory.resolve() / 'index.html'} in a browser.")
    return 0


def _complain(error: Exception) -> int:
    if isinstance(error, OSError) and error.filename:
        message = f"Cannot use {error.filename}: {error.strerror}. Check the path."
    else:
        message = str(error)
    print(f"degenlearn: {message}", file=sys.stderr)
    return 1
