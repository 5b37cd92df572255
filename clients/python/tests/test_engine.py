"""Interrupts, kills, threads and forks. Each case is a program of its own, whose processes can then be looked for."""

import os
import signal
import subprocess
import sys
import textwrap
import time
import uuid
from pathlib import Path

import pytest

PRELUDE = """
import os, signal, subprocess, threading, time
import hurstlab as hl

# A shell has its background jobs ignore it.
signal.signal(signal.SIGINT, signal.default_int_handler)
x = hl.simulate("arfima", 500, parameters={"d": 0.2})
quick = lambda n=500: float(hl.fit(x[:n], estimator="mle").parameters.loc["d", "estimate"])
endless = lambda: hl.fit(x, estimator={"use": "mcmc", "draws": 100_000, "thin": 1000})
children = lambda: subprocess.run(["pgrep", "-P", str(os.getpid())], capture_output=True).stdout
engines = lambda: [int(pid) for pid in children().split()]
later = lambda action: threading.Timer(1, action).start()
before = quick()

def raises(kind, call):
    try:
        call()
    except kind as error:
        return str(error)
    raise AssertionError("nothing was raised")
"""


def marked(mark):
    """The processes that have it in their environment."""
    found = []
    for file in Path("/proc").glob("[0-9]*/environ"):
        try:
            found += [file.parent.name] if mark.encode() in file.read_bytes() else []
        except OSError:
            continue
    return found


def run(code, prelude=PRELUDE, **variables):
    mark = uuid.uuid4().hex
    done = subprocess.run(
        [sys.executable, "-W", "always::ResourceWarning", "-c", prelude + textwrap.dedent(code)],
        env={**os.environ, "MARK": mark, **variables},
        capture_output=True,
        text=True,
        timeout=120,
        start_new_session=True,
    )
    deadline = time.monotonic() + 20
    while marked(mark) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert marked(mark) == []
    return done


@pytest.mark.parametrize(
    "code",
    [
        # Ctrl-C in a terminal goes to the whole group.
        """
        later(lambda: os.killpg(0, signal.SIGINT))
        raises(KeyboardInterrupt, endless)
        assert engines() == []
        """,
        """
        import _thread
        later(_thread.interrupt_main)
        raises(KeyboardInterrupt, endless)
        """,
        """
        first = engines()
        raises(KeyboardInterrupt, lambda: (os.killpg(0, signal.SIGINT), time.sleep(9)))
        assert quick() == before and engines() == first and len(first) == 1
        """,
        """
        def stop(values):
            raise KeyboardInterrupt
        spec = {"simulate": {"model": "arfima", "parameters": {"d": 0}, "n": 64, "replications": 9}}
        raises(KeyboardInterrupt, lambda: hl.run(spec, estimators={"stop": stop}))
        """,
        """
        later(lambda: os.kill(engines()[0], signal.SIGKILL))
        assert "killed by signal 9" in raises(hl.EngineError, endless)
        """,
        "os.kill(engines()[0], signal.SIGKILL)",
        """
        from concurrent.futures import ThreadPoolExecutor
        lengths = range(100, 500, 5)
        assert list(ThreadPoolExecutor(16).map(quick, lengths)) == [quick(n) for n in lengths]
        assert len(engines()) <= os.cpu_count()
        """,
        """
        import multiprocessing, warnings
        warnings.simplefilter("ignore", DeprecationWarning)
        def one(n):
            return quick(n)
        expected = [quick(n) for n in range(100, 500, 50)]
        # A thread is in the middle of a call as the forks are made.
        threading.Thread(target=lambda: raises(hl.EngineError, endless), daemon=True).start()
        time.sleep(0.5)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            assert pool.map(one, range(100, 500, 50)) == expected
        """,
        """
        first = engines()
        if (child := os.fork()) == 0:
            raise SystemExit(int(quick() != before))
        assert os.waitpid(child, 0)[1] == 0 and quick() == before and engines() == first
        """,
    ],
    ids=["ctrl-c", "notebook", "at-a-prompt", "in-a-function", "killed", "killed-idle", "threads", "pool", "fork"],
)
def test_the_next_call_is_right_and_nothing_is_left(code):
    done = run(textwrap.dedent(code) + "\nassert quick() == before")
    assert (done.returncode, done.stderr) == (0, "")


def test_the_engine_ends_with_a_python_that_is_killed():
    assert run("later(lambda: os.kill(os.getpid(), signal.SIGKILL)); endless()").returncode == -signal.SIGKILL


def test_node_is_found_or_explained(tmp_path):
    old = tmp_path / "old-node"
    old.write_text("#!/bin/sh\necho v18.19.0\n")
    old.chmod(0o755)
    code = "import hurstlab as hl; print(len(hl.simulate('arfima', 3, parameters={'d': 0})))"
    node = subprocess.check_output(["node", "-p", "process.execPath"], text=True).strip()
    assert run(code, "", PATH="", HURSTLAB_NODE=node).stdout == "3\n"
    for stated, cause in [
        ("", "none is on the path"),
        ("/no/node", "which is no program"),
        (str(old), "version 18.19"),
    ]:
        last = run(code, "", PATH=str(tmp_path), HURSTLAB_NODE=stated).stderr.splitlines()[-1]
        assert cause in last and "nodejs.org" in last and "HURSTLAB_NODE" in last
