"""Java's own farm solver, for a layout optimiser in Python."""

import os
import uuid
import warnings
from typing import NamedTuple

from numpy.typing import ArrayLike

from wakeline import _jvm, _relay
from wakeline._errors import WakelineWarning
from wakeline._model import Floats, real


class Gradient(NamedTuple):
    """A figure of a layout, and its derivatives per m by each turbine's x and y."""

    value: float
    east: Floats
    north: Floats


class LayoutEvaluator:
    """Scores positions for the turbines of a windIO system, in its wind. It can be pickled.

    Without a preset it takes the models that the system asks for, or else the default ones. With
    spread, each direction of a coarse rose is spread over its sector. The attributes x, y and
    diameters are the system's, in m.
    """

    def __init__(
        self,
        system: str | os.PathLike[str],
        *,
        preset: str | None = None,
        spread: bool = False,
        woehler: float = 10,
        threads: int = 1,
    ) -> None:
        self._study = _jvm.Study(
            os.path.abspath(system), preset, spread, woehler, threads, uuid.uuid4().hex
        )
        (self.x, self.y, self.diameters), notices = _relay.call(_jvm.describe, self._study)
        for message in notices:
            warnings.warn(message, WakelineWarning, stacklevel=2)

    def net_mwh(self, x: ArrayLike, y: ArrayLike) -> float:
        """Returns the net energy in a year. Boundaries and spacing are the caller's to keep."""
        return float(self._score("netMwh", x, y)[0][0])

    def net_mwh_gradient(self, x: ArrayLike, y: ArrayLike) -> Gradient:
        """Returns the net energy with its gradient."""
        value, east, north = self._score("netMwhGradient", x, y)
        return Gradient(float(value[0]), east, north)

    def turbulence_gradient(self, x: ArrayLike, y: ArrayLike, softness: float = 1e-3) -> Gradient:
        """Returns a smooth maximum of the effective intensities, s ln Σ exp(I / s), likewise."""
        value, east, north = self._score("turbulenceGradient", x, y, float(softness))
        return Gradient(float(value[0]), east, north)

    def _score(self, method: str, x: ArrayLike, y: ArrayLike, *more: float) -> list[Floats]:
        east, north = real(x), real(y)
        if east.ndim != 1 or north.ndim != 1:
            raise ValueError("x and y must each be a flat list, with one number for each turbine.")
        return _relay.call(_jvm.score, self._study, method, east.ravel(), north.ravel(), *more)
