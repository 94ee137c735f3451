"""A mixed row of turbines in FOXES, with uneven inflow."""

from importlib.metadata import version

import foxes
import foxes.constants as FC
import foxes.variables as FV
import numpy as np
import pandas as pd
import pytest
from foxes.algorithms import Downwind, Sequential
from foxes.algorithms.iterative.models import DefaultConv
from foxes.input.states import StatesTable
from foxes.models.turbine_models import Calculator, SetFarmVars

IS_FOXES_1_9 = version("foxes").startswith("1.9.")
VERTICAL_LINE = "level5" if IS_FOXES_1_9 else "vertical5"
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
# The first state has next to no wakes, so it converges before the others.
ROSE = {**STEPS, FV.WD: [0.0, 273, 88]}


class Uneven(StatesTable):
    """Has shear, and an intensity that changes across the farm."""

    def calculate(self, algo, mdata, fdata, tdata):
        wind = dict(super().calculate(algo, mdata, fdata, tdata))
        x, _, z = np.moveaxis(tdata[FC.TARGETS], -1, 0)
        wind[FV.WS] = wind[FV.WS] * (z / 100) ** 0.2
        wind[FV.TI] = wind[FV.TI] + np.interp(x, [-300, 0, 2400], [0.1, 0, 0.03])
        tdata.update(wind)
        return wind


def table(kind=Uneven, steps=STEPS):
    return kind(pd.DataFrame(steps), [FV.WS, FV.WD, FV.TI, FV.RHO], fixed_vars={FV.RHO: 1.225})


def whole(algorithm):
    """Returns the settings with which FOXES's own models iterate all states to the end."""
    criterion = DefaultConv()
    criterion.disable_subsets()
    return {} if algorithm is Downwind else {"conv_crit": criterion}


def solve(
    models,
    algorithm=Downwind,
    turbines=ROW,
    states=None,
    points=POINTS,
    yaw=None,
    *,
    steering=("steer", "yawm2yaw"),
    keep_yaw=False,
    engine=("single", {}),
    **rest,
):
    """Returns speed, intensity and direction by state: at four turbines, then at the points.

    A yaw is that of the second rotor and the opposite of the third's, or a list of all, or a
    function of the waked speed. Without keep_yaw, the points get FOXES's default results.
    """
    book = foxes.ModelBook()
    book.wake_deflections["Bastankhah2016_k"] = (
        foxes.models.wake_deflections.Bastankhah2016Deflection(k=0.04)
    )
    names = [each if isinstance(each, str) else f"model{i}" for i, each in enumerate(models)]
    book.wake_models.update({n: m for n, m in zip(names, models, strict=True) if n is not m})
    if yaw is None:
        steering = ()
    elif callable(yaw):
        book.turbine_models["steer"] = Calculator([FV.REWS], [FV.YAWM], yaw)
    else:
        yaws = [0, yaw, -yaw, 0, 0][: len(turbines)] if np.isscalar(yaw) else yaw
        book.turbine_models["steer"] = SetFarmVars()
        book.turbine_models["steer"].add_var(FV.YAWM, np.tile(yaws, (len(STEPS[FV.WS]), 1)))
    farm = foxes.WindFarm()
    for x, y, diameter, height in turbines:
        kind = f"D{diameter}H{height}"
        book.turbine_types[kind] = foxes.models.turbine_types.PCtFile(CURVES, D=diameter, H=height)
        turbine = foxes.Turbine(np.array([x, y], float), turbine_models=[*steering, kind])
        farm.add_turbine(turbine, verbosity=0)
    settings = {"partial_wakes": "grid16", **rest}
    if algorithm is not Downwind:
        settings["max_it"] = MAX_ITERATIONS
    run = algorithm(farm, states or table(), names, mbook=book, verbosity=0, **settings)

    def with_points(results):
        assert algorithm is Downwind or run.iterations < MAX_ITERATIONS, "It did not converge."
        places = np.tile(np.array(points, float), (results.sizes[FC.STATE], 1, 1))
        flow = run.calc_points(results, places)
        return [
            np.hstack([results[at_rotor].values[:, :4], flow[at_point].values])
            for at_rotor, at_point in [(FV.REWS, FV.WS), (FV.TI, FV.TI), (FV.WD, FV.WD)]
        ]

    with foxes.Engine.new(engine[0], verbosity=0, **engine[1]):
        if algorithm is Sequential:
            return np.concatenate([with_points(step) for step in run], axis=1)
        outputs = {"outputs": "farm_results_all"} if keep_yaw and not IS_FOXES_1_9 else {}
        return with_points(run.calc_farm(**outputs))


def assert_same_flow(ours, theirs, speed=CUT_OFF, intensity=1e-5):
    assert ours[0] == pytest.approx(theirs[0], abs=speed)
    assert ours[1] == pytest.approx(theirs[1], abs=intensity)
    # In degrees, the angle by which that error in speed can turn 5 m/s.
    assert ours[2] == pytest.approx(theirs[2], abs=np.degrees(speed / 5))
