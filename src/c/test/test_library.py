"""Builds and installs the library, moves it, and uses it as a project without Java would."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
ROW = ROOT / "examples/windio/row.yaml"
EXAMPLES = ROOT / "examples/native"
FORTRAN = os.environ.get("FC") or shutil.which("gfortran")
LANGUAGES = ["c", pytest.param("fortran", marks=pytest.mark.skipif(not FORTRAN, reason="No FC"))]


def run(*words, env=None):
    done = subprocess.run(list(map(str, words)), env=env, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def command(*words):
    return json.loads(run(ROOT / "wakeline", *words, "--json"))


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    work = tmp_path_factory.mktemp("c")
    has_jars = (ROOT / "src/c/target/wakeline-c.jar").exists()
    options = [f"-DWAKELINE_BUILD_JARS={not has_jars}", "-DCMAKE_C_FLAGS=-Werror"]
    run("cmake", "-S", ROOT / "src/c", "-B", work / "build", *options)
    run("cmake", "--build", work / "build")
    run("cmake", "--install", work / "build", "--prefix", work / "first")
    shutil.rmtree(work / "build")
    home = (work / "first").rename(work / "my libraries")
    run("cmake", "-S", EXAMPLES, "-B", work / "programs", f"-DCMAKE_PREFIX_PATH={home}")
    run("cmake", "--build", work / "programs")
    paths = [f"-I{home}/include", f"-L{home}/lib", f"-Wl,-rpath,{home}/lib"]
    calls = [ROOT / "src/c/test/calls.c", "-o", work / "programs/calls_c"]
    run("cc", *calls, *paths, "-pthread", "-lwakeline", "-lm")
    if FORTRAN:
        sources = [home / "include/wakeline.f90", ROOT / "src/c/test/calls.f90"]
        checks = ["-std=f2018", "-fcheck=all", f"-J{work}"]
        run(FORTRAN, *checks, *sources, "-o", work / "programs/calls_fortran", *paths, "-lwakeline")
    return work / "programs"


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_examples_print_the_commands_numbers(programs, language):
    files = ["--layout", EXAMPLES / "layout.csv", "--turbine", EXAMPLES / "turbine.csv"]
    flags = "--diameter 126 --hub-height 90 --ti-streamwise 0.08 --direction 270 --speed 9"
    turbines = command("flow", *files, *flags.split())["cases"][0]["turbines"]
    expected = [float(each[key]) for each in turbines for key in ("id", "speed_ms", "tke_m2s2")]
    printed = run(programs / f"farm_{language}", env={})
    assert list(map(float, printed.split())) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("language", LANGUAGES)
def test_errors_threads_and_the_farm(programs, language):
    printed = run(programs / f"calls_{language}", ROW, env={"WAKELINE_JAVA_OPTS": "-Xcheck:jni"})
    flow = command("flow", ROW, "--preset", "coupled", "--direction", 270, "--speed", 8)
    last = command("aep", ROW, "--preset", "coupled", "--gradient")["turbines"][3]
    power = flow["cases"][0]["turbines"][3]["power_w"]
    expected = [power, last["net_mwh"], last["gradient_mwh_per_m"][0]]
    assert list(map(float, printed.split())) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ({"JAVA_HOME": "/nowhere"}, "Java was not found"),
        ({"WAKELINE_JAVA_OPTS": "-Xmx1k"}, "heap"),
        ({"WAKELINE_JAVA_OPTS": "-Xnothing"}, "-Xnothing"),
    ],
)
def test_a_java_that_cannot_start_is_an_error_and_ends_nothing(programs, setting, words):
    assert words in run(programs / "calls_c", env=setting)
