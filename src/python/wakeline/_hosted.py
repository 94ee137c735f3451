"""A model in the terms that PyWake and FOXES share."""

from collections.abc import Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np

from wakeline import _jvm, _relay
from wakeline._jvm import Query
from wakeline._model import Floats, Model, real

STREAMWISE_OVER_TOTAL = 1.28
# In m. Rounding must not put one of two turbines that stand abreast behind the other.
ABREAST = 1e-6
_TKE_PER_VARIANCE = 1.5 / STREAMWISE_OVER_TOTAL**2


class HostedModel(Model):
    """A model that a farm solver calls."""

    def in_farm(
        self,
        place: Sequence[Any],
        rotor: Sequence[Any],
        wind: Sequence[Any],
        query: Query = "FIELD_IN_REACH",
    ) -> Floats:
        """Evaluates a host's wakes. A gap in the wind, marked by NaN, gives NaN.

        The place is x, y, z and the disc. The rotor is diameter, hub height and CT. The wind is the
        waked and the ambient speed, then the waked and the ambient streamwise intensity, both over
        the ambient speed.
        """
        *size, ct = rotor
        state = [real(each) for each in (ct, *wind)]
        point = [real(each) for each in place[:3]]
        # A minimum finds NaN without building an array.
        if not any(np.isnan(each.min(initial=0)) for each in (*state, *point)):
            return self._without_gaps(place, size, state, query)
        # A direction that is NaN shows in the point.
        no_state, no_point = (reduce(np.logical_or, map(np.isnan, each)) for each in (state, point))
        state = [np.where(no_state, 0, each) for each in state]
        point = [np.where(no_point, 0, each) for each in point]
        values = self._without_gaps((*point, place[3]), size, state, query)
        return np.where(no_state | no_point, np.nan, values)

    def _without_gaps(
        self, place: Sequence[Any], size: Sequence[Any], state: Sequence[Floats], query: Query
    ) -> Floats:
        ct, speed, ambient_speed, intensity, ambient_intensity = state
        if np.any(ambient_intensity > 1):
            # Java words the error, in the terms that the user gave.
            self.evaluate((1, 0, 0, 0), (1, 1, 0, 0, 0, 0, 0, 0, ambient_intensity), (False, True))
        deviation = intensity * ambient_speed / STREAMWISE_OVER_TOTAL
        if np.any((speed < 0) | (deviation > speed)):
            self.warn("stalled", "Wakes all but stop the wind. Its total intensity is held at 1.")
        speed = np.maximum(speed, 0)
        local = deviation / np.maximum(np.maximum(speed, deviation), np.finfo(float).tiny)
        ambient = ambient_intensity / STREAMWISE_OVER_TOTAL
        source = (*size, ct, speed, local, 0, ambient_speed, ambient, 0)
        return self.evaluate(place, source, (True, False), query)

    @cached_property
    def is_tabulated(self) -> bool:
        """Tells whether its means over discs may come from tables, as a plug-in's do."""
        return _relay.call(_jvm.is_tabulated, self.spec)

    def require_no_ground(self) -> None:
        """Refuses a host's mirror for a deficit that accounts for the ground itself."""
        if self._has_ground:
            raise ValueError(
                f"The deficit {self.spec.id} accounts for the ground itself, so a mirror would"
                " count it twice. Leave the mirror out, or switch the model's own off: `wakeline"
                " models` lists its parameters."
            )

    @cached_property
    def _has_ground(self) -> bool:
        """Only the ground can make a deficit differ above and below the hub."""
        place = (1500, 0, (-50, 50), 0)
        source = (100, 60, 0.75, 8, 0.07, 0, 8, 0.07, 0)
        (below, above), _ = self.ask(place, source, (True, False))
        return not np.isclose(below, above, rtol=1e-9, atol=0)


def added_variance(tke: Any, speed: Any) -> Any:
    """Returns the square of the streamwise intensity over a speed, with the TKE's sign."""
    # Operators alone, which autograd can follow.
    return tke * ((speed > 0) / (_TKE_PER_VARIANCE * speed**2 + (speed <= 0)))
