"""What the package raises and warns of, besides ValueError for bad input."""

from typing import Any


class WakelineWarning(UserWarning):
    """A model clamped an input, or left its validated range."""


class WakelineInternalError(RuntimeError, ValueError):
    """Wakeline or a plug-in failed, through no fault of the input.

    It is a ValueError too, so that one clause catches whatever Java throws.
    """

    def __init__(self, message: str, java_trace: str) -> None:
        super().__init__(message)
        self.java_trace = java_trace

    def __reduce__(self) -> tuple[Any, ...]:
        # A Java exception cannot leave its process, so its stack trace goes as the cause.
        return type(self), (str(self), self.java_trace), {"__cause__": Exception(self.java_trace)}
