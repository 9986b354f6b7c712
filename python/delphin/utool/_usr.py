"""One input, with all that the child must be told to find its readings."""
from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ._child import Child, Handle, Json
from ._errors import NO_INPUT_CODEC, NO_INPUT_CODEC_MESSAGE, UtoolError
from ._requests import Source, given, option_text, source_keys, to_seconds


@dataclass
class Usr:
    """An underspecified representation, and what was asked of it.

    Attributes:
        source: The keys that give the input.
        options: The keys that say how to read, narrow and reduce it.
        timeout: The time for each request.
        has_places: False for an object, whose lines and columns would be those of JSON that the user never saw.
        identifier: An object's identifier, which no format of utool's carries.
        warnings: The repairs, once it has been solved.
        handle: Its readings in the child that solved it last.
    """

    source: Json
    options: Json
    timeout: str | None
    has_places: bool
    identifier: object
    warnings: tuple[str, ...] = ()
    handle: Handle | None = None

    @staticmethod
    def of(source: Source, codec: str | None, codec_options: Mapping[str, object] | None, timeout: float | None) -> Usr:
        """From the arguments that `solve` and `check` share."""
        options = given({"input-codec": codec, "input-codec-options": option_text(codec_options)})
        has_places = isinstance(source, (str, bytes, os.PathLike))
        identifier = getattr(source, "identifier", None)
        return Usr(source_keys(source), options, to_seconds(timeout), has_places, identifier)

    def with_options(self, options: Json) -> Usr:
        """The same input with more options, not yet solved."""
        return replace(self, options={**self.options, **given(options)}, handle=None)

    def ask(self, child: Child, request: Json) -> Json:
        """Send a request together with the input itself."""
        try:
            return self.ask_in_time(child, {**request, **self.source, **self.options})
        except UtoolError as error:
            if error.line is not None and not self.has_places:
                raise UtoolError(error.message.partition(": ")[2], error.code) from None
            if error.code == NO_INPUT_CODEC:
                raise UtoolError(NO_INPUT_CODEC_MESSAGE, error.code) from None
            raise

    def solve(self, child: Child) -> Handle:
        """Its readings in this child, which solves it if it has not yet."""
        if self.handle is None or self.handle.child is not child:
            reply = self.ask(child, {"op": "solve"})
            self.handle = Handle(child, reply["handle"])
            self.warnings = tuple(reply["warnings"])
        return self.handle

    def ask_readings(self, child: Child, request: Json) -> Json:
        """Send a request about its readings."""
        return self.ask_in_time(child, {**request, "handle": self.solve(child).number})

    def ask_in_time(self, child: Child, request: Json) -> Json:
        """Send any request, with the timeout."""
        return child.ask(request if self.timeout is None else {**request, "timeout": self.timeout})
