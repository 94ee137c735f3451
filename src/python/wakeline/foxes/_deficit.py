"""A deficit model for FOXES."""

from typing import Any

import foxes.variables as FV
import numpy as np

from wakeline._hosted import HostedModel
from wakeline._model import Floats, Parameters
from wakeline.foxes._ambient import refill_ambient, take_ambient
from wakeline.foxes._wake_model import SlicedModel, take_deflection


class WakelineDeficit(SlicedModel):
    """A deficit model, by id. The default superposition is Wakeline's linear-local."""

    def __init__(
        self,
        model: str = "super-gaussian",
        parameters: Parameters | None = None,
        superposition: str = "ws_linear",
    ) -> None:
        super().__init__(HostedModel(True, model, parameters), superposition)

    def initialize(self, algo: Any, *arguments: Any, **keywords: Any) -> Any:
        loaded = super().initialize(algo, *arguments, **keywords)
        if algo.wake_deflection.has_uv and not self.has_vector_wind_superp:
            raise ValueError(
                f"The deflection {algo.wake_deflection.name} turns the wind, which"
                f" {self.wind_superposition} cannot add up. Pass superposition='vector', or use"
                " the deflection JimenezProj."
            )
        return loaded

    def waked_variables(self) -> list[str]:
        return [FV.WS]

    def new_wake_deltas(self, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
        deltas = super().new_wake_deltas(algo, mdata, fdata, tdata)
        return {**deltas, **self._start_pass(algo, mdata, fdata, tdata)}

    def calc_wakes_x_yz(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, downwind_index: int, x: Any, yz: Any
    ) -> tuple[dict[str, Floats], Any]:
        deficit = self._evaluate(algo, mdata, fdata, tdata, downwind_index, x, yz)
        waked = np.any(deficit != 0, axis=2)
        deltas = {FV.WS: -deficit[waked]}
        turn, factor = take_deflection(tdata)
        if turn is not None:
            deltas[FV.WD] = turn[waked]
        if factor is not None:
            deltas[FV.WS] *= factor[waked]
        return deltas, waked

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
        super().contribute(algo, mdata, fdata, tdata, downwind_index, wake_coos, wake_deltas)

    def finalize_wake_deltas(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, wake_deltas: dict[str, Floats]
    ) -> None:
        targets = take_ambient(tdata, wake_deltas)
        super().finalize_wake_deltas(algo, mdata, fdata, targets, wake_deltas)
