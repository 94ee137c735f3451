"""Times our models in FLORIS, a plug-in in PyWake and a batch of points in C, each in one run."""

import os
import subprocess
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from floris import FlorisModel
from py_wake.examples.data import hornsrev1
from py_wake.superposition_models import LinearSum
from py_wake.wind_farm_models import PropagateDownwind

from farm import JAVA, ROOT, best_by_turns, show, timings
from wakeline.floris import WakelineModel
from wakeline.pywake import WakelineDeficit, WakelineTurbulence


def seconds(job: Callable[[], Any]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def in_floris() -> None:
    """Horns Rev's layout is widened to suit FLORIS's default turbine."""
    directions, speeds = (
        each.ravel() for each in np.meshgrid(np.arange(0.0, 360, 5), [6.0, 9, 12])
    )
    models = {
        "own": FlorisModel("defaults"),
        "our turbulence": WakelineModel("defaults"),
        "coupled": WakelineModel("defaults", preset="coupled"),
    }
    for model in models.values():
        model.set(
            layout_x=np.array(hornsrev1.wt_x) * 126 / 80,
            layout_y=np.array(hornsrev1.wt_y) * 126 / 80,
            wind_directions=directions,
            wind_speeds=speeds,
            turbulence_intensities=np.full(speeds.size, 0.077),
        )
    best = best_by_turns({name: partial(seconds, each.run) for name, each in models.items()}, 3)
    show(
        "FLORIS with our turbulence / its own", best["our turbulence"] / best["own"], "at most 1.5"
    )
    show("FLORIS with coupled / its own", best["coupled"] / best["own"], "none")


def plug_in_in_pywake() -> None:
    def job(deficit: str, turbulence: str) -> Callable[[], float]:
        farm = PropagateDownwind(
            hornsrev1.Hornsrev1Site(),
            hornsrev1.V80(),
            WakelineDeficit(deficit),
            LinearSum(),
            turbulenceModel=WakelineTurbulence(turbulence),
        )
        return partial(seconds, partial(farm, hornsrev1.wt16_x, hornsrev1.wt16_y))

    jobs = {
        "built-in": job("super-gaussian", "bastankhah-du"),
        "plug-in": job("double-gaussian", "ring"),
    }
    first, best = best_by_turns(jobs, 1), best_by_turns(jobs, 3)
    show("plug-ins / built-in models in PyWake", best["plug-in"] / best["built-in"], "none")
    show("the same at the first call", first["plug-in"] / first["built-in"], "none")


def in_c() -> None:
    with tempfile.TemporaryDirectory() as folder:
        library = [f"-I{ROOT}/src/c/include", f"-L{folder}", f"-Wl,-rpath,{folder}", "-lwakeline"]
        for command in (
            ["cmake", "-S", ROOT / "src/c", "-B", folder],
            ["cmake", "--build", folder],
            ["cc", "-O2", ROOT / "src/benchmarks/batch.c", "-o", f"{folder}/batch", *library],
        ):
            subprocess.run(list(map(str, command)), check=True, capture_output=True)
        java = [*JAVA, "org.wakeline.benchmarks.BatchTimings"]
        for model in ("bastankhah-du", "frandsen"):
            runs = {"c": [f"{folder}/batch", model], "java": [*java, model]}
            best = best_by_turns({name: partial(batch, each) for name, each in runs.items()}, 3)
            show(f"a point of {model} in C / in Java", best["c"] / best["java"], "at most 1.3")


def batch(command: list[str]) -> float:
    return timings(command)["batch"]


if __name__ == "__main__":
    os.environ["WAKELINE_PLUGINS"] = str(ROOT / "src/it/double-gaussian/target")
    warnings.simplefilter("ignore")
    in_floris()
    plug_in_in_pywake()
    in_c()
