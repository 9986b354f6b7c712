"""Inputs and tools that several test files use."""
import importlib.util
import json
import os
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

from delphin import utool
from delphin.utool import _shared

REPOSITORY = Path(__file__).resolve().parents[2]
EXAMPLES = REPOSITORY / "examples"
EVERY_DOG = (EXAMPLES / "every-dog.mrs").read_text(encoding="utf-8")
NEGATION = (EXAMPLES / "negation.mrs").read_text(encoding="utf-8")
BROKEN = "[ TOP: h0\n  RELS: < [ _rain_v_1 ] > ]"
UNBOUND = """[ TOP: h0 RELS: < [ _owl_n_1<0:4> LBL: h4 ARG0: x3 ]
                                [ _hoot_v_1<5:9> LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 > ]"""

needs_pydelphin = pytest.mark.skipif(not importlib.util.find_spec("delphin.mrs"), reason="PyDelphin is not installed")
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="it looks into /proc")


def chain(length):
    """Catalan(length) readings."""
    return utool.solve(str(length), codec="chain")


def quantifiers(n):
    """An MRS on one line, with n! readings."""
    rels = "".join(
        f"[ _a_q LBL: h{i}1 ARG0: x{i}0 RSTR: h{i}2 BODY: h{i}3 ] [ _owl_n_1 LBL: h{i}4 ARG0: x{i}0 ] "
        for i in range(1, n + 1))
    arguments = "".join(f"ARG{i}: x{i}0 " for i in range(1, n + 1))
    qeqs = "".join(f"h{i}2 qeq h{i}4 " for i in range(1, n + 1))
    return f"[ TOP: h0 RELS: < {rels}[ _meet_v_1 LBL: h1 ARG0: e2 {arguments}] > HCONS: < h0 qeq h1 {qeqs}> ]"


def command(*words):
    """The lines that the command line writes."""
    done = subprocess.run([utool.executable(), *map(str, words)], stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return done.stdout.splitlines()


def command_rows(*words):
    rows = [json.loads(line) for line in command("batch", *words)]
    return [{**row, "count": int(row["count"])} if "count" in row else row for row in rows]


def formulas(readings):
    return [str(reading) for reading in readings]


def child_id():
    return _shared.with_child(lambda child: child._process.pid)


def handles():
    """How many the shared child holds."""
    return _shared.with_child(lambda child: child.ask({"op": "hello"}))["handles"]


def children_of(parent):
    stats = {int(path.parent.name): stat_of(path.parent.name) for path in Path("/proc").glob("[0-9]*/stat")}
    return {pid for pid, stat in stats.items() if stat and int(stat[1]) == parent and stat[0] != "Z"}


def stat_of(pid):
    """The process's state, its parent and so on; or None if it is gone."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return None


def has_ended(pid):
    stat = stat_of(pid)
    return stat is None or stat[0] == "Z"


def resident_bytes(pid):
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def wait_until(holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline, "it did not happen within a minute"
        time.sleep(0.01)


def start_python(code, *arguments):
    """In a process group of its own, as a shell would start it."""
    words = [sys.executable, "-u", "-c", "import os, sys\nfrom delphin import utool\n" + textwrap.dedent(code)]
    pipe = subprocess.PIPE
    return subprocess.Popen([*words, *map(str, arguments)], stdin=pipe, stdout=pipe, text=True, start_new_session=True)


class Stall:
    """A file that never ends. A call that reads it is as long as a test needs, and the test knows when it has begun."""

    def __init__(self, path):
        os.mkfifo(path)
        self.path = path

    def reached(self):
        """Waits until the child has opened it. The call lasts until the returned file is closed."""
        opened = []

        def has_reader():
            try:
                opened.append(os.open(self.path, os.O_WRONLY | os.O_NONBLOCK))
            except OSError:
                return False
            return True

        wait_until(has_reader)
        return open(opened[0], "wb")
