"""Sets Horns Rev with one complication at a time beside PyWake doing the same job, in one run."""

import json
import subprocess
import sys
import tempfile
from functools import cache

from farm import DATA, FARM, JAVA, PRESETS, ROOT, show, timings, whole_process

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
    "optimize's steps / the rose's",
)


def output_of(command: list[str]) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@cache
def ours(what: str, *job: str) -> dict[str, float]:
    return timings([*TIMINGS, what, *job])


def with_preset(preset: str, options: list[str]) -> list[str]:
    return options if "--preset" in options else [options[0], "--preset", preset, *options[1:]]


def measure(row: str, options: list[str]) -> None:
    calls = output_of([*PROJECTS, "pywake", row, "2"]).splitlines()
    theirs = min(float(line.split()[0]) for line in calls)
    their_process = whole_process([*PROJECTS, "pywake", row])
    for preset in [options[options.index("--preset") + 1]] if "--preset" in options else PRESETS:
        job = with_preset(preset, options)
        warm = ours("warm", *job)["warm"]
        process = min(whole_process([str(ROOT / "wakeline"), "aep", *job]) for _ in range(2))
        checks = ours("checks", *job)
        pace = ours("steps", *job)["steps"] / ours("steps", *with_preset(preset, [FARM]))["steps"]
        print(
            f"{row} | {preset} | {theirs / warm:.1f} | {their_process / process:.1f}"
            f" | {checks['energy']:+.4f} | {checks['intensity']:.5f}"
            f" | {checks['gradient-cost']:.1f} | {checks['gradient-error']:.2f} | {pace:.2f}",
            flush=True,
        )


def all_at_once(rows: dict[str, list[str]]) -> None:
    """A project has one wind, so the series and the grid take turns."""
    for wind in ("hours", "grid"):
        names = ("constants", wind, "two-types", "yaw", "blockage")
        summed = sum(ours("warm", *with_preset("coupled", rows[name]))["warm"] for name in names)
        job = [FARM, *(option for name in names for option in rows[name][1:])]
        show(
            f"all with {wind} / their rows summed", ours("warm", *job)["warm"] / summed, "at most 1"
        )


def others() -> None:
    rose = ours("warm", *with_preset(PRESETS[0], [FARM]))["warm"]
    plug_in = ours("warm", FARM, "--deficit", "double-gaussian")["warm"]
    show("the example plug-in / the default", plug_in / rose, "at most 3")
    for preset in PRESETS:
        seconds = ours("cluster", *with_preset(preset, [FARM]))
        show(
            f"800 turbines / 80, {preset}", seconds["copies-10"] / seconds["copies-1"], "at most 25"
        )
    show("5,000 turbines on all cores / 80 on one", ours("largest", FARM)["largest"] / rose, "none")
    steer = whole_process([str(ROOT / "wakeline"), "steer", FARM])
    show("steer on all cores, in seconds", steer, "at most 20")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        rows = json.loads(output_of([*PROJECTS, "make", folder]))
        print(" | ".join(COLUMNS))
        for name in sys.argv[1:] or [*rows, "all", "others"]:
            if name == "all":
                all_at_once(rows)
            elif name == "others":
                others()
            else:
                measure(name, rows[name])
