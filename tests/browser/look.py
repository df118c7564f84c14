"""Run a lesson in real JupyterLab at projector size, and save screenshots of it.

python tests/browser/look.py NOTEBOOK OUTDIR [--dark] [--steps 0,5,-1]
"""

import argparse
import sys
import tempfile
from pathlib import Path

from harness import (
    NO_BROWSER,
    Lab,
    find_browser,
    go_to_step,
    lab_server,
    launch_browser,
    watched_page,
)

OVERLAP = 40  # Pixels that one page shares with the next, so that no line is only seen cut.


def save_pages(lab, prefix):
    scroller = lab.page.locator(".jp-NotebookPanel .jp-WindowedPanel-outer")
    last_cell = lab.show_cell(len(lab.cells()) - 1)
    lab.show_cell(0)
    lab.page.wait_for_timeout(500)
    scroller.evaluate("(node) => { node.scrollTop = 0; }")
    for number in range(1, 200):
        lab.page.wait_for_timeout(400)  # Cells are rendered as they come into view.
        lab.page.screenshot(path=f"{prefix}-page-{number:02}.png")
        view = scroller.bounding_box()
        end = last_cell.bounding_box() if last_cell.count() else None
        if end and end["y"] + end["height"] <= view["y"] + view["height"] + 1:
            return number
        scroller.evaluate("(node, by) => { node.scrollTop += by; }", view["height"] - OVERLAP)
    return number


def save_steppers(lab, prefix, steps):
    number = 0
    for number, stepper in enumerate(lab.steppers(), 1):
        for step in steps:
            reached = go_to_step(stepper, step)
            lab.page.wait_for_timeout(400)  # Let transitions end.
            stepper.screenshot(path=f"{prefix}-stepper-{number}-step-{reached:03}.png")
    return number


def step_list(text):
    return [int(step) for step in text.split(",") if step]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("notebook", type=Path)
    parser.add_argument("outdir", type=Path)
    parser.add_argument("--dark", action="store_true", help="use the dark theme")
    parser.add_argument("--steps", type=step_list, default=[0, -1], help="default: 0,-1")
    options = parser.parse_args()
    if not options.notebook.is_file():
        parser.error(f"there is no file {options.notebook}")
    executable = find_browser() or sys.exit(NO_BROWSER)
    options.outdir.mkdir(parents=True, exist_ok=True)
    prefix = options.outdir / (options.notebook.stem + ("-dark" if options.dark else ""))
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home,
        lab_server(Path(home)) as server,
        launch_browser(executable) as browser,
        watched_page(browser) as (page, problems),
    ):
        lab = Lab(page, server).open(options.notebook)
        lab.set_theme(options.dark)
        lab.run_all()
        problems += lab.cell_problems()
        try:
            pages = save_pages(lab, prefix)
            steppers = save_steppers(lab, prefix, options.steps)
            print(f"Saved {pages} pages and {steppers} steppers as {prefix}-*.png")
        finally:
            print("\n".join(problems) or "No errors.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
