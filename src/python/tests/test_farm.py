"""The farm in Python gives the command's numbers, with the command's options."""

import pickle

import numpy as np
import pytest
from conftest import ROOT, command
from test_errors import in_forked_worker

import wakeline

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")

ROW = ROOT / "examples/windio/row.yaml"
ARRAYS = {
    "x": [0, 700],
    "y": [0, 0],
    "diameter": 100,
    "hub_height": 90,
    "curve_speeds": [3, 13, 25],
    "power_w": [0, 2e6, 2e6],
    "ct": 0.75,
    "directions": [270, 0],
    "speeds": [8, 8],
    "ti_streamwise": 0.08,
}
# Jensen's wake covers the second rotor, which then loses this share of the speed.
JENSEN = 0.5 / (1 + 2 * 0.1 * 7) ** 2


def by_turbine(result, key):
    return [turbine[key] for turbine in result["turbines"]]


def test_flow_is_the_commands():
    farm = wakeline.Farm(ROW, preset="coupled", set={"coupled.eddy": 0.5}, yaw=[20, 0, 0, 0])
    flow = farm.flow([265, 270], 9)
    flags = "--preset coupled --set coupled.eddy=0.5 --yaw 20,0,0,0 --direction 270 --speed 9"
    expected = command("flow", ROW, *flags.split())["cases"][0]
    assert flow.power_w.dims == ("direction", "speed", "turbine")
    assert list(flow.turbine) == by_turbine(expected, "id")
    for name in flow.data_vars:
        assert flow[name].sel(direction=270, speed=9).values.tolist() == by_turbine(expected, name)


def test_energy_and_gradients_are_the_commands_with_saved_models(tmp_path):
    flags = ["--blockage", "rathmann", "--turbulence", "frandsen"]
    command("optimize", ROW, *flags, "--evaluations", 1, "--out", tmp_path)
    expected = command("aep", ROW, "--gradient", *flags)
    farm = wakeline.Farm(ROW, models=tmp_path / "models.yaml")
    both = farm.aep(gradient=True).merge(farm.turbulence(gradient=True))
    gradients = ("gradient_mwh_per_m", "height_gradient_mwh_per_m", "gradient_effective_ti_per_m")
    for name in ("net_mwh", "gross_mwh", *gradients):
        np.testing.assert_allclose(both[name], by_turbine(expected, name), rtol=1e-12)
    assert both.net_mwh_by_direction.sum() == pytest.approx(expected["net_mwh"])


def test_turbulence_takes_the_options_of_the_standard():
    result = wakeline.Farm(ROW).turbulence(method="iec", ti_std=0.02, turbulence_class="B")
    expected = command("turbulence", ROW, "--method", "iec", "--ti-std", 0.02)
    np.testing.assert_allclose(result.effective_ti, by_turbine(expected, "effective_ti"))
    # The curve of class B in IEC 61400-1. The turbine's rated speed sets where it applies.
    under = (0.14 * (0.75 + 5.6 / result.speed) - result.effective_ti).min("speed")
    assert (result.own_margin >= under - 1e-12).all()
    assert result.own_margin.equals(result.margin.sel(turbulence_class="B", drop=True))


def test_arrays_give_jensens_formula_in_a_series_and_in_a_rose():
    series = wakeline.Farm.from_arrays(**ARRAYS, deficit="jensen", ids=["west", "east"])
    assert series.flow().speed_ms.sel(turbine="east").values == pytest.approx([8 - 8 * JENSEN, 8])
    rose = ARRAYS | {"speeds": [8], "probabilities": [[0.5], [0.5]], "ti_streamwise": [[0.08]]}
    mwh = 8760 * (2 - 0.2 * 8 * JENSEN / 2)
    for farm in (series, wakeline.Farm.from_arrays(**rose, deficit="jensen")):
        assert farm.aep().net_mwh.sum() == pytest.approx(mwh)
        assert farm.aep(x=[0, 700], y=[0, 700]).net_mwh.sum() == pytest.approx(8760 * 2)


def test_turbines_may_differ():
    mixed = {"diameter": [120, 100], "power_w": [[0, 3e6, 3e6], [0, 2e6, 2e6]]}
    farm = wakeline.Farm.from_arrays(**(ARRAYS | mixed))
    assert farm.turbines.diameter.values.tolist() == [120, 100]
    assert farm.flow(0, 8).power_w.values.ravel().tolist() == [1.5e6, 1e6]


def test_a_studys_settings_join_the_farms():
    farm = wakeline.Farm.from_arrays(**ARRAYS, deficit="jensen", set={"jensen.k": 0.2})
    speed = farm.flow(270, 8, set={"side-flow.skew": 1}).speed_ms.values.ravel()[1]
    assert speed == pytest.approx(8 - 8 * 0.5 / (1 + 2 * 0.2 * 7) ** 2)


def test_a_farm_keeps_what_it_read(tmp_path):
    (tmp_path / "layout.csv").write_text("x,y\n0,0\n900,0\n")
    farm = wakeline.Farm(ROW, layout=tmp_path / "layout.csv")
    for exponent in range(3, 15):
        farm.flow(270, 8, woehler=exponent)
    (tmp_path / "layout.csv").unlink()
    assert farm.flow(270, 8).x.values.tolist() == [0, 900]


def energy_of_a_pickled_farm():
    farm = pickle.loads(pickle.dumps(wakeline.Farm.from_arrays(**ARRAYS)))
    return float(farm.aep().net_mwh.sum())


def test_a_farm_travels_to_a_forked_worker():
    assert in_forked_worker(energy_of_a_pickled_farm) == energy_of_a_pickled_farm()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"presett": "coupled"}, "Unknown option: 'presett=coupled'"),
        ({"air_density": 9}, "^air_density"),
        ({"layout": np.zeros(2)}, "must be the path"),
        ({"out": "there"}, "belong to the command"),
        ({"ct": [0.8, 0.7]}, "ct has the shape"),
        ({"x": [0, np.nan]}, "x must be a flat list of finite"),
        ({"hub_height": 20}, "^The arrays.*below ground"),
    ],
)
def test_bad_input_is_named_in_pythons_terms(change, message):
    with pytest.raises(ValueError, match=message):
        wakeline.Farm.from_arrays(**(ARRAYS | change))


def test_notices_are_warnings():
    with pytest.warns(wakeline.WakelineWarning, match="extrapolates"):
        wakeline.Farm.from_arrays(**(ARRAYS | {"ct": 0.2})).aep()
    farm = wakeline.Farm.from_arrays(**ARRAYS, direction_std=5)
    with pytest.warns(wakeline.WakelineWarning, match="within one diameter"):
        farm.aep(x=[8, 8.01], y=[55, 55])
    with pytest.warns(wakeline.WakelineWarning, match="direction_std holds for the energy"):
        farm.flow(270, 8)


def test_boundary_layer_is_the_commands(tmp_path):
    wind = tmp_path / "wind.csv"
    wind.write_text("speed,direction,ti,LMO\n8,270,0.06,90\n9,268,0.1,-90\n")
    energy = wakeline.Farm(ROW, wind=wind, veer=-8, obukhov_length="site", roughness=0.03).aep()
    flags = "--veer -8 --obukhov-length site --roughness 0.03"
    classes = command("aep", ROW, "--wind", wind, *flags.split())["by_stability"]
    found = energy.net_mwh_by_stability.sel(stability=[each["class"] for each in classes])
    assert list(found.values) == [each["net_mwh"] for each in classes]


@pytest.mark.parametrize("length", [30, 200, -15, -200])
def test_profile_is_that_of_foxes(length):
    from foxes.utils.abl import stable, unstable

    heights = np.array([50.0, 90, 160, 250])
    apart = {"x": [0, 0, 0, 0], "y": [0, 1e4, 2e4, 3e4], "hub_height": heights}
    farm = wakeline.Farm.from_arrays(
        **ARRAYS | apart, obukhov_length=length, roughness=0.03, wind_height=100
    )
    law = stable if length > 0 else unstable

    def profile(height):
        return np.log(height / 0.03) - law.psi(height, length)

    speeds = farm.flow(270, 8).ambient_speed_ms.values.ravel()
    np.testing.assert_allclose(speeds, 8 * profile(heights) / profile(100.0), rtol=1e-12)
