"""Remember what we wrote into a folder, so that we never overwrite what someone else did."""

import hashlib
import json
from pathlib import Path

from degenlearn.atomic import write_whole


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Ledger:
    """A file in `folder` that maps each name to the digest of what we last put there."""

    def __init__(self, folder: Path, name: str) -> None:
        self.folder, self.path = folder, folder / name
        try:
            self.written: dict[str, str] = dict(json.loads(self.path.read_bytes()))
        except (FileNotFoundError, TypeError, ValueError):
            self.written = {}  # Then every file counts as someone else's, which loses nothing.

    def current(self, name: str) -> str | None:
        """Return the digest of a file as it is now, or None if nothing has that name."""
        path = self.folder / name
        if path.is_file():
            return digest(path.read_bytes())
        return "not a file" if path.exists() or path.is_symlink() else None

    def ours(self, name: str) -> bool:
        """Tell whether a file is absent, or still as we wrote it."""
        return self.current(name) in (None, self.written.get(name))

    def write(self, name: str, content: bytes) -> None:
        if self.current(name) != digest(content):
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_whole(self.folder / name, content)
        self.written[name] = digest(content)
        write_whole(self.path, json.dumps(self.written, indent=1).encode())
