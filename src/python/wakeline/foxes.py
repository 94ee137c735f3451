"""Wakeline's models inside FOXES."""

from typing import Any

import foxes.constants as FC
import foxes.variables as FV
import numpy as np
from foxes.models.wake_models import DistSlicedWakeModel

from wakeline._model import TKE_PER_VARIANCE, Floats, Model, Parameters

__all__ = ["BastankhahDu", "WakelineDeficit", "WakelineTurbulence"]

_ROTOR = (FV.D, FV.H, FV.CT)
_WIND = (FV.REWS, FV.AMB_REWS, FV.TI, FV.AMB_TI)
# In m. Rounding must not put one of two turbines that stand abreast behind the other.
_ABREAST = 1e-6


class WakelineDeficit(DistSlicedWakeModel):
    """A deficit model, by id. The default superposition is Wakeline's linear-local."""

    def __init__(
        self,
        model: str = "super-gaussian",
        parameters: Parameters | None = None,
        superposition: str = "ws_linear",
    ) -> None:
        super().__init__(wind_superposition=superposition)
        self._model = Model(True, model, parameters)

    def waked_variables(self) -> list[str]:
        return [FV.WS]

    def calc_wakes_x_yz(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, downwind_index: int, x: Any, yz: Any
    ) -> tuple[dict[str, Floats], Any]:
        deficit = _evaluate(self, self._model, algo, fdata, tdata, downwind_index, x, yz)
        waked = np.any(deficit != 0, axis=2)
        return {FV.WS: -deficit[waked]}, waked


class WakelineTurbulence(DistSlicedWakeModel):
    """A model of added turbulence, by id.

    It sums its wakes itself, in TKE and with their sign, which no superposition of FOXES does.
    FOXES's TI is taken as streamwise, and over the ambient speed.
    """

    def __init__(self, model: str = "bastankhah-du", parameters: Parameters | None = None) -> None:
        super().__init__()
        self._model = Model(False, model, parameters)

    def waked_variables(self) -> list[str]:
        return [FV.TI]

    def new_wake_deltas(self, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
        return {FV.TI: np.zeros((tdata.n_states, tdata.n_targets, tdata.n_tpoints))}

    def calc_wakes_x_yz(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, downwind_index: int, x: Any, yz: Any
    ) -> tuple[dict[str, Floats], Any]:
        """Returns TKE, which finalize_wake_deltas turns into intensity."""
        tke = _evaluate(self, self._model, algo, fdata, tdata, downwind_index, x, yz)
        waked = np.any(tke != 0, axis=2)
        return {FV.TI: tke[waked]}, waked

    def contribute(
        self,
        algo: Any,
        mdata: Any,
        fdata: Any,
        tdata: Any,
        downwind_index: int,
        wake_coos: Any,
        wake_deltas: dict[str, Floats],
    ) -> None:
        x, yz = wake_coos[:, :, 0, 0], wake_coos[..., 1:3]
        added, waked = self.calc_wakes_x_yz(algo, mdata, fdata, tdata, downwind_index, x, yz)
        wake_deltas[FV.TI][waked] += added[FV.TI]

    def finalize_wake_deltas(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, wake_deltas: dict[str, Floats]
    ) -> None:
        speed, ambient = tdata[FV.AMB_WS], tdata[FV.AMB_TI]
        added = wake_deltas[FV.TI] / np.where(speed > 0, TKE_PER_VARIANCE * speed**2, np.inf)
        wake_deltas[FV.TI] = np.sqrt(np.maximum(ambient**2 + added, 0)) - ambient


class BastankhahDu(WakelineDeficit):
    """Deficit and turbulence as one wake model, with the coupling of Wakeline's default preset.

    FOXES takes each wake model through the whole farm in turn. So deficit and turbulence act on
    each other only if they are one model.
    """

    def __init__(self, turbulence: WakelineTurbulence | None = None, **deficit: Any) -> None:
        super().__init__(**deficit)
        self._turbulence = turbulence or WakelineTurbulence()

    def waked_variables(self) -> list[str]:
        return [FV.WS, FV.TI]

    def new_wake_deltas(self, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
        deltas = self._turbulence.new_wake_deltas(algo, mdata, fdata, tdata)
        return {**super().new_wake_deltas(algo, mdata, fdata, tdata), **deltas}

    def contribute(self, *arguments: Any, **keywords: Any) -> None:
        super().contribute(*arguments, **keywords)
        self._turbulence.contribute(*arguments, **keywords)

    def finalize_wake_deltas(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, wake_deltas: dict[str, Floats]
    ) -> None:
        self._turbulence.finalize_wake_deltas(algo, mdata, fdata, tdata, wake_deltas)
        speeds = {name: delta for name, delta in wake_deltas.items() if name != FV.TI}
        super().finalize_wake_deltas(algo, mdata, fdata, tdata, speeds)
        wake_deltas.update(speeds)


def _evaluate(
    host: Any, model: Model, algo: Any, fdata: Any, tdata: Any, index: int, x: Any, yz: Any
) -> Floats:
    def at_source(variable: str) -> Any:
        values = host.get_data(
            variable,
            FC.STATE_TARGET,
            lookup="w",
            algo=algo,
            fdata=fdata,
            tdata=tdata,
            downwind_index=index,
            upcast=True,
        )
        # In a steady wake frame all targets see one state of the source, so one wake serves them.
        return (values[:, :1] if np.all(values == values[:, :1]) else values)[..., None]

    # FOXES marks with NaN a point that a wake never gets to.
    reached = (x > _ABREAST)[..., None] & np.isfinite(yz).all(axis=-1)
    place = [np.where(reached, each, 0) for each in (x[..., None], yz[..., 0], yz[..., 1])]
    return model.in_farm((*place, 0), [*map(at_source, _ROTOR)], [*map(at_source, _WIND)])
