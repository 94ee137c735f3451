"""Optimises IEA 37 case 1 with three seeds, and checks each layout without Wakeline's code."""

import argparse
import itertools
import json
import math
import statistics
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DIAMETER = 130.0
# By count of turbines: the file, the boundary's radius in m, and the target in MWh.
CASES = {
    16: ("windio/wind_energy_system/IEA37_case_study_1_2_wind_energy_system.yaml", 1300, 423_000),
    36: ("farms/iea37-36.yaml", 2000, 883_000),
    64: ("farms/iea37-64.yaml", 3000, 1_555_000),
}
ROSE_PER_MILLE = (25, 24, 29, 36, 63, 65, 100, 122, 63, 38, 39, 83, 213, 46, 32, 22)

Point = tuple[float, float]


def energy_mwh(points: list[Point]) -> float:
    """The case study's own formulas."""
    total = 0.0
    for sector, frequency in enumerate(ROSE_PER_MILLE):
        sine, cosine = math.sin(sector * math.pi / 8), math.cos(sector * math.pi / 8)
        for east, north in points:
            squares = 0.0
            for other_east, other_north in points:
                x = (other_east - east) * sine + (other_north - north) * cosine
                y = (other_east - east) * cosine - (other_north - north) * sine
                if x > 0:
                    sigma = 0.0324555 * x / DIAMETER + 1 / math.sqrt(8)
                    centre = 1 - math.sqrt(1 - 1 / (9 * sigma**2))
                    squares += (centre * math.exp(-0.5 * (y / DIAMETER / sigma) ** 2)) ** 2
            speed = 9.8 * (1 - math.sqrt(squares))
            total += frequency / 1000 * 8760 * 3.35 * (max(0, speed - 4) / 5.8) ** 3
    return total


def optimise(options: argparse.Namespace, count: int, seed: int) -> float:
    file, radius, _ = CASES[count]
    command = [options.wakeline, "optimize", str(options.data / file), "--preset", "iea37"]
    command += ["--min-spacing", "2", "--seed", str(seed), "--time-limit", options.seconds]
    done = subprocess.run([*command, "--json"], check=True, capture_output=True)
    result = json.loads(done.stdout)
    points = list(zip(result["x_m"], result["y_m"], strict=True))
    outside = max(math.hypot(*point) for point in points) - radius
    crowded = 2 * DIAMETER - min(math.dist(a, b) for a, b in itertools.combinations(points, 2))
    energy = energy_mwh(points)
    if max(outside, crowded) > 1e-3 or not math.isclose(energy, result["net_mwh"], rel_tol=1e-7):
        raise SystemExit(f"Seed {seed} of {count} turbines fails the check: {result}")
    return energy


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", default="300")
    parser.add_argument("--turbines", type=int, nargs="+", default=list(CASES))
    parser.add_argument("--at-once", type=int, default=1, help="seeds that share the cores")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared/public-data")
    parser.add_argument("--wakeline", default=str(ROOT / "wakeline"))
    options = parser.parse_args()
    with ThreadPoolExecutor(options.at_once) as pool:
        for count in options.turbines:
            runs = [pool.submit(optimise, options, count, seed) for seed in (1, 2, 3)]
            energies = [round(run.result()) for run in runs]
            median = statistics.median(energies)
            print(f"{count}: median {median} of {energies}, target {CASES[count][2]}", flush=True)


if __name__ == "__main__":
    main()
