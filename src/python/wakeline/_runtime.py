"""Where the jars and Java are."""

import os
from pathlib import Path

JARS = Path(__file__).parent / "jars"

NO_JAVA = (
    "Wakeline needs Java 17 or later. Install it (apt-get install default-jre-headless,"
    " or conda install openjdk), or set JAVA_HOME."
)

# Short-lived arrays suit the parallel collector with a small nursery.
COLLECTOR = "-XX:+UseParallelGC -XX:MaxNewSize=128m"


def own_runtime() -> Path | None:
    """Returns the Java that the wheel carries, unless it has none or the user names another."""
    runtime = Path(__file__).parent / "runtime"
    return runtime if runtime.is_dir() and not os.environ.get("JAVA_HOME") else None


def plugin_jars() -> list[Path]:
    """Returns the jars in the folders of WAKELINE_PLUGINS."""
    jars = []
    for folder in filter(None, os.environ.get("WAKELINE_PLUGINS", "").split(os.pathsep)):
        if not Path(folder).is_dir():
            raise ValueError(f"WAKELINE_PLUGINS names {folder}, which is not a folder.")
        jars += [jar.resolve() for jar in sorted(Path(folder).glob("*.jar"))]
    return jars
