"""Wakeline's models against each of FOXES's own parts, in a mixed farm with uneven inflow."""

import foxes
import foxes.variables as FV
import numpy as np
import pandas as pd
import pytest
from foxes.algorithms import Downwind, Iterative
from foxes.input.states import SingleStateStates, StatesTable, Timeseries
from foxes.models.turbine_models import SetFarmVars
from foxes.models.wake_models.wind import Bastankhah2014, JensenWake

import wakeline
from wakeline.foxes import BastankhahDu, WakelineDeficit, WakelineTurbulence

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")

# In m/s. A wake is cut off at 1e-4 of its peak, and the sum of the peaks stays below 5 m/s.
CUT_OFF = 5e-4
MAX_ITERATIONS = 20
CURVES = pd.DataFrame({"ws": [0, 4, 12, 30], "P": [0, 0, 2e3, 2e3], "ct": [0.8, 0.8, 0.6, 0.1]})
# x, y, diameter and hub height.
ROW = [(0, 0, 80, 60), (600, 30, 120, 100), (1250, -50, 80, 60), (1900, 20, 120, 100)]
# It is the most upwind in every state, stands in other wind, and wakes nobody.
BYSTANDER = (-300, 2500, 120, 160)
STEPS = {FV.WS: [7.0, 9, 11], FV.WD: [270.0, 273, 268], FV.TI: [0.06, 0.08, 0.07]}
POINTS = [(400, 10, 20), (900, -60, 110), (1600, 90, 70), (2300, 0, 160)]

SUPERPOSITIONS = ["ws_linear_amb", "ws_linear_lim", "ws_quadratic", "ws_cubic", "ws_product"]
# The superposition and the yaw are ours to pass on. The rest goes to the algorithm.
PARTS = [
    {},
    *({"superposition": each} for each in [*SUPERPOSITIONS, "ws_linear_loc", "vector"]),
    {"partial_wakes": "centre"},
    {"partial_wakes": "rotor_points", "rotor_model": "grid9"},
    {"partial_wakes": "rotor_points", "rotor_model": "level5", "superposition": "vector"},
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
# With these, Iterative swings or fails for FOXES's own models too.
DOWNWIND_PARTS = [
    {"superposition": "ws_max"},
    {"yaw": 20, "wake_deflection": "JimenezProj", "rotor_model": "grid9"},
]
PAIRINGS = [
    *((Downwind, part) for part in PARTS + DOWNWIND_PARTS),
    *((Iterative, part) for part in PARTS),
]
pairings = pytest.mark.parametrize(
    ("algorithm", "part"), PAIRINGS, ids=lambda each: getattr(each, "__name__", str(each))
)


class Uneven(StatesTable):
    """Has shear, and an intensity that changes across the farm."""

    def calculate(self, algo, mdata, fdata, tdata):
        wind = dict(super().calculate(algo, mdata, fdata, tdata))
        x, _, z = np.moveaxis(tdata[foxes.constants.TARGETS], -1, 0)
        wind[FV.WS] = wind[FV.WS] * (z / 100) ** 0.2
        wind[FV.TI] = wind[FV.TI] + np.interp(x, [-300, 0, 2400], [0.1, 0, 0.03])
        tdata.update(wind)
        return wind


def table(kind=Uneven, steps=STEPS):
    return kind(pd.DataFrame(steps), [FV.WS, FV.WD, FV.TI, FV.RHO], fixed_vars={FV.RHO: 1.225})


def solve(models, algorithm=Downwind, turbines=ROW, states=None, points=POINTS, yaw=None, **rest):
    """Returns speed, intensity and direction by state: at four turbines, then at the points."""
    book = foxes.ModelBook()
    book.wake_deflections["Bastankhah2016_k"] = (
        foxes.models.wake_deflections.Bastankhah2016Deflection(k=0.04)
    )
    names = [each if isinstance(each, str) else f"model{i}" for i, each in enumerate(models)]
    book.wake_models.update({n: m for n, m in zip(names, models, strict=True) if n is not m})
    states = states or table()
    steering = []
    if yaw is not None:
        book.turbine_models["steer"] = SetFarmVars()
        # Downwind does not apply a yaw to the speed at the most upwind rotor, so that has none.
        yaws = np.array([0, yaw, -yaw, 0, 0][: len(turbines)], float)
        book.turbine_models["steer"].add_var(FV.YAWM, np.tile(yaws, (len(STEPS[FV.WS]), 1)))
        steering = ["steer", "yawm2yaw"]
    farm = foxes.WindFarm()
    for x, y, diameter, height in turbines:
        kind = f"D{diameter}H{height}"
        book.turbine_types[kind] = foxes.models.turbine_types.PCtFile(CURVES, D=diameter, H=height)
        turbine = foxes.Turbine(np.array([x, y], float), turbine_models=[*steering, kind])
        farm.add_turbine(turbine, verbosity=0)
    settings = {"partial_wakes": "grid16", **rest}
    if algorithm is Iterative:
        settings["max_it"] = MAX_ITERATIONS
    run = algorithm(farm, states, names, mbook=book, verbosity=0, **settings)
    with foxes.Engine.new("single", verbosity=0):
        results = run.calc_farm()
        assert algorithm is Downwind or run.iterations < MAX_ITERATIONS
        places = np.tile(np.array(points, float), (results.sizes["state"], 1, 1))
        flow = run.calc_points(results, places)
    return [
        np.hstack([results[at_rotor].values[:, :4], flow[at_point].values])
        for at_rotor, at_point in [(FV.REWS, FV.WS), (FV.TI, FV.TI), (FV.WD, FV.WD)]
    ]


def split(part):
    rest = dict(part)
    return rest.pop("superposition", "ws_linear"), rest


def assert_same_flow(ours, theirs, speed=CUT_OFF, intensity=1e-5):
    assert ours[0] == pytest.approx(theirs[0], abs=speed)
    assert ours[1] == pytest.approx(theirs[1], abs=intensity)
    # In degrees, the angle by which that error in speed can turn 5 m/s.
    assert ours[2] == pytest.approx(theirs[2], abs=np.degrees(speed / 5))


@pairings
def test_gaussian_equals_foxess_own(algorithm, part):
    rule, rest = split(part)
    ours = WakelineDeficit("bastankhah-2014", {"k": 0.04}, rule)
    theirs = Bastankhah2014(rule, induction="Betz", k=0.04)
    # With these rules FOXES gives its own models the ambient wind of the first turbine.
    kind = StatesTable if rule in ("ws_product", "vector") else Uneven
    flows = [solve([each], algorithm, states=table(kind), **rest) for each in (ours, theirs)]
    assert_same_flow(*flows)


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
    pairs = [
        (WakelineDeficit("jensen"), JensenWake("ws_linear", k=0.1)),
        (
            WakelineDeficit("niayifar"),
            Bastankhah2014("ws_linear", induction="Betz", ka=0.3837, kb=0.003678),
        ),
    ]
    for pair in pairs:
        assert_same_flow(*(solve([each, WakelineTurbulence()], Iterative) for each in pair))


def test_iterating_separate_models_gives_the_coupled_one():
    separate = solve([WakelineDeficit(), WakelineTurbulence()], Iterative)
    assert_same_flow(separate, solve([BastankhahDu()]))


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
    flows = [
        solve([each], states=table(StatesTable), yaw=30, wake_deflection=deflection, **settings)
        for each in pair
    ]
    assert_same_flow(*flows, speed=1e-9)


@pytest.mark.parametrize("deflection", ["JimenezProj", "Bastankhah2016_k"])
def test_a_deflection_that_merges_rotor_points_gives_a_warning(deflection):
    with pytest.warns(wakeline.WakelineWarning, match="mean lateral position"):
        solve([BastankhahDu()], yaw=0.001, wake_deflection=deflection)


def test_rotor_points_in_a_vertical_line_give_no_such_warning(recwarn):
    rotor = {"rotor_model": "level5", "partial_wakes": "rotor_points"}
    solve([BastankhahDu()], yaw=20, wake_deflection="JimenezProj", **rotor)
    assert not [each for each in recwarn if "mean lateral position" in str(each.message)]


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
