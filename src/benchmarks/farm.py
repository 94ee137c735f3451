"""Times Wakeline beside PyWake and FLORIS on Horns Rev, in one run, and prints the ratios."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("WAKELINE_PUBLIC_DATA", ROOT.parent / "shared/public-data"))
FARM = str(DATA / "farms/horns-rev-1.yaml")
PEERS = [sys.executable, str(Path(__file__).with_name("peers.py"))]
JAVA = ["java", "-XX:+UseParallelGC", "-XX:MaxNewSize=128m", "-Xmx512m"]
TIMINGS = "org.wakeline.benchmarks.FarmTimings"


def timings(command: list[str]) -> dict[str, float]:
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    print(output, end="", file=sys.stderr)
    rows = [line.split() for line in output.splitlines()]
    return {row[0]: min(float(each[1]) for each in rows if each[0] == row[0]) for row in rows}


def whole_process(command: list[str]) -> float:
    def once() -> float:
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        return time.perf_counter() - start

    return min(once() for _ in range(3))


def show(what: str, value: float, target: str) -> None:
    print(f"{what:<44}{value:8.2f}   target: {target}", flush=True)


def farm() -> None:
    seconds = timings([*PEERS, "pywake", "3"]) | timings([*JAVA, TIMINGS, FARM])
    seconds |= timings([*JAVA, "-Dpreset=niayifar-2016", TIMINGS, FARM]) | timings(
        [*PEERS, "floris"]
    )
    ours = seconds["default"]
    show("PyWake, best of three / warm", seconds["pywake"] / ours, "at least 10")
    show("PyWake, first call / warm", seconds["pywake-first"] / ours, "none")
    show("FLORIS / warm", seconds["floris"] / ours, "none")
    show("one thread / two", ours / seconds["default-2-threads"], "at least 1.7")
    show("the same for two separate runs", 2 * ours / seconds["two-at-once"], "none")
    show("default / niayifar-2016", ours / seconds["niayifar-2016"], "at most 2")
    cold = whole_process([str(ROOT / "wakeline"), "aep", FARM])
    show(
        "PyWake / Wakeline, whole processes",
        whole_process([*PEERS, "pywake", "1"]) / cold,
        "at least 2",
    )
    large = timings([*JAVA, TIMINGS, FARM, "scale"])
    show("800 turbines / 80", large["turbines-800"] / large["turbines-80"], "at most 100")
    show(
        "a million steps on two threads / 80", large["million-steps"] / large["turbines-80"], "none"
    )


def coupled() -> None:
    """Each preset has its own process, as in use. They take turns, so that noise hits both."""

    def warm(preset: str) -> float:
        return timings([*JAVA, f"-Dpreset={preset}", TIMINGS, FARM])[preset]

    def cold(preset: str) -> float:
        return whole_process([str(ROOT / "wakeline"), "aep", FARM, "--preset", preset])

    for name, seconds, target in (("warm", warm, 1.2), ("whole processes", cold, 1.5)):
        ratios = [seconds("coupled") / seconds("bastankhah-du") for _ in range(7)]
        show(f"coupled / default, {name}", statistics.median(ratios), f"at most {target}")


def inside_pywake() -> None:
    seconds = timings([*PEERS, "inside-pywake"])
    for rotor in ("disc", "hub", "7-nodes"):
        show(
            f"our models / PyWake's own, {rotor}",
            seconds[f"ours-{rotor}"] / seconds[f"theirs-{rotor}"],
            "at most 2",
        )


if __name__ == "__main__":
    {"farm": farm, "coupled": coupled, "python": inside_pywake}[sys.argv[1]]()
