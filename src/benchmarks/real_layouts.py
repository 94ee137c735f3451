"""Optimises Horns Rev and IEA 37 case 4, and scores each layout again by the plain path."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("WAKELINE_PUBLIC_DATA", ROOT.parent / "shared/public-data"))
CASE_4 = "windio/wind_energy_system/IEA37_case_study_4_wind_energy_system.yaml"


def net_mwh(*words: str | Path) -> float:
    done = subprocess.run([ROOT / "wakeline", *words, "--json"], check=True, capture_output=True)
    return float(json.loads(done.stdout)["net_mwh"])


def optimise(system: str, flags: str, target: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        net_mwh("optimize", DATA / system, *flags.split(), "--out", out)
        energy = net_mwh("aep", out / "optimized.yaml", "--models", out / "models.yaml", "--plain")
    print(f"{Path(system).stem} {flags}: {energy:.0f} MWh, target {target}", flush=True)


if __name__ == "__main__":
    for seed in (1, 2, 3):
        optimise("farms/horns-rev-1.yaml", f"--min-spacing 4 --seed {seed}", 680_000)
    optimise(CASE_4, "--preset iea37 --min-spacing 2 --time-limit 300 --seed 1", 2_913_300)
