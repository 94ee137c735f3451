import multiprocessing
import os
import subprocess
import sys

import numpy as np
import pytest
from conftest import ROOT, read_rows

import wakeline

TURBINE = {"diameter": 100, "hub_height": 100, "speed": 8, "ct": 0.75, "ti_total": 0.06}


def tke_at_five_diameters(model):
    return float(wakeline.added_tke(500, 0, 50, model=model, **TURBINE))


def test_broadcasting_equals_single_points():
    x = np.array([300.0, 700.0])[:, None, None]
    y = np.array([-20.0, 0.0, 45.0])[::-1]
    ct = np.array([0.5, 0.6, 0.7, 0.8])[:, None]
    field = wakeline.added_tke(x, y, 10, **{**TURBINE, "ct": ct})
    assert field.shape == (2, 4, 3)
    for i, j, k in np.ndindex(field.shape):
        single = wakeline.added_tke(x[i, 0, 0], y[k], 10, **{**TURBINE, "ct": ct[j, 0]})
        assert field[i, j, k] == single
    assert wakeline.deficit([], 0, 0, **TURBINE).shape == (0,)


def test_any_model_with_its_parameters():
    assert "frandsen" in wakeline.models()["turbulence"]
    jensen = wakeline.deficit(
        600, 0, 0, model="jensen", parameters={"k": 0.05}, **{**TURBINE, "ct": 0.8}
    )
    assert jensen == pytest.approx(0.215932, abs=1e-6)


def test_errors_and_notices_keep_their_words():
    with pytest.raises(ValueError, match=r"did you mean 0\.06\?"):
        wakeline.added_tke(500, 0, 0, **{**TURBINE, "ti_total": 6})
    with pytest.raises(ValueError, match="Choose from: bastankhah-du"):
        tke_at_five_diameters("nonesuch")
    with pytest.raises(ValueError, match="finite"):
        wakeline.deficit(np.nan, 0, 0, **TURBINE)
    with pytest.warns(wakeline.WakelineWarning, match="CT 1.13 counts as 0.9"):
        wakeline.deficit(500, 0, 0, **{**TURBINE, "ct": 1.13})


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_process_pools_work_after_the_jvm_has_started(method):
    here = tke_at_five_diameters("bastankhah-du")
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.map(tke_at_five_diameters, ["bastankhah-du"]) == [here]
        with pytest.raises(ValueError, match="nonesuch"):
            pool.map(tke_at_five_diameters, ["nonesuch"])


def test_plugins_are_found():
    folder = ROOT / "src/it/double-gaussian/target"
    environment = {**os.environ, "WAKELINE_PLUGINS": str(folder)}
    code = "import wakeline; print(wakeline.models())"
    assert "double-gaussian" in subprocess.check_output(
        [sys.executable, "-c", code], env=environment, text=True
    )


def test_without_java_it_says_what_to_install():
    code = (
        "import jpype, wakeline\n"
        "def missing(): raise jpype.JVMNotFoundException('none')\n"
        "jpype.getDefaultJVMPath = missing\n"
        "wakeline.models()"
    )
    named = os.environ | {"JAVA_HOME": "/nowhere"}
    done = subprocess.run([sys.executable, "-c", code], env=named, capture_output=True, text=True)
    assert "needs Java 17 or later. Install it" in done.stderr


@pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")
def test_coupled_wake_matches_its_reference():
    rows = read_rows("model-bastankhah-du/src/test/resources/coupled-wake.csv")
    rows = [row for row in rows if float(row["x_D"]) >= 2]
    column = {key: np.array([float(row[key]) for row in rows]).reshape(-1, 9) for key in rows[0]}
    place = [column[key] for key in ("x_D", "y_D", "z_D")]
    source = {"diameter": 1, "hub_height": 1, "speed": 1, "ct": column["ct"]}
    for function, key in ((wakeline.deficit, "deficit_U"), (wakeline.added_tke, "added_tke_U2")):
        values = function(*place, **source, ti_total=column["ti_total"], model="coupled")
        peaks = np.abs(column[key]).max(axis=1, keepdims=True)
        assert np.all(np.abs(values - column[key]) < 0.01 * peaks)
