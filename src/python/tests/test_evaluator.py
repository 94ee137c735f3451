import multiprocessing
from pathlib import Path

import numpy as np
import pytest

import wakeline

pytestmark = pytest.mark.filterwarnings("ignore::wakeline.WakelineWarning")
FARM = Path(__file__).resolve().parents[3] / "examples/windio/farm.yaml"


@pytest.fixture(scope="module")
def evaluator():
    return wakeline.LayoutEvaluator(FARM, preset="niayifar-2016")


def test_energy_is_the_case_study_s(public_data):
    system = public_data / "farms/iea37-36.yaml"
    case = wakeline.LayoutEvaluator(system, preset="iea37")
    # Baker et al. (2019) give this for the example layout of 36 turbines.
    assert case.net_mwh(case.x, case.y) == pytest.approx(737_883.1, rel=1e-6)
    assert set(case.diameters) == {130}


@pytest.mark.parametrize("method", ["net_mwh_gradient", "turbulence_gradient"])
def test_gradient_agrees_with_a_central_difference(evaluator, method):
    figure = getattr(evaluator, method)
    east, north = np.random.default_rng(1).normal(0, 1e-4, (2, len(evaluator.x)))
    ahead = figure(evaluator.x + east, evaluator.y + north).value
    behind = figure(evaluator.x - east, evaluator.y - north).value
    gradient = figure(evaluator.x, evaluator.y)
    change = gradient.east @ east + gradient.north @ north
    assert change == pytest.approx((ahead - behind) / 2, rel=0.01)


def test_forked_worker_gives_the_same_energy(evaluator):
    here = evaluator.net_mwh(evaluator.x, evaluator.y)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply(evaluator.net_mwh, (evaluator.x, evaluator.y)) == here


def test_notices_are_warnings():
    with pytest.warns(wakeline.WakelineWarning, match="validated"):
        wakeline.LayoutEvaluator(FARM)


def test_bad_input_is_a_value_error(evaluator, tmp_path):
    with pytest.raises(ValueError, match="missing"):
        wakeline.LayoutEvaluator(tmp_path / "missing.yaml")
    with pytest.raises(ValueError, match="coupled"):
        wakeline.LayoutEvaluator(FARM, preset="couple")
    with pytest.raises(ValueError, match="flat"):
        evaluator.net_mwh([evaluator.x], [evaluator.y])
    with pytest.raises(ValueError, match="20"):
        evaluator.net_mwh([], [])
    with pytest.raises(ValueError, match="NaN"):
        evaluator.net_mwh_gradient(np.nan * evaluator.x, evaluator.y)
    with pytest.raises(ValueError, match="softness"):
        evaluator.turbulence_gradient(evaluator.x, evaluator.y, 0)
