"""The wheel needs neither Java nor fonts."""

import os
import subprocess
import sys
from pathlib import Path

from conftest import command


def test_python_needs_no_java(tmp_path):
    code = (
        "import jpype, wakeline; wakeline.models();"
        "print(jpype.JClass('java.lang.System').getProperty('java.home'))"
    )
    bare = {"PATH": str(tmp_path), "PYTHONPATH": os.environ.get("PYTHONPATH", "")}
    done = subprocess.run([sys.executable, "-c", code], env=bare, check=True, capture_output=True)
    assert Path(done.stdout.decode().strip()).parts[-2:] == ("wakeline", "runtime")


def test_the_command_draws_without_java_or_fonts(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    bare = {
        "PATH": str(tmp_path),
        "FONTCONFIG_FILE": str(tmp_path / "fonts.conf"),
        # Java remembers the fonts that it has seen in the home folder.
        "JAVA_OPTS": f"-Duser.home={tmp_path}",
    }
    command("wake", "--case", "NBL-3", "--out", tmp_path / "ünï", env=bare)
    assert (tmp_path / "ünï/overview.png").read_bytes().startswith(b"\x89PNG")


def test_a_java_that_the_user_names_wins(tmp_path):
    java = tmp_path / "bin/java"
    java.parent.mkdir()
    java.write_text('#!/bin/sh\necho \'{"java": "named"}\'\n')
    java.chmod(0o755)
    assert command("models", env={"JAVA_HOME": str(tmp_path)}) == {"java": "named"}
