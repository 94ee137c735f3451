"""PyWake's axes: source i, target j, direction l, speed k, and at times one more for nodes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from autograd.extend import Box
from py_wake.rotor_avg_models.rotor_avg_model import NodeRotorAvgModel, RotorCenter

from wakeline._hosted import HostedModel
from wakeline._jvm import Query
from wakeline._model import real
from wakeline.pywake._slopes import field


def evaluate(
    model: HostedModel,
    place: Sequence[Any],
    rotor: Sequence[Any],
    wind: Sequence[Any],
    query: Query = "FIELD_IN_REACH",
) -> Any:
    """Calls in_farm with the sources' axes lined up with those of the place."""
    downstream = traced(place[0])
    sources = (by_source(each, downstream) for each in (*rotor, *wind))
    return field(model, query, downstream, *place[1:], *sources)


def traced(values: Any) -> Any:
    """Returns plain floats, unless autograd is following the values."""
    return values if isinstance(values, Box) else real(values)


def by_source(values: Any, dw_ijlk: Any) -> Any:
    """Gives a source's values the targets' axis, and the last axes if they lack them."""
    lined_up = traced(values)[:, None]
    return lined_up.reshape(lined_up.shape + (1,) * (traced(dw_ijlk).ndim - lined_up.ndim))


def disc(rotor_average: Any, D_dst_ijl: Any) -> Any:
    """Returns the diameter over which Wakeline itself averages: 0 if PyWake places the points."""
    if rotor_average is None:
        return traced(D_dst_ijl)[..., None]
    if not isinstance(rotor_average, NodeRotorAvgModel | RotorCenter):
        raise ValueError(
            f"{type(rotor_average).__name__} assumes a shape that these wakes need not have."
            " Leave rotorAvgModel out for the exact mean, or use one with nodes."
        )
    return np.zeros((1, 1, 1, 1))
