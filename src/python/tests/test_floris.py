"""FLORIS with our models, against FLORIS itself and against our own solver."""

import subprocess
import sys

import numpy as np
import pytest
import yaml
from floris import FlorisModel, ParFlorisModel, UncertainFlorisModel, WindRose
from floris.optimization.layout_optimization import layout_optimization_random_search as search
from floris.optimization.yaw_optimization.yaw_optimizer_sr import YawOptimizationSR
from floris.turbine_library import build_cosine_loss_turbine_dict

import wakeline
from wakeline.floris import WakelineModel

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")

ROW = {
    "layout_x": [0, 700, 1400, 2100],
    "layout_y": [0, 40, -30, 10],
    "wind_directions": [270, 274, 90],
    "wind_speeds": [8, 10, 13],
    "turbulence_intensities": [0.06, 0.08, 0.1],
}
YAW = np.array([[20.0, -10, 5, 0]] * 3)
UNEVEN = {
    "x": [-900, 3000, -900, 3000],
    "y": [-900, -900, 900, 900],
    "speed_multipliers": [[1, 1.2, 0.9, 1]] * 3,
}


def solved(model, **more):
    model.set(**(ROW | more))
    model.run()
    return model


def configuration(**names):
    whole = FlorisModel.get_defaults()
    whole["wake"]["model_strings"].update(names)
    return whole


@pytest.mark.parametrize(
    "names", [{}, {"velocity_model": "jensen", "deflection_model": "jimenez"}], ids=str
)
@pytest.mark.parametrize("more", [{"yaw_angles": YAW}, {"heterogeneous_inflow_config": UNEVEN}])
def test_without_added_turbulence_the_march_is_floris_own(names, more):
    theirs = solved(FlorisModel(configuration(**names, turbulence_model="none")), **more)
    ours = solved(WakelineModel(configuration(**names), turbulence="none"), **more)
    np.testing.assert_allclose(ours.get_turbine_powers(), theirs.get_turbine_powers(), rtol=1e-9)
    np.testing.assert_allclose(ours.get_turbine_TIs(), theirs.get_turbine_TIs(), rtol=1e-9)


@pytest.mark.parametrize("preset", ["bastankhah-du", "coupled"])
def test_the_whole_model_gives_the_powers_of_our_solver(public_data, preset):
    system = public_data / "farms/horns-rev-1.yaml"
    farm = wakeline.Farm(system, preset=preset, ti_streamwise=0.077)
    curves = yaml.safe_load(system.read_text())["wind_farm"]["turbines"]["performance"]
    table = {
        "wind_speed": curves["power_curve"]["power_wind_speeds"],
        "power": np.divide(curves["power_curve"]["power_values"], 1000),
        "thrust_coefficient": curves["Ct_curve"]["Ct_values"],
    }
    turbine = build_cosine_loss_turbine_dict(table, "V80", hub_height=70, rotor_diameter=80)
    model = solved(
        WakelineModel("defaults", preset=preset),
        layout_x=farm.turbines.x.values,
        layout_y=farm.turbines.y.values,
        turbine_type=[turbine],
        reference_wind_height=70,
        wind_shear=0,
        wind_directions=[270, 275, 222],
        wind_speeds=[8] * 3,
        turbulence_intensities=[0.077] * 3,
        solver_settings={"type": "turbine_cubature_grid", "turbine_grid_points": 10},
    )
    expected = farm.flow([270, 275, 222], 8).power_w.values[:, 0]
    np.testing.assert_allclose(model.get_turbine_powers(), expected, rtol=0.005)


def test_points_have_the_models_own_turbulence_at_any_place():
    model = solved(WakelineModel("defaults"), layout_x=[0], layout_y=[0], wind_shear=0)
    model.set(yaw_angles=np.zeros((3, 1)))
    model.set_param(["wake", "enable_secondary_steering"], False)
    model.set_param(["wake", "enable_yaw_added_recovery"], False)
    model.run()
    diameter, ct = 125.88, model.get_turbine_thrust_coefficients()[0, 0]
    # Above and below the hub, and beyond both of FLORIS's cuts.
    x, y, z = np.array([[630, 0, 60], [630, 0, -60], [2500, 0, 0], [2500, 270, 0]], float).T
    tke = wakeline.added_tke(
        x, y, z, diameter=diameter, hub_height=90, speed=8, ct=ct, ti_streamwise=0.06
    )
    expected = np.sqrt(0.06**2 + 1.28**2 * tke / 1.5 / 64)
    assert expected[0] > expected[1]
    assert expected[3] > 0.06 + 1e-6
    np.testing.assert_allclose(model.sample_ti_at_points(x, y, 90 + z)[0], expected, rtol=1e-6)


def test_a_plane_shows_our_deficit():
    model = solved(WakelineModel("defaults", preset="coupled"), wind_shear=0)
    plane = model.calculate_cross_plane(500, 5, 3, (-80, 80), (60, 120), findex_for_viz=0).df
    ct = model.get_turbine_thrust_coefficients()[0, 0]
    turbine = {"diameter": 125.88, "hub_height": 90, "speed": 8, "ct": ct, "ti_streamwise": 0.06}
    deficit = wakeline.deficit(500, plane.x1, plane.x2 - 90, model="coupled", **turbine)
    np.testing.assert_allclose(plane.u, 8 * (1 - deficit), rtol=1e-6)


def test_every_kind_of_copy_keeps_our_models():
    model = solved(WakelineModel("defaults", preset="coupled", parameters={"eddy": 0.5}))
    copies = [
        model.copy(),
        WakelineModel(model),
        ParFlorisModel(model, max_workers=2),
        search._load_local_floris_object(model.core.as_dict(), None),
        UncertainFlorisModel(model, wd_sample_points=[0]),
    ]
    for each in copies:
        each.run()
        np.testing.assert_allclose(each.get_turbine_powers(), model.get_turbine_powers())
    for other in (FlorisModel("defaults"), WakelineModel("defaults", preset="coupled")):
        assert not np.allclose(solved(other).get_turbine_powers(), model.get_turbine_powers())


@pytest.mark.parametrize("choice", [{"turbulence": "coupled"}, {"preset": "coupled"}], ids=str)
def test_a_rose_and_the_search_for_yaw_work(choice):
    model = WakelineModel("defaults", **choice)
    rose = WindRose(np.array([268.0, 272]), np.array([0.0, 8]), 0.06)
    model.set(layout_x=[0, 700], layout_y=[0, 0], wind_data=rose)
    model.run()
    assert 0 < model.get_farm_AEP() < 8760 * 5e6
    model.set(wind_directions=[268], wind_speeds=[8], turbulence_intensities=[0.06])
    best = YawOptimizationSR(model, -25, 25).optimize(print_progress=False)
    # The wake passes to the left of the second turbine, and is moved further that way.
    assert best.yaw_angles_opt[0][0] < 0
    assert best.farm_power_opt[0] > 1.01 * best.farm_power_baseline[0]


def test_a_calm_gives_no_power():
    model = solved(WakelineModel("defaults", preset="coupled"), wind_speeds=[0, 8, 0])
    assert (model.get_turbine_powers()[::2] == 0).all()
    assert (model.get_turbine_powers()[1] > 0).all()


def test_a_model_that_is_wrapped_again_changes_only_what_is_named():
    direct = WakelineModel("defaults", preset="coupled", parameters={"eddy": 0.9})
    wrapped = WakelineModel(WakelineModel("defaults", preset="coupled"), parameters={"eddy": 0.9})
    assert wrapped.core.wake.as_dict() == direct.core.wake.as_dict()
    with pytest.raises(ValueError, match="Use a FlorisModel"):
        direct.set_param(["wake", "model_strings", "turbulence_model"], "crespo_hernandez")


def test_a_disabled_turbine_sheds_no_wake():
    model = WakelineModel("defaults", preset="bastankhah-du")
    model.set(**ROW)
    model.set_operation_model("simple-derating")
    free = solved(model).get_turbine_powers()[0, 0]
    solved(model, disable_turbines=np.array([[True, False, False, False]] * 3))
    assert model.get_turbine_powers()[0, 1] == pytest.approx(free, rel=1e-3)


@pytest.mark.parametrize(
    ("names", "choice", "reason"),
    [
        ({"velocity_model": "cc"}, {}, "cc has a solver of its own"),
        ({"deflection_model": "empirical_gauss"}, {"preset": "coupled"}, "solver of its own"),
        ({}, {"preset": "jensen-1983"}, "must be bastankhah-du or coupled"),
        ({}, {"turbulence": "nothing"}, "nothing"),
        ({}, {"parameters": {"k": 1}}, "no parameter"),
        ({}, {"deficit_parameters": {"k": 1}}, "need a preset"),
    ],
)
def test_what_cannot_work_is_refused(names, choice, reason):
    with pytest.raises(ValueError, match=reason):
        WakelineModel(configuration(**names), **choice)


def test_floris_own_models_are_as_without_us():
    code = (
        f"from floris import FlorisModel as F; m = F('defaults'); m.set(**{ROW}); m.run();"
        "print(m.get_turbine_powers().tolist())"
    )
    alone = subprocess.run([sys.executable, "-c", code], check=True, capture_output=True, text=True)
    assert alone.stdout.strip() == str(
        solved(FlorisModel("defaults")).get_turbine_powers().tolist()
    )
