"""Runs the shell and Python blocks of each page, and checks the results that it shows.

A page's blocks follow on from each other, in one empty folder that links to a built clone.
A text block holds lines that the block before it prints. DocsTest runs the Java blocks.
"""

import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.DOTALL | re.MULTILINE)

# Each takes minutes, and other checks of CI make the same builds.
BUILDS = {
    "mvn install -DskipTests",
    "mvn -f src/it/double-gaussian package",
    "mvn -Pspark -DskipTests package",
    "pip install './src/python[pywake,floris,foxes]'",
    "pip wheel --no-deps ./src/python",
}
SEPARATOR = "-- end of a block --"


def without_builds(script):
    lines = script.splitlines()
    builds = [line for line in lines if re.match(r"(mvn|pip) ", line)]
    assert {line.split("#")[0].strip() for line in builds} <= BUILDS
    # Bash does not stop at a failure before `&&`.
    return "\n".join(line.replace(" && ", "; ") for line in lines if line not in builds)


def tracked_names():
    command = ["git", "ls-tree", "--name-only", "HEAD"]
    return subprocess.check_output(command, cwd=ROOT, text=True).splitlines()


def printed_by(command, folder):
    done = subprocess.run(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    assert done.returncode == 0, done.stdout[-4000:]
    return done.stdout.split(SEPARATOR)


def words(text):
    return {" ".join(line.split()) for line in text.splitlines()} - {"", "..."}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_blocks_run_and_print_what_the_page_shows(page, tmp_path):
    for name in tracked_names():
        (tmp_path / name).symlink_to(ROOT / name)
    blocks = BLOCK.findall(page.read_text())
    shell = [without_builds(code) for language, code in blocks if language == "sh"]
    python = [code for language, code in blocks if language == "python"]
    commands = {
        "sh": ["bash", "-e", "-c", f"\necho '{SEPARATOR}'\n".join(shell)],
        "python": [sys.executable, "-u", "-c", f"\nprint('{SEPARATOR}')\n".join(python)],
    }
    printed = {language: iter(printed_by(each, tmp_path)) for language, each in commands.items()}
    latest = ""
    for language, code in blocks:
        if language == "text":
            assert words(code) <= words(latest), latest[-4000:]
        else:
            latest = next(printed[language]) if language in printed else ""
