"""TOPFARM moves nine turbines, with Wakeline's models under PyWake's autograd."""

import numpy as np
from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site
from py_wake.utils.gradients import autograd
from topfarm import TopFarmProblem
from topfarm.constraint_components.boundary import CircleBoundaryConstraint
from topfarm.constraint_components.spacing import SpacingConstraint
from topfarm.cost_models.py_wake_wrapper import PyWakeAEPCostModelComponent
from topfarm.easy_drivers import EasyScipyOptimizeDriver
from topfarm.plotting import NoPlot

from wakeline.pywake import BastankhahDu

farm = BastankhahDu(Hornsrev1Site(ti=0.077), V80())
x, y = (each.ravel() for each in np.meshgrid([-330.0, 10, 350], [-340.0, 20, 360]))
winds = {"wd": np.arange(0, 360, 3), "ws": np.arange(4, 26, 2)}
problem = TopFarmProblem(
    design_vars={"x": x, "y": y},
    cost_comp=PyWakeAEPCostModelComponent(farm, len(x), grad_method=autograd, **winds),
    constraints=[CircleBoundaryConstraint([0, 0], 700), SpacingConstraint(4 * 80)],
    driver=EasyScipyOptimizeDriver(maxiter=100, tol=1e-3, disp=False),
    plot_comp=NoPlot(),
    expected_cost=0.01,
)
_, best, _ = problem.optimize()

before, after = farm.aep(x, y, **winds), farm.aep(best["x"], best["y"], **winds)
print(f"TOPFARM: from {1000 * before:.0f} to {1000 * after:.0f} MWh")
if after <= before:
    raise SystemExit("The layout did not improve.")
