"""Ready farm models for PyWake."""

import warnings
from typing import Any, ClassVar

from py_wake.superposition_models import LinearSum
from py_wake.wind_farm_models import PropagateDownwind

from wakeline._errors import WakelineWarning
from wakeline.pywake._deficit import WakelineDeficit
from wakeline.pywake._turbulence import WakelineTurbulence


class _PresetFarm(PropagateDownwind):
    """A deficit and a turbulence model, which a subclass names by id."""

    _deficit_id: ClassVar[str]
    _turbulence_id: ClassVar[str]

    def __init__(
        self,
        site: Any,
        windTurbines: Any,
        rotorAvgModel: Any = None,
        *,
        groundModel: Any = None,
        **others: Any,
    ) -> None:
        if groundModel is not None and "wake_deficitModel" in others:
            raise ValueError("Pass groundModel to the wake_deficitModel that you give.")
        if rotorAvgModel is not None and {"wake_deficitModel", "turbulenceModel"} <= set(others):
            message = "rotorAvgModel has no effect here. Pass it to the two models that you give."
            warnings.warn(message, WakelineWarning, stacklevel=2)
        parts = {
            "wake_deficitModel": WakelineDeficit(
                self._deficit_id, rotorAvgModel=rotorAvgModel, groundModel=groundModel
            ),
            "superpositionModel": LinearSum(),
            "turbulenceModel": WakelineTurbulence(self._turbulence_id, rotorAvgModel=rotorAvgModel),
        }
        super().__init__(site, windTurbines, **{**parts, **others})


class BastankhahDu(_PresetFarm):
    """The farm model of Wakeline's default preset. Other keywords go to PropagateDownwind."""

    _deficit_id = "super-gaussian"
    _turbulence_id = "bastankhah-du"


class Coupled(_PresetFarm):
    """The farm model of Wakeline's preset `coupled`. Other keywords go to PropagateDownwind."""

    _deficit_id = "coupled"
    _turbulence_id = "coupled"
