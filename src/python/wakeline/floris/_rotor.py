"""What one turbine feels and does, by FLORIS's own operation models."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from floris.core import average_velocity, axial_induction, thrust_coefficient

from wakeline._model import Floats

# What both operation functions read of the farm, in the order from upstream.
_SORTED = (
    *("yaw_angles", "tilt_angles", "power_setpoints", "awc_modes", "awc_amplitudes"),
    *("correct_cp_ct_for_tilt", "turbine_type_map"),
)


@dataclass
class Rotor:
    """One turbine in every case. Each array has the shape (cases, 1, 1, 1), but for the points.

    Intensities are streamwise, and over the undisturbed speed.
    """

    x: Floats
    y: Floats
    z: Floats
    diameter: Floats
    hub_height: Floats
    yaw: Floats
    tip_speed_ratio: Floats
    ct: Floats
    induction: Floats
    speeds_at_points: Floats
    speed: Floats
    ambient_speed: Floats
    ambient_intensity: Floats
    intensity: Floats
    # With the secondary steering, and with the mixing that yaw adds.
    effective_yaw: Floats
    mixed_intensity: Floats


def rotor_at(rank: int, farm: Any, flow: Any, grid: Any, added_variance: Floats) -> Rotor:
    """Takes the turbine's place from upstream, and what the wakes add at its points."""
    own = np.s_[:, rank : rank + 1]
    operation = {
        "velocities": flow.u_sorted,
        "turbulence_intensities": flow.turbulence_intensity_field_sorted,
        "air_density": flow.air_density,
        "multidim_condition": flow.multidim_conditions,
        "tilt_interps": farm.turbine_tilt_interps,
        "turbine_power_thrust_tables": farm.turbine_power_thrust_tables,
        "average_method": grid.average_method,
        "cubature_weights": grid.cubature_weights,
        "ix_filter": [rank],
        **{name: getattr(farm, f"{name}_sorted") for name in _SORTED},
    }
    ct = thrust_coefficient(
        thrust_coefficient_functions=farm.turbine_thrust_coefficient_functions, **operation
    )
    induction = axial_induction(
        axial_induction_functions=farm.turbine_axial_induction_functions, **operation
    )

    def mean(values: Floats, method: str = grid.average_method) -> Floats:
        return _column(average_velocity(values, None, method, grid.cubature_weights))

    ambient = _column(flow.turbulence_intensities)
    added = mean(added_variance, grid.average_method.replace("cubic", "simple"))
    intensity = np.sqrt(np.maximum(ambient**2 + added, 0))
    x, y, z = (
        np.mean(axis[own], axis=(2, 3), keepdims=True)
        for axis in (grid.x_sorted, grid.y_sorted, grid.z_sorted)
    )
    yaw = _column(farm.yaw_angles_sorted[own])
    return Rotor(
        *(x, y, z),
        diameter=_column(farm.rotor_diameters_sorted[own]),
        hub_height=_column(farm.hub_heights_sorted[own]),
        yaw=yaw,
        tip_speed_ratio=_column(farm.TSRs_sorted[own]),
        ct=_column(ct),
        induction=_column(induction),
        speeds_at_points=flow.u_sorted[own].copy(),
        speed=mean(flow.u_sorted[own]),
        ambient_speed=mean(flow.u_initial_sorted[own]),
        ambient_intensity=ambient,
        intensity=intensity,
        effective_yaw=yaw,
        mixed_intensity=intensity,
    )


def _column(values: Any) -> Floats:
    return np.asarray(values, dtype=np.float64).reshape(-1, 1, 1, 1)
