"""Wakeline's models in FLORIS."""

from wakeline.floris._model import WakelineModel

__all__ = ["WakelineModel"]
