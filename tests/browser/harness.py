"""Drive real JupyterLab in a real browser, with no way out to the network."""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import nbformat
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from degenlearn.course.lab import lab_command, lab_environment

PATIENCE = 120  # Seconds. A wait ends as soon as it can, so only a failure takes this long.
PROJECTOR = {"width": 1280, "height": 720}
OUTSIDE = re.compile(r"^(https?|wss?)://(?!127\.0\.0\.1[:/])")
NO_BROWSER = (
    "No Chromium or Chrome found. Install one (on Debian: apt-get install chromium), "
    "or set DEGENLEARN_BROWSER to its path."
)
NOTEBOOK = "window.jupyterapp.shell.currentWidget"
WIDGET = "application/vnd.jupyter.widget-view+json"

expect.set_options(timeout=30_000)


def find_browser():
    """Return the path of a Chromium or Chrome on this machine, or None."""
    if chosen := os.environ.get("DEGENLEARN_BROWSER"):
        return shutil.which(chosen)
    names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"]
    names += [f"/Applications/{n}.app/Contents/MacOS/{n}" for n in ("Google Chrome", "Chromium")]
    for variable in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"):
        if folder := os.environ.get(variable):
            names.append(os.path.join(folder, "Google", "Chrome", "Application", "chrome.exe"))
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def launch_browser(path):
    # Resolving no name also silences the browser's own background requests.
    flags = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=flags)
        yield browser
        browser.close()


@contextmanager
def watched_page(browser, **options):
    """Yield a projector-sized page and a list that collects script errors and outside requests."""
    problems = []

    def refuse(route):
        problems.append(f"outside request: {route.request.url}")
        route.abort()

    def on_socket(websocket):
        if OUTSIDE.match(websocket.url):
            problems.append(f"outside request: {websocket.url}")

    def on_console(message):
        # The widget manager catches what a widget throws while it renders, and only logs it.
        if message.type == "error" and not message.text.startswith("Failed to load resource"):
            problems.append(f"script error: {message.text}")

    context = browser.new_context(**{"viewport": PROJECTOR, **options})
    context.set_default_timeout(PATIENCE * 1000)
    context.route(OUTSIDE, refuse)
    page = context.new_page()
    page.on("pageerror", lambda error: problems.append(f"script error: {error.stack or error}"))
    page.on("console", on_console)
    page.on("websocket", on_socket)
    try:
        yield page, problems
    finally:
        context.close()


def private_jupyter(home):
    """Return environment variables that keep all of Jupyter's own files under `home`."""
    names = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    names += ["JUPYTERLAB_SETTINGS_DIR", "JUPYTERLAB_WORKSPACES_DIR"]
    return {name: str(home / name.lower()) for name in names}


@contextmanager
def serve(command, environment, home):
    """Run a command that starts JupyterLab, and yield its record (url, token, root_dir)."""
    environment = {**environment, **private_jupyter(home)}
    log = home / "server.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "--no-browser", "--port=0"],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        deadline = time.monotonic() + PATIENCE
        while b"is running at" not in log.read_bytes():
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"JupyterLab did not start:\n{log.read_text(errors='replace')}")
            time.sleep(0.1)
        (record,) = Path(environment["JUPYTER_RUNTIME_DIR"]).glob("jpserver-*.json")
        server = json.loads(record.read_text())
        while time.monotonic() < deadline:  # It says where it runs a moment before it listens.
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", server["port"])) == 0:
                    break
            time.sleep(0.1)
        yield server
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


def lab_server(home):
    """Serve an empty folder under `home`, with the settings that a learner's server has."""
    root = home / "root"
    root.mkdir()
    flags = ["--ip=127.0.0.1", "--LabApp.expose_app_in_browser=True"]
    return serve(lab_command(root, None, flags), lab_environment(), home)


class Lab:
    """One browser tab of JupyterLab. `page` is the Playwright page; `path` the open notebook."""

    def __init__(self, page, server):
        self.page = page
        self.server = server
        self.path = None

    def open(self, notebook):
        """Open a copy of a notebook file, or a new notebook with a list of code cells."""
        name = secrets.token_hex(4)
        folder = Path(self.server["root_dir"]) / name
        folder.mkdir()
        if isinstance(notebook, list):
            self.path = folder / "scratch.ipynb"
            cells = [nbformat.v4.new_code_cell(code) for code in notebook]
            metadata = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
            nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=metadata), self.path)
        else:
            self.path = Path(shutil.copy(notebook, folder))
        # A workspace of its own keeps the notebooks of earlier tests from reopening.
        url, token = self.server["url"], self.server["token"]
        self.page.goto(f"{url}lab/workspaces/{name}/tree/{name}/{self.path.name}?token={token}")
        self.wait_for_kernel()
        self.page.evaluate("window.jupyterapp.shell.collapseLeft()")
        self.page.locator("#jupyterlab-splash").wait_for(state="detached")
        return self

    def run(self, notebook):
        """Open a notebook and run it, failing if a cell raises or writes to stderr."""
        self.open(notebook).run_all()
        problems = self.cell_problems()
        assert not problems, "\n".join(problems)
        return self

    def wait_for_kernel(self):
        """Wait until the kernel is connected and idle. Before that, Run All does nothing."""
        self.page.wait_for_function(
            """() => {
              const panel = window.jupyterapp?.shell.currentWidget;
              const kernel = panel?.sessionContext?.session?.kernel;
              return kernel?.connectionStatus === "connected" && kernel.status === "idle";
            }""",
            polling=100,
        )

    def command(self, name, **arguments):
        """Run a JupyterLab command, such as "docmanager:save", and wait for it to end."""
        self.page.evaluate(
            """([name, args, seconds]) => new Promise((resolve, reject) => {
              setTimeout(() => reject(new Error(`${name} did not end`)), seconds * 1000);
              window.jupyterapp.commands.execute(name, args).then(() => resolve(), reject);
            })""",
            [name, arguments, 3 * PATIENCE],
        )

    def run_all(self):
        self.command("notebook:run-all-cells")
        self.wait_for_kernel()
        self.page.wait_for_function(
            """() => ![...document.querySelectorAll(".jp-OutputArea-output")].some(
              (output) => output.textContent === "Loading widget...")""",
            polling=100,
        )

    def cells(self):
        """Return the cells as they would be saved. The page may hold only those in view."""
        return self.page.evaluate(f"{NOTEBOOK}.content.model.toJSON().cells")

    def cell_problems(self):
        """Describe every exception and everything written to stderr."""
        problems = []
        for index, cell in enumerate(self.cells()):
            for output in cell.get("outputs", []):
                if output["output_type"] == "error":
                    problems.append(f"cell {index} raised {output['ename']}: {output['evalue']}")
                elif output.get("name") == "stderr":
                    problems.append(f"cell {index} wrote to stderr: {''.join(output['text'])}")
        return problems

    def show_cell(self, index):
        """Scroll to a cell, which makes JupyterLab render it, and return its locator."""
        self.page.evaluate(f"(i) => {NOTEBOOK}.content.scrollToItem(i, 'start')", index)
        return self.page.locator(f'.jp-Notebook .jp-Cell[data-windowed-list-index="{index}"]')

    def steppers(self):
        """Yield every stepper in the notebook, each scrolled into view."""
        for index, cell in enumerate(self.cells()):
            if any(WIDGET in output.get("data", {}) for output in cell.get("outputs", [])):
                shown = self.show_cell(index)
                shown.locator(".jp-OutputArea-output .lm-Widget").first.wait_for(state="attached")
                self.page.wait_for_timeout(300)  # Nothing signals that nested views are drawn.
                for stepper in shown.locator(".degenlearn-stepper:visible").all():
                    stepper.evaluate("(node) => node.scrollIntoView({ block: 'center' })")
                    yield stepper

    def set_theme(self, dark):
        theme = "JupyterLab Dark" if dark else "JupyterLab Light"
        if self.page.locator("body").get_attribute("data-jp-theme-name") != theme:
            self.command("apputils:change-theme", theme=theme)
            self.page.locator(f'body[data-jp-theme-name="{theme}"]').wait_for(state="attached")
            self.page.locator("#jupyterlab-splash").wait_for(state="detached")

    def close(self):
        """Shut the kernels down and forget changed settings, as the next test shares the server."""
        self.page.goto("about:blank")
        sessions = f"{self.server['url']}api/sessions"
        headers = {"Authorization": f"token {self.server['token']}"}
        for session in self.page.request.get(sessions, headers=headers).json():
            self.page.request.delete(f"{sessions}/{session['id']}", headers=headers)
        home = Path(self.server["root_dir"]).parent
        shutil.rmtree(private_jupyter(home)["JUPYTERLAB_SETTINGS_DIR"], ignore_errors=True)


def go_to_step(stepper, step):
    """Move a stepper with its slider. A negative step counts from the end."""
    slider = stepper.get_by_role("slider", name="Step", exact=True)
    last = int(slider.get_attribute("max"))
    step = max(0, last + 1 + step) if step < 0 else min(step, last)
    slider.fill(str(step))
    expect(stepper).to_have_attribute("data-step", str(step))
    return step


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def accessibility_faults(page, within=None):
    """Return the serious and critical violations that axe-core finds."""
    # Preloading would have axe fetch the style sheets itself, which a page from a file may not do.
    options = {"preload": False, "resultTypes": ["violations"]}
    found = Axe().run(page, context=within, options=options).response["violations"]
    return [
        (fault["id"], fault["nodes"][0]["html"][:200])
        for fault in found
        if fault["impact"] in ("serious", "critical")
    ]
