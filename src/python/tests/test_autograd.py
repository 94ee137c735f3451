import numpy as np
import pytest
from py_wake.deficit_models import SelfSimilarityDeficit2020
from py_wake.deflection_models import JimenezWakeDeflection
from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site
from py_wake.examples.data.ParqueFicticio import ParqueFicticioSite
from py_wake.ground_models import Mirror
from py_wake.literature.gaussian_models import Niayifar_PorteAgel_2016
from py_wake.rotor_avg_models import CGIRotorAvg, RotorCenter
from py_wake.superposition_models import LinearSum, SquaredSum
from py_wake.turbulence_models import CrespoHernandez
from py_wake.utils.gradients import autograd
from py_wake.wind_farm_models import All2AllIterative

from wakeline.pywake import BastankhahDu, Coupled, WakelineDeficit, WakelineTurbulence

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")
SITE = Hornsrev1Site(ti=0.077)
# The last turbine stands abreast of the first in a westerly.
LAYOUT = {"x": np.array([0.0, 500, 1100, 0]), "y": np.array([0.0, 30, -20, 400])}
WINDS = {"wd": [85, 262, 270, 275], "ws": [6.5, 9.5, 30]}

FARMS = {
    "default": lambda: BastankhahDu(SITE, V80()),
    "coupled": lambda: Coupled(SITE, V80()),
    "hub": lambda: BastankhahDu(SITE, V80(), RotorCenter()),
    "nodes": lambda: BastankhahDu(SITE, V80(), CGIRotorAvg(7)),
    "mirror": lambda: BastankhahDu(SITE, V80(), groundModel=Mirror()),
    "squares": lambda: BastankhahDu(SITE, V80(), superpositionModel=SquaredSum()),
    "their deficit": lambda: Niayifar_PorteAgel_2016(
        SITE, V80(), turbulenceModel=WakelineTurbulence()
    ),
    "their turbulence": lambda: BastankhahDu(SITE, V80(), turbulenceModel=CrespoHernandez()),
    "their sum of turbulence": lambda: BastankhahDu(
        SITE, V80(), turbulenceModel=WakelineTurbulence("bastankhah-du", None, LinearSum())
    ),
    "blockage": lambda: All2AllIterative(
        SITE,
        V80(),
        WakelineDeficit(),
        blockage_deficitModel=SelfSimilarityDeficit2020(),
        turbulenceModel=WakelineTurbulence(),
        convergence_tolerance=1e-10,
    ),
}


def assert_differences_agree(farm, varied, step=0.01, **fixed):
    gradients = farm.aep_gradients(autograd, list(varied), **varied, **fixed)
    expected = [
        (
            farm.aep(**{**varied, name: values + move}, **fixed)
            - farm.aep(**{**varied, name: values - move}, **fixed)
        )
        / (2 * step)
        for name, values in varied.items()
        for move in step * np.eye(len(values))
    ]
    largest = np.abs(expected).max()
    assert largest > 0
    assert np.ravel(gradients) == pytest.approx(expected, abs=0.01 * largest)


@pytest.mark.parametrize("name", FARMS)
def test_autograd_agrees_with_central_differences(name):
    assert_differences_agree(FARMS[name](), LAYOUT, **WINDS)


def test_hub_heights_can_be_varied():
    assert_differences_agree(
        FARMS["default"](), {"h": np.array([70.0, 85, 75, 70])}, **LAYOUT, **WINDS
    )


def test_yaw_can_be_varied():
    farm = BastankhahDu(SITE, V80(), deflectionModel=JimenezWakeDeflection())
    yaw = {"yaw": np.array([12.0, -7, 3, 1])}
    assert_differences_agree(farm, yaw, tilt=0, **LAYOUT, wd=[270], ws=[9.5])


def test_wind_may_vary_over_the_site():
    layout = {"x": 263_610 + np.array([0.0, 500, 1100, 90]), "y": 6_505_540 + LAYOUT["y"]}
    farm = BastankhahDu(ParqueFicticioSite(), V80())
    # PyWake gives a power curve a slope below its first speed, so no turbine may fall that low.
    assert_differences_agree(farm, layout, wd=[262, 270, 275], ws=[9.5])
