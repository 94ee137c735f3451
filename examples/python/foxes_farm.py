"""A row of turbines in FOXES: its own turbulence model, then Wakeline's in its place."""

import foxes
import foxes.variables as FV

from wakeline.foxes import WakelineDeficit, WakelineTurbulence

book = foxes.ModelBook()
book.wake_models["super-gaussian"] = WakelineDeficit()
book.wake_models["bastankhah-du"] = WakelineTurbulence()

for turbulence in ("IECTI2019_quadratic", "bastankhah-du"):
    farm = foxes.WindFarm()
    foxes.input.farm_layout.add_row(farm, [0.0, 0.0], [700.0, 0.0], 5, turbine_models=["NREL5MW"], verbosity=0)
    states = foxes.input.states.SingleStateStates(ws=8.0, wd=270.0, ti=0.08, rho=1.225)
    algorithm = foxes.algorithms.Downwind(
        farm, states, ["super-gaussian", turbulence], mbook=book, partial_wakes="grid16", verbosity=0
    )
    with foxes.Engine.new("single", verbosity=0):
        results = algorithm.calc_farm()
    print(turbulence, "speed", results[FV.REWS].values.round(2), "TI", results[FV.TI].values.round(3))
