"""What deficit and turbulence share in FOXES: reading a source and its targets."""

from typing import Any

import foxes.constants as FC
import foxes.variables as FV
import numpy as np
from foxes.models.wake_models import DistSlicedWakeModel

from wakeline._hosted import ABREAST, HostedModel
from wakeline._model import Floats
from wakeline.foxes import _sources
from wakeline.foxes._ambient import ambient_deltas, undisturbed_rotors

_WIND = (FV.REWS, FV.AMB_REWS, FV.TI, FV.AMB_TI)


class SlicedModel(DistSlicedWakeModel):
    """One of Wakeline's models as a wake model of FOXES."""

    def __init__(self, model: HostedModel, wind_superposition: str | None = None) -> None:
        super().__init__(wind_superposition=wind_superposition)
        self._model = model

    def initialize(self, algo: Any, *arguments: Any, **keywords: Any) -> Any:
        partial_wakes = algo.partial_wakes.get(self.name)
        if partial_wakes is not None and not partial_wakes.check_wmodel(self, error=False):
            raise ValueError(
                f"The partial wakes {partial_wakes.name} assume a shape that the wakes of"
                f" {self.name} need not have. Use grid16 or finer, rotor_points or centre."
            )
        others = [name for name, each in algo.wake_models.items() if not _is_ours(each)]
        _sources.prepare_iteration(algo, self.name, others, self._model)
        return super().initialize(algo, *arguments, **keywords)

    def _start_pass(self, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
        """Prepares a pass through the farm, and returns what the deltas must carry."""
        _sources.keep_heights(mdata, fdata)
        # An earlier model may have left those of its last turbine.
        take_deflection(tdata)
        # FOXES does not say whether the targets are rotors, but only points come with a speed.
        if FV.WS in tdata:
            is_first = _is_ours(next(iter(algo.wake_models.values())))
            _sources.restore_for_points(algo, mdata, fdata, is_first, self._model)
            return ambient_deltas(tdata)
        _sources.restore_for_rotors(algo, mdata, fdata)
        return ambient_deltas(undisturbed_rotors(algo, mdata, fdata, tdata, self.name))

    def _evaluate(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, index: int, x: Any, yz: Any
    ) -> Floats:
        def at_source(variable: str) -> Any:
            values = self.get_data(
                variable,
                FC.STATE_TARGET,
                lookup="w",
                algo=algo,
                fdata=fdata,
                tdata=tdata,
                downwind_index=index,
            )
            # In a steady wake frame all targets see one state of the source, and so one wake.
            steady = np.all((values == values[:, :1]) | np.isnan(values) & np.isnan(values[:, :1]))
            return (values[:, :1] if steady else values)[..., None]

        y, z = yz[..., 0], yz[..., 1]
        self._warn_if_points_merged(algo, tdata, y)
        height = fdata[FV.TXYH][:, index, 2]
        true_height = _sources.true_heights(mdata, fdata)[:, index]
        if not np.array_equal(height, true_height):
            if self._model.spec.is_deficit:
                self._model.require_no_ground()
            # A mirror image is upside down.
            z = -z
        # FOXES marks with NaN a point that a wake never gets to.
        reached = (x > ABREAST)[..., None] & np.isfinite(yz).all(axis=-1)
        place = [np.where(reached, each, 0) for each in (x[..., None], y, z)]
        rotor = (at_source(FV.D), true_height[:, None, None], at_source(FV.CT))
        values = self._model.in_farm((*place, 0), rotor, [*map(at_source, _WIND)])
        return np.where(reached, values, 0)

    def _warn_if_points_merged(self, algo: Any, tdata: Any, y: Any) -> None:
        if y.shape[2] > 1 and np.all(y == y[..., :1]):
            widths = np.ptp(tdata[FC.TARGETS][..., :2], axis=2)
            if np.any(widths > ABREAST):
                self._model.warn(
                    "merged",
                    f"FOXES's deflection {algo.wake_deflection.name} moves all points of a rotor"
                    " to their mean lateral position, so wakes are not averaged across the rotor,"
                    " however small the yaw. Compare runs with partial_wakes='centre'.",
                )


def _is_ours(wake_model: Any) -> bool:
    return isinstance(wake_model, SlicedModel)


def take_deflection(tdata: Any) -> tuple[Any, Any]:
    """Takes out the turn of the wind and the deficit's factor, which hold for one source only."""
    return tdata.pop(FC.WDEFL_ROT_ANGLE, None), tdata.pop(FC.WDEFL_DWS_FACTOR, None)
