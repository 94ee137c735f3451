"""A plug-in that offers only its value at a point, in a process that has found it."""

import json
import os
import subprocess
import sys

import pytest
from conftest import ROOT, command

import wakeline

JARS = ROOT / "src/it/double-gaussian/target"
IN_PYWAKE = """
import json
import numpy as np
from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site
from py_wake.superposition_models import LinearSum
from py_wake.utils.gradients import autograd
from py_wake.wind_farm_models import PropagateDownwind
from wakeline.pywake import WakelineDeficit, WakelineTurbulence

farm = PropagateDownwind(
    Hornsrev1Site(), V80(), WakelineDeficit("double-gaussian"), LinearSum(),
    turbulenceModel=WakelineTurbulence("ring"),
)
x, y = np.array([0.0, 500, 1100]), np.array([0.0, 60, -90])
winds = {"wd": np.arange(0, 360, 5), "ws": np.arange(5, 13)}
result = farm(x, y, **winds)
slopes = farm.aep_gradients(autograd, ["x", "y"], x=x, y=y, **winds)
steps = 0.2 * np.eye(6).reshape(6, 2, 3)
differences = [
    (farm.aep(*([x, y] + step), **winds) - farm.aep(*([x, y] - step), **winds)) / 0.4
    for step in steps
]
figures = (result.aep().sum(), result.TI_eff, slopes, differences)
print(json.dumps([np.ravel(each).tolist() for each in figures]))
"""

pytestmark = [
    pytest.mark.skipif(not any(JARS.glob("*.jar")), reason="The example plug-in is not built"),
    pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning"),
]


def in_pywake(**more):
    environment = os.environ | {"WAKELINE_PLUGINS": str(JARS)} | more
    code = [sys.executable, "-c", IN_PYWAKE]
    return json.loads(subprocess.run(code, env=environment, check=True, capture_output=True).stdout)


def test_pywake_gets_the_plug_ins_own_results_from_tables():
    energy, intensities, slopes, differences = in_pywake()
    exact = in_pywake(WAKELINE_PLAIN="1")
    assert energy != exact[0]
    assert energy == pytest.approx(exact[0], rel=1e-4)
    assert intensities == pytest.approx(exact[1], abs=5e-4)
    assert slopes == pytest.approx(differences, abs=0.01 * max(map(abs, differences)))


def test_a_farm_takes_a_folder_of_plug_ins():
    row = ROOT / "examples/windio/row.yaml"
    flow = wakeline.Farm(row, plugins=JARS, turbulence="ring").flow(270, 8)
    flags = ["--plugins", JARS, "--turbulence", "ring", "--direction", 270, "--speed", 8]
    expected = command("flow", row, *flags)["cases"][0]["turbines"]
    assert flow.tke_m2s2.values.ravel().tolist() == [each["tke_m2s2"] for each in expected]
