import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


def command(*words, **how):
    """Runs the command that came with the package, and returns its JSON."""
    line = [Path(sys.executable).with_name("wakeline"), *map(str, words), "--json"]
    done = subprocess.run(line, capture_output=True, text=True, check=False, **how)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def read_rows(path):
    with open(ROOT / path) as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="session")
def stations():
    """The reference's rows by case and distance, where Iu is 1.28 TI and the table applies."""
    grouped = {}
    for row in read_rows("model-bastankhah-du/src/test/resources/single-wake.csv"):
        values = {
            key: float(value) for key, value in row.items() if key not in ("case", "deficit_model")
        }
        usual = abs(values["ti_streamwise"] - 1.28 * values["ti_total"]) < 1e-9
        if usual and values["x_D"] >= 2 and row["deficit_model"] == "super-gaussian":
            grouped.setdefault((row["case"], row["x_D"]), []).append(values)
    assert len(grouped) >= 20
    return list(grouped.values())


@pytest.fixture(scope="session", params=["BastankhahDu", "Coupled"])
def small_farm(request):
    """A farm, the name of a ready model, and the reference's rows for it."""
    import yaml

    farm = yaml.safe_load((ROOT / "farm/src/test/resources/small-farm.yaml").read_text())
    rows = "small-farm-coupled.csv" if request.param == "Coupled" else "small-farm.csv"
    return farm["wind_farm"], request.param, read_rows(f"farm/src/test/resources/{rows}")


@pytest.fixture
def public_data():
    folder = Path(os.environ.get("WAKELINE_PUBLIC_DATA", ROOT.parent / "shared/public-data"))
    if not folder.is_dir() and "WAKELINE_PUBLIC_DATA" not in os.environ:
        pytest.skip(f"The public data is not at {folder}")
    return folder
