"""Builds the Java libraries and a runtime for them, and puts both into the wheel."""

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root)
        home = os.environ.get("JAVA_HOME")
        maven, java = shutil.which("mvn"), shutil.which("java", path=home and f"{home}/bin")
        if maven is None or java is None:
            raise RuntimeError("Building from source needs Maven 3.8 and a JDK 17 or later.")
        command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "src/python", "-am"]
        subprocess.run([*command, "package"], cwd=here.parents[1], check=True)
        for jar in [here / "target/wakeline-python.jar", *(here / "target/lib").glob("*.jar")]:
            build_data["force_include"][str(jar)] = f"wakeline/jars/{jar.name}"

        runtime = here / "target/runtime"
        link = [java, str(here.parent / "distribution/java/LinkRuntime.java"), str(runtime)]
        if subprocess.run(link, check=False).returncode != 0:
            self.app.display_warning("This JDK cannot link a runtime, so the wheel will need Java.")
            return
        build_data["force_include"][str(runtime)] = "wakeline/runtime"
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
