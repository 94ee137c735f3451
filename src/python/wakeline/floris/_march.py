"""Solves a FLORIS farm from upstream, and gives our models each point's own y and z."""

import copy
from typing import Any

import numpy as np
from floris.core import TurbineGrid
from floris.core.wake_deflection.gauss import (
    calculate_transverse_velocity,
    wake_added_yaw,
    yaw_added_turbulence_mixing,
)

from wakeline._hosted import ABREAST, HostedModel, added_variance
from wakeline._model import Floats
from wakeline.floris._parts import Deficit
from wakeline.floris._rotor import Rotor, rotor_at

# FLORIS's gain on the intensity that the vortices of yaw add.
_MIXING_GAIN = 2
# FLORIS solves the rotors behind a plane or some points on this many points a side.
_POINTS_A_SIDE = 3
# A solve leaves these parts of a farm by case, so they are made anew for another.
_BY_TURBINE = (
    *("turbine_map", "hub_heights", "rotor_diameters", "turbine_TSRs", "turbine_ref_tilts"),
    "turbine_correct_cp_ct_for_tilt",
)


class _Field:
    """The flow at the points of a grid, to which one wake after another is added."""

    def __init__(self, flow: Any, grid: Any, manager: Any) -> None:
        self.flow, self.grid, self.manager = flow, grid, manager
        self.loss = np.zeros_like(flow.u_initial_sorted)
        self.variance = np.zeros_like(self.loss)
        self._for_deflection = manager.deflection_model.prepare_function(grid, flow)
        self._for_deficit = manager.velocity_model.prepare_function(grid, flow)

    def vortices(self, rotor: Rotor) -> tuple[Any, Any]:
        """Returns the speeds to the side and upwards that a rotor causes."""
        if not self.manager.enable_transverse_velocities:
            return np.zeros_like(self.loss), np.zeros_like(self.loss)
        flow, grid = self.flow, self.grid
        v, w = calculate_transverse_velocity(
            *(rotor.speeds_at_points, flow.u_initial_sorted, flow.dudz_initial_sorted),
            *(grid.x_sorted - rotor.x, grid.y_sorted - rotor.y, grid.z_sorted),
            *(rotor.diameter, rotor.hub_height, rotor.yaw, rotor.ct),
            *(rotor.tip_speed_ratio, rotor.induction, flow.wind_shear),
        )
        return v, w

    def add(self, rotor: Rotor, vortices: tuple[Any, Any], first: int = 0) -> None:
        """Adds a rotor's wake, which reaches no row of the grid before the first."""
        flow, manager = self.flow, self.manager
        deflection = manager.deflection_model.function(
            *(rotor.x, rotor.y, rotor.effective_yaw, rotor.intensity, rotor.ct, rotor.diameter),
            **self._for_deflection,
        )
        deflection = _unless_calm(rotor, deflection)
        behind = np.s_[:, first:]
        x = self.grid.x_sorted[behind] - rotor.x
        y = (self.grid.y_sorted - deflection)[behind] - rotor.y
        place = (np.where(x < ABREAST, 0, x), y, self.grid.z_sorted[behind] - rotor.hub_height, 0)
        if isinstance(manager.velocity_model, Deficit):
            loss = np.zeros_like(self.loss)
            loss[behind] = rotor.speed * _ours(manager.velocity_model.hosted, rotor, place)
        else:
            loss = flow.u_initial_sorted * manager.velocity_model.function(
                *(rotor.x, rotor.y, rotor.z, rotor.induction, deflection, rotor.yaw),
                *(rotor.mixed_intensity, rotor.ct, rotor.hub_height, rotor.diameter),
                **self._for_deficit,
            )
        self.loss = manager.combination_model.function(self.loss, loss)
        tke = _ours(manager.turbulence_model.hosted, rotor, place)
        self.variance[behind] += added_variance(tke, flow.u_initial_sorted[behind])
        flow.u_sorted = flow.u_initial_sorted - self.loss
        flow.v_sorted += vortices[0]
        flow.w_sorted += vortices[1]

    def intensities(self) -> Floats:
        ambient = self.flow.turbulence_intensities[:, None, None, None]
        return np.asarray(np.sqrt(np.maximum(ambient**2 + self.variance, 0)))


def solve_turbines(farm: Any, flow: Any, grid: Any, manager: Any) -> None:
    """Stands in for FLORIS's sequential_solver."""
    rotors = _march(farm, flow, grid, manager)
    if isinstance(manager.velocity_model, Deficit) and grid.cubature_weights is not None:
        # FLORIS takes power from the cubic mean of a rotor's points, and forgets their weights.
        means = np.concatenate([rotor.speed for rotor in rotors], axis=1)
        flow.u_sorted = np.broadcast_to(means, flow.u_sorted.shape).copy()


def solve_points(farm: Any, flow: Any, grid: Any, manager: Any) -> None:
    """Stands in for its full_flow_sequential_solver."""
    farm, at_rotors = copy.deepcopy(farm), copy.deepcopy(flow)
    for part in _BY_TURBINE:
        getattr(farm, f"construct_{part}")()
    farm.set_tilt_to_ref_tilt(flow.n_findex)
    rotors = TurbineGrid(
        turbine_coordinates=farm.coordinates,
        turbine_diameters=farm.rotor_diameters,
        wind_directions=flow.wind_directions,
        grid_resolution=_POINTS_A_SIDE,
    )
    farm.expand_farm_properties(flow.n_findex, rotors.sorted_coord_indices)
    farm.initialize(rotors.sorted_indices)
    at_rotors.initialize_velocity_field(rotors)
    field = _Field(flow, grid, manager)
    for rotor in _march(farm, at_rotors, rotors, manager):
        field.add(rotor, field.vortices(rotor))
    flow.turbulence_intensity_field_sorted = field.intensities()


def _march(farm: Any, flow: Any, grid: Any, manager: Any) -> list[Rotor]:
    field = _Field(flow, grid, manager)
    rotors = []
    for rank in range(grid.n_turbines):
        own = np.s_[:, rank : rank + 1]
        rotor = rotor_at(rank, farm, flow, grid, field.variance[own])
        if isinstance(manager.velocity_model, Deficit):
            # Our deficits have no swirl, so only yaw sheds vortices.
            rotor.tip_speed_ratio = np.full_like(rotor.yaw, np.inf)
        if manager.enable_secondary_steering:
            rotor.effective_yaw = rotor.yaw + wake_added_yaw(
                *(rotor.speeds_at_points, flow.v_sorted[own], flow.u_initial_sorted),
                *(grid.y_sorted[own] - rotor.y, grid.z_sorted[own], rotor.diameter),
                *(rotor.hub_height, rotor.ct, rotor.tip_speed_ratio, rotor.induction),
                flow.wind_shear,
            )
        v, w = field.vortices(rotor)
        if manager.enable_yaw_added_recovery:
            mixing = yaw_added_turbulence_mixing(
                *(rotor.speeds_at_points, rotor.intensity, flow.v_sorted[own], flow.w_sorted[own]),
                *(v[own], w[own], False),
            )
            rotor.mixed_intensity = rotor.intensity + _MIXING_GAIN * _unless_calm(rotor, mixing)
        field.add(rotor, (v, w), rank + 1)
        rotors.append(rotor)
    # As in FLORIS, a rotor's intensity includes the mixing.
    mixing = np.concatenate([each.mixed_intensity - each.intensity for each in rotors], axis=1)
    intensities = field.intensities() + mixing
    flow.turbulence_intensity_field_sorted = intensities
    flow.turbulence_intensity_field_sorted_avg = np.mean(intensities, axis=(2, 3), keepdims=True)
    return rotors


def _unless_calm(rotor: Rotor, values: Any) -> Floats:
    """FLORIS's formulas divide by the speed."""
    return np.where(rotor.speed > 0, values, 0)


def _ours(model: HostedModel, rotor: Rotor, place: tuple[Any, ...]) -> Floats:
    wind = (rotor.speed, rotor.ambient_speed, rotor.mixed_intensity, rotor.ambient_intensity)
    return model.in_farm(place, (rotor.diameter, rotor.hub_height, rotor.ct), wind)
