"""Install degenlearn into .venv beside this file, and start it.

python run.py                open the lessons in JupyterLab
python run.py test           run every check
python run.py benchmark      measure, and rewrite the results in docs/performance.md
python run.py refresh        run the lessons and save their outputs
python run.py site DIR       write the course as web pages
python run.py lab [DIR] ...  as the first, with a folder and flags for JupyterLab
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
STAMP = VENV / "degenlearn-installed"  # Written last, so an interrupted install has none.
EXTRAS = {"lab": "", "refresh": "", "site": "", "test": "test", "benchmark": "benchmark"}
CHECKS = [
    ["ruff", "check", "."],
    ["ruff", "format", "--check", "."],
    ["biome", "ci", "."],
    ["mypy"],
    ["pytest", "-n", "2", "--ignore", "tests/browser"],
    ["pytest", "-n", "2", "--dist", "loadscope", "--nbval", "--nbval-current-env", "notebooks"],
    ["pytest", "-n", "2", "-rs", "tests/browser"],
]


def fingerprint() -> str:
    """Return a text that changes whenever the installation would."""
    place = f"{ROOT} {sys.version_info[:2]}".encode()
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + place).hexdigest()


def install(extra: str) -> None:
    """Make sure that .venv has the package with this extra."""
    stamp = STAMP.read_text().split() if STAMP.exists() and PYTHON.exists() else []
    current = stamp[:1] == [fingerprint()]
    if current and (not extra or extra in stamp):
        return
    print(f"Installing into {VENV}. That takes a minute or two, once.", flush=True)
    STAMP.unlink(missing_ok=True)
    if not current:
        # Packages that were cut off half way look installed to pip, so start from nothing.
        venv.create(VENV, clear=True, with_pip=True, symlinks=os.name != "nt")
    target = f".[{extra}]" if extra else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--editable"]
    subprocess.run([*pip, target], cwd=ROOT, check=True)
    STAMP.write_text(" ".join([*(stamp if current else [fingerprint()]), extra]))


def test(environment: dict[str, str]) -> int:
    failed = []
    for tool, *arguments in CHECKS:
        print(f"\n$ {tool} {' '.join(arguments)}", flush=True)
        if subprocess.call([str(SCRIPTS / tool), *arguments], cwd=ROOT, env=environment):
            failed.append(" ".join([tool, *arguments]))
    print("\nFailed:\n  " + "\n  ".join(failed) if failed else "\nAll checks passed.")
    return 1 if failed else 0


def main(arguments: list[str]) -> int:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if not arguments or arguments[0].startswith("-"):
        arguments = ["lab", *arguments]
    command, *rest = arguments
    if command not in EXTRAS:
        sys.exit(f"There is no command {command!r}.\n\n{__doc__}")
    if tuple(sys.version_info) < (3, 11):
        sys.exit(f"degenlearn needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    try:
        install(EXTRAS[command])
    except (subprocess.CalledProcessError, OSError) as error:
        sys.exit(
            f"The installation failed: {error}\nMend the cause shown above and run this again."
        )
    environment = {**os.environ, "PATH": os.pathsep.join([str(SCRIPTS), *os.get_exec_path()])}
    if command == "test":
        return test(environment)
    if command == "benchmark":
        return subprocess.call([str(PYTHON), "-m", "benchmarks", *rest], cwd=ROOT, env=environment)
    line = [str(PYTHON), "-m", "degenlearn", *arguments]
    if os.name == "posix":
        os.execve(PYTHON, line, environment)  # So that Ctrl+C reaches JupyterLab alone.
    return subprocess.call(line, env=environment)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
