"""Times Wakeline beside PyWake and FLORIS on Horns Rev, in one run, and prints the ratios."""

import os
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

    return min(once() for _ in range(5))


def show(what: str, value: float, target: str) -> None:
    print(f"{what:<44}{value:8.2f}   target: {target}", flush=True)


def ours(preset: str, what: str) -> dict[str, float]:
    """Each preset has its own process, as in use."""
    return timings([*JAVA, TIMINGS, FARM, preset, what])


def farm() -> None:
    pywake = timings([*PEERS, "pywake", "5"])["pywake"]
    pywake_cold = whole_process([*PEERS, "pywake", "1"])
    autograd = timings([*PEERS, "autograd"])["autograd"]
    for preset in ("bastankhah-du", "coupled"):
        print(preset)
        seconds = ours(preset, "warm") | ours(preset, "gradient")
        cold = whole_process([str(ROOT / "wakeline"), "aep", FARM, "--preset", preset])
        show("PyWake's best call / warm", pywake / seconds["warm"], "at least 20")
        show("PyWake / Wakeline, whole processes", pywake_cold / cold, "at least 6")
        show("plain path / separated", seconds["plain"] / seconds["warm"], "none")
        show("one thread / two", seconds["warm"] / seconds["two-threads"], "at least 1.7")
        for name in ("gradient", "turbulence-gradient"):
            show(f"{name} / plain solve", seconds[name] / seconds["plain"], "at most 4")
        show("PyWake's autograd / gradient", autograd / seconds["gradient"], "at least 15")
        large = ours(preset, "scale")
        many = large["turbines-800"]
        show(
            "800 turbines, plain path / separated", large["turbines-800-plain"] / many, "at least 4"
        )
        show("800 turbines / 80", many / large["turbines-80"], "at most 100")


def others() -> None:
    default = ours("bastankhah-du", "warm")["warm"]
    show("FLORIS / default", timings([*PEERS, "floris"])["floris"] / default, "none")
    show("default / niayifar-2016", default / ours("niayifar-2016", "warm")["warm"], "at most 2")
    seconds = ours("bastankhah-du", "series")
    show(
        "a million steps on two threads / plain", seconds["million-steps"] / seconds["rose"], "none"
    )


def inside_pywake() -> None:
    seconds = timings([*PEERS, "inside-pywake"])
    for rotor in ("disc", "hub", "7-nodes"):
        show(
            f"our models / PyWake's own, {rotor}",
            seconds[f"ours-{rotor}"] / seconds[f"theirs-{rotor}"],
            "at most 2",
        )


if __name__ == "__main__":
    {"farm": farm, "others": others, "python": inside_pywake}[sys.argv[1]]()
