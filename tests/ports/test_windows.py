"""What is different on Windows: devices, wildcards, shared handles and the console."""
import json
import os
import pty
import re
import select
import signal
import time
import tty

from conftest import PATIENCE
from samples import EVERY_DOG, RAIN

SYSTEMS = ["win"]


def test_output_to_nul_is_dropped(utool, tmp_path):
    assert utool("solve", "-O", "formula", "-o", "NUL", "ex:every-dog.mrs") == ""
    assert list(tmp_path.iterdir()) == []


def test_output_replaces_a_file_that_is_being_read(utool, tmp_path):
    (tmp_path / "a.mrs").write_text(RAIN)
    utool("batch", "-o", "a.mrs", "a.mrs")
    assert json.loads((tmp_path / "a.mrs").read_text())["count"] == "1"


def test_output_that_cannot_be_written_is_a_plain_error(cmd, tmp_path):
    (tmp_path / "folder").mkdir()
    solve = "utool solve -O formula ex:every-dog.mrs -o "
    assert cmd(solve + "folder", code=128) == "utool: cannot write folder: it is a folder\n"
    assert cmd(solve + r"no\out", code=128) == "utool: cannot write no\\out: its folder does not exist\n"
    assert cmd(solve + "what?", code=128).startswith("utool: cannot write what?: ")
    assert [path.name for path in tmp_path.iterdir()] == ["folder"]


def test_output_takes_a_long_path(utool, tmp_path):
    path = tmp_path / ("a" * 150) / ("b" * 150)
    path.parent.mkdir()
    path.write_text("old")
    utool("solve", "-O", "formula", "-o", str(path.relative_to(tmp_path)), "ex:every-dog.mrs")
    assert path.read_text() == EVERY_DOG


def test_wildcards_are_expanded(cmd, tmp_path):
    for name in ("b.mrs", "A.MRS", "c.txt", "gold/x/1.mrs", "gold/y/2.mrs"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(RAIN)
    rows = cmd(r"utool batch *.mrs gold\*\?.mrs").splitlines()
    assert [json.loads(row)["file"] for row in rows] == ["A.MRS", "b.mrs", r"gold\x\1.mrs", r"gold\y\2.mrs"]
    assert cmd("utool batch *.xml", code=128) == "utool: cannot read *.xml: there is no such file\n"


def test_both_streams_and_several_runs_share_a_file(cmd, tmp_path):
    cmd("utool solve -s -O formula ex:every-dog.mrs > f 2>&1")
    cmd("utool count ex:chain3.clls >> f")
    text = (tmp_path / "f").read_text()
    assert re.fullmatch(f"The graph .*forms: 2\n{re.escape(EVERY_DOG)}Found 2 .* ms\n5\n", text, re.DOTALL), text


def on_a_console(cmd, command, typed=""):
    """What a command shows on a console, without the codes that move the cursor."""
    screen, console = pty.openpty()
    tty.setraw(console)  # or Linux would act on Return and Ctrl-Z before Wine sees them
    shown = b""
    with open(screen, "r+b", buffering=0) as screen:
        with cmd.start(command, stdin=console, stdout=console, stderr=console, start_new_session=True):
            os.close(console)
            while chunk := read_screen(screen):
                shown += chunk
                if typed and b"ready" in shown:
                    screen.write(typed.encode())
                    typed = ""
    return re.sub(r"\x1b\[[\d;?]*[A-Za-z]", "", shown.decode())


def read_screen(screen):
    """Ending the shell does not end what it started, so this needs a time limit of its own."""
    assert select.select([screen], [], [], PATIENCE)[0], "the command hangs"
    try:
        return screen.read(4096)
    except OSError:
        return b""  # how Linux says that the console was closed


def test_the_console_shows_any_script_and_keeps_its_code_page(cmd, tmp_path):
    (tmp_path / "a.mrs").write_text(RAIN.replace("rain", "é雨"))
    solve = "utool solve -O formula a.mrs"
    shown = on_a_console(cmd, f"chcp 850 & {solve} & {solve} -o CON & utool count ñж.mrs > NUL & chcp")
    assert shown.count("_é雨_v_1(e2)") == 2, shown
    assert "ñж.mrs" in shown
    assert shown.split()[-1].endswith("850")


def test_the_console_takes_any_script_up_to_control_z(cmd, tmp_path):
    on_a_console(cmd, "echo ready & utool solve -O formula - > out", RAIN.replace("rain", "éж").strip() + "\r\x1a\r")
    assert (tmp_path / "out").read_text() == "_éж_v_1(e2)\n"


def test_control_c_leaves_no_draft(utool, tmp_path):
    (tmp_path / "out").write_text("old")
    with utool.start("batch", "-o", "out", "-") as process:
        while not list(tmp_path.glob(".utool-*")):
            assert process.poll() is None
            time.sleep(0.05)
        # Wine turns this into Ctrl-C.
        process.send_signal(signal.SIGINT)
        process.wait()
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "old"}
