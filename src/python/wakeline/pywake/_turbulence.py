"""A model of added turbulence for PyWake."""

from typing import Any

from py_wake import np
from py_wake.ground_models.ground_models import NoGround
from py_wake.rotor_avg_models.rotor_avg_model import WSPowerRotorAvg
from py_wake.turbulence_models.turbulence_model import TurbulenceModel

from wakeline._hosted import HostedModel, added_variance
from wakeline._model import Parameters
from wakeline.pywake._arrays import disc, evaluate, traced
from wakeline.pywake._sums import TKESum, effective_intensity, signed_root


class WakelineTurbulence(TurbulenceModel):
    """A model of added turbulence, by id.

    With no rotorAvgModel it gives the exact mean over each rotor. With a node model it averages the
    variance at the nodes, not the intensity as PyWake would.
    """

    def __init__(
        self,
        model: str = "bastankhah-du",
        parameters: Parameters | None = None,
        addedTurbulenceSuperpositionModel: Any = None,
        rotorAvgModel: Any = None,
        groundModel: Any = None,
    ) -> None:
        if groundModel is not None and not isinstance(groundModel, NoGround):
            raise ValueError(
                "PyWake applies no groundModel to turbulence. Pass it to the deficit model alone."
            )
        super().__init__(addedTurbulenceSuperpositionModel or TKESum(), rotorAvgModel)
        self._model = HostedModel(False, model, parameters)

    def __call__(self, **kwargs: Any) -> Any:
        nodes = self.rotorAvgModel
        if isinstance(nodes, WSPowerRotorAvg):
            # Its power is for speeds, so only its nodes serve here.
            nodes = nodes.rotorAvgModel
        diameter = disc(nodes, kwargs["D_dst_ijl"])
        if nodes is None:
            return signed_root(self._variance(diameter, **kwargs))
        return signed_root(nodes(self._variance, **kwargs))

    # PyWake reads these names to learn what to pass. Flow maps call this directly, for points.
    def calc_added_turbulence(
        self,
        dw_ijlk: Any,
        hcw_ijlk: Any,
        dh_ijlk: Any,
        D_src_il: Any,
        D_dst_ijl: Any,
        h_ilk: Any,
        ct_ilk: Any,
        WS_ilk: Any,
        WS_eff_ilk: Any,
        WS_jlk: Any,
        TI_ilk: Any,
        TI_eff_ilk: Any,
        **_: Any,
    ) -> Any:
        """Returns the added streamwise intensity over the ambient speed, with its sign."""
        if np.any(D_dst_ijl):
            self._model.warn("disc", "A flow map gives turbulence at points, whatever D_dst is.")
        place = (dw_ijlk, hcw_ijlk, dh_ijlk, 0)
        wind = (WS_eff_ilk, WS_ilk, TI_eff_ilk, TI_ilk)
        tke = evaluate(self._model, place, (D_src_il, h_ilk, ct_ilk), wind)
        return signed_root(added_variance(tke, traced(WS_jlk)[None]))

    def calc_effective_TI(self, TI_xxx: Any, add_turb_jxxx: Any) -> Any:
        return effective_intensity(self.superpositionModel, TI_xxx, add_turb_jxxx)

    def _variance(self, diameter: Any = 0, **given: Any) -> Any:
        place = (given["dw_ijlk"], given["hcw_ijlk"], given["dh_ijlk"], diameter)
        rotor = (given["D_src_il"], given["h_ilk"], given["ct_ilk"])
        wind = (given["WS_eff_ilk"], given["WS_ilk"], given["TI_eff_ilk"], given["TI_ilk"])
        tke = evaluate(self._model, place, rotor, wind)
        return added_variance(tke, traced(given["WS_jlk"])[None])
