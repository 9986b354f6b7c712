import itertools
import math
import os
import re

import pytest
from support import (
    BROKEN, EVERY_DOG, EXAMPLES, NEGATION, UNBOUND, children_of, command, command_rows, needs_linux, quantifiers)

from delphin import utool
from delphin.cli import scope


def test_files_give_the_rows_of_the_command_line(tmp_path):
    corpus = tmp_path / "corpus.mrs"
    corpus.write_text("\n".join([quantifiers(1 + i % 4) for i in range(3000)] + [BROKEN, UNBOUND, NEGATION]))
    rows = utool.batch(corpus, repair=True, check=True, distinct=True, best=2, output_codec="json")
    options = ["--repair", "--check", "-e", "ex:erg-equivalences.xml", "--best", 2, "-O", "json"]
    expected = command_rows(*options, corpus)
    assert len(expected) == 3003
    assert list(rows) == expected


def test_several_paths(monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    paths = [path.relative_to(EXAMPLES) for path in sorted(EXAMPLES.glob("[en]*.mrs"))]
    assert [(row["file"], row["count"]) for row in utool.batch(paths)] == [("every-dog.mrs", 2), ("negation.mrs", 20)]


def test_each_item_gives_exactly_one_row():
    graph = (EXAMPLES / "chain3.clls").read_text()
    rows = list(utool.batch([EVERY_DOG, "", BROKEN, EVERY_DOG * 2, "half \ud800", graph] * 100, jobs=3))
    assert [row["id"] for row in rows] == [str(number) for number in range(1, 601)]
    assert [row.get("count") or row["code"] for row in rows] == [2, 151, 192, 154, 151, 5] * 100


def test_a_file_name_among_texts_gets_advice():
    [row] = utool.batch(["sentence.mrs"])
    assert "pathlib.Path" in row["message"]


def test_delphin_scope_has_the_options_of_batch():
    offered = {flags.split()[-1] for flags, _, _ in scope.OPTIONS}
    assert offered == set(re.findall(r"^  (?:-\w,|   ) (--[\w-]+)", "\n".join(command("help", "batch")), re.MULTILINE))


def test_rows_that_pass_one_reply_all_come():
    rows = list(utool.batch([quantifiers(6)] * 40, limit=720))
    assert [len(set(row["readings"])) for row in rows] == [720] * 40


def test_an_endless_iterable_is_read_only_a_little_ahead():
    taken = itertools.count()
    rows = utool.batch(quantifiers(1 + number % 5) for number in taken)
    counts = [row["count"] for row in itertools.islice(rows, 2000)]
    assert counts == [math.factorial(1 + number % 5) for number in range(2000)]
    assert next(taken) < 3000


def test_items_before_a_failure_of_the_iterable_get_their_rows():
    rows = utool.batch([EVERY_DOG] * 5 + [None])
    assert [row["count"] for row in itertools.islice(rows, 5)] == [2] * 5
    with pytest.raises(TypeError, match="item 6: .* not NoneType"):
        next(rows)


@needs_linux
def test_dropped_rows_end_their_child():
    before = children_of(os.getpid())
    rows = utool.batch(itertools.repeat(EVERY_DOG))
    next(rows)
    assert len(children_of(os.getpid()) - before) == 1
    del rows
    assert children_of(os.getpid()) == before


def test_files_in_no_known_format_are_warned_of(tmp_path):
    (tmp_path / "a.mrs").write_text(EVERY_DOG)
    (tmp_path / "notes.txt").write_text("Remember the milk.")
    with pytest.warns(UserWarning, match="notes.txt"):
        assert [row["count"] for row in utool.batch(str(tmp_path))] == [2]


def test_a_missing_corpus_is_an_error():
    with pytest.raises(utool.UtoolError, match="nowhere") as error:
        list(utool.batch("nowhere"))
    assert error.value.code == 128
