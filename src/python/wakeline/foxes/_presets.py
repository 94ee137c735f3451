"""Deficit and turbulence as one wake model of FOXES."""

from typing import Any, ClassVar

import foxes.variables as FV

from wakeline._model import Floats
from wakeline.foxes._deficit import WakelineDeficit
from wakeline.foxes._turbulence import WakelineTurbulence, no_tke


class _Preset(WakelineDeficit):
    """A deficit and a turbulence model, which a subclass names by id.

    FOXES takes each wake model through the whole farm in turn. So deficit and turbulence act on
    each other only if they are one model.
    """

    _deficit_id: ClassVar[str]
    _turbulence_id: ClassVar[str]

    def __init__(self, turbulence: WakelineTurbulence | None = None, **deficit: Any) -> None:
        super().__init__(**{"model": self._deficit_id, **deficit})
        self._turbulence = turbulence or WakelineTurbulence(self._turbulence_id)

    def waked_variables(self) -> list[str]:
        return [FV.WS, FV.TI]

    def new_wake_deltas(self, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
        return {FV.TI: no_tke(tdata), **super().new_wake_deltas(algo, mdata, fdata, tdata)}

    def contribute(self, *arguments: Any, **keywords: Any) -> None:
        super().contribute(*arguments, **keywords)
        self._turbulence.contribute(*arguments, **keywords)

    def finalize_wake_deltas(
        self, algo: Any, mdata: Any, fdata: Any, tdata: Any, wake_deltas: dict[str, Floats]
    ) -> None:
        # FOXES adds and removes keys of the deficit's deltas, so those are finalised in place.
        turbulence = dict(wake_deltas)
        self._turbulence.finalize_wake_deltas(algo, mdata, fdata, tdata, turbulence)
        del wake_deltas[FV.TI]
        super().finalize_wake_deltas(algo, mdata, fdata, tdata, wake_deltas)
        wake_deltas[FV.TI] = turbulence[FV.TI]


class BastankhahDu(_Preset):
    """Deficit and turbulence as one wake model, with the coupling of Wakeline's default preset."""

    _deficit_id = "super-gaussian"
    _turbulence_id = "bastankhah-du"


class Coupled(_Preset):
    """Wakeline's preset `coupled` as one wake model."""

    _deficit_id = "coupled"
    _turbulence_id = "coupled"
