"""Wakeline's models inside PyWake."""

from typing import Any

import numpy as np
from py_wake.deficit_models.deficit_model import WakeDeficitModel
from py_wake.rotor_avg_models.rotor_avg_model import NodeRotorAvgModel, RotorCenter
from py_wake.superposition_models import AddedTurbulenceSuperpositionModel, LinearSum
from py_wake.turbulence_models.turbulence_model import TurbulenceModel
from py_wake.wind_farm_models import PropagateDownwind

from wakeline._model import TKE_PER_VARIANCE, Floats, Model, Parameters, real

__all__ = ["BastankhahDu", "TKESum", "WakelineDeficit", "WakelineTurbulence"]

# In m. Rounding must not put one of two turbines that stand abreast behind the other.
_ABREAST = 1e-6


class TKESum(AddedTurbulenceSuperpositionModel):
    """Adds wakes to the ambient turbulence in TKE. Negative ones subtract, down to a total of 0."""

    def __call__(self, value_jxxx: Any) -> Any:
        return _signed_root(_signed_squares(value_jxxx))

    def calc_effective_TI(self, TI_xxx: Any, add_turb_jxxx: Any) -> Any:
        variance = TI_xxx**2 + _signed_squares(add_turb_jxxx)
        return np.sqrt(np.maximum(variance, 0))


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
    ) -> None:
        super().__init__(addedTurbulenceSuperpositionModel or TKESum(), rotorAvgModel)
        self._model = Model(False, model, parameters)

    def __call__(self, **kwargs: Any) -> Any:
        if self.rotorAvgModel is None:
            return _signed_root(self._variance(disc=_disc(None, kwargs["D_dst_ijl"]), **kwargs))
        _disc(self.rotorAvgModel, 0)
        return _signed_root(self.rotorAvgModel.wrap(self._variance)(**kwargs))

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
        place = (dw_ijlk, hcw_ijlk, dh_ijlk, 0)
        wind = (WS_eff_ilk, WS_ilk, TI_eff_ilk, TI_ilk)
        tke = _evaluate(self._model, place, (D_src_il, h_ilk, ct_ilk), wind)
        return _signed_root(_over_speed_squared(tke, WS_jlk))

    def _variance(self, disc: Any = 0, **given: Any) -> Floats:
        place = (given["dw_ijlk"], given["hcw_ijlk"], given["dh_ijlk"], disc)
        rotor = (given["D_src_il"], given["h_ilk"], given["ct_ilk"])
        wind = (given["WS_eff_ilk"], given["WS_ilk"], given["TI_eff_ilk"], given["TI_ilk"])
        return _over_speed_squared(_evaluate(self._model, place, rotor, wind), given["WS_jlk"])


class WakelineDeficit(WakeDeficitModel):
    """A deficit model, by id. With no rotorAvgModel it gives the exact mean over each rotor.

    In a farm model that has no turbulence model, pass use_effective_ti=False.
    """

    def __init__(
        self,
        model: str = "super-gaussian",
        parameters: Parameters | None = None,
        rotorAvgModel: Any = None,
        use_effective_ws: bool = True,
        use_effective_ti: bool = True,
    ) -> None:
        super().__init__(
            rotorAvgModel=rotorAvgModel,
            use_effective_ws=use_effective_ws,
            use_effective_ti=use_effective_ti,
        )
        self._model = Model(True, model, parameters)

    def calc_deficit(
        self,
        dw_ijlk: Any,
        hcw_ijlk: Any,
        dh_ijlk: Any,
        D_src_il: Any,
        h_ilk: Any,
        ct_ilk: Any,
        WS_ilk: Any,
        TI_ilk: Any,
        D_dst_ijl: Any = 0,
        **others: Any,
    ) -> Any:
        """Returns the deficit in m/s."""
        speed = np.maximum(real(others.get(self.WS_key, WS_ilk)), 0)
        # Without the waked intensity, the wake keeps the ambient one over its own speed.
        unwaked = real(TI_ilk) * speed / np.maximum(real(WS_ilk), np.finfo(float).tiny)
        intensity = others["TI_eff_ilk"] if self.TI_key == "TI_eff_ilk" else unwaked
        place = (dw_ijlk, hcw_ijlk, dh_ijlk, _disc(self.rotorAvgModel, D_dst_ijl))
        wind = (speed, WS_ilk, intensity, TI_ilk)
        return speed[:, None] * _evaluate(self._model, place, (D_src_il, h_ilk, ct_ilk), wind)


class BastankhahDu(PropagateDownwind):
    """The farm model of Wakeline's default preset. Other keywords go to PropagateDownwind."""

    def __init__(
        self, site: Any, windTurbines: Any, rotorAvgModel: Any = None, **others: Any
    ) -> None:
        parts = {
            "wake_deficitModel": WakelineDeficit(rotorAvgModel=rotorAvgModel),
            "superpositionModel": LinearSum(),
            "turbulenceModel": WakelineTurbulence(rotorAvgModel=rotorAvgModel),
        }
        super().__init__(site, windTurbines, **{**parts, **others})


def _disc(rotor_average: Any, D_dst_ijl: Any) -> Any:
    """The diameter over which Wakeline itself averages."""
    if rotor_average is None:
        return real(D_dst_ijl)[..., None]
    if not isinstance(rotor_average, NodeRotorAvgModel | RotorCenter):
        raise ValueError(
            f"{type(rotor_average).__name__} assumes a shape that these wakes need not have."
            " Leave rotorAvgModel out for the exact mean, or use one with nodes."
        )
    return 0


def _evaluate(model: Model, place: Any, rotor: Any, wind: Any) -> Floats:
    """Lines the sources' axes up with (i, j, l, k), and with the nodes' axis if there is one."""
    downstream = real(place[0])
    diameter = real(rotor[0])[:, :, None]
    by_source = [real(each)[:, None] for each in (diameter, *rotor[1:], *wind)]
    abreast = np.abs(downstream) < _ABREAST
    return model.in_farm(
        (np.where(abreast, 0, downstream), *place[1:]), by_source[:3], by_source[3:]
    )


def _over_speed_squared(tke: Floats, WS_jlk: Any) -> Floats:
    speed = real(WS_jlk)[None]
    return tke * (1 / np.where(speed > 0, TKE_PER_VARIANCE * speed**2, np.inf))


def _signed_squares(by_source: Any) -> Any:
    return np.einsum("i...,i...->...", by_source, np.abs(by_source))


def _signed_root(variance: Any) -> Any:
    # In place, since these arrays hold every pair of turbines in every wind.
    root = np.asarray(np.abs(variance))
    return np.copysign(np.sqrt(root, out=root), variance, out=root)
