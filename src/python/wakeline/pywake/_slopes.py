"""A Java model as a function that autograd can follow, by local differences of each pair."""

from collections.abc import Callable
from typing import Any

import numpy as np
from autograd.extend import defvjp_argnum, primitive

from wakeline._hosted import ABREAST, HostedModel
from wakeline._jvm import Query
from wakeline._model import Floats, real

# The inputs of `field`, after the model and the query. The rest are of the rotor and its wind.
_X, _Y, _Z, _DISC, _DIAMETER = range(5)
_FIRST_OF_WIND = 7
# Of a diameter for a place, and of any other input itself.
_STEP = 1e-5
# Tables keep floats, in which so small a step would be lost.
_STEP_IN_TABLES = 1e-3


def _field(model: HostedModel, query: Query, *inputs: Any) -> Floats:
    downstream = real(inputs[_X])
    place = (np.where(np.abs(downstream) < ABREAST, 0, downstream), *inputs[_Y:_DIAMETER])
    return model.in_farm(place, inputs[_DIAMETER:_FIRST_OF_WIND], inputs[_FIRST_OF_WIND:], query)


def _backward(argnum: int, values: Floats, arguments: Any, _: Any) -> Callable[[Floats], Floats]:
    """Each value depends on one element of each input, so one step serves a whole array."""
    model, query, *inputs = arguments
    which = argnum - 2
    given = real(inputs[which])
    share = _STEP_IN_TABLES if model.is_tabulated else _STEP

    def after(step: Floats) -> Floats:
        return _field(model, query, *inputs[:which], given + step, *inputs[which + 1 :])

    def slopes() -> Floats:
        length = share * real(inputs[_DIAMETER])
        if which == _X:
            # A turbine that stands abreast must not step into the wake.
            return (after(np.where(given < ABREAST, 0, length)) - values) / length
        if which in (_Y, _Z):
            # A table has a kink on the axis.
            return (after(length) - after(-length)) / (2 * length)
        # A step towards 0 stays within the input's range.
        step = -share * given
        return (after(step) - values) / np.where(step == 0, np.inf, step)

    return lambda outer: _summed_to(given.shape, outer * slopes())


def _summed_to(shape: tuple[int, ...], values: Floats) -> Floats:
    """Undoes broadcasting."""
    trailing = values.sum(axis=tuple(range(values.ndim - len(shape))))
    stretched = tuple(axis for axis, length in enumerate(shape) if length == 1)
    return np.asarray(trailing.sum(axis=stretched, keepdims=True))


field = primitive(_field)
defvjp_argnum(field, _backward)
