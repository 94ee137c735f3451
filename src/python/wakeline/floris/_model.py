"""A FlorisModel with our turbulence, or our whole wake."""

import copy
from collections.abc import Callable
from functools import wraps
from typing import Any

from floris import FlorisModel
from floris.core import core, wake

from wakeline._model import Parameters
from wakeline.floris import _march
from wakeline.floris._parts import NAME, Deficit, Turbulence

# The deficit and the turbulence of each preset whose wakes add linearly, as they do here.
_PRESETS = {"bastankhah-du": ("super-gaussian", "bastankhah-du"), "coupled": ("coupled", "coupled")}
_WITH_OWN_SOLVER = ("cc", "turbopark", "empirical_gauss")
_SET_POINTS = ("yaw_angles", "power_setpoints", "awc_modes", "awc_amplitudes", "awc_frequencies")


class WakelineModel(FlorisModel):
    """A FlorisModel whose turbulence is a model of Wakeline's, by id. By default it is the paper's.

    A preset, or the id of a deficit, replaces FLORIS's deficit too. The parameters are those of
    the turbulence, and of a deficit with the same id unless that has its own.
    """

    core: Any

    def __init__(
        self,
        configuration: Any,
        turbulence: str | None = None,
        *,
        preset: str | None = None,
        deficit: str | None = None,
        parameters: Parameters | None = None,
        deficit_parameters: Parameters | None = None,
    ) -> None:
        given = configuration if isinstance(configuration, FlorisModel) else None
        super().__init__(given.core.as_dict() if given else copy.deepcopy(configuration))
        whole = self.core.as_dict()
        section = whole["wake"]
        was_ours = NAME in section["wake_turbulence_parameters"]
        if was_ours and section["model_strings"]["turbulence_model"] != NAME:
            raise ValueError(
                "A WakelineModel cannot take FLORIS's own turbulence_model. Use a FlorisModel."
            )
        _choose(section, turbulence, preset, deficit, parameters, deficit_parameters)
        self.core = core.Core.from_dict(whole)
        _require_usable(self.core.wake)
        if given:
            farm = given.core.farm
            self.set(wind_data=given.wind_data, **{key: getattr(farm, key) for key in _SET_POINTS})


def _choose(
    section: dict[str, Any],
    turbulence: str | None,
    preset: str | None,
    deficit: str | None,
    parameters: Parameters | None,
    deficit_parameters: Parameters | None,
) -> None:
    if preset is not None and preset not in _PRESETS:
        raise ValueError(
            f"The preset is {preset!r}, but must be {' or '.join(_PRESETS)}, whose wakes add"
            " linearly. Name other models with turbulence= and deficit=."
        )
    of_preset = _PRESETS[preset] if preset else (None, None)
    names = section["model_strings"]
    # A copy's configuration names our models already, and they stay unless others are named.
    own = section["wake_turbulence_parameters"]
    own[NAME] = _part(own.get(NAME), turbulence or of_preset[1], parameters)
    names["turbulence_model"] = NAME
    deficit = deficit or of_preset[0]
    if deficit is not None:
        names.update(velocity_model=NAME, combination_model="fls")
    if names["velocity_model"] == NAME:
        deficits = section["wake_velocity_parameters"]
        is_shared = (deficit or deficits[NAME]["model"]) == own[NAME]["model"]
        if deficit_parameters is None and is_shared:
            deficit_parameters = parameters
        deficits[NAME] = _part(deficits.get(NAME), deficit, deficit_parameters)
    elif deficit_parameters:
        raise ValueError("deficit_parameters need a preset or a deficit of Wakeline's.")


def _part(before: Any, model: str | None, parameters: Parameters | None) -> dict[str, Any]:
    part = {"model": model or "bastankhah-du", "parameters": {}} if model or not before else before
    return dict(part) if parameters is None else {**part, "parameters": dict(parameters)}


def _require_usable(manager: Any) -> None:
    for role in ("velocity_model", "deflection_model"):
        if (name := manager.model_strings[role]) in _WITH_OWN_SOLVER:
            raise ValueError(
                f"FLORIS's {role} {name} has a solver of its own, with no place for a 3-D"
                " turbulence. Use gauss, or another that FLORIS solves in sequence."
            )
    if manager.enable_turbine_turbulence_grid:
        raise ValueError(
            "enable_turbine_turbulence_grid shapes a wake by the intensity at each point of its"
            " rotor, but with Wakeline's turbulence a wake follows the rotor's mean. Switch it off."
        )
    for part in (manager.turbulence_model, manager.velocity_model):
        if isinstance(part, Deficit | Turbulence):
            # An unknown id or parameter fails here, and not in the middle of a study.
            part.hosted.ask((1, 0, 0, 0), (1, 1, 0, 0, 0, 0, 0, 0, 0), (True, False))


def _stand_in(name: str, ours: Callable[..., None]) -> None:
    """Sends configurations with our turbulence to our solver, and all others to FLORIS's.

    Its parallel model and its random search build plain models from a configuration, so a subclass
    alone would lose our models there.
    """
    theirs = getattr(core, name)

    @wraps(theirs)
    def solver(farm: Any, flow_field: Any, grid: Any, manager: Any) -> None:
        if isinstance(manager.turbulence_model, Turbulence):
            _require_usable(manager)
            ours(farm, flow_field, grid, manager)
        else:
            theirs(farm, flow_field, grid, manager)

    setattr(core, name, solver)


wake.MODEL_MAP["velocity_model"][NAME] = Deficit
wake.MODEL_MAP["turbulence_model"][NAME] = Turbulence
_stand_in("sequential_solver", _march.solve_turbines)
_stand_in("full_flow_sequential_solver", _march.solve_points)
