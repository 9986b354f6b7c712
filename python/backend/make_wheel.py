#!/usr/bin/env python3
"""Make the wheel of delphin-utool from a built utool, for any platform, and print its path."""
from __future__ import annotations

import argparse
import base64
import csv
import hashlib
import io
import re
import stat
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

REPOSITORY = Path(__file__).resolve().parents[2]
SOURCES = REPOSITORY / "python"
VERSION = ElementTree.parse(REPOSITORY / "Directory.Build.props").findtext(".//Version")
STEM = f"delphin_utool-{VERSION}"

METADATA = f"""\
Metadata-Version: 2.1
Name: delphin-utool
Version: {VERSION}
Summary: Counts, lists, filters, converts and draws the scope readings of MRSs and dominance graphs
Author: The Utool for .NET contributors
License: MIT
Keywords: linguistics,semantics,mrs,scope,underspecification,delph-in
Classifier: Intended Audience :: Science/Research
Classifier: Programming Language :: Python :: 3
Classifier: Topic :: Text Processing :: Linguistic
Classifier: Typing :: Typed
Requires-Python: >=3.9
Provides-Extra: pydelphin
Requires-Dist: pydelphin; extra == "pydelphin"
Description-Content-Type: text/markdown

{(REPOSITORY / "docs" / "python.md").read_text(encoding="utf-8")}"""

# By .NET's names for platforms. .NET 10 is built for macOS 12 and later.
TAGS = {
    "linux-x64": "manylinux_2_{glibc}_x86_64",
    "linux-arm64": "manylinux_2_{glibc}_aarch64",
    "linux-musl-x64": "musllinux_1_2_x86_64",
    "linux-musl-arm64": "musllinux_1_2_aarch64",
    "osx-x64": "macosx_12_0_x86_64",
    "osx-arm64": "macosx_12_0_arm64",
    "win-x64": "win_amd64",
    "win-arm64": "win_arm64",
}
OLDEST_GLIBC = 17


class Entry(NamedTuple):
    """A file in the wheel."""

    name: str
    content: bytes
    is_executable: bool = False


def make_wheel(program: Path, platform: str, output: Path, notices: Sequence[Path] = ()) -> Path:
    """Write the wheel into the folder `output`. `program` is an executable or a self-contained folder."""
    command = "utool.exe" if platform.startswith("win") else "utool"
    if program.is_dir():
        binaries = folder_entries(program, command)
    else:
        binaries = [Entry(f"{STEM}.data/scripts/{command}", program.read_bytes(), is_executable=True)]
    tag = "py3-none-" + TAGS[platform].format(glibc=needed_glibc(binaries))
    entries = source_entries() + binaries + info_entries(tag, notices)

    output.mkdir(parents=True, exist_ok=True)
    wheel = output / f"{STEM}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for entry in [*entries, record(entries)]:
            # ZipInfo's date is fixed, so the same files give the same wheel.
            info = zipfile.ZipInfo(entry.name)
            info.create_system = 3  # Unix, whose permissions these are
            info.external_attr = (stat.S_IFREG | (0o755 if entry.is_executable else 0o644)) << 16
            archive.writestr(info, entry.content, zipfile.ZIP_DEFLATED)
    return wheel


def source_entries() -> list[Entry]:
    """The package. `delphin` and `delphin.cli` are namespaces that it shares with PyDelphin."""
    paths = [*SOURCES.glob("delphin/**/*.py"), *SOURCES.glob("delphin/**/py.typed")]
    return [Entry(path.relative_to(SOURCES).as_posix(), path.read_bytes()) for path in sorted(paths)]


def folder_entries(folder: Path, command: str) -> list[Entry]:
    """A folder cannot go on the PATH, so it goes into the package, and a script on the PATH runs it."""
    launcher = folder / command
    if not launcher.is_file():
        launcher = folder / command.replace("utool", "Utool.Tool")
    entries = [Entry(f"delphin/utool/bin/{command}", launcher.read_bytes(), is_executable=True)]
    for path in sorted(folder.rglob("*")):
        if path.is_file() and path != launcher:
            entries.append(Entry(f"delphin/utool/bin/{path.relative_to(folder).as_posix()}", path.read_bytes()))
    script = b"[console_scripts]\nutool = delphin.utool.__main__:main\n"
    return [*entries, Entry(f"{STEM}.dist-info/entry_points.txt", script)]


def needed_glibc(binaries: Iterable[Entry]) -> int:
    """The N of the newest glibc 2.N whose symbols they use, so that pip refuses a system that cannot run them."""
    versions = [OLDEST_GLIBC]
    for binary in binaries:
        if binary.content.startswith(b"\x7fELF"):
            versions += map(int, re.findall(rb"\0GLIBC_2\.(\d+)", binary.content))
    return max(versions)


def info_entries(tag: str, notices: Sequence[Path]) -> list[Entry]:
    """What an installer reads, and the licences."""
    wheel = f"Wheel-Version: 1.0\nGenerator: make_wheel.py\nRoot-Is-Purelib: false\nTag: {tag}\n"
    files = {"METADATA": METADATA.encode(), "WHEEL": wheel.encode()}
    for notice in [REPOSITORY / "LICENSE", *notices]:
        content = notice.read_bytes()
        if files.setdefault(f"licenses/{notice.name}", content) != content:
            raise ValueError(f"two different notices are named {notice.name}")
    return [Entry(f"{STEM}.dist-info/{name}", content) for name, content in files.items()]


def record(entries: Iterable[Entry]) -> Entry:
    """The list of all files with their checksums."""
    name = f"{STEM}.dist-info/RECORD"
    text = io.StringIO()
    table = csv.writer(text, lineterminator="\n")
    for entry in entries:
        digest = base64.urlsafe_b64encode(hashlib.sha256(entry.content).digest()).decode().rstrip("=")
        table.writerow([entry.name, f"sha256={digest}", len(entry.content)])
    table.writerow([name, "", ""])
    return Entry(name, text.getvalue().encode())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the executable, or a self-contained folder")
    parser.add_argument("--platform", required=True, choices=TAGS)
    parser.add_argument("--output", required=True, type=Path, help="the folder for the wheel")
    parser.add_argument("--notice", action="append", default=[], type=Path, help="a licence notice to include")
    arguments = parser.parse_args()
    try:
        print(make_wheel(arguments.program, arguments.platform, arguments.output, arguments.notice))
    except (OSError, ValueError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
