"""Fetches readings in blocks, and finds them again in a new child."""
from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ._child import Child, Handle, Json
from ._requests import given, to_digits
from ._shared import with_child
from ._usr import Usr

# A short first block comes at once, and longer ones make the round trips cheap.
FIRST_BLOCK = 16
LARGEST_BLOCK = 1024


@dataclass
class Block:
    """Readings that came in one reply. The child keeps them, to convert them, for as long as one of them is in use.

    Attributes:
        usr: What they are readings of.
        order: The keys that rank or sample, or none for the fixed order.
        start: The first one's place in that order.
        handle: Where the child keeps them.
    """

    usr: Usr
    order: Json
    start: int
    length: int
    handle: Handle | None

    def ask(self, child: Child, request: Json) -> Json:
        """Send a request about these readings."""
        if self.handle is None or self.handle.child is not child:
            reply = _start_list(child, self.usr, self.order, self.start, limit=self.length, size=self.length)
            self.handle = Handle(child, reply["block"])
            if "rest" in reply:
                child.free(reply["rest"])
        return self.usr.ask_in_time(child, {**request, "handle": self.handle.number})


class Listing:
    """Up to `limit` readings from `start` on, in an order."""

    def __init__(self, usr: Usr, order: Json, start: int = 0, limit: int | None = None) -> None:
        self._usr = usr
        self._order = order
        self._start = start
        self._limit = limit
        self._size = FIRST_BLOCK
        self._rest: Handle | None = None

    def blocks(self) -> Iterator[tuple[Block, list[str]]]:
        """Each block, with the formulas of its readings."""
        yield with_child(self._fetch)
        while self._rest is not None:
            yield with_child(self._fetch)

    def _fetch(self, child: Child) -> tuple[Block, list[str]]:
        if self._rest is not None and self._rest.child is child:
            reply = self._usr.ask_in_time(child, {"op": "next", "handle": self._rest.number, "size": self._size})
        else:
            reply = _start_list(child, self._usr, self._order, self._start, self._limit, self._size)
        formulas = reply["readings"]
        block = Block(self._usr, self._order, self._start, len(formulas), Handle(child, reply["block"]))

        self._rest = Handle(child, reply["rest"]) if "rest" in reply else None
        self._start += block.length
        self._size = min(4 * self._size, LARGEST_BLOCK)
        if self._limit is not None:
            self._limit -= block.length
        return block, formulas


def _start_list(child: Child, usr: Usr, order: Json, start: int, limit: int | None, size: int) -> Json:
    page = given({"skip": to_digits(start), "limit": to_digits(limit), "size": size})
    return usr.ask_readings(child, {"op": "list", "keep": True, **order, **page})
