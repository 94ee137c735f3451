"""The only module that touches Java. It starts the JVM at first use."""

import gc
import os
import shlex
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

import jpype
import numpy as np
from numpy.typing import NDArray

from wakeline._errors import WakelineInternalError
from wakeline._runtime import COLLECTOR, JARS, NO_JAVA, own_runtime, plugin_jars

Query = Literal["FIELD", "FIELD_IN_REACH", "RADIUS"]

# The file that a farm from arrays is read from.
ARRAYS = "arrays.yaml"

_LIBRARIES = ("libjvm.so", "libjvm.dylib", "jvm.dll")
_MOST_STUDIES = 8
_BAD_INPUT = "org.wakeline.api.BadInputException"

_starting = threading.Lock()
_inherited = False
_reading = threading.Lock()
_projects: dict[str, dict["Project", Any]] = {}


class Spec(NamedTuple):
    """Names a model. It is all that is pickled."""

    is_deficit: bool
    id: str
    parameters: tuple[str, ...]


class Request(NamedTuple):
    """The arguments of Bridge.evaluate."""

    sources: NDArray[np.float64]
    total: bool
    streamwise: bool
    arrays: list[NDArray[np.float64]]
    by_source: NDArray[np.int32]
    by_point: NDArray[np.int32]
    query: Query


class Study(NamedTuple):
    """Names a layout evaluator. Its token keeps it from getting one that read an older file."""

    system: str
    preset: str | None
    spread: bool
    woehler: float
    threads: int
    token: str


class Project(NamedTuple):
    """Names a farm by the command's options, and perhaps a system's text. The token is its own."""

    arguments: tuple[str, ...]
    system: str | None
    token: str


def is_inherited() -> bool:
    """Tells whether this process was forked from one with a JVM, whose threads it lacks."""
    return _inherited


@contextmanager
def _python_errors() -> Iterator[None]:
    """Turns what Java throws into bad input or a bug."""
    try:
        yield
    except jpype.JException as error:
        if _is_bad_input(error):
            raise ValueError(str(error.getMessage())) from None
        raise WakelineInternalError(str(error.toString()), str(error.stacktrace())) from error


def _is_bad_input(error: Any) -> bool:
    # By name, since the fault may be that our own classes cannot be loaded.
    return any(kind.__name__ == _BAD_INPUT for kind in type(error).__mro__)


@_python_errors()
def catalogue() -> tuple[dict[str, list[str]], list[str]]:
    """Returns the ids by role, and the problems of discovery."""
    found = _models()
    role = _java("api.Role")
    roles = {"deficit": role.DEFICIT, "turbulence": role.ADDED_TURBULENCE}
    ids = {name: [str(info.id()) for info in found.list(each)] for name, each in roles.items()}
    return ids, [str(problem.message()) for problem in found.problems()]


@_python_errors()
def evaluate(spec: Spec, request: Request) -> tuple[NDArray[np.float64], list[str]]:
    """Returns the values, and topics and messages in turn."""
    found = _models()
    answer = _bridge(spec).evaluate(
        jpype.JArray.of(request.sources),
        request.total,
        request.streamwise,
        jpype.JArray(jpype.JDouble, 2)([jpype.JArray.of(each) for each in request.arrays]),
        jpype.JArray.of(request.by_source),
        jpype.JArray.of(request.by_point),
        request.query,
    )
    problems = [text for each in found.problems() for text in (each.topic(), each.message())]
    return np.array(answer.values()), [str(text) for text in (*problems, *answer.notices())]


@_python_errors()
def describe(study: Study) -> tuple[list[NDArray[np.float64]], list[str]]:
    """Returns the turbines' x, y and diameters, and what the user should know of the system."""
    bridge = _farm_bridge(study)
    return [np.array(each) for each in bridge.turbines()], [str(each) for each in bridge.notices()]


@_python_errors()
def score(
    study: Study, method: str, x: NDArray[np.float64], y: NDArray[np.float64], *more: float
) -> list[NDArray[np.float64]]:
    """Returns the rows that a method of FarmBridge gives for a layout."""
    rows = getattr(_farm_bridge(study), method)(jpype.JArray.of(x), jpype.JArray.of(y), *more)
    return [np.array(row) for row in rows]


@_python_errors()
def is_tabulated(spec: Spec) -> bool:
    """Tells whether a host's means over discs may come from tables."""
    return bool(_bridge(spec).isTabulated())


@_python_errors()
def labels(project: Project) -> dict[str, list[str]]:
    """Returns the turbines' ids, the turbulence classes and the models."""
    bridge = _study_bridge(project)
    names = ("ids", "classes", "models")
    return {name: [str(each) for each in getattr(bridge, name)()] for name in names}


@_python_errors()
def study(
    project: Project, method: str, *inputs: NDArray[np.float64] | float
) -> tuple[dict[str, NDArray[np.float64]], list[str]]:
    """Returns the flat arrays of a method of StudyBridge, and topics and messages in turn."""
    answer = getattr(_study_bridge(project), method)(
        *(jpype.JArray(jpype.JDouble)(each) if np.ndim(each) else each for each in inputs)
    )
    arrays = {str(name): np.array(values) for name, values in answer.arrays().items()}
    return arrays, [str(each) for each in answer.notices()]


@lru_cache(maxsize=16)
def _farm_bridge(study: Study) -> Any:
    return _java("python.FarmBridge")(
        _models(), study.system, study.preset, bool(study.spread), study.woehler, study.threads
    )


@lru_cache(maxsize=16)
def _bridge(spec: Spec) -> Any:
    parameters = jpype.JArray(jpype.JString)(spec.parameters)
    tabulated = [] if os.environ.get("WAKELINE_PLAIN") else [jar.name for jar in plugin_jars()]
    return _java("python.Bridge")(
        _models(), spec.is_deficit, spec.id, parameters, jpype.JArray(jpype.JString)(tabulated)
    )


def forget(token: str) -> None:
    """Drops all that was read for a farm."""
    # After a fork, Java is not there to let go of its objects.
    if not _inherited:
        _projects.pop(token, None)


def _study_bridge(project: Project) -> Any:
    """A farm's own options come first and stay. Of its studies' only the last few do."""
    with _reading:
        known = _projects.setdefault(project.token, {})
        if project not in known:
            known[project] = _read(project)
            if len(known) > _MOST_STUDIES:
                del known[list(known)[1]]
        return known[project]


def _read(project: Project) -> Any:
    bridge = partial(_java("python.StudyBridge"), _loader())
    if project.system is None:
        return bridge(list(project.arguments))
    with tempfile.TemporaryDirectory() as folder:
        system = Path(folder, ARRAYS)
        system.write_text(project.system, encoding="utf-8")
        return bridge([str(system), *project.arguments])


def _java(name: str) -> Any:
    return jpype.JClass(f"org.wakeline.{name}", loader=_loader())


@cache
def _models() -> Any:
    return _java("api.Models").discover(_loader())


@cache
def _loader() -> Any:
    """A loader of our own, so that a JVM which another package started serves as well."""
    _start()
    jars = [*sorted(JARS.resolve().glob("*.jar")), *plugin_jars()]
    urls = [jpype.JClass("java.net.URI")(jar.as_uri()).toURL() for jar in jars]
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")(urls, parent)


def _start() -> None:
    with _starting:
        if not jpype.isJVMStarted():
            # -Xrs leaves signals to Python, and to any process that is forked from it.
            options = ["-Xrs", "-Djava.awt.headless=true"]
            options += shlex.split(os.environ.get("WAKELINE_JAVA_OPTS", COLLECTOR))
            try:
                jpype.startJVM(_library(), *options, interrupt=False)
            except (OSError, ValueError, RuntimeError) as error:
                raise RuntimeError(f"{NO_JAVA} ({error})") from None
    if jpype.getJVMVersion()[0] < 17:
        raise RuntimeError(f"{NO_JAVA} (This is Java {jpype.getJVMVersion()[0]}.)")


def _library() -> str:
    runtime = own_runtime()
    if runtime is None:
        return str(jpype.getDefaultJVMPath())
    return str(next(each for each in runtime.glob("*/server/*") if each.name in _LIBRARIES))


def _after_fork() -> None:
    global _inherited
    _inherited = bool(jpype.isJVMStarted())
    if _inherited:
        # JPype's hook would wait for a Java collector that is not there.
        gc.callbacks[:] = [hook for hook in gc.callbacks if "jpype" not in str(hook.__module__)]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
