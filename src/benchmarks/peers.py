"""Times one peer on Horns Rev, and prints "name seconds result" lines."""

import sys
import time
import warnings
from collections.abc import Callable
from typing import Any

from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site, wt_x, wt_y
from py_wake.literature.gaussian_models import Niayifar_PorteAgel_2016

# FLORIS takes every tenth direction, and its time is scaled up.
FLORIS_STEP = 10


def report(name: str, rounds: int, run: Callable[[], float], scale: float = 1) -> None:
    best = float("inf")
    for round_number in range(rounds):
        start = time.perf_counter()
        energy = run()
        best = min(best, scale * (time.perf_counter() - start))
        if round_number == 0:
            print(f"{name}-first", best, energy)
    print(name, best, energy)


def energy_of(farm: Any, **winds: Any) -> Callable[[], float]:
    return lambda: 1000 * float(farm(wt_x, wt_y, **winds).aep().sum())


def gradient() -> None:
    from py_wake.utils.gradients import autograd

    farm = Niayifar_PorteAgel_2016(Hornsrev1Site(ti=0.077), V80())
    report("autograd", 2, lambda: farm.aep_gradients(autograd, ["x", "y"], x=wt_x, y=wt_y)[0][0])


def floris() -> None:
    import numpy as np
    from floris import FlorisModel, WindRose

    speeds, v80 = np.arange(3.0, 26), V80()
    model = FlorisModel("defaults")
    turbine = {**model.core.farm.turbine_definitions[0], "rotor_diameter": 80.0, "hub_height": 70.0}
    turbine["power_thrust_table"] = {
        **turbine["power_thrust_table"],
        "wind_speed": speeds.tolist(),
        "power": (v80.power(speeds) / 1000).tolist(),
        "thrust_coefficient": v80.ct(speeds).tolist(),
    }
    rose = WindRose(np.arange(0.0, 360, FLORIS_STEP), speeds, ti_table=0.077)
    model.set(
        layout_x=wt_x,
        layout_y=wt_y,
        wind_data=rose,
        turbine_type=[turbine],
        reference_wind_height=70.0,
    )

    def run() -> float:
        model.run()
        return float(model.get_farm_AEP()) / 1e6

    report("floris", 1, run, FLORIS_STEP)


def inside_pywake() -> None:
    from py_wake.rotor_avg_models import CGIRotorAvg, RotorCenter
    from py_wake.turbulence_models import CrespoHernandez

    from wakeline.pywake import BastankhahDu

    site = Hornsrev1Site(ti=0.077)
    report("theirs-disc", 2, energy_of(Niayifar_PorteAgel_2016(site, V80())))
    report("ours-disc", 2, energy_of(BastankhahDu(site, V80())))
    for name, nodes, step in (("hub", RotorCenter(), 1), ("7-nodes", CGIRotorAvg(7), 4)):
        crespo = CrespoHernandez(rotorAvgModel=nodes)
        theirs = Niayifar_PorteAgel_2016(site, V80(), rotorAvgModel=nodes, turbulenceModel=crespo)
        report(f"theirs-{name}", 2, energy_of(theirs, wd=range(0, 360, step)))
        report(
            f"ours-{name}", 2, energy_of(BastankhahDu(site, V80(), nodes), wd=range(0, 360, step))
        )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if sys.argv[1] == "floris":
        floris()
    elif sys.argv[1] == "autograd":
        gradient()
    elif sys.argv[1] == "inside-pywake":
        inside_pywake()
    else:
        report(
            "pywake",
            int(sys.argv[2]),
            energy_of(Niayifar_PorteAgel_2016(Hornsrev1Site(ti=0.077), V80())),
        )
