"""The manual's list of FOXES's faults, shown with FOXES's own models on the installed version."""

from contextlib import nullcontext

import foxes.variables as FV
import numpy as np
import pytest
from foxes.algorithms import Downwind, Iterative
from foxes.input.states import StatesTable
from foxes.models.wake_models.wind import Bastankhah2014
from foxes_row import BYSTANDER, IS_FOXES_1_9, ROSE, ROW, STEPS, solve, table

GAUSSIAN = ["Bastankhah2014_linear_k004"]


def differ(first, second):
    return not np.allclose(first, second, rtol=1e-6, atol=0)


def fails(condition, error, words):
    return pytest.raises(error, match=words) if condition else nullcontext()


@pytest.mark.parametrize("deflection", ["JimenezPath", "Bastankhah2016_k"])
def test_the_least_yaw_changes_a_rotors_mean(deflection):
    for points, changes in [("grid16", True), ("centre", False)]:
        steered = solve(GAUSSIAN, yaw=1e-6, wake_deflection=deflection, partial_wakes=points)
        assert differ(steered, solve(GAUSSIAN, partial_wakes=points)) == changes


def test_a_limit_on_the_length_of_wakes_lets_a_bystander_change_the_result():
    farms = (ROW, [*ROW, (900, 25000, 120, 160)])
    assert differ(*(solve(GAUSSIAN, turbines=each, max_wake_length_km=1) for each in farms))


def test_streamlines_let_a_bystander_change_the_result_in_1_9():
    frame = {"wake_frame": "streamlines_100", "max_wake_length_km": 3}
    flows = [solve(GAUSSIAN, turbines=each, **frame) for each in (ROW, [*ROW, BYSTANDER])]
    assert differ(*flows) == IS_FOXES_1_9


@pytest.mark.parametrize("algorithm", [Downwind, Iterative])
def test_rules_that_scale_with_the_target_fail(algorithm):
    with pytest.raises(KeyError, match="Cannot find key 'WS'"):
        solve([Bastankhah2014("ws_linear_target", k=0.04)], algorithm)


def test_downwind_ignores_the_yaw_for_the_first_rotors_speed_in_1_9():
    speed, _, _ = solve(GAUSSIAN, states=table(StatesTable), yaw=[60, 0, 0, 0])
    assert speed[:, 0] == pytest.approx(np.multiply(STEPS[FV.WS], 1 if IS_FOXES_1_9 else 0.5))


def test_iterative_fails_for_a_yawed_rotor_with_several_points_in_1_9():
    with fails(IS_FOXES_1_9, ValueError, "could not broadcast"):
        steered = solve(GAUSSIAN, Iterative, yaw=20, rotor_model="grid4")
        assert not differ(steered, solve(GAUSSIAN, yaw=20, rotor_model="grid4"))


def test_states_that_converge_apart_are_mixed_up_in_1_9_and_fail_with_a_yaw_in_1_10():
    flows = [solve(GAUSSIAN, each, states=table(steps=ROSE)) for each in (Iterative, Downwind)]
    assert differ(*flows) == IS_FOXES_1_9
    with fails(not IS_FOXES_1_9, ValueError, "shape mismatch"):
        solve(GAUSSIAN, Iterative, states=table(steps=ROSE), yaw=0)


def test_iterative_with_a_yaw_hides_the_waked_wind_from_a_second_model_in_1_10():
    models = [*GAUSSIAN, "CrespoHernandez_quadratic_k004"]
    flows = [solve(models, Iterative, yaw=yaw) for yaw in (0, None)]
    assert differ(*flows) != IS_FOXES_1_9


def test_the_default_results_give_straight_wakes_at_points_in_1_10():
    steered = {"yaw": 20, "wake_deflection": "JimenezPath"}
    flows = [solve(GAUSSIAN, keep_yaw=keep, **steered) for keep in (False, True)]
    assert differ(*flows) != IS_FOXES_1_9
