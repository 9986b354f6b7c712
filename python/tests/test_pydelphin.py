import json
import subprocess
import sys

import pytest
from support import EVERY_DOG, NEGATION, UNBOUND, command_rows, formulas, needs_pydelphin, start_python

from delphin import utool


def decode(text):
    from delphin.codecs import simplemrs

    return simplemrs.decode(text[text.index("["):])


@pytest.fixture
def profile(tmp_path):
    schema = {"item": "i-id i-input", "parse": "parse-id i-id", "result": "parse-id result-id mrs"}
    columns = {table: "".join(
        f"  {name} :integer :key\n" if name.endswith("id") else f"  {name} :string\n" for name in names.split())
        for table, names in schema.items()}
    (tmp_path / "relations").write_text("\n".join(f"{table}:\n{text}" for table, text in columns.items()))
    (tmp_path / "item").write_text("41@Every dog chased a cat.\n")
    (tmp_path / "parse").write_text("7@41\n")
    (tmp_path / "result").write_text(f"7@0@{' '.join(EVERY_DOG[EVERY_DOG.index('['):].split())}\n")
    return tmp_path


def test_a_profile(profile):
    [row] = utool.batch(profile)
    assert (row["id"], row["sentence"], row["count"]) == ("41", "Every dog chased a cat.", 2)


def test_without_pydelphin_the_error_says_what_to_do():
    code = """
        sys.modules["delphin.codecs.mrsjson"] = None
        try:
            utool.solve("ex:every-dog.mrs")[0].mrs
        except ImportError as error:
            print(error)
        """
    with start_python(code) as python:
        assert "pip install pydelphin" in python.stdout.read()


@needs_pydelphin
def test_an_mrs_and_its_dmrs_have_the_readings_of_their_text():
    from delphin import dmrs

    mrs = decode(NEGATION)
    assert formulas(utool.solve(mrs)) == formulas(utool.solve(NEGATION))
    assert utool.solve(dmrs.from_mrs(mrs)).count == 20
    assert [row["count"] for row in utool.batch([mrs, dmrs.from_mrs(mrs), EVERY_DOG])] == [20, 20, 2]


@needs_pydelphin
def test_a_reading_is_a_resolved_mrs_that_keeps_all_else():
    from delphin import mrs
    from delphin.lnk import Lnk

    given = decode(NEGATION)
    given.surface, given.identifier, given.lnk = "Kim thinks so.", "item 7", Lnk.charspan(0, 50)
    given.icons.append(mrs.ICons("e2", "focus", "x3"))
    for reading in utool.solve(given):
        resolved = reading.mrs
        assert isinstance(resolved, mrs.MRS) and not resolved.hcons
        holes = [value for ep in resolved.rels for value in ep.args.values() if value.startswith("h")]
        assert sorted([resolved.top, *holes]) == sorted(ep.label for ep in given.rels)
        assert [(ep.predicate, ep.carg, ep.lnk) for ep in resolved.rels] == [
            (ep.predicate, ep.carg, ep.lnk) for ep in given.rels]
        for name in ("surface", "identifier", "lnk", "index", "icons"):
            assert getattr(resolved, name) == getattr(given, name)
        assert resolved.properties("e2") == given.properties("e2")
        assert formulas(utool.solve(resolved)) == [str(reading)]


@needs_pydelphin
def test_a_tree_holds_pydelphins_predications():
    from delphin.mrs import EP

    given = decode(EVERY_DOG)
    tree = utool.solve(given).best(1)[0].tree
    assert isinstance(tree.predications[0], EP)
    assert tree.predications == given.rels[:1]


@needs_pydelphin
def test_an_object_has_no_lines():
    findings = utool.check(decode(UNBOUND))
    assert findings and {(finding.line, finding.column) for finding in findings} == {(None, None)}
    broken = decode(EVERY_DOG)
    broken.rels[0].label = None
    with pytest.raises(utool.UtoolError, match="^expected") as error:
        utool.solve(broken)
    assert error.value.line is None


@needs_pydelphin
def test_a_test_suite(profile):
    from delphin import itsdb

    suite = itsdb.TestSuite(profile)
    assert [row["id"] for row in utool.batch(suite)] == ["41"]
    suite["item"].append((42, "It rains."))
    with pytest.raises(ValueError, match="commit"):
        next(utool.batch(suite))


@needs_pydelphin
def test_delphin_scope(profile):
    def scope(*words, text=""):
        words = [sys.executable, "-m", "delphin", "scope", *map(str, words)]
        return subprocess.run(words, input=text, text=True, capture_output=True)

    options = ["--best", 1, "--check", "-O", "mrs-simple"]
    assert {**json.loads(scope(*options, profile).stdout), "count": 2} == command_rows(*options, profile)[0]
    assert json.loads(scope(text=NEGATION).stdout)["count"] == "20"
    assert scope("--quiet", profile).stdout == ""
    assert scope(profile / "missing").returncode == 128
