#!/usr/bin/env python3
"""Time the Python package, one sentence at a time, beside PyDelphin's parse of the same text.

Both must be importable. The exit status is 1 if counting takes more than half as long as parsing.
"""
from __future__ import annotations

import argparse
import gzip
import json
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from delphin import utool
from delphin.codecs import simplemrs

TARGET = 0.5
# The jobs take turns on blocks of this many sentences, so that other load on the machine meets them alike.
BLOCK = 100


def read_texts(corpus: Path) -> list[str]:
    content = corpus.read_bytes()
    lines = (gzip.decompress(content) if corpus.suffix == ".gz" else content).splitlines()
    return [json.loads(line)["mrs"] for line in lines]


def count(source: object) -> None:
    with suppress(utool.UtoolError):
        utool.solve(source).count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path, help="JSON Lines with SimpleMRS under the key mrs, plain or gzipped")
    texts = read_texts(parser.parse_args().corpus)
    objects = {text: simplemrs.decode(text) for text in texts}

    parse, count_text = "simplemrs.decode(text)", "utool.solve(text).count"
    jobs: dict[str, Callable[[str], object]] = {
        parse: simplemrs.decode,
        count_text: count,
        "utool.solve(mrs).count": lambda text: count(objects[text]),
    }
    seconds = dict.fromkeys(jobs, 0.0)
    for first in range(0, len(texts), BLOCK):
        for name, job in jobs.items():
            start = time.perf_counter()
            for text in texts[first:first + BLOCK]:
                job(text)
            seconds[name] += time.perf_counter() - start

    start = time.perf_counter()
    list(utool.batch(texts))
    seconds["utool.batch(texts)"] = time.perf_counter() - start

    for name, total in seconds.items():
        print(f"{name:26}{total / len(texts) * 1e6:7.0f} us a sentence{total / seconds[parse]:7.2f}")
    sys.exit(seconds[count_text] > TARGET * seconds[parse])


if __name__ == "__main__":
    main()
