"""Run the benchmarks, and write each table between its markers in docs/performance.md."""

import argparse
import os
import platform
import re
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path

from benchmarks import peers, scaling, stepping
from benchmarks.measure import Row
from degenlearn.atomic import write_whole
from degenlearn.views.text import table

DOCS = Path(__file__).parents[1] / "docs"


def markdown(rows: list[Row]) -> str:
    head, *body = table(rows).rows
    lines = ["| " + " | ".join(cells) + " |" for cells in [head, ["---"] * len(head), *body]]
    return "\n".join(lines)


def machine() -> str:
    packages = ", ".join(f"{name} {version(name)}" for name in ("networkx", "scipy", "igraph"))
    computer = f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}"
    return f"Measured on {computer}, with Python {platform.python_version()}, {packages}."


def publish(section: str, text: str) -> None:
    page = DOCS / "performance.md"
    between = rf"(?<=<!-- {section} -->\n).*?(?=<!-- end -->)"
    # Only once: after an empty match, a second would run on to the next section's end.
    content = re.sub(
        between, lambda _: f"\n{text}\n\n", page.read_text("utf-8"), count=1, flags=re.DOTALL
    )
    write_whole(page, content.encode())


def main() -> None:
    parser = argparse.ArgumentParser(prog="run.py benchmark", description=__doc__)
    parser.add_argument("sections", nargs="*", help="default: all")
    parser.add_argument("--quick", action="store_true", help="use small graphs and write nothing")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        pictures = Path(scratch) if options.quick else DOCS / "images"
        sections: dict[str, Callable[[float], Iterator[Row]]] = {
            "peers": peers.against_peers,
            "losses": peers.where_we_lose,
            "default": peers.the_default,
            "growth": partial(scaling.growth, picture=pictures / "growth.png"),
            "stepping": stepping.stepping,
            "recording": stepping.recording,
        }
        if unknown := set(options.sections) - set(sections):
            parser.error(f"there is no section {unknown.pop()}; choose from {', '.join(sections)}")
        for name in options.sections or sections:
            print(f"\n{name}", flush=True)
            rows = []
            for row in sections[name](0.1 if options.quick else 1):
                rows.append(row)
                print("  " + " · ".join(table([row]).rows[1]), flush=True)
            if not options.quick:  # Section by section, so that an interrupt keeps those finished.
                publish(name, markdown(rows))
                publish("machine", machine())


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        raise SystemExit("Interrupted. The sections that were finished are saved.") from None
