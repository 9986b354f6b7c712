"""Turns Python's values into the keys of requests, and numbers back."""
from __future__ import annotations

import base64
import math
import operator
import os
from collections.abc import Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Union

from . import _pydelphin
from ._child import Json
from ._errors import FILE_IO, UtoolError

if TYPE_CHECKING:
    from delphin.dmrs import DMRS
    from delphin.mrs import MRS

FilePath = Union[str, "os.PathLike[str]"]
Source = Union["MRS", "DMRS", str, bytes, "os.PathLike[str]"]

EXAMPLE = "ex:"
ERG_EQUIVALENCES = "ex:erg-equivalences.xml"
ERG_RULES = "ex:erg-weakening.rules"
# The codecs' options that name a file.
FILE_OPTIONS = {"table"}


def source_keys(source: Source) -> Json:
    """The keys that give a USR. A file's content is sent, so that its readings outlast it and can be pickled."""
    if isinstance(source, str):
        return {"path": source} if source.startswith(EXAMPLE) else {"text": source}
    if isinstance(source, bytes):
        return {"bytes": base64.b64encode(source).decode()}
    if isinstance(source, os.PathLike):
        name = os.fspath(source)
        try:
            with open(name, "rb") as file:
                return {**source_keys(file.read()), "name": readable(name)}
        except OSError as error:
            raise UtoolError(f"cannot read {name}: {error.strerror}", FILE_IO) from None
    if not _pydelphin.is_structure(source):
        raise TypeError(f"expected PyDelphin's MRS or DMRS, a str or a pathlib.Path, not {type(source).__name__}")
    return {"text": _pydelphin.encode(source)}


def readable(text: str) -> str:
    """Text without the lone surrogates that stand for bytes in an unknown encoding, and that the pipe refuses."""
    return text.encode(errors="replace").decode()


def rule_file(path: FilePath) -> str:
    """The name under which the child finds a file, whatever the working folder is by then."""
    name = os.fspath(path)
    return name if name.startswith(EXAMPLE) else os.path.abspath(name)


def option_text(options: Mapping[str, object] | None) -> str | None:
    """A codec's options as K=V,K=V."""
    if not options:
        return None
    return ",".join(f"{key}={_option_value(key, value)}" for key, value in options.items())


def _option_value(key: str, value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return rule_file(str(value)) if key in FILE_OPTIONS else str(value)


def limit_keys(max_memory: int | None, max_input: int | None, max_fragments: int | None) -> Json:
    """The keys that move the limits."""
    return given({
        "max-memory": to_digits(max_memory),
        "max-input": to_digits(max_input),
        "max-fragments": to_digits(max_fragments),
    })


def to_seconds(timeout: float | None) -> str | None:
    """A time limit for a request. It is a string, since JSON has no number for some floats."""
    return None if timeout is None or timeout == math.inf else str(float(timeout))


def given(keys: Json) -> Json:
    """Those that are not None."""
    return {key: value for key, value in keys.items() if value is not None}


# By way of Decimal, since int and str refuse more than 4,300 digits.

def to_int(digits: str) -> int:
    """A count from a reply."""
    return int(Decimal(digits))


def to_digits(number: int | None) -> str | None:
    """A whole number of any size or type, such as NumPy's, for a request."""
    return None if number is None else str(Decimal(operator.index(number)))
