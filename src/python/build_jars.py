"""Builds the Java libraries, and puts their jars into the wheel."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root)
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("Building from source needs Maven 3.8 and a JDK 17 or later.")
        command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "src/python", "-am"]
        subprocess.run([*command, "package"], cwd=here.parents[1], check=True)
        for jar in [here / "target/wakeline-python.jar", *(here / "target/lib").glob("*.jar")]:
            build_data["force_include"][str(jar)] = f"wakeline/jars/{jar.name}"
