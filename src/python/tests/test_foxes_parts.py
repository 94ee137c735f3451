"""Wakeline's models against each of FOXES's own parts, in a mixed farm with uneven inflow."""

import foxes.variables as FV
import numpy as np
import pandas as pd
import pytest
from foxes.algorithms import Downwind, Iterative
from foxes.input.states import SingleStateStates, StatesTable, Timeseries
from foxes.models.wake_models.wind import Bastankhah2014, JensenWake
from foxes_row import (
    BYSTANDER,
    CURVES,
    IS_FOXES_1_9,
    ROSE,
    ROW,
    STEPS,
    VERTICAL_LINE,
    Uneven,
    assert_same_flow,
    solve,
    table,
    whole,
)

import wakeline
from wakeline.foxes import BastankhahDu, WakelineDeficit, WakelineTurbulence

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")

SUPERPOSITIONS = ["ws_linear_amb", "ws_linear_lim", "ws_quadratic", "ws_cubic", "ws_product"]
# The superposition and the yaw are ours to pass on. The rest goes to the algorithm.
PARTS = [
    {},
    *({"superposition": each} for each in [*SUPERPOSITIONS, "ws_max", "ws_linear_loc", "vector"]),
    {"partial_wakes": "centre"},
    {"partial_wakes": "rotor_points", "rotor_model": "grid9"},
    {"partial_wakes": "rotor_points", "rotor_model": VERTICAL_LINE, "superposition": "vector"},
    {"rotor_model": "grid16"},
    {"ground_models": "ground_mirror"},
    {"ground_models": "blh_mirror_h250"},
    {"max_wake_length_km": 4},
    {"yaw": 20},
    {"yaw": 20, "wake_deflection": "Jimenez", "superposition": "vector"},
    {"yaw": 20, "wake_deflection": "JimenezProj"},
    {"yaw": 20, "wake_deflection": "JimenezPath"},
    {"yaw": 20, "wake_deflection": "Bastankhah2016_k"},
]
YAWED_GRID = {"yaw": 20, "wake_deflection": "JimenezProj", "rotor_model": "grid9"}
PAIRINGS = [
    (algorithm, part)
    for algorithm in (Downwind, Iterative)
    for part in (*PARTS, YAWED_GRID)
    if not (IS_FOXES_1_9 and algorithm is Iterative and part is YAWED_GRID)
]
pairings = pytest.mark.parametrize(
    ("algorithm", "part"), PAIRINGS, ids=lambda each: getattr(each, "__name__", str(each))
)


def split(part):
    rest = dict(part)
    return rest.pop("superposition", "ws_linear"), rest


@pairings
def test_gaussian_equals_foxess_own(algorithm, part):
    rule, rest = split(part)
    ours = WakelineDeficit("bastankhah-2014", {"k": 0.04}, rule)
    theirs = Bastankhah2014(rule, induction="Betz", k=0.04)
    # With these rules FOXES gives its own models the ambient wind of the first turbine.
    kind = StatesTable if rule in ("ws_product", "vector") else Uneven
    assert_same_flow(
        solve([ours], algorithm, states=table(kind), **rest),
        solve([theirs], algorithm, states=table(kind), keep_yaw=True, **whole(algorithm), **rest),
    )


@pairings
def test_a_turbine_that_wakes_nobody_changes_nothing(algorithm, part):
    rule, rest = split(part)
    flows = [
        solve([BastankhahDu(superposition=rule)], algorithm, turbines, **rest)
        for turbines in (ROW, [*ROW, BYSTANDER])
    ]
    assert_same_flow(*flows, speed=1e-6, intensity=1e-7)


@pytest.mark.parametrize(
    ("algorithm", "models"),
    [
        (Downwind, lambda: ["Bastankhah2014_linear_k004", WakelineTurbulence()]),
        (Downwind, lambda: [WakelineDeficit(), "CrespoHernandez_quadratic_k004"]),
        (Downwind, lambda: [WakelineDeficit(), "IECTI2019_max"]),
        (Iterative, lambda: [WakelineDeficit(), WakelineTurbulence()]),
        (Iterative, lambda: [BastankhahDu(), "RHB"]),
        (Iterative, lambda: [BastankhahDu(), "Rathmann"]),
        (Iterative, lambda: [BastankhahDu(), "SelfSimilar2020"]),
        (Iterative, lambda: [BastankhahDu(), "VortexSheet"]),
    ],
)
def test_a_bystander_changes_nothing_beside_other_models(algorithm, models):
    # FOXES's own turbulence takes the first turbine's ambient one, so that is even here.
    ours = any(isinstance(each, BastankhahDu | WakelineTurbulence) for each in models())
    # Blockage reaches far to the side.
    bystander = (BYSTANDER[0], 1e6, *BYSTANDER[2:])
    flows = [
        solve(models(), algorithm, turbines, table(Uneven if ours else StatesTable))
        for turbines in (ROW, [*ROW, bystander])
    ]
    assert_same_flow(*flows, speed=1e-6, intensity=1e-7)


def test_jensen_and_niayifar_equal_foxess_own():
    growth = zip(("ka", "kb") if IS_FOXES_1_9 else ("k_1", "k_0"), (0.3837, 0.003678), strict=True)
    pairs = [
        (WakelineDeficit("jensen"), JensenWake("ws_linear", k=0.1)),
        (
            WakelineDeficit("niayifar"),
            Bastankhah2014("ws_linear", induction="Betz", **dict(growth)),
        ),
    ]
    for pair in pairs:
        assert_same_flow(*(solve([each, WakelineTurbulence()], Iterative) for each in pair))


def test_iterating_separate_models_gives_the_coupled_one():
    separate = solve([WakelineDeficit(), WakelineTurbulence()], Iterative)
    assert_same_flow(separate, solve([BastankhahDu()]))


@pytest.mark.parametrize("steered", [{}, {"yaw": 0}], ids=str)
def test_iteration_gives_the_same_on_a_rose_whose_states_converge_apart(steered):
    flows = [
        solve([BastankhahDu()], algorithm, states=table(steps=ROSE), **steered)
        for algorithm in (Iterative, Downwind)
    ]
    assert_same_flow(*flows, speed=1e-6, intensity=1e-7)


@pytest.mark.parametrize("rule", ["ws_linear", "ws_product", "vector"])
def test_one_wake_acts_on_the_ambient_wind_of_its_target(rule):
    speed, intensity, _ = solve(
        [BastankhahDu(superposition=rule)], turbines=ROW[:2], partial_wakes="centre"
    )
    source_speed = 7 * 0.6**0.2
    ct = np.interp(source_speed, CURVES["ws"], CURVES["ct"])
    source = {"diameter": 80, "hub_height": 60, "speed": source_speed, "ti_streamwise": 0.06}
    deficit = wakeline.deficit(600, 30, 40, ct=ct, **source)
    variance = wakeline.added_tke(600, 30, 40, ct=ct, **source) * 1.28**2 / 1.5
    assert speed[0, 1] == pytest.approx(7 - deficit * (7 if rule == "ws_product" else source_speed))
    assert intensity[0, 1] == pytest.approx(np.sqrt(0.0675**2 + variance / 7**2))


def test_a_mirror_folds_back_what_lies_below_the_ground():
    turbine = {"diameter": 80, "hub_height": 60, "speed": 8, "ct": 0.7, "ti_streamwise": 0.08}
    heights = np.array([10, -10]) - 60
    speed, intensity, _ = solve(
        [BastankhahDu()],
        turbines=ROW[:1],
        states=SingleStateStates(ws=8, wd=270, ti=0.08, rho=1.225),
        points=[(800, 0, 10)],
        ground_models="ground_mirror",
    )
    variance = wakeline.added_tke(800, 0, heights, **turbine).sum() * 1.28**2 / 1.5
    assert speed[0, 1] == pytest.approx(8 - 8 * wakeline.deficit(800, 0, heights, **turbine).sum())
    assert intensity[0, 1] == pytest.approx(np.sqrt(0.08**2 + variance / 8**2))


@pytest.mark.parametrize(
    ("algorithm", "frame"),
    [(Downwind, "streamlines_100"), (Iterative, "timelines"), (Iterative, "dyn_wakes")],
)
def test_wakes_that_follow_the_flow_equal_foxess_own(algorithm, frame):
    times = pd.date_range("2020-01-01", periods=12, freq="min")
    steps = pd.DataFrame({name: np.tile(values, 4) for name, values in STEPS.items()}, times)
    pair = (
        WakelineDeficit("bastankhah-2014", {"k": 0.04}),
        Bastankhah2014("ws_linear", induction="Betz", k=0.04),
    )
    settings = {"wake_frame": frame, "partial_wakes": "centre", "max_wake_length_km": 3}
    flows = [solve([each], algorithm, states=table(Timeseries, steps), **settings) for each in pair]
    assert_same_flow(*flows)


@pytest.mark.parametrize("gap", [FV.WS, FV.TI])
def test_a_state_of_nan_gives_nan_for_that_state_alone(gap):
    steps = {name: list(values) for name, values in STEPS.items()}
    steps[gap][1] = np.nan
    whole, broken = (solve([BastankhahDu()], states=table(steps=each)) for each in (STEPS, steps))
    for complete, with_gap in zip(whole[:2], broken[:2], strict=True):
        assert np.isnan(with_gap[1, 1:]).all()
        assert with_gap[::2] == pytest.approx(complete[::2], rel=1e-12)


@pytest.mark.parametrize(
    ("model", "settings", "remedy"),
    [
        ("super-gaussian", {"partial_wakes": {"model0": "axiwake6"}}, "Use grid16"),
        ("super-gaussian", {"partial_wakes": {"model0": "top_hat"}}, "Use grid16"),
        ("super-gaussian", {"partial_wakes": {"model0": "gaussian"}}, "Use grid16"),
        ("super-gaussian", {"wake_deflection": "Jimenez"}, "superposition='vector'"),
        ("turbopark", {"ground_models": "ground_mirror"}, "count it twice"),
    ],
)
def test_misfits_are_refused_with_the_remedy(model, settings, remedy):
    with pytest.raises(ValueError, match=remedy):
        solve([BastankhahDu(model=model)], **settings)
