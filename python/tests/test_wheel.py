import base64
import csv
import hashlib
import subprocess
import sys
import zipfile

import pytest
from make_wheel import STEM, make_wheel
from support import needs_linux

# In place of utool, so that these tests need no native build. scripts/check-wheel tries the real wheel.
PROGRAM = b'#!/bin/sh\necho "ran $*"\nexit 3\n'


@pytest.fixture(params=["executable", "folder"])
def program(request, tmp_path):
    if request.param == "executable":
        (tmp_path / "Utool.Tool").write_bytes(PROGRAM)
        return tmp_path / "Utool.Tool"
    (tmp_path / "build" / "de").mkdir(parents=True)
    (tmp_path / "build" / "utool").write_bytes(PROGRAM)
    (tmp_path / "build" / "de" / "a,b.dll").write_bytes(b"MZ")
    return tmp_path / "build"


def test_the_record_lists_every_file_with_its_checksum(program, tmp_path):
    (tmp_path / "NOTICES.txt").write_text("theirs")
    with zipfile.ZipFile(make_wheel(program, "osx-arm64", tmp_path, [tmp_path / "NOTICES.txt"])) as wheel:
        files = {name: wheel.read(name) for name in wheel.namelist()}
    record = f"{STEM}.dist-info/RECORD"
    expected = [[record, "", ""]]
    for name in files.keys() - {record}:
        digest = base64.urlsafe_b64encode(hashlib.sha256(files[name]).digest()).rstrip(b"=").decode()
        expected.append([name, f"sha256={digest}", str(len(files[name]))])
    assert sorted(csv.reader(files[record].decode().splitlines())) == sorted(expected)
    assert files[f"{STEM}.dist-info/licenses/NOTICES.txt"] == b"theirs"
    assert {"delphin/utool/py.typed", "delphin/cli/scope.py", f"{STEM}.dist-info/licenses/LICENSE"} <= files.keys()
    # Either would hide PyDelphin.
    assert not {"delphin/__init__.py", "delphin/cli/__init__.py"} & files.keys()


def test_the_tag_names_the_newest_glibc_that_is_needed(tmp_path):
    (tmp_path / "utool").write_bytes(b"\x7fELF\0GLIBC_2.2.5\0GLIBC_2.34\0GLIBC_2.9\0")
    wheel = make_wheel(tmp_path / "utool", "linux-arm64", tmp_path)
    assert wheel.name == f"{STEM}-py3-none-manylinux_2_34_aarch64.whl"


@needs_linux
def test_pip_installs_a_command_that_the_package_finds(program, tmp_path):
    pytest.importorskip("pip")
    wheel = make_wheel(program, "linux-x64", tmp_path)
    target = tmp_path / "target"
    install = ["install", "--quiet", "--no-index", "--no-compile", "--no-deps", "--platform", "manylinux_2_17_x86_64"]
    subprocess.run([sys.executable, "-m", "pip", "--isolated", *install, "--target", target, wheel], check=True)
    for command in ([target / "bin" / "utool"], [sys.executable, "-m", "delphin.utool"]):
        done = subprocess.run([*command, "count", "é"], env={"PYTHONPATH": str(target)}, stdout=subprocess.PIPE)
        assert (done.returncode, done.stdout.decode()) == (3, "ran count é\n")
