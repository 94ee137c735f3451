"""The only module that touches Java. It starts the JVM at first use."""

import gc
import os
import shlex
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

import jpype
import numpy as np
from numpy.typing import NDArray

from wakeline._errors import WakelineInternalError

Query = Literal["FIELD", "FIELD_IN_REACH", "RADIUS"]

NO_JAVA = (
    "Wakeline needs Java 17 or later. Install it (apt-get install default-jre-headless,"
    " or conda install openjdk), or set JAVA_HOME."
)

# Short-lived arrays suit the parallel collector with a small nursery.
COLLECTOR = "-XX:+UseParallelGC -XX:MaxNewSize=128m"

_BAD_INPUT = "org.wakeline.api.BadInputException"

_starting = threading.Lock()
_inherited = False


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


@lru_cache(maxsize=16)
def _farm_bridge(study: Study) -> Any:
    return _java("python.FarmBridge")(
        _models(), study.system, study.preset, bool(study.spread), study.woehler, study.threads
    )


@lru_cache(maxsize=16)
def _bridge(spec: Spec) -> Any:
    parameters = jpype.JArray(jpype.JString)(spec.parameters)
    return _java("python.Bridge")(_models(), spec.is_deficit, spec.id, parameters)


def _java(name: str) -> Any:
    return jpype.JClass(f"org.wakeline.{name}", loader=_loader())


@cache
def _models() -> Any:
    return _java("api.Models").discover(_loader())


@cache
def _loader() -> Any:
    """A loader of our own, so that a JVM which another package started serves as well."""
    _start()
    folders = [Path(__file__).parent / "jars"]
    for folder in filter(None, os.environ.get("WAKELINE_PLUGINS", "").split(os.pathsep)):
        if not Path(folder).is_dir():
            raise ValueError(f"WAKELINE_PLUGINS names {folder}, which is not a folder.")
        folders.append(Path(folder))
    jars = [jar.resolve() for folder in folders for jar in sorted(folder.glob("*.jar"))]
    urls = [jpype.JClass("java.net.URI")(jar.as_uri()).toURL() for jar in jars]
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")(urls, parent)


def _start() -> None:
    with _starting:
        if not jpype.isJVMStarted():
            # -Xrs leaves signals to Python, and to any process that is forked from it.
            options = ["-Xrs", *shlex.split(os.environ.get("WAKELINE_JAVA_OPTS", COLLECTOR))]
            try:
                jpype.startJVM(jpype.getDefaultJVMPath(), *options, interrupt=False)
            except (OSError, ValueError, RuntimeError) as error:
                raise RuntimeError(f"{NO_JAVA} ({error})") from None
    if jpype.getJVMVersion()[0] < 17:
        raise RuntimeError(f"{NO_JAVA} (This is Java {jpype.getJVMVersion()[0]}.)")


def _after_fork() -> None:
    global _inherited
    _inherited = bool(jpype.isJVMStarted())
    if _inherited:
        # JPype's hook would wait for a Java collector that is not there.
        gc.callbacks[:] = [hook for hook in gc.callbacks if "jpype" not in str(hook.__module__)]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
