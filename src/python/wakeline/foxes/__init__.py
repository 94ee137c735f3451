"""Wakeline's models inside FOXES."""

from wakeline.foxes._deficit import WakelineDeficit
from wakeline.foxes._presets import BastankhahDu, Coupled
from wakeline.foxes._turbulence import WakelineTurbulence

__all__ = ["BastankhahDu", "Coupled", "WakelineDeficit", "WakelineTurbulence"]
