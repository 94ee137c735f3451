"""Wakeline's models against each of PyWake's own parts, in a mixed farm with uneven inflow."""

from functools import partial

import numpy as np
import pytest
import xarray as xr
from py_wake import deficit_models as deficits
from py_wake import rotor_avg_models as rotors
from py_wake import superposition_models as sums
from py_wake import turbulence_models as turbulences
from py_wake.deficit_models.utils import ct2a_mom1d
from py_wake.deflection_models import GCLHillDeflection, JimenezWakeDeflection
from py_wake.flow_map import Points
from py_wake.ground_models.ground_models import Mirror, MultiMirror, NoGround
from py_wake.rotor_avg_models.rotor_avg_model import WSPowerRotorAvg
from py_wake.site import UniformSite, XRSite
from py_wake.site.shear import PowerShear
from py_wake.wind_farm_models import All2AllIterative, PropagateDownwind, PropagateUpDownIterative
from py_wake.wind_turbines import WindTurbines
from py_wake.wind_turbines.power_ct_functions import PowerCtTabular

import wakeline
from wakeline.pywake import BastankhahDu, TKESum, WakelineDeficit, WakelineTurbulence

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")

# In m/s. A wake is cut off at 1e-4 of its peak, and the sum of the peaks stays below 5 m/s.
CUT_OFF = 5e-4
CURVES = PowerCtTabular([0, 4, 12, 30], [0, 0, 2e6, 2e6], "w", [0.8, 0.8, 0.6, 0.1])
TURBINES = WindTurbines(["small", "large"], [80, 120], [60, 100], [CURVES, CURVES])
SITE = XRSite(
    xr.Dataset(
        {
            "P": 1.0,
            "Speedup": ("x", [1.3, 1.0, 1.1]),
            "TI": ("x", [0.16, 0.06, 0.09]),
        },
        {"x": [-400, 0, 2400]},
    ),
    shear=PowerShear(100, 0.2),
)
# The last turbine is the bystander: the most upwind, in other wind, and far to the side.
X, Y, TYPES = [0, 600, 1250, 1900, -300], [0, 30, -50, 20, 1e6], [0, 1, 0, 1, 1]
WINDS = {"wd": [270, 273], "ws": [7, 9, 11]}
POINTS = Points([400, 900, 1600, 2300], [10, -60, 90, 0], [20, 110, 70, 160])

SOLVERS = [PropagateDownwind, PropagateUpDownIterative, All2AllIterative]
BLOCKAGES = [
    deficits.SelfSimilarityDeficit,
    deficits.SelfSimilarityDeficit2020,
    deficits.VortexCylinder,
    deficits.VortexDipole,
    deficits.RankineHalfBody,
    deficits.HybridInduction,
    deficits.Rathmann,
]
NODES = [
    rotors.EqGridRotorAvg,
    rotors.GQGridRotorAvg,
    rotors.CGIRotorAvg,
    rotors.PolarGridRotorAvg,
]
ROLES = {
    "superpositionModel": [sums.LinearSum, sums.SquaredSum, sums.MaxSum, sums.WeightedSum],
    "deflectionModel": [JimenezWakeDeflection, GCLHillDeflection],
    "blockage_deficitModel": [partial(each, use_effective_ws=True) for each in BLOCKAGES],
    "turbulenceModel": [
        turbulences.CrespoHernandez,
        turbulences.GCLTurbulence,
        turbulences.STF2005TurbulenceModel,
        turbulences.STF2017TurbulenceModel,
    ],
    "rotorAvgModel": [rotors.RotorCenter, *NODES, WSPowerRotorAvg],
    "groundModel": [Mirror, partial(MultiMirror, 250, superpositionModel=sums.MaxSum())],
}
TURBULENCE_SUMS = [TKESum, sums.LinearSum, sums.SquaredSum, sums.MaxSum, sums.SqrMaxSum]


def name(part):
    return part if isinstance(part, str) else getattr(part, "func", part).__name__


PAIRINGS = [
    (solver, role, part)
    for solver in SOLVERS
    for role, parts in ROLES.items()
    for part in parts
    if (solver, role) != (PropagateDownwind, "blockage_deficitModel")
]
pairings = pytest.mark.parametrize(("solver", "role", "part"), PAIRINGS, ids=name)


def farm_with(solver, role, part, deficit, turbulence=turbulences.STF2017TurbulenceModel):
    if role in ("rotorAvgModel", "groundModel"):
        nodes = {role: part()} if role == "rotorAvgModel" else {}
        return solver(
            SITE, TURBINES, deficit(**{role: part()}), turbulenceModel=turbulence(**nodes)
        )
    return solver(SITE, TURBINES, deficit(), **{"turbulenceModel": turbulence(), role: part()})


def solve(farm, count=4, yaw=20):
    """Returns speed and intensity, at the first four turbines and then at the points."""
    yaws = {"yaw": [yaw, -yaw, 0, 0, yaw][:count], "tilt": 0} if farm.deflectionModel else {}
    result = farm(X[:count], Y[:count], type=TYPES[:count], **WINDS, **yaws)
    flow = result.flow_map(POINTS)
    return [
        np.concatenate([result[key].values[:4].ravel(), flow[key].values.ravel()])
        for key in ("WS_eff", "TI_eff")
    ]


def on_nodes(model):
    return partial(model, rotorAvgModel=rotors.CGIRotorAvg())


def their_gaussian(**settings):
    return deficits.BastankhahGaussianDeficit(ct2a_mom1d, use_effective_ws=True, **settings)


def their_niayifar(**settings):
    settings = {"use_effective_ws": True, **settings}
    return deficits.NiayifarGaussianDeficit(ct2a_mom1d, [0.3837, 0.003678], **settings)


def assert_same_flow(ours, theirs, speed=CUT_OFF, intensity=1e-5):
    assert ours[0] == pytest.approx(theirs[0], abs=speed)
    assert ours[1] == pytest.approx(theirs[1], abs=intensity)


@pairings
def test_gaussian_equals_pywakes_own(solver, role, part):
    ours = on_nodes(partial(WakelineDeficit, "bastankhah-2014"))
    farms = [farm_with(solver, role, part, each) for each in (ours, on_nodes(their_gaussian))]
    assert_same_flow(*map(solve, farms))


@pairings
def test_a_turbine_that_wakes_nobody_changes_nothing(solver, role, part):
    farm = farm_with(solver, role, part, WakelineDeficit, WakelineTurbulence)
    # The iterative solvers stop at a change of 1e-6 m/s.
    assert_same_flow(solve(farm, 5), solve(farm, 4), speed=1e-5, intensity=1e-6)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("rule", TURBULENCE_SUMS)
def test_a_bystander_changes_no_sum_of_turbulence(solver, rule):
    turbulence = WakelineTurbulence(addedTurbulenceSuperpositionModel=rule())
    farm = solver(SITE, TURBINES, WakelineDeficit(), turbulenceModel=turbulence)
    assert_same_flow(solve(farm, 5), solve(farm, 4), speed=1e-5, intensity=1e-6)


@pytest.mark.parametrize("waked_speed", [True, False])
@pytest.mark.parametrize("waked_intensity", [True, False])
def test_niayifar_equals_pywakes_own_whichever_state_it_reads(waked_speed, waked_intensity):
    settings = {"use_effective_ws": waked_speed, "use_effective_ti": waked_intensity}
    flows = [
        solve(
            PropagateDownwind(
                SITE, TURBINES, deficit(**settings), turbulenceModel=turbulences.CrespoHernandez()
            )
        )
        for deficit in (on_nodes(partial(WakelineDeficit, "niayifar")), on_nodes(their_niayifar))
    ]
    assert_same_flow(*flows)


@pytest.mark.parametrize("solver", [PropagateDownwind, All2AllIterative])
@pytest.mark.parametrize("part", ROLES["turbulenceModel"][:2])
def test_jensens_disc_mean_and_radius_equal_pywakes_area_overlap(solver, part):
    ours = WakelineDeficit("jensen", use_effective_ws=False, use_effective_ti=False)
    flows = [
        solve(solver(SITE, TURBINES, deficit, turbulenceModel=part()))
        for deficit in (ours, deficits.NOJDeficit(ct2a_mom1d))
    ]
    assert_same_flow(*flows)


@pytest.mark.parametrize("model", wakeline.models()["deficit"])
def test_wake_radius_is_where_the_deficit_falls_to_that_of_two_sigma(model):
    x = np.array([1.0, 3, 7, 20]) * 100
    source = {"D_src_il": [[100]], "h_ilk": [[[90]]], "ct_ilk": [[[0.75]]]}
    wind = {"WS_ilk": [[[8]]], "TI_ilk": [[[0.08]]]}
    deficit = WakelineDeficit(model, use_effective_ti=False)
    radius = deficit.wake_radius(dw_ijlk=x[None, :, None, None], **source, **wind).ravel()
    turbine = {"diameter": 100, "hub_height": 90, "speed": 8, "ct": 0.75, "ti_streamwise": 0.08}
    centre, inside, outside = (
        wakeline.deficit(x, share * radius, 0, model=model, **turbine)
        for share in (0, 1 - 1e-6, 1 + 1e-6)
    )
    assert np.all(inside > centre * np.exp(-2))
    assert np.all(outside < centre * np.exp(-2))


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize(
    ("role", "part"), [("deflectionModel", GCLHillDeflection), ("groundModel", Mirror)], ids=name
)
def test_the_exact_mean_equals_many_nodes_of_pywakes_own(solver, role, part):
    # Equal areas: Gauss's rule in the square of the radius, and even steps around.
    squares, weights = np.polynomial.legendre.leggauss(8)
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    nodes = rotors.PolarGridRotorAvg(np.sqrt((squares + 1) / 2), angles, weights / 2, 1 / 16)
    ours = farm_with(solver, role, part, partial(WakelineDeficit, "bastankhah-2014"))
    theirs = farm_with(solver, role, part, partial(their_gaussian, rotorAvgModel=nodes))
    assert_same_flow(solve(ours), solve(theirs))


@pytest.mark.parametrize("part", ROLES["deflectionModel"])
def test_next_to_no_yaw_changes_next_to_nothing(part):
    straight = solve(BastankhahDu(SITE, TURBINES))
    farm = BastankhahDu(SITE, TURBINES, deflectionModel=part())
    assert_same_flow(solve(farm, yaw=0.001), straight)


@pytest.mark.parametrize("winds", [{"wd": [270, 272], "ws": [8]}, {"wd": [270], "ws": [8, 9]}])
def test_hill_deflection_takes_any_number_of_winds(winds):
    farm = BastankhahDu(SITE, TURBINES, deflectionModel=GCLHillDeflection())
    run = partial(farm, X[:3], Y[:3], type=TYPES[:3], yaw=25, tilt=0)
    alone = run(wd=270, ws=8).WS_eff.values[:, 0, 0]
    assert run(**winds).WS_eff.values[:, 0, 0] == pytest.approx(alone, rel=1e-12)


@pytest.mark.parametrize("rule", TURBULENCE_SUMS)
def test_less_turbulence_near_the_ground_stays_less(rule):
    turbine = {"diameter": 120, "hub_height": 100, "speed": 8, "ct": 0.7, "ti_streamwise": 0.08}
    tke = wakeline.added_tke(600, 0, -95, **turbine)
    assert tke < 0
    loss = np.sqrt(-tke / 1.5) * 1.28 / 8
    in_quadrature = rule in (TKESum, sums.SqrMaxSum)
    turbulence = WakelineTurbulence(addedTurbulenceSuperpositionModel=rule())
    farm = BastankhahDu(UniformSite(ti=0.08), TURBINES, turbulenceModel=turbulence)
    for y in ([0], [0, 5000]):
        flow = farm([0] * len(y), y, type=1, wd=270, ws=8).flow_map(Points([600], [0], [5]))
        assert flow.TI_eff.item() == pytest.approx(
            np.sqrt(0.08**2 - loss**2) if in_quadrature else 0.08 - loss
        )


def test_a_power_mean_of_speeds_averages_variance_on_its_nodes():
    flows = [
        solve(BastankhahDu(SITE, TURBINES, turbulenceModel=WakelineTurbulence(rotorAvgModel=each)))
        for each in (WSPowerRotorAvg(rotors.CGIRotorAvg()), rotors.CGIRotorAvg())
    ]
    assert_same_flow(*flows, speed=1e-12, intensity=1e-12)


@pytest.mark.filterwarnings("ignore:All2AllIterative did not converge", "ignore::RuntimeWarning")
@pytest.mark.parametrize("solver", [PropagateDownwind, All2AllIterative])
@pytest.mark.parametrize("turbulence", [WakelineTurbulence, turbulences.CrespoHernandez])
@pytest.mark.parametrize("gap", ["ws", "wd", "TI"])
def test_a_step_of_nan_gives_nan_for_that_step_alone(solver, turbulence, gap):
    site = UniformSite(ti=0.08)
    farm = solver(site, TURBINES, WakelineDeficit(), turbulenceModel=turbulence())
    steps = {"ws": [8, 9, 10.0], "wd": [270, 271, 272.0], "TI": [0.06, 0.07, 0.08]}
    run = partial(farm, X[:4], Y[:4], type=TYPES[:4], time=True)
    whole = run(**steps)
    steps[gap][1] = np.nan
    broken = run(**steps)
    for key in ("WS_eff", "TI_eff"):
        assert np.isnan(broken[key].values[1:, 1]).all()
        assert broken[key].values[:, ::2] == pytest.approx(whole[key].values[:, ::2], abs=1e-6)


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        ({"rotorAvgModel": rotors.AreaOverlapAvgModel()}, "Leave rotorAvgModel out"),
        ({"rotorAvgModel": rotors.GaussianOverlapAvgModel()}, "Leave rotorAvgModel out"),
        ({"superpositionModel": sums.CumulativeWakeSum()}, "Use WeightedSum"),
        ({"superpositionModel": sums.WeightedSum(), "groundModel": Mirror()}, "use LinearSum"),
        ({"turbulenceModel": None}, "pass use_effective_ti=False"),
        ({"groundModel": Mirror}, "forget the brackets"),
        ({"groundModel": Mirror(), "wake_deficitModel": WakelineDeficit()}, "Pass groundModel to"),
    ],
)
def test_misfits_are_refused_with_the_remedy(settings, remedy):
    with pytest.raises(ValueError, match=remedy):
        solve(BastankhahDu(SITE, TURBINES, **settings))


def test_no_setting_is_ignored_in_silence():
    with pytest.raises(ValueError, match="deficit model alone"):
        WakelineTurbulence(groundModel=Mirror())
    parts = {"wake_deficitModel": WakelineDeficit(), "turbulenceModel": WakelineTurbulence()}
    with pytest.warns(wakeline.WakelineWarning, match="rotorAvgModel has no effect"):
        BastankhahDu(SITE, TURBINES, rotors.RotorCenter(), **parts)
    with pytest.warns(wakeline.WakelineWarning, match="turbulence at points"):
        BastankhahDu(SITE, TURBINES)([0], [0], **WINDS).flow_map(POINTS, D_dst=80)


def test_no_ground_is_no_ground_model():
    flows = [
        solve(farm_with(All2AllIterative, "groundModel", part, WakelineDeficit))
        for part in (NoGround, lambda: None)
    ]
    assert_same_flow(*flows, speed=0, intensity=0)


def test_a_deficit_gets_one_mirror_and_never_two():
    def flow(parameters, ground):
        deficit = WakelineDeficit("turbopark", parameters, groundModel=ground)
        return solve(BastankhahDu(SITE, TURBINES, wake_deficitModel=deficit))

    assert_same_flow(flow({"ground": "none"}, Mirror(sums.SquaredSum())), flow({}, None))
    with pytest.raises(ValueError, match="count it twice"):
        flow({}, Mirror())


def test_bad_wind_is_still_an_error():
    for winds, words in [({"ws": np.inf}, "Infinity"), ({"ws": 8, "TI": 8}, "per cent")]:
        with pytest.raises(ValueError, match=words):
            BastankhahDu(UniformSite(), TURBINES)(X[:2], Y[:2], wd=270, **winds)
