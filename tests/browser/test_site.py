"""The course as static pages, and the command that opens it in JupyterLab."""

import os
import sys

import pytest
from harness import accessibility_faults, press, serve
from playwright.sync_api import expect

from degenlearn.cli import main
from degenlearn.course import site as builder
from degenlearn.course.lessons import find_lessons, lessons_folder


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    execute = builder.execute

    def run_some(notebook, path, variables):
        # These have every kind of widget. The others show their saved outputs, which saves minutes.
        if path.name[:2] in ("01", "09", "12"):
            execute(notebook, path, variables)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(builder, "execute", run_some)
        assert main(["site", str(folder)]) == 0
    return folder


def test_the_site(site, page):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("link", name="Degeneracy").click()
    stepper = page.locator(".degenlearn-stepper").first
    stepper.get_by_label("Predict").check()
    press(stepper, "Next step")
    stepper.locator('[data-name="A"]').click()
    press(stepper, "Continue")
    expect(stepper).to_have_attribute("data-step", "1")
    expect(page.get_by_text("Making moves needs Python")).to_be_visible()
    expect(hint := page.get_by_text("Which vertices can be first?")).to_be_hidden()
    page.get_by_text("Hint 1").first.click()
    expect(hint).to_be_visible()

    page.set_viewport_size({"width": 390, "height": 800})
    pages = sorted(site.glob("*.html"))
    assert len(pages) == len(find_lessons(lessons_folder())) + 1
    for number, path in enumerate(pages):
        page.emulate_media(color_scheme=("light", "dark")[number % 2])
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, path.name
        assert "$" not in page.locator("main").inner_text()
        assert "\\" not in "".join(page.locator("math").all_text_contents())
        assert (
            page.locator(".degenlearn-stepper").count() == page.locator(".degenlearn-film").count()
        )
        links = page.locator("a").evaluate_all("(all) => all.map((a) => a.getAttribute('href'))")
        assert all((site / link).exists() for link in links)
        assert accessibility_faults(page) == [], path.name


def test_the_lab_command_opens_a_copy_of_the_first_lesson_behind_a_token(page, tmp_path):
    command = [sys.executable, "-m", "degenlearn", "lab", str(tmp_path / "mine")]
    with serve(command, os.environ, tmp_path) as server:
        assert server["hostname"] in ("localhost", "127.0.0.1")
        url = f"http://127.0.0.1:{server['port']}/"
        assert page.request.get(f"{url}api/contents").status == 403
        page.goto(f"{url}?token={server['token']}")
        expect(page.get_by_role("heading", name="Start here")).to_be_visible()
        page.goto("about:blank")
    assert len(list((tmp_path / "mine").glob("*.ipynb"))) == 13
    assert not list((tmp_path / "jupyterlab_settings_dir").rglob("*manager*"))
