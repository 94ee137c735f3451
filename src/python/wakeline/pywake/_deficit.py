"""A deficit model for PyWake."""

from collections.abc import Mapping
from typing import Any

from py_wake import np
from py_wake.deficit_models.deficit_model import ConvectionDeficitModel
from py_wake.ground_models.ground_models import GroundModel, Mirror, NoGround
from py_wake.superposition_models import CumulativeWakeSum, WeightedSum

from wakeline._hosted import ABREAST, HostedModel
from wakeline._jvm import Query
from wakeline._model import Parameters
from wakeline.pywake._arrays import by_source, disc, evaluate, traced


class WakelineDeficit(ConvectionDeficitModel):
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
        groundModel: Any = None,
    ) -> None:
        if not isinstance(groundModel, GroundModel | None):
            raise ValueError(
                f"groundModel must be an instance such as Mirror(), but is {groundModel!r}."
                " Did you forget the brackets?"
            )
        super().__init__(
            rotorAvgModel=rotorAvgModel,
            # All2AllIterative fails on NoGround, which means the same as None.
            groundModel=None if isinstance(groundModel, NoGround) else groundModel,
            use_effective_ws=use_effective_ws,
            use_effective_ti=use_effective_ti,
        )
        self._model = HostedModel(True, model, parameters)
        self._speed_name = "WS_eff_ilk" if use_effective_ws else "WS_ilk"
        self._reads_waked_intensity = use_effective_ti

    @property
    def args4deficit(self) -> Any:
        # No documented call shows a deficit the other parts of its farm model. The farm model
        # reads this once it has them all, so a misfit is refused at once.
        if hasattr(self, "windFarmModel"):
            self._check_parts(self.windFarmModel)
        return super().args4deficit

    def __call__(self, **kwargs: Any) -> Any:
        """Returns the deficit in m/s at each rotor."""
        if isinstance(self.groundModel, Mirror):
            self._model.require_no_ground()
        # No documented argument tells a rotor from a point, so the disc goes as one of our own.
        # PyWake's mirrors leave it alone because its name ends in _jlk.
        diameter = disc(self.rotorAvgModel, kwargs.get("D_dst_ijl", 0))
        return super().__call__(disc_jlk=diameter, **kwargs)

    # PyWake reads these names to learn what to pass.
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
        """Returns the deficit in m/s at points, which is what a deflection model asks for."""
        given = dict(others, D_src_il=D_src_il, h_ilk=h_ilk, ct_ilk=ct_ilk)
        given.update(WS_ilk=WS_ilk, TI_ilk=TI_ilk)
        if "disc_jlk" not in others and np.ndim(dw_ijlk) == 5:
            # A deflection model integrates along the wake, which starts just behind the rotor.
            dw_ijlk = np.where(traced(dw_ijlk) == 0, ABREAST, dw_ijlk)
        place = (dw_ijlk, hcw_ijlk, dh_ijlk, others.get("disc_jlk", 0))
        return self._speed(dw_ijlk, given) * self._evaluate(place, given)

    def wake_radius(self, dw_ijlk: Any, **given: Any) -> Any:
        """Returns the radius in m at which the deficit has fallen to exp(-2) of its peak.

        That is two standard deviations of a Gaussian, and the edge of a top hat.
        """
        return self._evaluate((dw_ijlk, 0, 0, 0), given, "RADIUS")

    def calc_deficit_convection(self, dw_ijlk: Any, cw_ijlk: Any, **given: Any) -> Any:
        """Returns the centre deficit, convection speed and squared width for WeightedSum.

        They are those of the Gaussian with this wake's centre deficit and radius.
        """
        speed = self._speed(dw_ijlk, given)
        centre = speed * self._evaluate((dw_ijlk, 0, 0, 0), given)
        return centre, speed - centre / 2, (self.wake_radius(dw_ijlk, **given) / 2) ** 2

    def _speed(self, dw_ijlk: Any, given: Mapping[str, Any]) -> Any:
        return np.maximum(by_source(given.get(self._speed_name, given["WS_ilk"]), dw_ijlk), 0)

    def _evaluate(
        self, place: tuple[Any, ...], given: Mapping[str, Any], query: Query = "FIELD_IN_REACH"
    ) -> Any:
        ambient_speed = given["WS_ilk"]
        # Without the waked intensity, the wake has the shape of a turbine's that stands alone.
        waked = self._reads_waked_intensity
        speed = given.get(self._speed_name, ambient_speed) if waked else ambient_speed
        rotor = (given["D_src_il"], given["h_ilk"], given["ct_ilk"])
        wind = (speed, ambient_speed, given["TI_eff_ilk" if waked else "TI_ilk"], given["TI_ilk"])
        return evaluate(self._model, place, rotor, wind, query)

    def _check_parts(self, farm: Any) -> None:
        if self._reads_waked_intensity and farm.turbulenceModel is None:
            raise ValueError(
                "WakelineDeficit reads the waked intensity, but the farm model has no"
                " turbulenceModel. Give it one, or pass use_effective_ti=False."
            )
        if isinstance(farm.superpositionModel, CumulativeWakeSum):
            raise ValueError(
                "CumulativeWakeSum puts a Gaussian of its own in the place of Wakeline's deficit."
                " Use WeightedSum or LinearSum."
            )
        if isinstance(farm.superpositionModel, WeightedSum) and isinstance(
            self.groundModel, Mirror
        ):
            raise ValueError(
                "WeightedSum has no weights for mirror turbines. Leave groundModel out, or use"
                " LinearSum."
            )
