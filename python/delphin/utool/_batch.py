"""Whole corpora."""
from __future__ import annotations

import itertools
import os
import time
import warnings
from collections.abc import Generator, Iterable, Iterator, Mapping
from contextlib import closing
from typing import Any, TypedDict, cast

from . import _pydelphin
from ._child import Child, Json
from ._errors import NO_INPUT_CODEC, NO_INPUT_CODEC_MESSAGE
from ._requests import (
    ERG_EQUIVALENCES, ERG_RULES, FilePath, given, limit_keys, option_text, readable, rule_file, to_digits, to_int,
    to_seconds)

# Items are sent in chunks that grow to this size, unless they are slower to come than this.
LARGEST_CHUNK = 512
CHUNK_CHARACTERS = 4 << 20
CHUNK_SECONDS = 0.1


class Row(TypedDict, total=False):
    """One item's result: a dict with the keys that `utool batch` writes. `id` and `status` are always there."""

    id: str
    file: str
    result: str
    sentence: str
    status: str
    count: int
    fragments: int
    warnings: list[str]
    findings: list[dict[str, Any]]
    hint: str
    readings: list[Any]
    notes: list[str]
    code: int
    message: str


def batch(
    corpus: FilePath | Iterable[Any],
    *,
    repair: bool = False,
    check: bool = False,
    distinct: bool | FilePath = False,
    weakest: bool | FilePath = False,
    best: int | None = None,
    sample: int | None = None,
    seed: int | None = None,
    limit: int | None = None,
    output_codec: str | None = None,
    output_options: Mapping[str, object] | None = None,
    timeout: float | None = None,
    jobs: int | None = None,
    codec: str | None = None,
    codec_options: Mapping[str, object] | None = None,
    general: bool = False,
    max_memory: int | None = None,
    max_input: int | None = None,
    max_fragments: int | None = None,
) -> Generator[Row, None, None]:
    """A row for each item of a corpus: lazily, in order, and on all cores. A bad item costs one row.

    It has a child process of its own, which ends when the rows do, or when they are closed or dropped.

    Args:
        corpus: The path of a profile, a file or a folder; several `pathlib.Path`s; PyDelphin's TestSuite; or any
            iterable of MRSs, DMRSs and texts, which gives exactly one row for each.
        check: Add each item's findings.
        distinct: As `Readings.distinct`: True for the ERG's file, or a path.
        weakest: As `Readings.weakest`, likewise.
        best: Add this many readings to each row, as `Readings.best` does.
        sample: Or this many as `Readings.sample` does, with `seed`.
        limit: Or this many from the start.
        output_codec: The codec for those readings, with `output_options`. By default they are formulas.
        timeout: The seconds for each item.
        jobs: The number of threads.

    The other arguments are those of `solve`.

    Raises:
        UtoolError: The corpus or a rule file cannot be read, or an option is wrong.
    """
    request = given({
        "op": "batch",
        "repair": bool(repair),
        "check": bool(check),
        "equivalences": _rule_file(distinct, ERG_EQUIVALENCES),
        "filter": _rule_file(weakest, ERG_RULES),
        "best": to_digits(best),
        "sample": to_digits(sample),
        "seed": to_digits(seed),
        "limit": to_digits(limit),
        "output-codec": output_codec,
        "output-codec-options": option_text(output_options),
        "timeout": to_seconds(timeout),
        "jobs": to_digits(jobs),
        "input-codec": codec,
        "input-codec-options": option_text(codec_options),
        "general": bool(general),
        **limit_keys(max_memory, max_input, max_fragments),
    })
    with closing(Child()) as child:
        for row in _rows(child, request, corpus):
            if "count" in row:
                row["count"] = to_int(row["count"])
            yield cast(Row, row)


def _rule_file(choice: bool | FilePath, default: str) -> str | None:
    if not choice:
        return None
    return default if choice is True else rule_file(choice)


def _rows(child: Child, request: Json, corpus: Any) -> Iterator[Json]:
    if _pydelphin.is_instance(corpus, "delphin.tsdb", "Database"):
        if getattr(corpus, "in_transaction", False):
            raise ValueError("the test suite has changes that are not on disk: commit() them first")
        corpus = corpus.path
    if isinstance(corpus, (str, os.PathLike)):
        return _rows_of_files(child, request, [corpus])
    items = iter(corpus)
    first = list(itertools.islice(items, 1))
    read = _rows_of_files if first and isinstance(first[0], os.PathLike) else _rows_of_items
    return read(child, request, itertools.chain(first, items))


def _rows_of_files(child: Child, request: Json, paths: Iterable[Any]) -> Iterator[Json]:
    return _ask_rows(child, {**request, "paths": [os.fspath(path) for path in paths]})


def _rows_of_items(child: Child, request: Json, items: Iterable[Any]) -> Iterator[Json]:
    texts = (_text_of(item, number) for number, item in enumerate(items, 1))
    numbers = itertools.count(1)
    for chunk in _chunks(texts):
        for row in _ask_rows(child, {**request, "texts": chunk}):
            row["id"] = str(next(numbers))
            if row.get("code") == NO_INPUT_CODEC:
                row["message"] = NO_INPUT_CODEC_MESSAGE
            yield row


def _text_of(item: object, number: int) -> str:
    if isinstance(item, str):
        return readable(item)
    if not _pydelphin.is_structure(item):
        raise TypeError(f"item {number}: expected PyDelphin's MRS or DMRS, or a str, not {type(item).__name__}")
    return _pydelphin.encode(item)


def _ask_rows(child: Child, request: Json) -> Iterator[Json]:
    reply = child.ask(request)
    yield from reply["rows"]
    while "rest" in reply:
        reply = child.ask({"op": "next", "handle": reply["rest"]})
        yield from reply["rows"]
    for warning in reply.get("warnings", []):
        warnings.warn(warning, stacklevel=3)


def _chunks(texts: Iterator[str]) -> Iterator[list[str]]:
    size = 1
    while True:
        chunk = []
        characters = 0
        deadline = time.monotonic() + CHUNK_SECONDS
        try:
            for text in itertools.islice(texts, size):
                chunk.append(text)
                characters += len(text)
                if characters > CHUNK_CHARACTERS or time.monotonic() > deadline:
                    break
        except Exception:
            yield chunk  # the items before the failure still get their rows
            raise
        if not chunk:
            return
        yield chunk
        size = min(2 * size, LARGEST_CHUNK)
