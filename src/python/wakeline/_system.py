"""Writes a farm from arrays as a windIO system, so that it meets the checks of any other."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from wakeline._model import Floats, real


def finite(name: str, values: ArrayLike, dimensions: int = 1) -> Floats:
    """Returns some numbers with at least one dimension, and at most so many."""
    array = np.atleast_1d(real(values))
    if array.ndim > dimensions or array.size == 0 or not np.isfinite(array).all():
        shape = "a flat list" if dimensions == 1 else "a list or a table"
        raise ValueError(f"{name} must be {shape} of finite numbers.")
    return array


def wind_farm(
    x: ArrayLike, y: ArrayLike, ids: Sequence[Any] | None, turbine: dict[str, ArrayLike]
) -> dict[str, Any]:
    """Takes the diameter, the hub_height, and the curve_speeds with power_w and ct."""
    east = finite("x", x)
    speeds = finite("curve_speeds", turbine["curve_speeds"])
    shapes = dict.fromkeys(("diameter", "hub_height"), east.shape)
    shapes |= dict.fromkeys(("power_w", "ct"), (*east.shape, *speeds.shape))
    columns = [_spread(name, turbine[name], shape) for name, shape in shapes.items()]
    kinds, kind_of = np.unique(np.column_stack(columns), axis=0, return_inverse=True)
    layout: dict[str, Any] = {
        "coordinates": {"x": east, "y": finite("y", y)},
        "turbine_types": kind_of.ravel(),
    }
    if ids is not None:
        layout["turbine_identifiers"] = [str(each) for each in ids]
    types = {
        str(number): {
            "name": f"type {number}",
            "rotor_diameter": kind[0],
            "hub_height": kind[1],
            "performance": {
                "power_curve": {"power_wind_speeds": speeds, "power_values": watts},
                "Ct_curve": {"Ct_wind_speeds": speeds, "Ct_values": ct},
            },
        }
        for number, kind in enumerate(kinds)
        for watts, ct in [np.split(kind[2:], 2)]
    }
    return {"name": "arrays", "layouts": [layout], "turbine_types": types}


def wind_resource(
    directions: ArrayLike, speeds: ArrayLike, probabilities: ArrayLike | None, ti: ArrayLike
) -> dict[str, Any]:
    """Probabilities by direction and speed make a rose. Without them the winds are a series."""
    turns, winds = finite("directions", directions), finite("speeds", speeds)
    if probabilities is None:
        dims, shape = ["time"], turns.shape
        resource: dict[str, Any] = {
            "time": np.arange(turns.size),
            "wind_direction": {"data": turns, "dims": dims},
            "wind_speed": {"data": _spread("speeds", winds, shape), "dims": dims},
        }
    else:
        dims, shape = ["wind_direction", "wind_speed"], (turns.size, winds.size)
        shares = {"data": _spread("probabilities", probabilities, shape), "dims": dims}
        resource = {"wind_direction": turns, "wind_speed": winds, "probability": shares}
    intensity = _spread("ti_streamwise", ti, shape)
    resource["turbulence_intensity"] = (
        {"data": intensity, "dims": dims}
        if np.ndim(ti)
        else {"data": intensity.flat[0], "dims": []}
    )
    return resource


def text(farm: dict[str, Any], resource: dict[str, Any]) -> str:
    """JSON is YAML too."""
    site = {"name": "arrays", "energy_resource": {"name": "arrays", "wind_resource": resource}}
    system = {"name": "arrays", "site": site, "wind_farm": farm}
    return json.dumps(system, default=lambda array: array.tolist(), ensure_ascii=False)


def _spread(name: str, values: ArrayLike, shape: tuple[int, ...]) -> Floats:
    array = finite(name, values, len(shape))
    try:
        return np.broadcast_to(array, shape)
    except ValueError:
        raise ValueError(f"{name} has the shape {array.shape}, but must fit {shape}.") from None
