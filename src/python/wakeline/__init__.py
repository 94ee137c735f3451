"""Wake deficit and wake-added turbulence on NumPy arrays, from Wakeline's Java models."""

from wakeline._model import WakelineWarning, added_tke, deficit, models

__all__ = ["WakelineWarning", "added_tke", "deficit", "models"]
