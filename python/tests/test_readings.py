import copy
import gzip
import itertools
import math
import pickle
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import BROKEN, EVERY_DOG, EXAMPLES, NEGATION, UNBOUND, chain, command, formulas, quantifiers

from delphin import utool
from delphin.utool import _pydelphin


def test_counts_are_exact_at_any_size():
    assert utool.solve(quantifiers(5)).count == 120
    assert utool.solve(quantifiers(30)).count == math.factorial(30)
    assert chain(100).count == math.comb(200, 100) // 101


def test_numbers_may_have_more_digits_than_python_converts():
    readings = utool.solve(EVERY_DOG)
    with pytest.raises(IndexError):
        readings[10**5000]
    assert utool._requests.to_int("1" + "0" * 5000) == 10**5000


def test_it_lists_what_the_command_line_does_across_blocks():
    listed = formulas(chain(8))
    assert len(listed) == 1430
    assert listed == command("solve", "-I", "chain", "-O", "formula", 8)


def test_it_is_a_sequence():
    readings = utool.solve(NEGATION)
    expected = formulas(readings)
    assert len(readings) == len(expected) == 20
    assert [str(readings[i]) for i in range(-20, 20)] == expected * 2
    assert formulas(reversed(readings)) == expected[::-1]
    bounds = [None, -30, -3, 0, 2, 19, 10**30]
    for start, stop, step in itertools.product(bounds, bounds, [None, 7, -9]):
        assert formulas(readings[start:stop:step]) == expected[start:stop:step]
    for outside in (20, -21):
        with pytest.raises(IndexError):
            readings[outside]
    with pytest.raises(TypeError):
        readings[1.0]


def test_a_huge_sequence_is_lazy():
    readings = utool.solve("ex:long.mrs")
    assert readings
    assert [str(readings[10**20])] == command("solve", "-O", "formula", "--skip", 10**20, "--limit", 1, "ex:long.mrs")
    assert list(itertools.islice(readings, 3)) == readings[:3]
    assert readings[-1] == readings[readings.count - 1]
    with pytest.raises(IndexError):
        readings[readings.count]


def test_no_readings():
    readings = utool.solve("ex:conflict.mrs")
    assert not readings
    assert (readings.count, list(readings), readings.best(3), readings.sample(3)) == (0, [], [], [])
    explanation = readings.explain()
    assert explanation.problem
    assert [finding.nodes for finding in explanation.conflict] == [["h8", "h9"], ["h12", "h9"]]


def test_choosing_agrees_with_the_command_line():
    readings = utool.solve(NEGATION)
    solve = ["solve", "-O", "formula", "ex:negation.mrs"]
    assert formulas(readings.best(18)) == command(*solve, "--best", 18)
    assert formulas(readings.sample(18, seed=-1)) == command(*solve, "--sample", 18, "--seed", -1)
    assert set(readings.sample(99)) == set(readings)
    assert readings.best(0) == []
    both = ["-e", "ex:erg-equivalences.xml", "-f", "ex:erg-weakening.rules"]
    assert formulas(readings.distinct().weakest()) == command(*solve, *both)
    assert readings.weakest().count < readings.count == 20


def test_outscoping_keeps_the_trees_that_have_it():
    def outscopes(reading, upper, lower):
        top = next(node for node in reading.tree.walk() if node.handle == upper)
        return any(node.handle == lower for node in top.walk())

    readings = utool.solve(NEGATION)
    expected = {r for r in readings if outscopes(r, "h9", "h11") and outscopes(r, "h20", "h9")}
    assert expected
    assert set(readings.outscoping("h9", "h11").outscoping("h20", "h9")) == expected
    with pytest.raises(utool.UtoolError, match="h99"):
        readings.outscoping("h9", "h99")


def test_explain():
    explanation = utool.solve(NEGATION).explain()
    assert str(explanation).splitlines() == command("explain", "ex:negation.mrs")
    assert explanation.count == 20
    assert "neg" in explanation.scopers["h9"]
    assert ("h1", "h9") in explanation.fixed
    assert ("h11", "h9") in explanation.open
    assert ("h9", "h11") in explanation.possible


def test_readings_that_look_alike_differ():
    first, second = utool.solve("[label(x f(a)) label(y f(b)) label(z c) dom(a z) dom(b z)]", codec="domcon-oz")
    assert str(first) == str(second)
    assert first != second


def test_convert():
    reading = utool.solve(EVERY_DOG).best(1)[0]
    assert reading.convert("formula") == str(reading)
    assert len(reading.convert("formula", indent=True).splitlines()) > 2
    assert formulas(utool.solve(reading.convert("mrs-simple"))) == [str(reading)]
    for codec, options, code in [("nonsense", {}, 161), ("formula", {"colour": "red"}, 144)]:
        with pytest.raises(utool.UtoolError) as error:
            reading.convert(codec, **options)
        assert error.value.code == code


def test_logic_with_a_table_in_the_working_folder(tmp_path, monkeypatch):
    reading = utool.solve(EVERY_DOG).best(1)[0]
    solve = ["solve", "--best", 1, "-O", "tptp", "--output-codec-options", "role=conjecture", "ex:every-dog.mrs"]
    bundled = reading.convert("tptp", role="conjecture")
    assert bundled.splitlines() == command(*solve)
    monkeypatch.chdir(tmp_path)
    Path("mine.table").write_text((EXAMPLES / "erg-logic.table").read_text().replace("_every_q", "_other_q"))
    own = {reading.convert("tptp", role="conjecture", table=table) for table in ("mine.table", Path("mine.table"))}
    assert len(own) == 1 and bundled not in own


def test_a_tree_needs_no_pydelphin(monkeypatch):
    monkeypatch.setattr(_pydelphin, "is_installed", lambda: False)
    tree = utool.solve(EVERY_DOG).best(1)[0].tree
    assert [node.label for node in tree.walk()] == ["_every_q", "_dog_n_1", "_a_q", "_cat_n_1", "_chase_v_1"]
    assert tree.predications == [utool.Predication("_every_q", "h4", {"ARG0": "x3", "RSTR": "h5", "BODY": "h6"}, 0, 5)]
    assert (tree.handle, tree.arguments) == ("h4", ["h5", "h6"])
    assert chain(2)[0].tree.predications == []


@pytest.mark.parametrize("name", ["whose.mrs", "chain3.clls", "holesemantics-14.hs.pl"])
def test_a_notebook_gets_drawings(name):
    readings = utool.solve(EXAMPLES / name)
    drawings = [readings._repr_svg_(), readings[0]._repr_svg_(), readings[1]._repr_svg_()]
    assert len(set(drawings)) == 3
    assert {ElementTree.fromstring(drawing).tag for drawing in drawings} == {"{http://www.w3.org/2000/svg}svg"}


@pytest.mark.parametrize("name", ["every-dog.mrs", "ferry.mrs.pl", "chain3.clls", "holesemantics-14.hs.pl"])
def test_text_bytes_files_and_examples_read_alike(name):
    path = EXAMPLES / name
    expected = formulas(utool.solve(f"ex:{name}"))
    assert len(expected) > 1
    for source in (path, path.read_bytes(), path.read_text(encoding="utf-8")):
        assert formulas(utool.solve(source)) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_files_as_people_save_them(tmp_path, encoding):
    path = tmp_path / "é 犬.MRS.gz"
    path.write_bytes(gzip.compress(EVERY_DOG.replace("_dog", "_chèvre").replace("\n", "\r\n").encode(encoding)))
    assert "_chèvre_n_1" in str(utool.solve(path)[0])


def test_any_letters_come_back():
    word = "_犬𝄞\u2028<&_n_1"
    assert word in str(utool.solve(EVERY_DOG.replace("_dog_n_1", f'"{word}"'))[0])


def test_paths_follow_the_working_folder_and_rule_files_may_change(tmp_path, monkeypatch):
    readings = utool.solve(quantifiers(3))
    monkeypatch.chdir(tmp_path)
    Path("mine.xml").write_bytes((EXAMPLES / "erg-equivalences.xml").read_bytes())
    assert readings.distinct("mine.xml").count == 1
    Path("mine.xml").write_text("<equivalences/>")
    assert readings.distinct(Path("mine.xml")).count == 6


def test_objects_can_be_pickled_and_outlast_their_file(tmp_path):
    path = tmp_path / "gone.mrs"
    path.write_text(NEGATION)
    readings = utool.solve(path).distinct()
    path.unlink()
    reading = readings.sample(5)[4]
    for clone in (copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))):
        assert formulas(clone(readings)) == formulas(readings)
        assert clone(reading).convert("formula") == str(reading)


@pytest.mark.parametrize("source, code, message", [
    (BROKEN, 192, "line 2, column 11"),
    ("sentence.mrs", 151, "pathlib.Path"),
    ("", 151, "codec="),
    (Path("no such file.mrs"), 128, "no such file.mrs"),
    (EXAMPLES, 128, "examples"),
    ("ex:nothing", 143, "nothing"),
    (EVERY_DOG * 2, 154, "batch"),
    (EVERY_DOG + "\ud800", 145, "surrogate"),
    (UNBOUND, 208, "x3.*repair=True"),
], ids=lambda value: str(value)[:20].encode("ascii", "replace").decode())
def test_bad_input_is_a_utool_error(source, code, message):
    with pytest.raises(utool.UtoolError, match=message) as error:
        utool.solve(source)
    assert error.value.code == code


def test_an_error_has_its_place_and_can_be_pickled(tmp_path):
    (tmp_path / "bad.mrs").write_text(BROKEN)
    for source in (BROKEN, tmp_path / "bad.mrs"):
        with pytest.raises(utool.UtoolError) as caught:
            utool.solve(source)
        error = pickle.loads(pickle.dumps(caught.value))
        assert (error.code, error.line, error.column, str(error)) == (192, 2, 11, str(caught.value))


def test_other_types_are_type_errors():
    with pytest.raises(TypeError, match="NoneType"):
        utool.solve(None)


def test_limits():
    with pytest.raises(utool.UtoolError) as error:
        # Without the time limit, this would walk through a million readings.
        utool.solve("ex:long.mrs", timeout=0.05).best(10**6)
    assert error.value.code == 184
    with pytest.raises(utool.UtoolError) as error:
        utool.solve("300", codec="chain", max_memory=1000).best(100)
    assert error.value.code == 183
    for keyword in ("max_input", "max_fragments"):
        with pytest.raises(utool.UtoolError, match=keyword):
            utool.solve(EVERY_DOG, **{keyword: 2})
    assert utool.solve(EVERY_DOG, timeout=math.inf).count == 2
    assert utool.solve(EVERY_DOG, timeout=1e20).count == 2
    for timeout in (0, -math.inf, math.nan):
        with pytest.raises(utool.UtoolError, match="timeout must be a number of seconds above 0"):
            utool.solve(EVERY_DOG, timeout=timeout)


def test_check_and_repair():
    assert utool.check(EVERY_DOG) == []
    finding = next(finding for finding in utool.check(UNBOUND) if finding.kind == "unbound-variable")
    assert "x3" in finding.nodes and "x3" in finding.text
    assert (finding.line, finding.remedy) == (1, "on-request")
    repaired = utool.solve(UNBOUND, repair=True)
    assert repaired.count == 1
    assert any("x3" in warning for warning in repaired.warnings)
    assert utool.solve(EVERY_DOG, repair=True).warnings == []


def test_a_hint_says_when_repair_would_help():
    floating = EVERY_DOG.replace("RELS: <", "RELS: < [ _loud_a_1 LBL: h90 ARG0: e91 ARG1: e2 ]")
    assert "repair=True" in utool.solve(floating).hint
    assert utool.solve(floating, repair=True).count == 2
    assert utool.solve(EVERY_DOG).hint is None
    assert utool.solve("[label(x f(a)) dom(a x)]", codec="domcon-oz").hint is None
