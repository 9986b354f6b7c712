"""The command line, batch, the pipe, the server and the workbench, on every platform that can be run."""
import gzip
import http.client
import json
import math
import os
import socket
from urllib.parse import urlsplit
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

from samples import EVERY_DOG, FOREIGN, FOREIGN_WORD, RAIN


def catalan(n):
    """The number of solved forms of a chain of length n."""
    return math.comb(2 * n, n) // (n + 1)


def test_version(utool, download):
    assert f" {download.version}," in utool("--version")


def test_readings_have_the_same_bytes_everywhere(utool):
    assert utool("solve", "-O", "formula", "ex:every-dog.mrs") == EVERY_DOG


def test_every_codec_ends_its_lines_with_a_line_feed(utool):
    rows = utool("--display-codecs").partition("Output codecs:")[2].splitlines()
    ops = {row.split()[0]: "convert" if "[one graph]" in row else "list" for row in rows if row.startswith("  ")}
    requests = [{"op": op, "path": "ex:every-dog.mrs", "output-codec": codec} for codec, op in ops.items()]
    replies = utool("pipe", input="".join(json.dumps(request) + "\n" for request in requests)).splitlines()
    assert len(replies) == len(requests) > 10
    for reply in map(json.loads, replies):
        [text, *_] = reply.get("readings") or [reply["text"]]
        assert "\r" not in text


def test_reports_end_their_lines_with_a_line_feed(utool):
    reports = [
        utool("--help"),
        utool("explain", "ex:negation.mrs"),
        utool("batch", "--check", "-s", "ex:conflict.mrs"),
        utool("solvable", "-s", "--dump-chart", "ex:chain3.clls", code=1),
    ]
    for report in reports:
        assert report.count("\n") > 1 and "\r" not in report


def test_a_deep_graph_is_counted_exactly(utool):
    assert utool("count", "-I", "chain", "300") == f"{catalan(300)}\n"


def test_the_bundled_equivalences_and_rules_load(utool):
    assert utool("count", "-e", "ex:erg-equivalences.xml", "-f", "ex:erg-weakening.rules", "ex:every-dog.mrs") == "1\n"


def test_an_error_has_its_code_and_its_cause(utool):
    assert utool("count", "nothing.mrs", code=128) == "utool: cannot read nothing.mrs: there is no such file\n"


def test_names_and_texts_in_any_script(utool, tmp_path):
    (tmp_path / "雨 é.mrs").write_text(FOREIGN, encoding="utf-16", newline="\r\n")
    utool("solve", "-o", "ü 雪.formula", "雨 é.mrs")
    assert (tmp_path / "ü 雪.formula").read_bytes() == f"{FOREIGN_WORD}(e2)\n".encode()


def test_output_keeps_hard_links(utool, tmp_path):
    (tmp_path / "out").write_text("old" * 100)
    os.link(tmp_path / "out", tmp_path / "twin")
    utool("solve", "-O", "formula", "-o", "out", "ex:every-dog.mrs")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": EVERY_DOG, "twin": EVERY_DOG}


def test_a_failed_run_leaves_the_old_output(utool, tmp_path):
    (tmp_path / "out").write_text("old")
    assert "time" in utool("solve", "-O", "term-oz", "--timeout", "0.5", "-o", "out", "-I", "chain", "30", code=184)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "old"}


def test_a_closed_pipe_ends_endless_output(utool):
    with utool.start("solve", "-O", "term-oz", "-I", "chain", "30") as process:
        assert len(process.stdout.read(1000)) == 1000
        process.stdout.close()
        assert process.wait() == 0


def test_batch_reads_folders_gzip_and_standard_input(utool, download, tmp_path):
    every_dog = (download.folder / "examples" / "every-dog.mrs").read_bytes()
    (tmp_path / "corpus" / "inner").mkdir(parents=True)
    (tmp_path / "corpus" / "a.mrs.gz").write_bytes(gzip.compress(every_dog * 500))
    (tmp_path / "corpus" / "inner" / "b.mrs").write_text("[ TOP: h0 RELS: < [ _rain_v_1 ] > ]\n")
    rows = [json.loads(line) for line in utool("batch", "corpus", "-", input=RAIN).splitlines()]
    assert [row.get("count", row["status"]) for row in rows] == ["2"] * 500 + ["error", "1"]


def test_batch_reads_a_profile(utool, tmp_path):
    profile = tmp_path / "gold" / "雨"
    profile.mkdir(parents=True)
    (profile / "relations").write_text(
        "item:\n  i-id :integer :key\n  i-input :string\n\n"
        "parse:\n  parse-id :integer :key\n  i-id :integer :key\n\n"
        "result:\n  parse-id :integer :key\n  result-id :integer\n  mrs :string\n")
    (profile / "item").write_text("41@It rains.\n")
    (profile / "parse").write_text("7@41\n")
    (profile / "result.gz").write_bytes(gzip.compress(f"7@0@{RAIN}".encode()))
    row = json.loads(utool("batch", "gold"))
    assert (row["id"], row["sentence"], row["count"]) == ("41", "It rains.", "1")


def test_the_pipe_answers_each_line_at_once_and_ends_with_its_input(utool):
    with utool.start("pipe") as process:
        def ask(line):
            process.stdin.write(line.encode() + b"\r\n")
            process.stdin.flush()
            return json.loads(process.stdout.readline())

        assert ask('{"op": "count", "path": "ex:every-dog.mrs"}')["count"] == "2"
        assert "error" in ask("no JSON")
        assert ask(json.dumps({"op": "count", "text": FOREIGN}, ensure_ascii=False))["count"] == "1"
        process.stdin.close()
        assert process.wait() == 0


def test_the_pipe_ends_in_a_long_request_when_an_attached_client_goes(utool):
    with utool.start("pipe") as process:
        process.stdin.write(b'{"op": "hello", "attached": true}\n')
        process.stdin.flush()
        assert "version" in json.loads(process.stdout.readline())
        # The reply is larger than a pipe, and nobody reads it, so this request never ends.
        process.stdin.write(b'{"op": "list", "path": "ex:long.mrs"}\n')
        process.stdin.close()
        assert process.wait() == 0


def test_the_server_answers_logs_and_keeps_its_port(utool, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (tmp_path / "log").write_text("old\n")

    def ask(request):
        with socket.create_connection(("127.0.0.1", port), timeout=60) as connection:
            connection.sendall(request.encode())
            return ElementTree.fromstring(connection.makefile("rb").read())

    with utool.start("server", "--port", str(port), "--warmup", "--logging=log") as process:
        assert any(b"warmed up" in line for line in process.stderr)
        assert ask("<utool cmd='solvable'><usr codec='chain' string='9'/></utool>").get("count") == str(catalan(9))
        usr = f"<usr codec='mrs-simple' string={quoteattr(FOREIGN)}/>"
        reply = ask(f"<utool cmd='solve' output-codec='formula'>{usr}</utool>")
        assert reply.find("solution").get("string") == f"{FOREIGN_WORD}(e2)"
        assert ask("<utool cmd='nothing'/>").tag == "error"
        assert "cannot listen" in utool("server", "--port", str(port), code=129)
    log = (tmp_path / "log").read_text()
    assert log.startswith("old\n") and "solvable" in log


def test_the_workbench_serves_its_page(utool):
    with utool.start("display", "--no-browser", "ex:every-dog.mrs") as process:
        address = urlsplit(process.stdout.readline().decode().strip())
        assert address.hostname in ("127.0.0.1", "localhost")
        connection = http.client.HTTPConnection(address.netloc, timeout=60)
        connection.request("GET", f"{address.path}?{address.query}")
        page = connection.getresponse()
        assert page.status == 200 and b"<title>" in page.read()
