"""A row of turbines in FOXES: its own turbulence model, then Wakeline's in its place."""

import foxes
import foxes.variables as FV

from wakeline.foxes import BastankhahDu, WakelineTurbulence

book = foxes.ModelBook()
book.wake_models["wakeline"] = BastankhahDu()
book.wake_models["bastankhah-du"] = WakelineTurbulence()

choices = {
    "FOXES's own": ["Bastankhah2014_linear_k004", "IECTI2019_quadratic"],
    "with Wakeline's turbulence": ["Bastankhah2014_linear_k004", "bastankhah-du"],
    "Wakeline's whole model": ["wakeline"],
}
for name, wake_models in choices.items():
    farm = foxes.WindFarm()
    foxes.input.farm_layout.add_row(
        farm, [0.0, 0.0], [700.0, 0.0], 5, turbine_models=["NREL5MW"], verbosity=0
    )
    states = foxes.input.states.SingleStateStates(ws=8.0, wd=270.0, ti=0.08, rho=1.225)
    algorithm = foxes.algorithms.Downwind(
        farm, states, wake_models, mbook=book, partial_wakes="grid16", verbosity=0
    )
    with foxes.Engine.new("single", verbosity=0):
        results = algorithm.calc_farm()
    print(
        f"{name}:", "speed", results[FV.REWS].values.round(2), "TI", results[FV.TI].values.round(3)
    )
