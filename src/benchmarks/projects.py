"""Sets Horns Rev with one complication at a time beside PyWake doing the same job, in one run."""

import json
import subprocess
import sys
import tempfile

from farm import DATA, JAVA, PRESETS, ROOT, timings, whole_process

# It makes the inputs of each row, and times PyWake on them.
PROJECTS = [sys.executable, str(DATA.parent / "real-projects/projects.py")]
TIMINGS = [*JAVA, "org.wakeline.benchmarks.ProjectTimings"]
COLUMNS = (
    "row",
    "preset",
    "PyWake / ours, warm",
    "as whole processes",
    "energy less plain, %",
    "largest intensity less plain",
    "gradient / solve",
    "gradient's error, %",
)


def output_of(command: list[str]) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def measure(row: str, options: list[str]) -> None:
    calls = output_of([*PROJECTS, "pywake", row, "2"]).splitlines()
    theirs = min(float(line.split()[0]) for line in calls)
    their_process = whole_process([*PROJECTS, "pywake", row])
    own = "--preset" in options
    for preset in [options[options.index("--preset") + 1]] if own else PRESETS:
        job = options if own else [options[0], "--preset", preset, *options[1:]]
        warm = timings([*TIMINGS, "warm", *job])["warm"]
        process = min(whole_process([str(ROOT / "wakeline"), "aep", *job]) for _ in range(2))
        checks = timings([*TIMINGS, "checks", *job])
        print(
            f"{row} | {preset} | {theirs / warm:.1f} | {their_process / process:.1f}"
            f" | {checks['energy']:+.4f} | {checks['intensity']:.5f}"
            f" | {checks['gradient-cost']:.1f} | {checks['gradient-error']:.2f}",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        rows = json.loads(output_of([*PROJECTS, "make", folder]))
        print(" | ".join(COLUMNS))
        for name in sys.argv[1:] or rows:
            measure(name, rows[name])
