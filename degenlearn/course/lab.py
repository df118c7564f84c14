"""Start JupyterLab on a learner's copies of the lessons."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

# New defaults for this server alone. Without saved widget state, a lesson that was run, saved and
# reopened says "model not found" where each stepper was.
SETTINGS = Path(__file__).parent / "jupyter"


def lab_environment() -> dict[str, str]:
    """Return environment variables that add our defaults and leave the user's files alone."""
    config_path = [*filter(None, [os.environ.get("JUPYTER_CONFIG_PATH")]), str(SETTINGS)]
    return {
        # A "python3" kernel registered for the whole account may not have degenlearn.
        "JUPYTER_PREFER_ENV_PATH": "1",
        **os.environ,
        "JUPYTER_CONFIG_PATH": os.pathsep.join(config_path),
    }


def lab_command(directory: Path, first: str | None, flags: Sequence[str]) -> list[str]:
    """Return the command that serves `directory`, opening the notebook named `first`."""
    defaults = {
        "--ServerApp.root_dir": str(directory.resolve()),
        # The default extension manager asks a package index for its catalog.
        "--LabApp.extension_manager": "readonly",
    }
    if first:
        defaults["--LabApp.default_url"] = f"/lab/tree/{quote(first)}"
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in flags:
        defaults["--ServerApp.allow_root"] = "True"
    # Jupyter refuses an option that is given twice, so the user's replaces ours.
    given = {flag.partition("=")[0] for flag in flags}
    ours = [f"{name}={value}" for name, value in defaults.items() if name not in given]
    return [sys.executable, "-m", "jupyterlab", *ours, *flags]


def start_lab(directory: Path, first: str | None, flags: Sequence[str]) -> int:
    """Run JupyterLab until the user stops it, and return its exit status."""
    command = lab_command(directory, first, flags)
    sys.stdout.flush()
    if os.name == "posix":
        # Become the server, so that Ctrl+C and a service manager's signals reach it directly.
        os.execve(sys.executable, command, lab_environment())
    server = subprocess.Popen(command, env=lab_environment())
    while True:
        try:
            return server.wait()
        except KeyboardInterrupt:
            continue  # The server got the same Ctrl+C and is shutting down its kernels.
