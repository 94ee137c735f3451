"""NumPy's broadcasting, carried out by Java in one call."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wakeline import _jvm, _relay
from wakeline._errors import WakelineWarning

Floats = NDArray[np.float64]
Parameters = Mapping[str, str | float]

_MAX_VALUES = 2**31 - 9


class Model:
    """One model by id. It holds no Java object, so it can be pickled."""

    def __init__(self, is_deficit: bool, model_id: str, parameters: Parameters | None) -> None:
        pairs = sorted((parameters or {}).items())
        self.spec = _jvm.Spec(is_deficit, model_id, tuple(str(v) for pair in pairs for v in pair))
        self._topics_shown: set[str] = set()

    def evaluate(
        self,
        place: Sequence[ArrayLike],
        source: Sequence[ArrayLike],
        given: tuple[bool, bool],
        query: _jvm.Query = "FIELD",
    ) -> Floats:
        """Takes x, y, z and the disc; the values of Bridge; and which intensities count."""
        values, notices = self.ask(place, source, given, query)
        for topic, message in zip(notices[::2], notices[1::2], strict=True):
            self.warn(topic, message)
        return values

    def ask(
        self,
        place: Sequence[ArrayLike],
        source: Sequence[ArrayLike],
        given: tuple[bool, bool],
        query: _jvm.Query = "FIELD",
    ) -> tuple[Floats, list[str]]:
        """Evaluates without a warning. It returns topics and messages in turn with the values."""
        places = [np.asarray(real(each), order="C") for each in place]
        sources = np.stack(np.broadcast_arrays(*map(real, source)), axis=-1)
        shape = np.broadcast_shapes(sources.shape[:-1], *(each.shape for each in places))
        if np.prod(shape, dtype=float) > _MAX_VALUES:
            raise ValueError(f"The shape {shape} holds more than {_MAX_VALUES} values. Split it.")
        result = np.empty(shape)
        if result.size == 0:
            return result, []
        outer = (1,) * (len(shape) + 1 - sources.ndim) + sources.shape[:-1]
        inner = tuple(full // own for full, own in zip(shape, outer, strict=True))
        strides = [np.broadcast_to(each, shape).strides for each in (*places, result)]
        request = _jvm.Request(
            sources.ravel(),
            *given,
            [each.ravel() for each in places],
            _offsets(outer, strides),
            _offsets(inner, strides),
            query,
        )
        values, notices = _relay.call(_jvm.evaluate, self.spec, request)
        return values.reshape(shape), notices

    def warn(self, topic: str, message: str) -> None:
        """Warns once for each topic, since a host asks again for every turbine."""
        if topic not in self._topics_shown:
            self._topics_shown.add(topic)
            warnings.warn(message, WakelineWarning, stacklevel=5)


def real(values: Any) -> Floats:
    """Returns plain floats, and refuses what automatic differentiation passes in their place."""
    if type(values).__module__.startswith("autograd") or np.iscomplexobj(values):
        raise NotImplementedError(
            "Wakeline's models run in Java, where complex steps cannot follow them, and autograd"
            " only by way of wakeline.pywake. There, use gradient_method=autograd, or finite"
            " differences."
        )
    return np.asarray(values, dtype=np.float64)


def _offsets(shape: tuple[int, ...], strides: list[tuple[int, ...]]) -> NDArray[np.int32]:
    """For each index of a shape in turn, its offset in each array."""
    offsets = np.zeros((1, len(strides)), dtype=np.int32)
    for axis, length in enumerate(shape):
        step = np.array([each[axis] // 8 for each in strides], dtype=np.int32)
        along = np.arange(length, dtype=np.int32)[:, None] * step
        offsets = (offsets[:, None] + along).reshape(-1, len(strides))
    return offsets.ravel()


def models() -> dict[str, list[str]]:
    """Returns the ids of the discovered models, under "deficit" and "turbulence"."""
    ids, problems = _relay.call(_jvm.catalogue)
    for problem in problems:
        warnings.warn(problem, WakelineWarning, stacklevel=2)
    return ids


class _WakeFunction:
    def __init__(self, is_deficit: bool, default_model: str, doc: str) -> None:
        self._is_deficit = is_deficit
        self._default_model = default_model
        self.__doc__ = f"{doc}\n\n{type(self).__call__.__doc__}"

    def __call__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        z: ArrayLike,
        *,
        diameter: ArrayLike,
        hub_height: ArrayLike,
        speed: ArrayLike,
        ct: ArrayLike,
        ti_streamwise: ArrayLike | None = None,
        ti_total: ArrayLike | None = None,
        rotor_diameter: ArrayLike = 0.0,
        model: str | None = None,
        parameters: Parameters | None = None,
    ) -> Floats:
        """All numbers broadcast against each other, and are SI.

        x is downstream of the hub, y to the left, and z above the hub. Give either intensity, or
        both, as fractions. With rotor_diameter, the result is the mean over a disc of that size.
        """
        if ti_streamwise is None and ti_total is None:
            raise ValueError("Give ti_streamwise or ti_total, as a fraction.")
        wind = (speed, *(0 if each is None else each for each in (ti_total, ti_streamwise)))
        chosen = Model(
            self._is_deficit, self._default_model if model is None else model, parameters
        )
        given = (ti_total is not None, ti_streamwise is not None)
        return chosen.evaluate(
            (x, y, z, rotor_diameter), (diameter, hub_height, ct, *wind, *wind), given
        )


deficit = _WakeFunction(True, "super-gaussian", "The deficit behind a turbine, as a fraction.")
added_tke = _WakeFunction(False, "bastankhah-du", "The TKE that a turbine adds, in m²/s².")
