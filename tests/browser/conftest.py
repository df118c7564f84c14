"""Fixtures: `page` for exported files, `lab` for notebooks.

Both fail the test on a script error, or on a request to any host but 127.0.0.1.
"""

import os

import pytest
from harness import NO_BROWSER, Lab, find_browser, lab_server, launch_browser, watched_page


@pytest.fixture(scope="session")
def browser():
    path = find_browser()
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_BROWSER)
    with launch_browser(path) as browser:
        yield browser


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    with lab_server(tmp_path_factory.mktemp("jupyter")) as server:
        yield server


@pytest.fixture
def page(browser):
    with watched_page(browser) as (page, problems):
        yield page
    assert not problems, "\n".join(problems)


@pytest.fixture
def lab(page, server):
    lab = Lab(page, server)
    yield lab
    lab.close()
