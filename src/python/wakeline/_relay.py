"""Reaches Java from a forked process, by way of a fresh one.

A JVM does not survive a fork, and cannot be started twice. Yet PyWake and FOXES fork their workers.
"""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from multiprocessing.util import Finalize
from typing import Any, ParamSpec, TypeVar, cast

from wakeline import _jvm

P = ParamSpec("P")
T = TypeVar("T")


class _Server:
    """A process with a JVM of its own. It ends with the process that started it."""

    def __init__(self) -> None:
        self.connection, far_end = Pipe()
        with far_end:
            self.process = subprocess.Popen(
                [sys.executable, "-c", f"import {__name__} as r; r.serve({far_end.fileno()})"],
                stdin=subprocess.DEVNULL,
                pass_fds=[far_end.fileno()],
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
            )
        # A worker of multiprocessing skips atexit, but runs these finalisers.
        self.close = Finalize(None, self._end, exitpriority=0)

    def _end(self) -> None:
        self.connection.close()
        self.process.kill()
        self.process.wait()


_server: _Server | None = None
_in_use = threading.Lock()


def call(function: Callable[P, T], *arguments: P.args, **keywords: P.kwargs) -> T:
    """Calls a function of _jvm here, or in the one server that this process's threads share."""
    if not _jvm.is_inherited():
        return function(*arguments, **keywords)
    with _in_use:
        result = _exchange((function, arguments, keywords))
    if isinstance(result, Exception):
        raise result
    return cast(T, result)


def _exchange(request: Any) -> Any:
    global _server
    # It is put back only with its answer read, so no call can get the answer to another.
    server, _server = _server or _Server(), None
    try:
        server.connection.send(request)
        result = server.connection.recv()
    except BaseException as error:
        server.close()
        if isinstance(error, EOFError | ConnectionError):
            raise RuntimeError(
                "The process that runs Java for this worker has ended, perhaps for lack of memory."
                " The next call starts another."
            ) from error
        raise
    _server = server
    return result


def serve(descriptor: int) -> None:
    """Answers calls until the other end closes."""
    # Ctrl-C goes to the whole process group, and it is the caller's to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with Connection(descriptor) as connection, suppress(EOFError, ConnectionError):
        while True:
            function, arguments, keywords = connection.recv()
            try:
                result = function(*arguments, **keywords)
            except Exception as error:
                result = error
            connection.send(result)


def _after_fork() -> None:
    global _server, _in_use
    if _server is not None:
        # An open copy of this end would keep the parent's server alive.
        _server.connection.close()
    _server, _in_use = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
