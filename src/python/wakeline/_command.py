"""The command wakeline, which starts Java as the launcher of the zip does."""

import os
import re
import shlex
import shutil
import signal
import subprocess
import sys

from wakeline import _runtime

# Java's own warnings would go to standard output, among the results.
_LOGGING = ["-Xlog:all=off:stdout", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr"]
_OPTIONS = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def main() -> int:
    home = _runtime.own_runtime() or os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    try:
        if java is None:
            raise ValueError(_runtime.NO_JAVA)
        jars = [_runtime.JARS / "*", *_runtime.plugin_jars()]
    except ValueError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    command = [
        java,
        *_LOGGING,
        *_collector(),
        f"-Dwakeline.terminal={str(sys.stderr.isatty()).lower()}",
        *shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix"),
        *("-cp", os.pathsep.join(map(str, jars)), "org.wakeline.host.cli.Wakeline"),
        *sys.argv[1:],
    ]
    if os.name != "posix":
        # Ctrl-C is Java's to act on, and only POSIX can hand it the whole process.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.run(command, check=False).returncode
    # In the C locale, Java cannot open a file whose name is not ASCII.
    locales = [os.environ.get(name) for name in ("LC_ALL", "LC_CTYPE", "LANG")]
    if next(filter(None, locales), "C") in ("C", "POSIX"):
        os.environ["LC_ALL"] = "C.UTF-8"
    os.execv(java, command)


def _collector() -> list[str]:
    """The nursery's cap could fill a small heap, so it is left out where the user sizes one."""
    given = " ".join(os.environ.get(name, "") for name in _OPTIONS)
    if re.search(r"\+Use\w*GC", given):
        return []
    options = _runtime.COLLECTOR.split()
    return options[:1] if re.search("-Xm[xn]|MaxHeapSize|MaxRAM|NewSize", given) else options
