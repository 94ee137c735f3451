import foxes
import foxes.variables as FV
import numpy as np
import pandas as pd
import pytest

import wakeline.foxes

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")


@pytest.mark.parametrize(("engine", "partial_wakes"), [("single", "grid36"), ("process", "grid16")])
def test_small_farm_matches_the_reference(small_farm, engine, partial_wakes):
    layout, model, rows = small_farm
    performance = layout["turbines"]["performance"]
    curves = pd.DataFrame(
        {
            "ws": performance["Ct_curve"]["Ct_wind_speeds"],
            "P": performance["power_curve"]["power_values"],
            "ct": performance["Ct_curve"]["Ct_values"],
        }
    )
    book = foxes.ModelBook()
    book.turbine_types["generic"] = foxes.models.turbine_types.PCtFile(
        curves, D=100, H=90, P_unit="W"
    )
    book.wake_models["wakeline"] = getattr(wakeline.foxes, model)()
    farm = foxes.WindFarm()
    for xy in zip(*layout["layouts"][0]["coordinates"].values(), strict=True):
        farm.add_turbine(
            foxes.Turbine(np.array(xy, float), turbine_models=["generic"]), verbosity=0
        )
    states = foxes.input.states.ScanStates(
        {FV.WS: [8.0, 14.0], FV.WD: [270.0], FV.TI: [0.08], FV.RHO: [1.225]}
    )
    algorithm = foxes.algorithms.Downwind(
        farm, states, ["wakeline"], mbook=book, partial_wakes=partial_wakes, verbosity=0
    )
    with foxes.Engine.new(engine, n_procs=2, verbosity=0):
        results = algorithm.calc_farm()
        points = algorithm.calc_points(
            results, np.tile([[[400.0, 0, 140], [-100, 0, 90]]], (2, 1, 1))
        )
    assert results[FV.REWS].values.ravel() == pytest.approx(
        [float(row["speed_ms"]) for row in rows], rel=0.01
    )
    assert np.all(points[FV.TI].values[:, 0] > 0.085)
    assert points[FV.TI].values[:, 1] == pytest.approx(0.08)
