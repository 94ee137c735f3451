"""Wake deficit and wake-added turbulence on NumPy arrays, from Wakeline's Java models."""

from wakeline._errors import WakelineInternalError, WakelineWarning
from wakeline._evaluator import Gradient, LayoutEvaluator
from wakeline._farm import Farm
from wakeline._model import added_tke, deficit, models

__all__ = [
    "Farm",
    "Gradient",
    "LayoutEvaluator",
    "WakelineInternalError",
    "WakelineWarning",
    "added_tke",
    "deficit",
    "models",
]
