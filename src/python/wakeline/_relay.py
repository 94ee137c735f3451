"""Reaches Java from a forked process, by way of a fresh one.

A JVM does not survive a fork, and cannot be started twice. Yet PyWake and FOXES fork their workers.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar, cast

from wakeline import _jvm

P = ParamSpec("P")
T = TypeVar("T")

_helpers: dict[tuple[int, int], subprocess.Popen[bytes]] = {}


def call(function: Callable[P, T], *arguments: P.args, **keywords: P.kwargs) -> T:
    """Calls a function of _jvm here, or in this thread's helper process."""
    if not _jvm.is_inherited():
        return function(*arguments, **keywords)
    owner = (os.getpid(), threading.get_ident())
    if owner not in _helpers:
        _helpers[owner] = subprocess.Popen(
            [sys.executable, "-c", "from wakeline._relay import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
    helper = _helpers[owner]
    assert helper.stdin and helper.stdout
    pickle.dump((function, arguments, keywords), helper.stdin)
    helper.stdin.flush()
    result = pickle.load(helper.stdout)
    if isinstance(result, Exception):
        raise result
    return cast(T, result)


def serve() -> None:
    """Answers calls until the process that started this one ends."""
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    # Whatever Java prints must not get among the answers.
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    while True:
        try:
            function, arguments, keywords = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        try:
            result: Any = function(*arguments, **keywords)
        except (ValueError, RuntimeError) as error:
            result = error
        pickle.dump(result, answers)
        answers.flush()
