"""SciPy moves the turbines of a windIO system, with gradients from Wakeline's Java evaluator.

Each turbine stays within 1.5 diameters of its start, and the turbulence may not rise.
"""

import sys

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import NonlinearConstraint, minimize

import wakeline

Floats = NDArray[np.float64]

evaluator = wakeline.LayoutEvaluator(sys.argv[1], spread=True)
diameter = evaluator.diameters.max()
first_mwh = evaluator.net_mwh(evaluator.x, evaluator.y)
first_intensity = evaluator.turbulence_gradient(evaluator.x, evaluator.y).value


def positions(moves: Floats) -> tuple[Floats, Floats]:
    """SLSQP does best with numbers near 1, so it moves the turbines in diameters."""
    east, north = diameter * moves.reshape(2, -1)
    return evaluator.x + east, evaluator.y + north


def scaled(gradient: wakeline.Gradient, unit: float) -> tuple[float, Floats]:
    return gradient.value / unit, np.concatenate([gradient.east, gradient.north]) * diameter / unit


def loss(moves: Floats) -> tuple[float, Floats]:
    return scaled(evaluator.net_mwh_gradient(*positions(moves)), -first_mwh / 1000)


def intensity(moves: Floats) -> tuple[float, Floats]:
    return scaled(evaluator.turbulence_gradient(*positions(moves)), first_intensity)


count = 2 * len(evaluator.x)
result = minimize(
    loss,
    np.zeros(count),
    jac=True,
    method="SLSQP",
    bounds=[(-1.5, 1.5)] * count,
    constraints=NonlinearConstraint(lambda m: intensity(m)[0], 0, 1, lambda m: intensity(m)[1]),
    options={"maxiter": 15},
)

last_mwh = evaluator.net_mwh(*positions(result.x))
print(f"SciPy: from {first_mwh:.0f} to {last_mwh:.0f} MWh")
print(f"Turbulence: from {first_intensity:.4f} to {first_intensity * intensity(result.x)[0]:.4f}")
if last_mwh <= first_mwh:
    raise SystemExit("The layout did not improve.")
