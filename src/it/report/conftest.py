"""Writes reports with the command, and opens them in headless Chromium."""

import json
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[3]
FARM = ROOT / "examples/windio/farm.yaml"


@dataclass
class Report:
    folder: Path
    json: dict
    stderr: str
    page: str = "report.html"


def wakeline(*arguments):
    done = subprocess.run(
        [ROOT / "wakeline", *arguments, "--json"], capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout), done.stderr


def write_report(folder, *arguments):
    return Report(folder, *wakeline("report", *arguments, "--out", folder))


@pytest.fixture(scope="session")
def browser():
    program = os.environ.get("WAKELINE_CHROMIUM") or shutil.which("chromium")
    assert program, "Install Chromium, or set WAKELINE_CHROMIUM to its path."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


@pytest.fixture
def open_page(browser):
    """Opens a report, and fails the test if it then logs anything or asks for any other file."""
    faults = []

    def opened(report, **options):
        url = (report.folder / report.page).as_uri()
        page = browser.new_page(offline=True, **options)
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: request.url == url or faults.append(request.url))
        page.goto(url)
        return page

    yield opened
    for context in browser.contexts:
        context.close()
    assert faults == []
