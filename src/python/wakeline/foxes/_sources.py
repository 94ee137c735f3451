"""Puts back what FOXES has lost of the turbines that make the wakes.

No documented call reaches these faults, so this module alone writes to FOXES's farm data.
"""

from copy import deepcopy
from typing import Any

import foxes.constants as FC
import foxes.variables as FV
from foxes.algorithms import Iterative
from foxes.models.wake_deflections import NoDeflection
from foxes.utils import delta_wd

from wakeline._hosted import HostedModel
from wakeline._model import Floats

_PER_TURBINE = (FC.STATE, FC.TURBINE)
_TRUE_HEIGHT = "wakeline_hub_height"


def prepare_iteration(algo: Any, name: str, others: list[str], model: HostedModel) -> None:
    """Arranges an iterative algorithm so that each wake model meets the right turbines."""
    if isinstance(algo, Iterative) and algo.conv_crit is not None:
        # Once some states have converged, FOXES 1.9 mixes up the rest, and 1.10 fails with a yaw.
        algo.conv_crit.disable_subsets()
    if _resets_wind(algo) and name in algo.wake_models:
        # Ours can restore the waked wind, so they leave the first place to one that cannot.
        algo.wake_models[name] = algo.wake_models.pop(name)
        if len(others) > 1:
            model.warn(
                "reset",
                "With a turbine model that moves the rotor, such as a yaw, FOXES's Iterative shows"
                f" the waked wind to {others[0]} but not to {', '.join(others[1:])}, whose wakes"
                " are then those of turbines in the ambient wind. Use at most one of FOXES's wake"
                " models beside Wakeline's.",
            )


def restore_for_rotors(algo: Any, mdata: Any, fdata: Any) -> None:
    """Restores the waked wind of the last iteration."""
    last = algo.prev_farm_results(mdata) if _resets_wind(algo) else None
    if last:
        # FOXES hands a chunk either its own states or those of all chunks.
        first = mdata.states_i0(counter=True) if last.sizes[FC.STATE] > mdata.n_states else 0
        for name in (FV.REWS, FV.TI):
            fdata[name] = last[name].to_numpy()[first : first + mdata.n_states].copy()


def restore_for_points(
    algo: Any, mdata: Any, fdata: Any, is_first: bool, model: HostedModel
) -> None:
    """Restores the ambient wind and the yaw, which the farm's results may lack."""
    if algo.farm_controller.has_pre_rotor_models:
        # FOXES 1.9 then writes waked values over the ambient ones.
        rotor, scratch = algo.rotor_model, deepcopy(fdata)
        rotor.calculate(algo, mdata, scratch, rpoint_weights=rotor.rotor_point_weights())
        fdata.update({name: scratch[name] for name in (FV.AMB_REWS, FV.AMB_TI)})
    steered = algo.farm_controller.output_farm_vars(algo)
    if FV.YAWM in fdata or FV.YAWM not in steered or isinstance(algo.wake_deflection, NoDeflection):
        return
    # The default results drop the misalignment, but keep the rotor's heading.
    turned = FV.YAW in steered and FV.YAW in fdata
    if turned:
        fdata.add(FV.YAWM, delta_wd(fdata[FV.WD], fdata[FV.YAW]), _PER_TURBINE)
    if not (turned and is_first):
        model.warn(
            "straight",
            f"The farm's results lack {FV.YAWM}, so some wakes at these points are not deflected."
            f" Include {FV.YAWM} in the outputs of calc_farm.",
        )


def keep_heights(mdata: Any, fdata: Any) -> None:
    """Notes the hub heights, since FOXES makes a mirror image by moving the turbine."""
    mdata.add(_TRUE_HEIGHT, fdata[FV.TXYH][..., 2].copy(), _PER_TURBINE)


def true_heights(mdata: Any, fdata: Any) -> Floats:
    """Returns the hub heights by state and turbine, as they are without a mirror."""
    heights: Floats = mdata.get(_TRUE_HEIGHT, fdata[FV.TXYH][..., 2])
    return heights


def _resets_wind(algo: Any) -> bool:
    """Tells whether FOXES resets the turbines to the ambient wind after each wake model."""
    return isinstance(algo, Iterative) and algo.farm_controller.has_pre_rotor_models
