"""What releases 0.1.0 and 0.2.0 offer. A later version may add to it, but never take away."""

import inspect
import pickle
from functools import reduce
from importlib import import_module
from importlib.metadata import metadata

import numpy as np
import pytest
from conftest import ROOT
from foxes.models.wake_models import DistSlicedWakeModel
from py_wake.deficit_models.deficit_model import ConvectionDeficitModel, WakeDeficitModel
from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site
from py_wake.superposition_models import AddedTurbulenceSuperpositionModel
from py_wake.turbulence_models.turbulence_model import TurbulenceModel
from py_wake.utils.gradients import autograd, fd
from py_wake.wind_farm_models import PropagateDownwind

import wakeline.foxes

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")
SYSTEM = ROOT / "farm/src/test/resources/small-farm.yaml"

FIELD = (
    "x, y, z, *, diameter, hub_height, speed, ct, ti_streamwise=None, ti_total=None,"
    " rotor_diameter=0.0, model=None, parameters=None"
)
DATA = "self, algo, mdata, fdata, tdata"
SIGNATURES_0_1 = {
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
BASES_0_1 = {
    "wakeline:WakelineWarning": UserWarning,
    "wakeline.pywake:BastankhahDu": PropagateDownwind,
    "wakeline.pywake:TKESum": AddedTurbulenceSuperpositionModel,
    "wakeline.pywake:WakelineDeficit": WakeDeficitModel,
    "wakeline.pywake:WakelineTurbulence": TurbulenceModel,
    "wakeline.foxes:BastankhahDu": wakeline.foxes.WakelineDeficit,
    "wakeline.foxes:WakelineDeficit": DistSlicedWakeModel,
    "wakeline.foxes:WakelineTurbulence": DistSlicedWakeModel,
}
MODELS_0_1 = {
    "deficit": "bastankhah-2014 blondel gaussian iea37 ishihara-qian jensen niayifar"
    " super-gaussian turbopark",
    "turbulence": "bastankhah-du crespo-hernandez frandsen ishihara-qian larsen none",
}

# What 0.2.0 added to the above.
FARM = "site, windTurbines, rotorAvgModel=None, *, groundModel=None, **others"
SIGNATURES_0_2 = {
    "wakeline:Gradient": "value, east, north",
    "wakeline:LayoutEvaluator": "system, *, preset=None, spread=False, woehler=10, threads=1",
    "wakeline:LayoutEvaluator.net_mwh": "self, x, y",
    "wakeline:LayoutEvaluator.net_mwh_gradient": "self, x, y",
    "wakeline:LayoutEvaluator.turbulence_gradient": "self, x, y, softness=1e-3",
    "wakeline:WakelineInternalError": "message, java_trace",
    "wakeline.pywake:BastankhahDu": FARM,
    "wakeline.pywake:Coupled": FARM,
    "wakeline.pywake:TKESum": "",
    **{
        path: f"{SIGNATURES_0_1[path]}, groundModel=None"
        for path in ("wakeline.pywake:WakelineDeficit", "wakeline.pywake:WakelineTurbulence")
    },
    "wakeline.pywake:WakelineDeficit.__call__": "self, **kwargs",
    "wakeline.pywake:WakelineDeficit.calc_deficit_convection": "self, dw_ijlk, cw_ijlk, **given",
    "wakeline.pywake:WakelineDeficit.wake_radius": "self, dw_ijlk, **given",
    "wakeline.pywake:WakelineTurbulence.calc_effective_TI": "self, TI_xxx, add_turb_jxxx",
    **{
        path.replace("BastankhahDu", "Coupled"): signature
        for path, signature in SIGNATURES_0_1.items()
        if path.startswith("wakeline.foxes:BastankhahDu")
    },
    **{
        f"wakeline.foxes:{model}.initialize": "self, algo, *arguments, **keywords"
        for model in ("BastankhahDu", "Coupled", "WakelineDeficit", "WakelineTurbulence")
    },
}
BASES_0_2 = {
    "wakeline:Gradient": tuple,
    "wakeline:WakelineInternalError": RuntimeError,
    "wakeline.pywake:Coupled": PropagateDownwind,
    "wakeline.pywake:WakelineDeficit": ConvectionDeficitModel,
    "wakeline.foxes:Coupled": wakeline.foxes.WakelineDeficit,
}
MODELS_0_2 = {"deficit": "coupled", "turbulence": "coupled"}
PRESETS_0_2 = "bastankhah-du coupled iea37 ishihara-qian-2018 jensen-1983 niayifar-2016"


def in_any_release(names, *releases):
    rows = [pytest.param(*row, id=row[0]) for release in releases for row in release.items()]
    return pytest.mark.parametrize(names, rows)


def find(path):
    module_name, names = path.split(":")
    module = import_module(module_name)
    assert names.split(".")[0] in module.__all__
    return reduce(getattr, names.split("."), module)


def positional(parameters):
    return [each.name for each in parameters.values() if each.kind is each.POSITIONAL_OR_KEYWORD]


@in_any_release(("path", "signature"), SIGNATURES_0_1, SIGNATURES_0_2)
def test_every_call_still_binds_as_it_did(path, signature):
    released = inspect.signature(eval(f"lambda {signature}: None")).parameters
    present = inspect.signature(find(path)).parameters
    assert positional(present)[: len(positional(released))] == positional(released)
    for name, each in released.items():
        assert (present[name].kind, present[name].default) == (each.kind, each.default)
    for name in present.keys() - released.keys():
        assert present[name].default is not inspect.Parameter.empty


@in_any_release(("path", "base"), BASES_0_1, BASES_0_2)
def test_every_class_keeps_its_base(path, base):
    assert issubclass(find(path), base)


@in_any_release(("role", "ids"), MODELS_0_1, MODELS_0_2)
def test_every_model_keeps_its_id(role, ids):
    assert set(ids.split()) <= set(wakeline.models()[role])


def test_every_extra_keeps_its_name():
    assert {"foxes", "pywake"} <= set(metadata("wakeline").get_all("Provides-Extra"))


@pytest.mark.parametrize(
    ("function", "model"), [("deficit", "super-gaussian"), ("added_tke", "bastankhah-du")]
)
def test_no_model_means_the_same_model(function, model):
    turbine = {"diameter": 100, "hub_height": 100, "speed": 8, "ct": 0.8, "ti_total": 0.06}
    field = find(f"wakeline:{function}")
    assert field(500, 0, 30, **turbine) == field(500, 0, 30, model=model, **turbine) > 0


def test_an_internal_error_is_a_value_error_with_its_trace():
    error = wakeline.WakelineInternalError("message", "trace")
    assert isinstance(error, ValueError)
    assert (str(error), error.java_trace) == ("message", "trace")


@pytest.mark.parametrize("preset", PRESETS_0_2.split())
def test_an_evaluator_keeps_its_presets_and_attributes(preset):
    evaluator = pickle.loads(pickle.dumps(wakeline.LayoutEvaluator(SYSTEM, preset=preset)))
    assert evaluator.x.shape == evaluator.y.shape == evaluator.diameters.shape
    assert set(evaluator.diameters) == {100}


@pytest.mark.parametrize("method", ["net_mwh_gradient", "turbulence_gradient"])
def test_a_gradient_keeps_its_three_fields(method):
    evaluator = wakeline.LayoutEvaluator(SYSTEM, preset="iea37")
    gradient = getattr(evaluator, method)(evaluator.x, evaluator.y)
    value, east, north = gradient
    assert isinstance(gradient, wakeline.Gradient)
    assert isinstance(value, float)
    assert east.shape == north.shape == evaluator.x.shape
    assert value is gradient.value and east is gradient.east and north is gradient.north


@pytest.mark.parametrize("model", ["BastankhahDu", "Coupled"])
def test_autograd_still_follows_the_ready_farms(model):
    farm = find(f"wakeline.pywake:{model}")(Hornsrev1Site(ti=0.077), V80())
    case = {"x": np.array([0.0, 500]), "y": np.array([0.0, 30]), "wd": [270], "ws": [8]}
    followed, stepped = (farm.aep_gradients(each, ["y"], **case) for each in (autograd, fd))
    assert np.all(np.abs(stepped) > 0)
    assert np.ravel(followed) == pytest.approx(np.ravel(stepped), rel=0.01)
