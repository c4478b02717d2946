"""The package inside other people's programs. Each script is a process with a JVM of its own."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

PYTHON = Path(__file__).parents[1]
OPENING = """
import gc, os, signal, threading, time, lazycfr
def value(): return round(lazycfr.solve([[3, -1], [-2, 1]], target=1e-8, progress=False).value, 4)
"""


def run(script, **environment):
    search = os.pathsep.join([str(PYTHON / "src"), str(PYTHON / "tests")])
    return subprocess.run(
        [sys.executable, "-u", "-c", OPENING + script],
        env={**os.environ, "PYTHONPATH": search, **environment},
        capture_output=True,
        text=True,
        timeout=300,
    )


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGUSR2"])
def test_a_signal_ends_the_process_as_it_would_without_a_jvm(name):
    result = run(f"lazycfr.start(); os.kill(os.getpid(), signal.{name}); time.sleep(60)")
    assert (result.returncode, result.stdout, result.stderr) == (-getattr(signal, name), "", "")


def test_the_programs_handlers_and_variables_stay_when_another_thread_starts_the_jvm():
    result = run("""
variables = dict(os.environ)
heard = []
for number in (signal.SIGINT, signal.SIGTERM, signal.SIGUSR2):
    signal.signal(number, lambda number, frame: heard.append(signal.Signals(number).name))
first = threading.Thread(target=lambda: print(value()))
first.start()
first.join()
for number in (signal.SIGINT, signal.SIGTERM, signal.SIGUSR2):
    signal.raise_signal(number)
print(*heard, variables == dict(os.environ))
""")
    assert (result.returncode, result.stdout) == (0, "0.1429\nSIGINT SIGTERM SIGUSR2 True\n")


def test_a_forked_process_is_told_of_spawn_and_can_exit():
    result = run("""
earlier = lazycfr.solve("kuhn", progress=False)
if os.fork() == 0:
    signal.alarm(60)
    gc.collect()
    for use in (value, lambda: earlier.strategy, lambda: earlier.curve):
        try: use()
        except RuntimeError as error: print("spawn" in str(error))
else:
    print(os.wait()[1], value())
""")
    assert result.stdout == "True\nTrue\nTrue\n0 0.1429\n"


def test_workers_send_back_solutions_that_need_no_jvm():
    result = run("""
import jpype, multiprocessing
with multiprocessing.get_context("spawn").Pool(1) as pool:
    solution = pool.apply(lazycfr.solve, ["kuhn"], {"progress": False})
print(solution.curve["nash_conv"][-1] == solution.nash_conv, len(solution.strategy[0]))
print(jpype.isJVMStarted())
""")
    assert (result.stdout, result.stderr) == ("True 6\nFalse\n", "")


def test_a_jvm_that_another_library_started_is_used():
    result = run("""
import jpype, small_game
jpype.startJVM()
duel = lazycfr.solve(small_game.Duel(), target=1e-6, progress=False)
print(value(), round(lazycfr.evaluate(small_game.Duel(), duel.policy).value, 4))
print({type(key).__name__ for key in [*duel.curve, *duel.strategy[0], *duel.strategy[0]["tails"]]})
""")
    assert result.stdout == "0.1429 0.25\n{'str'}\n"


def test_the_newest_jdk_prints_no_warning():
    releases = Path("/usr/lib/jvm").glob("*/release")
    recent = [file.parent for file in releases if 'JAVA_VERSION="25' in file.read_text()]
    if not recent:
        pytest.skip("there is no JDK 25")
    result = run("print(value())", JAVA_HOME=str(recent[0]))
    assert (result.stdout, result.stderr) == ("0.1429\n", "")
