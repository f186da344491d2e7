"""A real server on loopback, and Chromium where there is one."""

import contextlib
import os
import re
import shutil
import subprocess
import sys

import pytest

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextlib.contextmanager
def _serving(*options):
    command = [sys.executable, "-m", "waler", "serve", "--no-browser", "--port", "0", *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://\S+(?=/)", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.fixture(scope="session")
def server(draft):
    """The address of a server with the shipped editions."""
    with _serving() as address:
        yield address


@pytest.fixture
def serve():
    """Starts a server with options of its own, and gives its address."""
    with contextlib.ExitStack() as stack:
        yield lambda *options: stack.enter_context(_serving(*options))


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("WALER_BROWSER", ""), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        if os.environ.get("WALER_NEEDS_BROWSER"):
            pytest.fail("no Chromium was found")
        pytest.skip("the browser tests need Chromium on the path, or its path in WALER_BROWSER")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_QUIET)


@pytest.fixture
def page(browser):
    """A fresh page. A script error in it fails the test."""
    context = browser.new_context(viewport={"width": 1360, "height": 900})
    page, errors = context.new_page(), []
    page.on("pageerror", errors.append)
    yield page
    context.close()
    assert errors == []
