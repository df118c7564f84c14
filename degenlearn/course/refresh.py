"""Run a notebook and save it with fresh outputs, changing as little of the file as possible."""

import os
import re
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from degenlearn.atomic import write_whole
from degenlearn.errors import InputError

CELL_SECONDS = 600
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def refresh(path: Path) -> bool:
    """Execute the notebook at `path` in place, and return whether the file changed.

    Raises
    ------
    InputError
        If the file is no notebook or a cell fails. The file is then left as it was.
    """
    before = path.read_bytes()
    notebook = parse(before, path)
    execute(notebook, path, {})
    _tidy(notebook)
    after: bytes = (nbformat.writes(notebook) + "\n").encode()
    if path.read_bytes() != before:
        raise InputError(f"{path} was edited while it ran, so the edit is kept. Refresh it again.")
    if after != before:
        write_whole(path, after)
    return after != before


def parse(content: bytes, path: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.reads(content.decode(), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise InputError(f"{path} is not a notebook. Give a file saved by Jupyter.") from error
    return notebook


def execute(notebook: NotebookNode, path: Path, variables: dict[str, str]) -> None:
    """Run a notebook in its own folder, with some more environment variables."""
    started: list[NotebookNode] = []
    # With no folders to search, "python3" is this interpreter, whatever kernels the user has.
    kernels = KernelSpecManager(kernel_dirs=[])
    manager = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=kernels)
    client = NotebookClient(
        notebook,
        km=manager,
        timeout=CELL_SECONDS,
        startup_timeout=CELL_SECONDS,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
        on_cell_execute=lambda cell, cell_index: started.append(cell),
    )
    try:
        with TemporaryDirectory() as private:
            if os.name == "posix":  # Sockets in a private folder, in place of open ports.
                manager.transport, manager.ip = "ipc", os.path.join(private, "kernel")
            client.execute(cleanup_kc=True, env={**os.environ, **variables})
        return
    except CellExecutionError as error:
        cause = f"raised {error.ename}: {' '.join(error.evalue.split())}"
    except CellTimeoutError:
        cause = f"ran for more than {CELL_SECONDS} seconds"
    except DeadKernelError:
        cause = "crashed the kernel"
    first_line = started[-1].source.strip().splitlines()[0]
    cause = re.sub(r"\x1b\[[0-9;]*m", "", cause).rstrip(".")
    raise InputError(
        f"{path}: code cell {len(started)} ({first_line}) {cause}. "
        "The file is unchanged. Fix the cell and try again."
    )


def _tidy(notebook: NotebookNode) -> None:
    """Drop whatever differs from run to run or from machine to machine."""
    notebook.metadata.pop("widgets", None)
    notebook.metadata.kernelspec = KERNEL
    notebook.metadata.language_info.pop("version", None)
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
        for output in cell.get("outputs", []):
            # This points to a model that died with the kernel. Without it, every viewer shows
            # the picture or text saved beside it; with it, a trusted notebook shows an error.
            output.get("data", {}).pop(WIDGET_VIEW, None)
