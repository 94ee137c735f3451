import json
import pickle
import subprocess

import numpy as np
import pytest
from conftest import ROOT
from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site, wt_x, wt_y
from py_wake.flow_map import Points
from py_wake.literature.gaussian_models import Niayifar_PorteAgel_2016
from py_wake.rotor_avg_models import GQGridRotorAvg, RotorCenter
from py_wake.site import UniformSite
from py_wake.utils.gradients import cs, fd
from py_wake.wind_farm_models import All2AllIterative, PropagateDownwind
from py_wake.wind_turbines import WindTurbine
from py_wake.wind_turbines.power_ct_functions import PowerCtTabular

from wakeline.pywake import BastankhahDu, Coupled, WakelineDeficit, WakelineTurbulence

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")
X, Y = np.array([0.0, 500, 1100]), np.array([0.0, 30, -20])


@pytest.fixture
def farm():
    return BastankhahDu(Hornsrev1Site(ti=0.077), V80())


def test_flow_map_matches_the_reference(stations):
    for rows in stations:
        column = {key: np.array([row[key] for row in rows]) for key in rows[0]}
        curves = PowerCtTabular([0, 30], [0, 1e6], "w", [rows[0]["ct"]] * 2)
        ambient = rows[0]["ti_streamwise"]
        model = BastankhahDu(UniformSite(ti=ambient), WindTurbine("T", 100, 100, curves))
        points = Points(100 * column["x_D"], 100 * column["y_D"], 100 + 100 * column["z_D"])
        flow = model([0], [0], wd=270, ws=8).flow_map(points)
        added = 1.5 * (flow.TI_eff.values.ravel() ** 2 - ambient**2) / 1.28**2
        expected = np.maximum(column["added_tke_U2"], -1.5 * rows[0]["ti_total"] ** 2)
        assert added == pytest.approx(expected, abs=0.01 * np.abs(expected).max())
        deficit = 1 - flow.WS_eff.values.ravel() / 8
        assert deficit == pytest.approx(column["deficit_U"], abs=1e-4 * column["deficit_U"].max())


@pytest.mark.parametrize(
    ("model", "preset"), [(BastankhahDu, "bastankhah-du"), (Coupled, "coupled")]
)
def test_horns_rev_matches_the_command(model, preset, public_data):
    farm = model(Hornsrev1Site(ti=0.077), V80())
    system = public_data / "farms/horns-rev-1.yaml"
    command = [ROOT / "wakeline", "aep", system, "--preset", preset, "--json"]
    expected = json.loads(subprocess.check_output(command))["net_mwh"]
    assert 1000 * farm(wt_x, wt_y).aep().sum().item() == pytest.approx(expected, rel=0.003)


def test_nodes_average_the_variance_as_the_exact_mean_does(farm):
    exact = farm(X, Y, wd=270, ws=8)
    nodes = BastankhahDu(farm.site, V80(), GQGridRotorAvg(14, 14))(X, Y, wd=270, ws=8)
    hub = BastankhahDu(farm.site, V80(), RotorCenter())(X, Y, wd=270, ws=8)
    assert nodes.TI_eff.values == pytest.approx(exact.TI_eff.values, rel=0.01)
    assert hub.WS_eff.values[1] < exact.WS_eff.values[1]


def test_time_series_processes_and_pickles_agree(farm):
    winds = {"wd": [268, 90, 275, 0], "ws": [8, 11, 0, 9], "time": True}
    alone = farm(X, Y, **winds).Power.values
    assert np.isfinite(alone).all()
    assert farm(X, Y, n_cpu=2, **winds).Power.values == pytest.approx(alone, rel=1e-12)
    assert pickle.loads(pickle.dumps(farm))(X, Y, **winds).Power.values == pytest.approx(
        alone, rel=1e-12
    )


def test_other_solvers_and_models_of_pywake(farm):
    iterative = All2AllIterative(
        farm.site, V80(), WakelineDeficit(), turbulenceModel=WakelineTurbulence()
    )
    expected = farm(X, Y, wd=270, ws=8).WS_eff.values
    assert iterative(X, Y, wd=270, ws=8).WS_eff.values == pytest.approx(expected, rel=1e-5)
    swapped = Niayifar_PorteAgel_2016(farm.site, V80(), turbulenceModel=WakelineTurbulence())
    assert swapped(X, Y, wd=270, ws=8).TI_eff.values[1] > 0.1
    bare = PropagateDownwind(farm.site, V80(), WakelineDeficit(use_effective_ti=False))
    assert bare(X, Y, wd=270, ws=8).WS_eff.values[1] == pytest.approx(expected[1])


def test_finite_differences_work_and_complex_steps_are_refused(farm):
    winds = {"wd": [268], "ws": [8]}
    gradient = farm.aep_gradients(fd, ["y"], x=X, y=Y, **winds)
    step = np.array([0, 0.5, 0])
    central = farm.aep(X, Y + step, **winds) - farm.aep(X, Y - step, **winds)
    assert np.ravel(gradient)[1] == pytest.approx(central, rel=0.05)
    with pytest.raises(NotImplementedError, match="finite differences"):
        farm.aep_gradients(cs, ["y"], x=X, y=Y, **winds)
