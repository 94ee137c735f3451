"""What version 0.1.0 offers. A later version may add to it, but never take away."""

import inspect
from functools import reduce
from importlib import import_module

import pytest
from foxes.models.wake_models import DistSlicedWakeModel
from py_wake.deficit_models.deficit_model import WakeDeficitModel
from py_wake.superposition_models import AddedTurbulenceSuperpositionModel
from py_wake.turbulence_models.turbulence_model import TurbulenceModel
from py_wake.wind_farm_models import PropagateDownwind

import wakeline.foxes

FIELD = (
    "x, y, z, *, diameter, hub_height, speed, ct, ti_streamwise=None, ti_total=None,"
    " rotor_diameter=0.0, model=None, parameters=None"
)
DATA = "self, algo, mdata, fdata, tdata"
SIGNATURES = {
    "wakeline:added_tke": FIELD,
    "wakeline:deficit": FIELD,
    "wakeline:models": "",
    "wakeline.pywake:BastankhahDu": "site, windTurbines, rotorAvgModel=None, **others",
    "wakeline.pywake:TKESum.__call__": "self, value_jxxx",
    "wakeline.pywake:TKESum.calc_effective_TI": "self, TI_xxx, add_turb_jxxx",
    "wakeline.pywake:WakelineDeficit": (
        "model='super-gaussian', parameters=None, rotorAvgModel=None, use_effective_ws=True,"
        " use_effective_ti=True"
    ),
    "wakeline.pywake:WakelineDeficit.calc_deficit": (
        "self, dw_ijlk, hcw_ijlk, dh_ijlk, D_src_il, h_ilk, ct_ilk, WS_ilk, TI_ilk, D_dst_ijl=0,"
        " **others"
    ),
    "wakeline.pywake:WakelineTurbulence": (
        "model='bastankhah-du', parameters=None, addedTurbulenceSuperpositionModel=None,"
        " rotorAvgModel=None"
    ),
    "wakeline.pywake:WakelineTurbulence.__call__": "self, **kwargs",
    "wakeline.pywake:WakelineTurbulence.calc_added_turbulence": (
        "self, dw_ijlk, hcw_ijlk, dh_ijlk, D_src_il, D_dst_ijl, h_ilk, ct_ilk, WS_ilk, WS_eff_ilk,"
        " WS_jlk, TI_ilk, TI_eff_ilk, **_"
    ),
    "wakeline.foxes:BastankhahDu": "turbulence=None, **deficit",
    "wakeline.foxes:BastankhahDu.contribute": "self, *arguments, **keywords",
    "wakeline.foxes:WakelineDeficit": (
        "model='super-gaussian', parameters=None, superposition='ws_linear'"
    ),
    "wakeline.foxes:WakelineTurbulence": "model='bastankhah-du', parameters=None",
    "wakeline.foxes:WakelineTurbulence.contribute": (
        f"{DATA}, downwind_index, wake_coos, wake_deltas"
    ),
    **{
        f"wakeline.foxes:{model}.{method}": signature
        for model in ("BastankhahDu", "WakelineDeficit", "WakelineTurbulence")
        for method, signature in {
            "waked_variables": "self",
            "new_wake_deltas": DATA,
            "calc_wakes_x_yz": f"{DATA}, downwind_index, x, yz",
            "finalize_wake_deltas": f"{DATA}, wake_deltas",
        }.items()
    },
}
BASES = {
    "wakeline:WakelineWarning": UserWarning,
    "wakeline.pywake:BastankhahDu": PropagateDownwind,
    "wakeline.pywake:TKESum": AddedTurbulenceSuperpositionModel,
    "wakeline.pywake:WakelineDeficit": WakeDeficitModel,
    "wakeline.pywake:WakelineTurbulence": TurbulenceModel,
    "wakeline.foxes:BastankhahDu": wakeline.foxes.WakelineDeficit,
    "wakeline.foxes:WakelineDeficit": DistSlicedWakeModel,
    "wakeline.foxes:WakelineTurbulence": DistSlicedWakeModel,
}
MODELS = {
    "deficit": "bastankhah-2014 blondel gaussian iea37 ishihara-qian jensen niayifar"
    " super-gaussian turbopark",
    "turbulence": "bastankhah-du crespo-hernandez frandsen ishihara-qian larsen none",
}


def find(path):
    module_name, names = path.split(":")
    module = import_module(module_name)
    assert names.split(".")[0] in module.__all__
    return reduce(getattr, names.split("."), module)


def positional(parameters):
    return [each.name for each in parameters.values() if each.kind is each.POSITIONAL_OR_KEYWORD]


@pytest.mark.parametrize("path", SIGNATURES)
def test_every_call_still_binds_as_it_did(path):
    released = inspect.signature(eval(f"lambda {SIGNATURES[path]}: None")).parameters
    present = inspect.signature(find(path)).parameters
    assert positional(present)[: len(positional(released))] == positional(released)
    for name, each in released.items():
        assert (present[name].kind, present[name].default) == (each.kind, each.default)
    for name in present.keys() - released.keys():
        assert present[name].default is not inspect.Parameter.empty


@pytest.mark.parametrize("path", BASES)
def test_every_class_keeps_its_base(path):
    assert issubclass(find(path), BASES[path])


@pytest.mark.parametrize("role", MODELS)
def test_every_model_keeps_its_id(role):
    assert set(MODELS[role].split()) <= set(wakeline.models()[role])
