"""Makes export.csv: two weeks of made-up ten-minute records of six turbines.

The flow is that of `wakeline flow`, with the default preset and the turbulence model ishihara-qian.
The weather and the noise are seeded. Run it from the repository's root.
"""

import json
import math
import random
import subprocess
from datetime import datetime, timedelta
from pathlib import Path

FOLDER = Path("examples/records")
IDS = ["T1", "T2", "T3", "T4", "T5", "T6"]
INTENSITIES = [0.06, 0.08, 0.1]
STEPS = 14 * 144

# The faults that `wakeline observe` should find.
VANE_OFFSETS = {"T3": 12}
STOPPED = {"T5": range(600, 700)}


def solve(intensity):
    """Returns each turbine's state, by direction and speed."""
    command = (
        f"./wakeline flow --layout {FOLDER}/turbines.csv --turbine examples/windio/turbine.yaml"
        f" --turbulence ishihara-qian --ti-streamwise {intensity}"
        " --direction 0:359:1 --speed 5:11:0.5 --json"
    )
    result = json.loads(subprocess.check_output(command.split()))
    return {(case["direction_deg"], case["speed_ms"]): case["turbines"] for case in result["cases"]}


def record(turbine, step, direction, noise):
    """Returns what one turbine logs in one step."""
    running = step not in STOPPED.get(turbine["id"], ())
    power = turbine["power_w"] / 1000 * noise.gauss(1, 0.03) if running else 0
    speed = turbine["speed_ms"] * noise.gauss(1, 0.015)
    deviation = turbine["speed_ms"] * turbine["ti_streamwise"] * noise.gauss(1, 0.08)
    vane = direction + VANE_OFFSETS.get(turbine["id"], 0) + noise.gauss(0, 2)
    return f"{power:.0f},{speed:.1f},{deviation:.2f},{round(vane) % 360}"


def main():
    flows = {intensity: solve(intensity) for intensity in INTENSITIES}
    noise = random.Random(1)
    columns = ["power", "speed", "speed_std", "direction"]
    lines = [",".join(["time"] + [f"{name}_{column}" for name in IDS for column in columns])]
    direction, speed = 270.0, 8.0
    for step in range(STEPS):
        direction += noise.gauss(0.7, 4)
        speed += 0.05 * (8 - speed) + noise.gauss(0, 0.3)
        intensity = INTENSITIES[round(1 - math.cos(2 * math.pi * step / 144))]
        case = (round(noise.gauss(direction, 2)) % 360, min(11, max(5, round(2 * speed) / 2)))
        time = datetime(2024, 3, 1) + timedelta(minutes=10 * step)
        cells = [record(turbine, step, direction, noise) for turbine in flows[intensity][case]]
        lines.append(",".join([f"{time:%Y-%m-%d %H:%M}", *cells]))
    (FOLDER / "export.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
