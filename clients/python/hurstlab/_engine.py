"""The processes of `hurstlab serve`.

A call has an engine to itself, and leaves it for the next. So a program needs one, threads work side by side, and an
estimator of the user's may call hurstlab in turn.
"""

import atexit
import contextlib
import os
import subprocess
import threading
from collections import deque
from collections.abc import Callable
from typing import IO, cast

from ._errors import EngineError, InputError
from ._node import find_node
from ._types import Json
from ._wire import Encoded, decode, encode

COMMAND = os.path.join(os.path.dirname(__file__), "engine", "dist", "cli.js")
CHUNK = 1 << 16

# Takes a message that comes before the reply, and may give a line to send back.
Listener = Callable[[Json], str | None]


class Engine:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [find_node(), COMMAND, "serve", "--client", "python"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # A buffer has a lock, which a fork could inherit while another thread holds it.
            bufsize=0,
            # Ctrl-C at a prompt must not reach an idle engine.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self.input = cast(IO[bytes], self.process.stdin)
        self.output = cast(IO[bytes], self.process.stdout)
        self.lines: deque[bytes] = deque()
        self.pieces: list[bytes] = []
        self.has_begun = False

    def exchange(self, request: str, listen: Listener | None) -> Json | None:
        """The reply, or None if the engine has ended."""
        self.has_begun = False
        self._send(request)
        while (line := self._next_line()) is not None:
            self.has_begun = True
            message = decode(line)
            if "result" in message or "error" in message:
                return message
            answer = listen and listen(message)
            if answer:
                self._send(answer)
        return None

    def close(self) -> None:
        self.input.close()
        self.output.close()

    def stop(self) -> None:
        """Finished tasks are stored as they come, so there is nothing to wait for."""
        self.process.kill()
        self.process.wait()
        self.close()

    def _send(self, line: str) -> None:
        rest = memoryview(f"{line}\n".encode())
        # If the engine has ended, the next read says so.
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self.input.write(rest) :]

    def _next_line(self) -> bytes | None:
        while not self.lines:
            chunk = self.output.read(CHUNK)
            if not chunk:
                return None
            *ends, start = chunk.split(b"\n")
            for end in ends:
                self.lines.append(b"".join([*self.pieces, end]))
                self.pieces = []
            self.pieces.append(start)
        return self.lines.popleft()


class Pool:
    def __init__(self) -> None:
        self.running: set[Engine] = set()
        self.idle: deque[Engine] = deque()
        self.cores = threading.Semaphore(os.cpu_count() or 1)

    def ask(self, request: str, listen: Listener | None) -> Json:
        while True:
            try:
                engine, is_new = self.idle.pop(), False
            except IndexError:
                engine, is_new = Engine(), True
                self.running.add(engine)
            reply = None
            try:
                reply = engine.exchange(request, listen)
            finally:
                # After an interrupt, half a line may have been sent or read. Only a new engine is sure to be in step.
                if reply is None:
                    engine.stop()
                    self.running.discard(engine)
            if reply is not None:
                self.idle.append(engine)
                return reply
            # One that ended with no sign of work may have been killed while it was idle.
            if is_new or engine.has_begun:
                code = engine.process.returncode
                how = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
                raise EngineError(f"hurstlab's engine {how} before it answered. The next call starts another.")

    def stop(self) -> None:
        for engine in list(self.running):
            engine.process.kill()
            engine.process.wait()
        for engine in self.idle:
            engine.close()


_pool = Pool()


def _leave_engines_to_parent() -> None:
    global _pool
    for engine in _pool.running:
        engine.close()
        # It is not this process's to wait for.
        engine.process.returncode = 0
    _pool = Pool()


atexit.register(lambda: _pool.stop())
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_engines_to_parent)


def _request(call: str, args: Json) -> str:
    given = {key: Encoded(encode(value, key)) for key, value in args.items() if value is not None}
    request: Json = {"id": 1, "call": call, "args": given}
    # The working directory may have been deleted.
    with contextlib.suppress(OSError):
        request["directory"] = os.getcwd()
    return encode(request)


def ask(call: str, args: Json, listen: Listener | None = None) -> Json:
    """The engine's reply. An argument that is None is left out."""
    request, pool = _request(call, args), _pool
    # A run's functions may make calls of their own, which must not wait for the run to end.
    with contextlib.nullcontext() if args.get("estimators") else pool.cores:
        reply = pool.ask(request, listen)
    if "error" in reply:
        raise (InputError if reply["error"]["kind"] == "input" else EngineError)(reply["error"]["message"])
    return reply
