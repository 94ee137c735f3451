"""Wakeline's models inside PyWake."""

from wakeline.pywake._deficit import WakelineDeficit
from wakeline.pywake._farms import BastankhahDu, Coupled
from wakeline.pywake._sums import TKESum
from wakeline.pywake._turbulence import WakelineTurbulence

__all__ = ["BastankhahDu", "Coupled", "TKESum", "WakelineDeficit", "WakelineTurbulence"]
