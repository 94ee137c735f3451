"""Wakeline's models in FOXES behind yawed rotors."""

import warnings

import numpy as np
import pytest
from foxes.algorithms import Downwind, Iterative, Sequential
from foxes.input.states import StatesTable
from foxes.models.wake_models.wind import Bastankhah2014
from foxes_row import (
    BYSTANDER,
    ROSE,
    ROW,
    VERTICAL_LINE,
    assert_same_flow,
    solve,
    table,
)

import wakeline
from wakeline.foxes import BastankhahDu, WakelineDeficit, WakelineTurbulence

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")

GAUSSIAN, CRESPO = "Bastankhah2014_linear_k004", "CrespoHernandez_quadratic_k004"
AT_HUBS = {"partial_wakes": "centre", "wake_deflection": "JimenezPath"}
WAKES = [
    [BastankhahDu],
    [WakelineDeficit, WakelineTurbulence],
    [WakelineTurbulence, WakelineDeficit],
    [GAUSSIAN, WakelineTurbulence],
    [WakelineTurbulence, GAUSSIAN],
    [WakelineDeficit, CRESPO],
    [CRESPO, WakelineDeficit],
]
BLOCKAGE = [[BastankhahDu, "RHB"], ["RHB", BastankhahDu]]
EXACT = {"speed": 1e-9, "intensity": 1e-10}


def new(models):
    return [each if isinstance(each, str) else each() for each in models]


def name(part):
    if isinstance(part, list):
        return "+".join(map(name, part))
    return getattr(part, "__name__", str(part))


def warned(words, *arguments, **settings):
    """Solves, and tells whether a warning held the words."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        flow = solve(*arguments, **settings)
    return flow, any(words in str(each.message) for each in caught)


@pytest.mark.parametrize(
    ("algorithm", "models"),
    [
        *((Downwind, each) for each in WAKES),
        *((Iterative, each) for each in WAKES + BLOCKAGE),
        *((Sequential, each) for each in (WAKES[1], WAKES[4])),
    ],
    ids=name,
)
def test_a_yaw_of_zero_changes_nothing(algorithm, models):
    flows = [solve(new(models), algorithm, yaw=yaw, **AT_HUBS) for yaw in (0, None)]
    assert_same_flow(*flows, **EXACT)


@pytest.mark.parametrize("models", WAKES[1:3], ids=name)
def test_iterating_separate_models_with_a_yaw_of_zero_gives_the_coupled_values(models):
    speed, intensity, _ = solve(new(models), Iterative, states=table(StatesTable), yaw=0, **AT_HUBS)
    assert (round(speed[0, 3], 2), round(intensity[0, 3], 3)) == (5.87, 0.116)


@pytest.mark.parametrize(
    ("models", "engine"),
    [
        (WAKES[1], ("single", {})),
        (WAKES[2], ("numpy", {"chunk_size_states": 2, "chunk_size_points": 3})),
        (WAKES[1], ("process", {"chunk_size_states": 2, "n_procs": 2})),
    ],
    ids=name,
)
def test_iterating_separate_models_behind_a_yaw_gives_the_coupled_one_in_any_chunks(models, engine):
    settings = {"yaw": 20, **AT_HUBS}
    separate = solve(new(models), Iterative, states=table(steps=ROSE), engine=engine, **settings)
    coupled = solve([BastankhahDu()], Iterative, states=table(steps=ROSE), **settings)
    assert_same_flow(separate, coupled, **EXACT)


def test_two_of_foxess_models_beside_ours_are_right_or_give_a_warning():
    models = [GAUSSIAN, WakelineTurbulence, "RHB"]
    (steered, warning), (plain, no_warning) = (
        warned("but not to RHB", new(models), Iterative, yaw=yaw, **AT_HUBS) for yaw in (0, None)
    )
    assert not no_warning
    assert warning != np.allclose(steered, plain, rtol=1e-9, atol=0)


@pytest.mark.parametrize("rule", ["ws_linear", "ws_product", "vector"])
def test_a_yaw_that_follows_the_waked_speed_leaves_the_ambient_wind_alone(rule):
    def next_to_nothing(speed, **_):
        return (1e-5 * np.nan_to_num(speed),)

    for order in (list, reversed):
        flows = [
            solve([*order([WakelineDeficit(superposition=rule), WakelineTurbulence()])], yaw=yaw)
            for yaw in (next_to_nothing, None)
        ]
        assert_same_flow(*flows, speed=1e-6, intensity=1e-7)


@pytest.mark.parametrize("algorithm", [Downwind, Iterative], ids=name)
@pytest.mark.parametrize("yaw", [25, -25])
def test_deficit_and_turbulence_at_points_are_centred_on_foxess_deflected_wake(algorithm, yaw):
    y = np.arange(-600.0, 601, 5)
    settings = {"turbines": [BYSTANDER, (0, 0, 120, 100)], "yaw": yaw, **AT_HUBS}
    settings["points"] = [(700, each, 100) for each in y]

    def centre(values):
        change = values[0, 2:] - values[0, 2]
        return change @ y / change.sum()

    ours = solve([BastankhahDu()], algorithm, states=table(StatesTable), **settings)
    theirs = solve([GAUSSIAN], algorithm, states=table(StatesTable), keep_yaw=True, **settings)
    # A positive yaw turns the wake to the left in FOXES, here by more than a quarter diameter.
    assert centre(theirs[0]) * np.sign(yaw) > 30
    assert [centre(ours[0]), centre(ours[1])] == pytest.approx([centre(theirs[0])] * 2, abs=0.1)


@pytest.mark.parametrize(
    ("algorithm", "models", "steering"),
    [
        *((Downwind, each, ["steer", "yawm2yaw"]) for each in WAKES),
        (Iterative, WAKES[4], ["steer", "yawm2yaw"]),
        (Downwind, WAKES[0], ["steer"]),
    ],
    ids=name,
)
def test_points_get_a_deflected_wake_or_else_a_warning(algorithm, models, steering):
    settings = {"yaw": 20, "steering": steering, **AT_HUBS}
    (default, warning), (deflected, no_warning) = (
        warned("not deflected", new(models), algorithm, keep_yaw=keep, **settings)
        for keep in (False, True)
    )
    assert not no_warning
    assert warning != np.allclose(default, deflected, rtol=1e-9, atol=0)


@pytest.mark.parametrize(
    ("algorithm", "rotor"), [(Downwind, "centre"), (Iterative, "centre"), (Downwind, "grid9")]
)
@pytest.mark.parametrize(
    "models",
    [
        [BastankhahDu],
        [WakelineDeficit, WakelineTurbulence],
        [WakelineDeficit, WakelineTurbulence, WakelineTurbulence],
    ],
)
def test_next_to_no_yaw_changes_next_to_nothing(algorithm, rotor, models):
    steered = {"yaw": 0.001, "wake_deflection": "JimenezProj"}
    rotors = {"rotor_model": rotor, "partial_wakes": "centre"}
    flows = [
        solve([each() for each in models], algorithm, **rotors, **settings)
        for settings in ({}, steered)
    ]
    assert_same_flow(*flows)


@pytest.mark.parametrize(
    ("deflection", "rule"), [("Jimenez", "vector"), ("JimenezProj", "ws_linear")]
)
def test_a_deflection_turns_and_weakens_the_wake_as_it_does_foxess_own(deflection, rule):
    pair = (
        WakelineDeficit("bastankhah-2014", {"k": 0.04}, rule),
        Bastankhah2014(rule, induction="Betz", k=0.04),
    )
    # The point is 3 D behind the yawed rotor, and well within the reach of both wakes.
    settings = {"turbines": ROW[:2], "points": [(960, 30, 100)], "partial_wakes": "centre"}
    settings.update(states=table(StatesTable), yaw=30, wake_deflection=deflection)
    flows = [solve([each], keep_yaw=each is pair[1], **settings) for each in pair]
    assert_same_flow(*flows, speed=1e-9)


@pytest.mark.parametrize("deflection", ["JimenezProj", "Bastankhah2016_k"])
def test_a_deflection_that_merges_rotor_points_gives_a_warning(deflection):
    with pytest.warns(wakeline.WakelineWarning, match="mean lateral position"):
        solve([BastankhahDu()], yaw=0.001, wake_deflection=deflection)


def test_rotor_points_in_a_vertical_line_give_no_such_warning(recwarn):
    rotor = {"rotor_model": VERTICAL_LINE, "partial_wakes": "rotor_points"}
    solve([BastankhahDu()], yaw=20, wake_deflection="JimenezProj", **rotor)
    assert not [each for each in recwarn if "mean lateral position" in str(each.message)]
