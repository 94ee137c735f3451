"""Sums of added turbulence that keep its sign, which is negative below the hub."""

from typing import Any

from autograd.extend import Box
from py_wake import np
from py_wake.superposition_models import AddedTurbulenceSuperpositionModel


class TKESum(AddedTurbulenceSuperpositionModel):
    """Adds wakes to the ambient turbulence in TKE. Negative ones subtract, down to a total of 0."""

    def __call__(self, value_jxxx: Any) -> Any:
        return signed_root(_signed_squares(value_jxxx))

    def calc_effective_TI(self, TI_xxx: Any, add_turb_jxxx: Any) -> Any:
        variance = TI_xxx**2 + _signed_squares(add_turb_jxxx)
        return np.sqrt(np.maximum(variance, 0))


def effective_intensity(rule: Any, ambient: Any, added: Any) -> Any:
    """Applies any of PyWake's rules, which expect no negative values.

    The rule combines the gains and the losses apart. The losses are then taken off as it would
    have added them, down to a total of 0.
    """
    if isinstance(rule, TKESum) or not np.any(added < 0):
        return rule.calc_effective_TI(ambient, added)
    with_gains = rule.calc_effective_TI(ambient, np.maximum(added, 0))
    with_losses = rule.calc_effective_TI(ambient, np.maximum(-added, 0))
    if _adds_in_quadrature(rule):
        return np.sqrt(np.maximum(with_gains**2 - (with_losses**2 - ambient**2), 0))
    return np.maximum(with_gains - (with_losses - ambient), 0)


def signed_root(variance: Any) -> Any:
    """Returns the root of the magnitude, with the sign."""
    if isinstance(variance, Box):
        return np.sign(variance) * np.sqrt(np.abs(variance))
    # In place, since these arrays hold every pair of turbines in every wind.
    root = np.asarray(np.abs(variance))
    return np.copysign(np.sqrt(root, out=root), variance, out=root)


def _signed_squares(by_source: Any) -> Any:
    if isinstance(by_source, Box):
        return np.sum(by_source * np.abs(by_source), axis=0)
    return np.einsum("i...,i...->...", by_source, np.abs(by_source))


def _adds_in_quadrature(rule: Any) -> bool:
    total = rule.calc_effective_TI(np.full((1, 1), 0.04), np.full((1, 1, 1), 0.03))
    return bool(np.allclose(total, 0.05))
