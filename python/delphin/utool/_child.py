"""A running `utool pipe`, and what it keeps for us."""
from __future__ import annotations

import atexit
import errno
import json
import os
import queue
import subprocess
import sys
import threading
import time
import weakref
from collections import deque
from contextlib import suppress
from typing import IO, Any, cast

from ._errors import INTERNAL, UtoolError, with_keywords
from ._executable import executable

Json = dict[str, Any]

PIPE_BUFFER = 1 << 16
# Ctrl-C does not interrupt a read on Windows.
READS_IN_THREAD = sys.platform == "win32"


class ChildDied(UtoolError):
    """The child ended in place of a reply, `seconds` after the request."""

    seconds = 0.0


class Child:
    """Answers one request at a time. It ends when its input is closed, so also when this process is killed."""

    def __init__(self, folder: str | None = None) -> None:
        self._freed: deque[int] = deque()
        self._is_ready = True
        with _starting:
            self._process = _start(folder)
            _children.add(self)
        # Unbuffered, since a buffer has a lock, which another thread may hold at a fork.
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)
        self._reader = _ReaderThread(self._replies) if READS_IN_THREAD else None
        self.ask({"op": "hello", "attached": True})

    @property
    def is_ready(self) -> bool:
        """Whether it is alive, ours, and owes no reply."""
        return self._is_ready and self._process.poll() is None

    def ask(self, request: Json) -> Json:
        """Send a request and return the reply. If this is interrupted, the child is ended, to stop its work."""
        if self._freed:
            request = {**request, "free": [self._freed.popleft() for _ in range(len(self._freed))]}
        reply: Json = json.loads(self._exchange(json.dumps(request).encode() + b"\n"))
        if "error" in reply:
            error = reply["error"]
            raise UtoolError(with_keywords(error["message"]), error["code"], error.get("line"), error.get("column"))
        return reply

    def free(self, handle: int) -> None:
        """Free a handle with the next request. The garbage collector calls this at any time, so it takes no lock."""
        self._freed.append(handle)

    def close(self) -> None:
        """End the process. It has nothing to save."""
        self._is_ready = False
        self._process.kill()
        self._requests.close()
        self._process.wait()
        self._replies.close()

    def disown(self) -> None:
        """After a fork: leave it to the parent, whose death it would miss if our copy of its input stayed open."""
        self._is_ready = False
        self._process.returncode = 0  # keeps Popen from killing it or waiting for it
        self._requests.close()
        self._replies.close()

    def _exchange(self, line: bytes) -> bytes:
        start = time.monotonic()
        try:
            if not self.is_ready:
                raise EOFError
            self._is_ready = False
            self._send(line)
            reply = self._receive()
            self._is_ready = True
            return reply
        except BaseException as cause:
            seconds = time.monotonic() - start
            self.close()
            if not isinstance(cause, (EOFError, BrokenPipeError)):
                raise
            error = ChildDied(f"utool ended without an answer (exit status {self._process.returncode})", INTERNAL)
            error.seconds = seconds
            raise error from None

    def _send(self, line: bytes) -> None:
        rest = memoryview(line)
        while rest:
            try:
                rest = rest[self._requests.write(rest):]
            except OSError as error:
                # How Windows reports a pipe without a reader.
                if error.errno == errno.EINVAL:
                    raise EOFError from error
                raise

    def _receive(self) -> bytes:
        parts = []
        while part := self._reader.read() if self._reader else self._replies.read(PIPE_BUFFER):
            parts.append(part)
            if part.endswith(b"\n"):
                return b"".join(parts)
        raise EOFError


class Handle:
    """Something that a child keeps for as long as this object lives. A copy or a pickle of it is None."""

    def __init__(self, child: Child, number: int) -> None:
        self.child = child
        self.number = number

    def __del__(self) -> None:
        self.child.free(self.number)

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return type(None), ()


class _ReaderThread:
    """Reads a pipe on a thread of its own, so that the caller's wait can be interrupted."""

    def __init__(self, pipe: IO[bytes]) -> None:
        self._parts: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._copy, args=(pipe,), name="utool replies", daemon=True).start()

    def read(self) -> bytes:
        while True:
            with suppress(queue.Empty):
                return self._parts.get(timeout=0.1)

    def _copy(self, pipe: IO[bytes]) -> None:
        with suppress(OSError, ValueError):  # the pipe was closed
            while part := pipe.read(PIPE_BUFFER):
                self._parts.put(part)
        self._parts.put(b"")


def _start(folder: str | None) -> subprocess.Popen[bytes]:
    # Out of reach of the terminal's Ctrl-C, which may be meant for other work than ours.
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW
    return subprocess.Popen(
        [executable(), "pipe"],
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        cwd=folder,
        start_new_session=True,
        creationflags=flags,
    )


_children: weakref.WeakSet[Child] = weakref.WeakSet()
# Held across a fork, so that the new process knows of every pipe that it inherits.
_starting = threading.Lock()


@atexit.register
def _close_all() -> None:
    with _starting:
        for child in _children:
            child.close()


def _disown_all() -> None:
    for child in _children:
        child.disown()
    _starting.release()


if sys.platform != "win32":
    os.register_at_fork(before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_disown_all)
