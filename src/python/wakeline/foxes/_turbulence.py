"""A model of added turbulence for FOXES."""

from typing import Any

import foxes.variables as FV
import numpy as np

from wakeline._hosted import HostedModel, added_variance
from wakeline._model import Floats, Parameters
from wakeline.foxes._ambient import refill_ambient, take_ambient
from wakeline.foxes._wake_model import SlicedModel, take_deflection


class WakelineTurbulence(SlicedModel):
    """A model of added turbulence, by id.

    It sums its wakes itself, in TKE and with their sign, which no superposition of FOXES does.
    FOXES's TI is taken as streamwise, and over the ambient speed.
    """

    def __init__(self, model: str = "bastankhah-du", parameters: Parameters | None = None) -> None:
        super().__init__(HostedModel(False, model, parameters))

    def waked_variables(self) -> list[str]:
        return [FV.TI]

    def new_wake_deltas(self, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
        return {FV.TI: no_tke(tdata), **self._start_pass(algo, mdata, fdata, tdata)}

    def calc_wakes_x_yz(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, downwind_index: int, x: Any, yz: Any
    ) -> tuple[dict[str, Floats], Any]:
        """Returns TKE, which finalize_wake_deltas turns into intensity."""
        tke = self._evaluate(algo, mdata, fdata, tdata, downwind_index, x, yz)
        waked = np.any(tke != 0, axis=2)
        # They act on the speed alone, and must not be left for the next model.
        take_deflection(tdata)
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
        refill_ambient(tdata, wake_deltas)
        x, yz = wake_coos[:, :, 0, 0], wake_coos[..., 1:3]
        added, waked = self.calc_wakes_x_yz(algo, mdata, fdata, tdata, downwind_index, x, yz)
        wake_deltas[FV.TI][waked] += added[FV.TI]

    def finalize_wake_deltas(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, wake_deltas: dict[str, Floats]
    ) -> None:
        targets = take_ambient(tdata, wake_deltas)
        ambient = targets[FV.AMB_TI]
        added = added_variance(wake_deltas[FV.TI], targets[FV.AMB_WS])
        wake_deltas[FV.TI] = np.sqrt(np.maximum(ambient**2 + added, 0)) - ambient


def no_tke(tdata: Any) -> Floats:
    """Returns the sum of TKE before any wake is added."""
    return np.zeros((tdata.n_states, tdata.n_targets, tdata.n_tpoints))
