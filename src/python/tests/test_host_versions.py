"""The package claims the versions of its hosts that are tested, and no others."""

from importlib.metadata import requires, version

from conftest import ROOT
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name


def bounds(requirements):
    return {
        canonicalize_name(each.name): {bound.operator: bound.version for bound in each.specifier}
        for each in requirements
    }


def pins(end):
    lines = (ROOT / f"src/config/requirements-{end}.txt").read_text().splitlines()
    pinned = bounds(Requirement(line) for line in lines if not line.startswith("#"))
    return {host: bound["=="] for host, bound in pinned.items()}


OLDEST, NEWEST = pins("oldest"), pins("newest")


def test_the_bounds_of_the_extras_are_the_pins():
    every = map(Requirement, requires("wakeline"))
    claimed = bounds(each for each in every if "extra" in str(each.marker))
    assert claimed == {host: {">=": OLDEST[host], "<=": NEWEST[host]} for host in OLDEST | NEWEST}


def test_these_tests_run_on_a_pinned_version_of_each_host():
    for host in NEWEST:
        assert version(host) in (OLDEST[host], NEWEST[host])
