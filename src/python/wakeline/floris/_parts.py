"""Our models as parts of a FLORIS configuration, which every copy of it then carries."""

from functools import lru_cache
from typing import Any, ClassVar

from attrs import define, field
from floris.core import BaseModel

from wakeline._hosted import HostedModel

# The name of both parts in a configuration.
NAME = "wakeline"


@define
class _Part(BaseModel):
    is_deficit: ClassVar[bool]

    model: str = field(converter=str)
    parameters: dict[str, Any] = field(factory=dict, converter=dict)

    @property
    def hosted(self) -> HostedModel:
        return _hosted(self.is_deficit, self.model, tuple(sorted(self.parameters.items())))

    def prepare_function(self, *_: Any) -> dict[str, Any]:
        return {}

    def function(self, *_: Any, **__: Any) -> None:
        """Only a solver of FLORIS's that we do not stand in for can get here."""
        raise ValueError(
            f"This solver of FLORIS gives {self.model} no y or z. Use the velocity model gauss,"
            " jensen or turboparkgauss, or a preset of WakelineModel."
        )


@define
class Deficit(_Part):
    is_deficit: ClassVar[bool] = True


@define
class Turbulence(_Part):
    is_deficit: ClassVar[bool] = False


@lru_cache(maxsize=16)
def _hosted(is_deficit: bool, model: str, parameters: tuple[tuple[str, Any], ...]) -> HostedModel:
    """FLORIS builds its parts anew at every change, and each would warn again."""
    return HostedModel(is_deficit, model, dict(parameters))
