"""The ambient wind at the targets, carried along with their wake deltas.

FOXES finalises the deltas of one turbine at a time, beside the target data of all turbines, and
does not say which one it is. Whatever lies in the deltas is cut to that turbine.
"""

from copy import copy
from typing import Any

import foxes.constants as FC
import foxes.variables as FV
import numpy as np

from wakeline._model import Floats

_CARRIED = (FV.AMB_WS, FV.AMB_WD, FV.AMB_TI)


def ambient_deltas(tdata: Any) -> dict[str, Floats]:
    """Returns the entries to add to a model's new deltas."""
    shape = (tdata.n_states, tdata.n_targets, tdata.n_tpoints)
    return {name: np.broadcast_to(tdata[name], shape).copy() for name in _CARRIED if name in tdata}


def refill_ambient(tdata: Any, wake_deltas: dict[str, Floats]) -> None:
    """Fills in the targets whose deltas FOXES has cleared, as it does when a rotor has moved."""
    if FV.AMB_WS in wake_deltas:
        cleared = wake_deltas[FV.AMB_WS] == 0
        for name in wake_deltas.keys() & _CARRIED:
            np.copyto(wake_deltas[name], tdata[name], where=cleared)


def take_ambient(tdata: Any, wake_deltas: dict[str, Floats]) -> Any:
    """Takes the carried entries out of the deltas, and returns target data that holds them."""
    # No documented call cuts target data to one turbine, so the entries of a copy are replaced.
    targets = copy(tdata)
    # FOXES derives the vector anew if it is absent.
    targets.pop(FV.AMB_UV, None)
    targets.update({name: wake_deltas.pop(name) for name in _CARRIED if name in wake_deltas})
    return targets


def undisturbed_rotors(algo: Any, mdata: Any, fdata: Any, tdata: Any, name: str) -> Any:
    """Returns the target data of the rotors, with their ambient wind."""
    if not algo.farm_controller.has_pre_rotor_models:
        return tdata
    # FOXES 1.9 then writes waked values over the ambient ones.
    stored = (FC.AMB_ROTOR_RES, FC.ROTOR_WEIGHTS)
    wind, weights = (algo.get_from_chunk_store(each, mdata=mdata) for each in stored)
    return algo.partial_wakes[name].get_initial_tdata(algo, mdata, fdata, wind, weights, [])
