"""Java's faults, and the process that runs Java for a forked worker."""

import multiprocessing
import os
import pickle
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import numpy as np
import pytest

import wakeline
from wakeline import _jvm, _relay

TURBINE = {"diameter": 100, "hub_height": 100, "speed": 8, "ct": 0.8, "ti_total": 0.06}


def jensen(x):
    return float(wakeline.deficit(x, 0, 0, model="jensen", **TURBINE))


def jensens_formula(x):
    return pytest.approx((1 - np.sqrt(1 - 0.8)) / (1 + 2 * 0.1 * x / 100) ** 2)


def in_forked_worker(function):
    wakeline.models()
    pool = multiprocessing.get_context("fork").Pool(1)
    try:
        return pool.apply(function)
    finally:
        pool.close()
        pool.join()


def is_running(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


def catch_java_bug():
    """Asks for a point beyond the end of the arrays, as only a bug would."""
    source = np.array([100, 100, 0.8, 8, 0.06, 0, 8, 0.06, 0])
    offsets = np.full(5, 7, dtype=np.int32)
    request = _jvm.Request(source, True, False, [np.ones(1)] * 4, offsets, offsets, "FIELD")
    with pytest.raises(wakeline.WakelineInternalError) as caught:
        _relay.call(_jvm.evaluate, _jvm.Spec(True, "jensen", ()), request)
    return caught.value


def test_a_java_bug_is_told_from_bad_input_and_keeps_its_cause():
    bug = catch_java_bug()
    assert isinstance(bug, ValueError)
    assert "ArrayIndexOutOfBoundsException" in str(bug)
    assert "ArrayIndexOutOfBoundsException" in type(bug.__cause__).__name__
    with pytest.raises(ValueError, match="thrust coefficient") as bad_input:
        wakeline.deficit(500, 0, 0, **{**TURBINE, "ct": -1})
    assert bad_input.type is ValueError


def test_a_java_bug_keeps_its_trace_from_process_to_process():
    for bug in (in_forked_worker(catch_java_bug), pickle.loads(pickle.dumps(catch_java_bug()))):
        assert "org.wakeline.python.Bridge.evaluate" in bug.java_trace
        assert str(bug.__cause__) == bug.java_trace


def interrupt_the_caller_and_answer():
    os.kill(os.getppid(), signal.SIGINT)
    time.sleep(5)
    return "stale"


def call_after_an_interrupt():
    signal.signal(signal.SIGINT, signal.default_int_handler)
    first = _relay.call(os.getpid)
    with pytest.raises(KeyboardInterrupt):
        _relay.call(interrupt_the_caller_and_answer)
    return jensen(600), is_running(first)


def test_an_interrupt_leaves_no_answer_for_the_next_call():
    assert in_forked_worker(call_after_an_interrupt) == (jensens_formula(600), False)


def call_after_a_crash():
    with pytest.raises(RuntimeError, match="The next call starts another"):
        _relay.call(os._exit, 1)
    return jensen(600)


def test_a_server_that_has_ended_is_replaced():
    assert in_forked_worker(call_after_a_crash) == jensens_formula(600)


def call_from_four_threads():
    together = Barrier(4)

    def ask(x):
        together.wait()
        return jensen(x), _relay.call(os.getpid)

    with ThreadPoolExecutor(4) as threads:
        return list(threads.map(ask, [400, 500, 600, 700]))


def test_threads_share_one_server_which_ends_with_their_process():
    values, servers = zip(*in_forked_worker(call_from_four_threads), strict=True)
    assert list(values) == [jensens_formula(x) for x in (400, 500, 600, 700)]
    assert len(set(servers)) == 1
    assert not is_running(servers[0])
