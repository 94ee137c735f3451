"""Times Wakeline beside PyWake and FLORIS on Horns Rev, in one run, and prints the ratios."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("WAKELINE_PUBLIC_DATA", ROOT.parent / "shared/public-data"))
FARM = str(DATA / "farms/horns-rev-1.yaml")
PEERS = [sys.executable, str(Path(__file__).with_name("peers.py"))]
JAVA = ["java", "-XX:+UseParallelGC", "-XX:MaxNewSize=128m", "-Xmx512m"]
PRESETS = ("bastankhah-du", "coupled")
TIMINGS = "org.wakeline.benchmarks.FarmTimings"


def timings(command: list[str]) -> dict[str, float]:
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    print(output, end="", file=sys.stderr)
    rows = [line.split() for line in output.splitlines()]
    return {row[0]: min(float(each[1]) for each in rows if each[0] == row[0]) for row in rows}


def whole_process(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def show(what: str, value: float, target: str) -> None:
    print(f"{what:<44}{value:8.2f}   target: {target}", flush=True)


def ours(preset: str, what: str) -> dict[str, float]:
    """Each preset has its own process, as in use."""
    return timings([*JAVA, TIMINGS, FARM, preset, what])


def best_by_turns(runs: dict[str, Callable[[], float]], turns: int) -> dict[str, float]:
    """The runs take turns, so that a noisy minute hits all alike."""
    rounds = [{name: run() for name, run in runs.items()} for _ in range(turns)]
    return {name: min(each[name] for each in rounds) for name in runs}


def farm() -> None:
    def warm(preset: str) -> float:
        return ours(preset, "warm")["warm"]

    def cold(preset: str) -> float:
        return whole_process([str(ROOT / "wakeline"), "aep", FARM, "--preset", preset])

    calls = {"pywake": lambda: timings([*PEERS, "pywake", "3"])["pywake"]}
    warm_best = best_by_turns(calls | {each: partial(warm, each) for each in PRESETS}, 4)
    processes = {"pywake": lambda: whole_process([*PEERS, "pywake", "1"])}
    cold_best = best_by_turns(processes | {each: partial(cold, each) for each in PRESETS}, 5)
    autograd = timings([*PEERS, "autograd"])["autograd"]
    for preset in PRESETS:
        print(preset)
        seconds = ours(preset, "threads") | ours(preset, "gradient")
        show("PyWake's best call / warm", warm_best["pywake"] / warm_best[preset], "at least 20")
        show(
            "PyWake / Wakeline, whole processes",
            cold_best["pywake"] / cold_best[preset],
            "at least 6",
        )
        show("plain path / tabulated", seconds["plain"] / warm_best[preset], "none")
        show("one thread / two", seconds["one-thread"] / seconds["two-threads"], "at least 1.7")
        for name in ("gradient", "turbulence-gradient"):
            show(f"{name} / plain solve", seconds[name] / seconds["plain"], "at most 4")
        show("PyWake's autograd / gradient", autograd / seconds["gradient"], "at least 15")
        large = ours(preset, "scale")
        many = large["turbines-800"]
        show(
            "800 turbines, plain path / tabulated", large["turbines-800-plain"] / many, "at least 4"
        )


def others() -> None:
    default = ours("bastankhah-du", "warm")["warm"]
    show("FLORIS / default", timings([*PEERS, "floris"])["floris"] / default, "none")
    show("default / niayifar-2016", default / ours("niayifar-2016", "warm")["warm"], "at most 2")
    seconds = ours("bastankhah-du", "series")
    show(
        "a million steps on two threads / plain", seconds["million-steps"] / seconds["rose"], "none"
    )


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        command = [str(ROOT / "wakeline"), "report", FARM, "--out", folder]
        failing = ["--turbulence-class", "C", "--ti-streamwise", "0.1", "--ti-std", "0.015"]
        commands = {
            "aep": [command[0], "aep", FARM],
            "with stops": command + failing,
            "report": command,
        }
        best = best_by_turns(
            {name: partial(whole_process, each) for name, each in commands.items()}, 3
        )
        show("report / aep, whole processes", best["report"] / best["aep"], "below 20")
        show("the same with stops", best["with stops"] / best["aep"], "below 20")
        show("report.html in MB", Path(folder, "report.html").stat().st_size / 1e6, "below 10")


def steering() -> None:
    with tempfile.TemporaryDirectory() as folder:
        floris = [sys.executable, str(Path(__file__).with_name("floris_steering.py")), folder]
        tables = {name: f"{folder}/{name}.csv" for name in ("layout", "turbine", "wind")}
        plant = [part for name, path in tables.items() for part in (f"--{name}", path)] + ["--json"]
        steer = [str(ROOT / "wakeline"), "steer", *plant, "--sectors", "as-given"]
        search = [*JAVA, "org.wakeline.benchmarks.SteeringTimings", *tables.values(), "25"]
        best = best_by_turns(
            {
                "floris": lambda: timings([*floris, "2"])["floris"],
                "warm": lambda: timings(search)["warm"],
                "first": lambda: timings(search)["first"],
                "floris process": partial(whole_process, [*floris, "1"]),
                "process": partial(whole_process, steer),
            },
            3,
        )
        show("FLORIS's best call / ours, warm", best["floris"] / best["warm"], "at least 10")
        show("FLORIS's best call / our first", best["floris"] / best["first"], "none")
        show("FLORIS / Wakeline, whole processes", best["floris process"] / best["process"], "none")
        ours = json.loads(subprocess.run(steer, check=True, capture_output=True).stdout)
        score = [steer[0], "aep", *plant, "--yaw-table", f"{folder}/floris.csv"]
        theirs = json.loads(subprocess.run(score, check=True, capture_output=True).stdout)
        gain = 100 * (theirs["net_mwh"] / ours["unsteered_net_mwh"] - 1)
        show("gain of FLORIS's angles, %", gain, "none")
        show("gain of ours, %", ours["gain_percent"], "at least that")


def inside_pywake() -> None:
    seconds = timings([*PEERS, "inside-pywake"])
    for rotor in ("disc", "hub", "7-nodes"):
        show(
            f"our models / PyWake's own, {rotor}",
            seconds[f"ours-{rotor}"] / seconds[f"theirs-{rotor}"],
            "at most 2",
        )


if __name__ == "__main__":
    {
        "farm": farm,
        "others": others,
        "report": report,
        "steering": steering,
        "python": inside_pywake,
    }[sys.argv[1]]()
