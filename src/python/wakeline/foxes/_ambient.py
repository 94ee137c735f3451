"""The ambient wind at the targets, carried along with their wake deltas.

FOXES finalises the deltas of one turbine at a time, beside the target data of all turbines, and
does not say which one it is. Whatever lies in the deltas is cut to that turbine.
"""

from copy import copy, deepcopy
from typing import Any

import foxes.constants as FC
import foxes.variables as FV
import numpy as np

from wakeline._model import Floats

_CARRIED = (FV.AMB_WS, FV.AMB_WD, FV.AMB_TI)


def ambient_deltas(host: Any, algo: Any, mdata: Any, fdata: Any, tdata: Any) -> dict[str, Floats]:
    """Returns the entries to add to a model's new deltas."""
    # With a turbine model that moves the rotor's points, such as a yaw, FOXES writes waked values
    # over the ambient ones: at the targets in a farm, and at the sources in the farm's results.
    if algo.farm_controller.has_pre_rotor_models:
        if FV.WS in tdata:
            _restore_sources(algo, mdata, fdata)
        else:
            tdata = _undisturbed_rotors(algo, mdata, fdata, algo.partial_wakes[host.name])
    shape = (tdata.n_states, tdata.n_targets, tdata.n_tpoints)
    return {name: np.broadcast_to(tdata[name], shape).copy() for name in _CARRIED if name in tdata}


def take_ambient(tdata: Any, wake_deltas: dict[str, Floats]) -> Any:
    """Takes the carried entries out of the deltas, and returns target data that holds them."""
    targets = copy(tdata)
    # FOXES derives the vector anew if it is absent.
    targets.pop(FV.AMB_UV, None)
    targets.update({name: wake_deltas.pop(name) for name in _CARRIED if name in wake_deltas})
    return targets


def _undisturbed_rotors(algo: Any, mdata: Any, fdata: Any, partial_wakes: Any) -> Any:
    stored = (FC.AMB_ROTOR_RES, FC.ROTOR_WEIGHTS)
    wind, weights = (algo.get_from_chunk_store(name, mdata=mdata) for name in stored)
    return partial_wakes.get_initial_tdata(algo, mdata, fdata, wind, weights, [])


def _restore_sources(algo: Any, mdata: Any, fdata: Any) -> None:
    rotor, scratch = algo.rotor_model, deepcopy(fdata)
    rotor.calculate(algo, mdata, scratch, rpoint_weights=rotor.rotor_point_weights())
    fdata.update({name: scratch[name] for name in (FV.AMB_REWS, FV.AMB_TI)})
