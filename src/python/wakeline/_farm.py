"""Java's farm solver, with every option of the command and labelled results."""

from __future__ import annotations

import os
import re
import uuid
import warnings
import weakref
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from wakeline import _jvm, _relay, _system
from wakeline._errors import WakelineInternalError, WakelineWarning
from wakeline._model import Floats

if TYPE_CHECKING:
    from xarray import Dataset

# These options name files, which a forked worker must find too.
_FILES = {"layout", "turbine", "wind", "ambient_turbulence", "boundary", "exclusions", "models"}
_FILES |= {"sector_management", "yaw_table", "plugins"}

# The dimensions of what is not by turbine alone.
_DIMENSIONS = {
    "net_mwh_by_direction": ("direction",),
    "gross_mwh_by_direction": ("direction",),
    "net_mwh_by_stability": ("stability",),
    "gross_mwh_by_stability": ("stability",),
    "gradient_mwh_per_m": ("axis", "turbine"),
    "gradient_effective_ti_per_m": ("axis", "turbine"),
    "effective_ti": ("turbine", "speed"),
    "margin": ("turbulence_class", "turbine"),
    "smooth_max_effective_ti": (),
}


class Farm:
    """A wind farm with its wind and its models. It can be pickled.

    The keywords are the options of the commands flow, aep and turbulence, with _ for -:
    preset="coupled", models="models.yaml", turbulence="frandsen", plugins="jars", wind="mast.csv",
    yaw=[20, 0], set={"coupled.eddy": 0.5}, method="iec", plain=True. Each study takes more of
    them, and other positions x and y in m. The attribute turbines holds the farm's own.
    """

    _system: list[str]
    _text: str | None
    _options: dict[str, list[str]]

    def __init__(self, system: str | os.PathLike[str] | None = None, **options: Any) -> None:
        self._open([] if system is None else [os.path.abspath(system)], None, options)

    @classmethod
    def from_arrays(
        cls,
        x: ArrayLike,
        y: ArrayLike,
        *,
        diameter: ArrayLike,
        hub_height: ArrayLike,
        curve_speeds: ArrayLike,
        power_w: ArrayLike,
        ct: ArrayLike,
        directions: ArrayLike,
        speeds: ArrayLike,
        ti_streamwise: ArrayLike,
        probabilities: ArrayLike | None = None,
        ids: Sequence[Any] | None = None,
        **options: Any,
    ) -> Farm:
        """Makes a farm from SI numbers, with directions in degrees.

        The sizes and the two curves are for all turbines, or by turbine. With probabilities by
        direction and speed the wind is a rose, and without them a series of equal steps. The
        intensity is one number, or one for each case.
        """
        curves = {"curve_speeds": curve_speeds, "power_w": power_w, "ct": ct}
        turbine = {"diameter": diameter, "hub_height": hub_height, **curves}
        text = _system.text(
            _system.wind_farm(x, y, ids, turbine),
            _system.wind_resource(directions, speeds, probabilities, ti_streamwise),
        )
        farm = cls.__new__(cls)
        farm._open([], text, options)
        return farm

    def flow(
        self,
        direction: ArrayLike | None = None,
        speed: ArrayLike | None = None,
        *,
        x: ArrayLike | None = None,
        y: ArrayLike | None = None,
        **options: Any,
    ) -> Dataset:
        """Returns each turbine's inflow and power, in each direction at each speed.

        Without either, it solves every case of the farm's own wind.
        """
        if (direction is None) != (speed is None):
            raise ValueError("Give both direction and speed, or neither.")
        if direction is None or speed is None:
            arrays = self._study("cases", x, y, options)
            cases = {name: ("case", arrays.pop(name)) for name in ("direction", "speed")}
            cases["probability"] = ("case", arrays.pop("probability"))
            return self._dataset(arrays, cases, ("case", "turbine"), x, y, options)
        winds = {"direction": direction, "speed": speed}
        axes = {name: _system.finite(name, values) for name, values in winds.items()}
        arrays = self._study("flow", x, y, options, *axes.values())
        return self._dataset(arrays, axes, (*axes, "turbine"), x, y, options)

    def aep(
        self,
        x: ArrayLike | None = None,
        y: ArrayLike | None = None,
        *,
        gradient: bool = False,
        **options: Any,
    ) -> Dataset:
        """Returns the energy of a year by turbine and by direction, and perhaps its gradient."""
        arrays = self._study("energy", x, y, options, bool(gradient))
        axes = {"direction": arrays.pop("direction")}
        return self._dataset(arrays, axes, ("turbine",), x, y, options)

    def turbulence(
        self,
        x: ArrayLike | None = None,
        y: ArrayLike | None = None,
        *,
        gradient: bool = False,
        softness: float = 1e-3,
        **options: Any,
    ) -> Dataset:
        """Returns the effective intensity by turbine and hub speed, and the margin to each class.

        The gradient is that of a smooth maximum, s ln Σ exp(I / s), with the softness s.
        """
        if not softness > 0:
            raise ValueError(f"The softness is {softness}, but must be above 0.")
        arrays = self._study("turbulence", x, y, options, float(softness) if gradient else 0.0)
        classes = self._call(_jvm.labels, options)["classes"]
        axes = {"speed": arrays.pop("speed"), "turbulence_class": classes}
        return self._dataset(arrays, axes, ("turbine",), x, y, options)

    def _open(self, system: list[str], text: str | None, options: Mapping[str, Any]) -> None:
        self.__setstate__({"_system": system, "_text": text, "_options": _flags(options)})
        self._ask("turbines", {})

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Each copy has its own part in Java, which ends with it."""
        vars(self).update(state)
        self._token = uuid.uuid4().hex
        self._topics_shown: set[str] = set()
        weakref.finalize(self, _jvm.forget, self._token)

    @property
    def turbines(self) -> Dataset:
        """Each turbine's x, y, diameter and hub_height, in m."""
        own = self._ask("turbines", {})
        sizes = {name: own[name] for name in ("diameter", "hub_height")}
        return self._dataset(sizes, {}, ("turbine",), None, None, {})

    def _layout(self, x: Any, y: Any, options: Mapping[str, Any]) -> dict[str, Floats]:
        if (x is None) != (y is None):
            raise ValueError("Give both x and y, or neither.")
        given = self._ask("turbines", options) if x is None else {"x": x, "y": y}
        return {axis: _system.finite(axis, given[axis]) for axis in "xy"}

    def _study(
        self, method: str, x: Any, y: Any, options: Mapping[str, Any], *more: Any
    ) -> dict[str, Floats]:
        return self._ask(method, options, *self._layout(x, y, options).values(), *more)

    def _ask(self, method: str, options: Mapping[str, Any], *inputs: Any) -> dict[str, Floats]:
        arrays, notices = self._call(_jvm.study, options, method, *inputs)
        for topic, message in zip(notices[::2], notices[1::2], strict=True):
            if topic not in self._topics_shown:
                self._topics_shown.add(topic)
                warnings.warn(_in_python_terms(message), WakelineWarning, stacklevel=4)
        return dict(arrays)

    def _call(self, function: Any, options: Mapping[str, Any], *inputs: Any) -> Any:
        flags = (flag for each in (self._options | _flags(options)).values() for flag in each)
        project = _jvm.Project((*self._system, *flags), self._text, self._token)
        try:
            return _relay.call(function, project, *inputs)
        except WakelineInternalError:
            raise
        except ValueError as error:
            raise ValueError(_in_python_terms(str(error))) from None

    def _dataset(
        self,
        arrays: Mapping[str, Floats],
        axes: Mapping[str, Any],
        usual: tuple[str, ...],
        x: ArrayLike | None,
        y: ArrayLike | None,
        options: Mapping[str, Any],
    ) -> Dataset:
        # Importing it takes half a second, which the command and the hosts need not wait for.
        import xarray

        labels = self._call(_jvm.labels, options)
        places = {name: ("turbine", each) for name, each in self._layout(x, y, options).items()}
        result = xarray.Dataset(coords={"turbine": labels["ids"], **places, **axes})
        result.attrs.update(zip(("deficit", "turbulence"), labels["models"], strict=True))
        for name, values in arrays.items():
            dims = _DIMENSIONS.get(name, usual)
            if "axis" in dims:
                result.coords["axis"] = ["east", "north"]
            if "stability" in dims:
                result.coords["stability"] = ["unstable", "neutral", "stable"]
            result[name] = dims, values.reshape([result.sizes[dim] for dim in dims])
        return result.transpose("turbine", ...) if usual == ("turbine",) else result


def _flags(options: Mapping[str, Any]) -> dict[str, list[str]]:
    """Returns the arguments by what they set, so that a study replaces only what it names."""
    flags: dict[str, list[str]] = {}
    for name, given in options.items():
        flag = f"--{name.replace('_', '-')}"
        if isinstance(given, Mapping):
            flags |= {f"{name} {key}": [f"{flag}={key}={value}"] for key, value in given.items()}
        else:
            flags[name] = [flag + value for value in _values(name, given)]
    return flags


def _values(name: str, given: Any) -> list[str]:
    """Returns what follows the flag, each time that it is given."""
    if given is None or isinstance(given, bool | np.bool_):
        return [""] if given else []
    if name not in _FILES:
        return ["=" + ",".join(str(each) for each in np.ravel(given))]
    files = given if isinstance(given, list | tuple) else [given]
    if not all(isinstance(file, str | os.PathLike) for file in files):
        raise ValueError(f"{name} must be the path of a file. For arrays, use Farm.from_arrays.")
    return [f"={os.path.abspath(file)}" for file in files]


def _in_python_terms(message: str) -> str:
    message = re.sub(rf"\S*{re.escape(_jvm.ARRAYS)}(, line \d+)?", "The arrays", message)
    return re.sub(r"(?<![\w/-])--([a-z][a-z-]*)", lambda flag: flag[1].replace("-", "_"), message)
