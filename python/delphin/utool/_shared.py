"""The one child that all threads share.

Nothing is lost with it: every object knows the request that made it, and repeats that when it meets a new child.
So the answer to Ctrl-C, to a fork and to a crash is the same, and objects can be pickled.
"""
from __future__ import annotations

import os
import sys
import threading
from collections.abc import Callable
from typing import TypeVar

from ._child import Child, ChildDied

T = TypeVar("T")

# A child that was killed just before a call still looks alive for a moment. If it ends later than this, the call
# may be the cause, or what someone meant to stop, and is not repeated.
DYING_SECONDS = 0.25

_turn = threading.Lock()
_child: Child | None = None


def with_child(action: Callable[[Child], T]) -> T:
    """Run `action` when it is this thread's turn. It must be safe to repeat."""
    with _turn:
        try:
            return action(_ready_child())
        except ChildDied as death:
            if death.seconds > DYING_SECONDS:
                raise
        return action(_ready_child())


def _ready_child() -> Child:
    global _child
    if _child is not None:
        if _child.is_ready:
            return _child
        _child.close()
    # Not in the working folder, which Windows could then not delete. All paths that it gets are absolute.
    _child = Child(folder=os.path.abspath(os.sep))
    return _child


def _after_fork() -> None:
    global _turn
    _turn = threading.Lock()  # the thread that held the old one is gone


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_after_fork)
