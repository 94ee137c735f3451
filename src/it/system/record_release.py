"""Records what a release does, for ReleaseTest: record_release.py FOLDER CLASSPATH.

CLASSPATH has the absolute paths of the release's jars. README.md describes the folder.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

FOLDER, CLASSPATH = Path(sys.argv[1]).resolve(), sys.argv[2]
WAKELINE = ["java", "-cp", CLASSPATH, "org.wakeline.host.cli.Wakeline"]
WITH_PLAIN_PATH = {"flow", "aep", "turbulence", "report"}


def run(*command: str | Path, check: bool = True) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=FOLDER, check=check, stdout=subprocess.PIPE, text=True)


def shortened(value: Any) -> Any:
    """Cuts each list to four items, but keeps the catalogue of models whole."""
    if isinstance(value, dict):
        return {key: shortened(item) for key, item in value.items()}
    if isinstance(value, list):
        whole = all(isinstance(item, dict) and {"role", "default"} & set(item) for item in value)
        return [shortened(item) for item in (value if whole else value[:4])]
    return value


def start_of(file: Path) -> Any:
    if file.suffix == ".geojson":
        return shortened(json.loads(file.read_text()))
    return "\n".join(file.read_text().splitlines()[:4]) if file.suffix == ".csv" else ""


def record(name: str, line: str) -> dict[str, Any]:
    arguments, writes, kept = (part.strip() for part in line.partition("--out"))
    words = arguments.split()
    if words[0].endswith(".jar"):
        printed = run("java", "-cp", f"{words[0]}:{CLASSPATH}", *words[1:]).stdout
        return {"arguments": arguments, "printed": printed}
    out = Path("written", name)
    words += ["--plain"] * (words[0] in WITH_PLAIN_PATH) + ["--out", str(out)] * bool(writes)
    done = run(*WAKELINE, *words, "--json", check=False)
    files = {file.name: start_of(file) for file in sorted((FOLDER / out).glob("*"))}
    for unwanted in files.keys() - kept.split():
        (FOLDER / out / unwanted).unlink()
    if writes and not kept:
        (FOLDER / out).rmdir()
    result = shortened(json.loads(done.stdout))
    return {"arguments": arguments, "exit": done.returncode, "files": files, "result": result}


def flags_of(command: str) -> str:
    pairs = re.findall(r"^ {2,6}(?:(-\w), )?(--[\w-]+)", run(*WAKELINE, command, "-h").stdout, re.M)
    return " ".join([command, *(flag for pair in pairs for flag in pair if flag)]) + "\n"


for made in ("plugins", "results", "written"):
    shutil.rmtree(FOLDER / made, ignore_errors=True)
    (FOLDER / made).mkdir()
with tempfile.TemporaryDirectory() as classes:
    run("javac", "--release", "17", "-cp", CLASSPATH, "-d", classes, *FOLDER.rglob("*.java"))
    run("jar", "cMf", "plugins/example.jar", "-C", classes, ".", "-C", "src/main/resources", ".")
commands = re.findall(r"^  ([a-z]+) ", run(*WAKELINE, "--help").stdout, re.M)
(FOLDER / "flags.txt").write_text("".join(map(flags_of, commands)))
for entry in re.findall(r"^\w.*", (FOLDER / "commands.txt").read_text(), re.M):
    name, tolerance, line = entry.split(maxsplit=2)
    fields = {"tolerance": None if tolerance == "keys" else float(tolerance), **record(name, line)}
    lines = ",\n".join(f' "{key}": {json.dumps(value)}' for key, value in fields.items())
    (FOLDER / "results" / f"{name}.json").write_text(f"{{\n{lines}\n}}\n")
