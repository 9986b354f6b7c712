"""The child process: threads, forks, signals, and what it holds."""
import collections
import itertools
import math
import multiprocessing
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import (
    BROKEN, EVERY_DOG, NEGATION, chain, child_id, children_of, formulas, handles, has_ended, needs_linux, quantifiers,
    resident_bytes, start_python, wait_until)

from delphin import utool
from delphin.utool import _child, _shared

pytestmark = needs_linux


def kill_child():
    pid = child_id()
    os.kill(pid, signal.SIGKILL)
    wait_until(lambda: has_ended(pid))


def test_the_child_lives_on_after_errors():
    before = child_id()
    with pytest.raises(utool.UtoolError):
        utool.solve(BROKEN)
    with pytest.raises(utool.UtoolError):
        utool.solve("ex:long.mrs", timeout=0.05).best(10**6)
    assert utool.solve(EVERY_DOG).count == 2
    assert child_id() == before


def test_threads_get_their_own_answers():
    shared = utool.solve(NEGATION)
    expected = formulas(shared)

    def work(number):
        size = 1 + number % 5
        with pytest.raises(utool.UtoolError, match=f"no{number}"):
            utool.solve(f"ex:no{number}")
        assert len(set(formulas(utool.solve(quantifiers(size))))) == math.factorial(size)
        assert shared[number % 20].convert("formula") == expected[number % 20]
        return child_id()

    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(work, range(200)))) == 1


def test_everything_survives_a_killed_child():
    readings = chain(7)
    expected = formulas(readings)
    sampled = readings.sample(40)[30]
    walk = iter(readings)
    walked = list(itertools.islice(walk, 20))
    kill_child()
    assert formulas(walked + list(walk)) == expected
    assert walked[17].convert("formula") == expected[17]
    assert sampled.convert("formula") == str(sampled)


def test_a_child_that_is_still_dying_is_replaced(monkeypatch):
    monkeypatch.setattr(_shared, "DYING_SECONDS", 60)
    pid = child_id()
    os.kill(pid, signal.SIGKILL)
    assert utool.solve(EVERY_DOG).count == 2
    assert child_id() != pid


def test_a_child_that_is_killed_in_a_long_call_costs_that_call(stall):
    readings = utool.solve(EVERY_DOG)
    pid = child_id()
    with ThreadPoolExecutor(1) as pool:
        call = pool.submit(readings.distinct, stall.path)
        with stall.reached():
            time.sleep(2 * _shared.DYING_SECONDS)
            os.kill(pid, signal.SIGKILL)
            with pytest.raises(utool.UtoolError, match="exit status -9"):
                call.result(60)
    assert readings.count == 2


@pytest.mark.parametrize("as_on_windows", [False, True])
def test_ctrl_c_ends_a_long_call_and_nothing_else(stall, as_on_windows):
    code = f"""
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        utool._child.READS_IN_THREAD = {as_on_windows}
        readings = utool.solve("ex:negation.mrs")
        try:
            readings.distinct(sys.argv[1])
        except KeyboardInterrupt:
            print(readings.count, utool.solve("ex:every-dog.mrs").count)
        """
    with start_python(code, stall.path) as python, stall.reached():
        [busy] = children_of(python.pid)
        os.killpg(python.pid, signal.SIGINT)
        assert python.communicate(timeout=60)[0] == "20 2\n"
        assert has_ended(busy)


def test_ctrl_c_between_calls_does_not_reach_the_child():
    assert os.getpgid(child_id()) != os.getpgid(0)


@pytest.mark.parametrize("call", [
    "utool.solve('ex:every-dog.mrs').distinct(sys.argv[1])",
    "list(utool.batch(sys.argv[1]))",
])
def test_no_child_outlives_a_parent_that_is_killed_in_a_long_call(stall, call):
    with start_python(call, stall.path) as python, stall.reached():
        [child] = children_of(python.pid)
        python.kill()
        wait_until(lambda: has_ended(child))


def test_a_fork_does_not_keep_its_dead_parents_child_alive():
    code = """
        utool.solve("ex:every-dog.mrs")
        if os.fork() == 0:
            print(os.getpid())
        sys.stdin.read()
        """
    with start_python(code) as python:
        fork = int(python.stdout.readline())
        [child] = children_of(python.pid) - {fork}
        python.kill()
        wait_until(lambda: has_ended(child))
        assert not has_ended(fork)


def test_an_exit_is_quiet_and_leaves_no_child(capfd, monkeypatch):
    monkeypatch.setenv("PYTHONDEVMODE", "1")
    code = """
        rows = utool.batch(["ex"] * 9)
        walk = iter(utool.solve("ex:long.mrs"))
        print(next(rows)["id"], bool(next(walk)))
        sys.stdin.read()
        """
    with start_python(code) as python:
        assert python.stdout.readline() == "1 True\n"
        children = children_of(python.pid)
    assert len(children) == 2 and all(map(has_ended, children))
    assert (python.returncode, capfd.readouterr().err) == (0, "")


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_works_while_another_thread_is_in_a_call(stall):
    readings = utool.solve(NEGATION)
    expected = formulas(readings)
    walk = iter(readings)
    first = next(walk)
    pid = child_id()

    def in_fork():
        assert [first.convert("formula"), *formulas(walk)] == expected
        assert child_id() != pid

    with ThreadPoolExecutor(1) as pool:
        call = pool.submit(readings.distinct, stall.path)
        with stall.reached() as rules:
            fork = multiprocessing.get_context("fork").Process(target=in_fork)
            fork.start()
            fork.join(60)
            rules.write(b"<equivalences/>")
        assert fork.exitcode == 0
        assert call.result(60).count == 20
    assert formulas(walk) == expected[1:]
    assert child_id() == pid


def test_readings_and_errors_come_back_from_a_pool():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert [readings.count for readings in pool.map(utool.solve, [EVERY_DOG, NEGATION])] == [2, 20]
        with pytest.raises(utool.UtoolError, match="line 2"):
            pool.apply(utool.solve, [BROKEN])


def test_handles_are_freed():
    kill_child()
    readings = chain(8)
    walk = iter(readings)
    kept = next(walk)
    assert handles() == 3
    del walk
    assert handles() == 2
    assert len(list(readings)) == 1430 and readings.distinct().best(50) and readings[7].tree
    assert handles() == 2
    del readings, kept
    assert handles() == 0


def test_memory_is_flat_while_readings_stream():
    def consume(readings):
        collections.deque(itertools.islice(walk, readings), maxlen=0)
        return resident_bytes(os.getpid()) + resident_bytes(child_id())

    walk = iter(chain(20))
    before = consume(30_000)
    # Kept, these would take over 60 MB.
    assert consume(200_000) - before < 20 << 20


def test_a_missing_executable_is_named(monkeypatch):
    monkeypatch.setenv("UTOOL", "/no/such/utool")
    with pytest.raises(FileNotFoundError, match="/no/such/utool"):
        _child.Child()
