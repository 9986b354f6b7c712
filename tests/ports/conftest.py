"""Unpacks the downloads in artifacts/release and runs them as their users would. See scripts/check-ports."""
import contextlib
import os
import shutil
import signal
import subprocess
import threading
from pathlib import Path
from xml.etree import ElementTree

import pytest

ROOT = Path(__file__).resolve().parents[2]
PATIENCE = 60


def pytest_addoption(parser):
    parser.addoption("--platform", action="append", default=[], help="a platform that scripts/release has built")


def pytest_generate_tests(metafunc):
    if "platform" in metafunc.fixturenames:
        metafunc.parametrize("platform", metafunc.config.getoption("platform"), scope="session")


def pytest_collection_modifyitems(items):
    """A module may name the systems that it is for, and macOS builds cannot be run."""
    def applies(item):
        system = item.callspec.params["platform"].split("-")[0]
        if system == "osx" and "utool" in item.fixturenames:
            return False
        return system in getattr(item.module, "SYSTEMS", [system])

    items[:] = filter(applies, items)


class Download:
    """One platform's archive, unpacked, and its wheel."""

    WHEEL_TAGS = {"linux-x64": "manylinux_*_x86_64", "linux-arm64": "manylinux_*_aarch64", "win-x64": "win_amd64",
                  "osx-arm64": "macosx_*_arm64", "osx-x64": "macosx_*_x86_64"}

    def __init__(self, platform, scratch):
        release = ROOT / "artifacts" / "release"
        self.version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
        name = f"utool-{self.version}-{platform}"
        is_windows = platform.startswith("win")
        self.archive = release / (name + (".zip" if is_windows else ".tar.gz"))
        [self.wheel] = release.glob(f"delphin_utool-{self.version}-py3-none-{self.WHEEL_TAGS[platform]}.whl")
        shutil.unpack_archive(self.archive, scratch)
        self.folder = scratch / name
        self.executable = self.folder / ("utool.exe" if is_windows else "utool")


class Program:
    """A command, with the emulator before it, that runs in one folder."""

    def __init__(self, command, environment, folder):
        self.command = command
        self.options = {"cwd": folder, "env": {**os.environ, **environment}}

    def __call__(self, *arguments, input="", code=0):
        """Run it to its end, and return what it printed on both streams."""
        done = subprocess.run([*self.command, *arguments], input=input.encode(), stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, timeout=PATIENCE, **self.options)
        assert done.returncode == code, done.stdout
        return done.stdout.decode()

    @contextlib.contextmanager
    def start(self, *arguments, **streams):
        """Run it in the background. A run that hangs is ended, so that reading from it ends too."""
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
        with subprocess.Popen([*self.command, *arguments], **streams, **self.options) as process:
            watchdog = threading.Timer(PATIENCE, process.kill)
            watchdog.start()
            try:
                yield process
            finally:
                watchdog.cancel()
                process.kill()


@pytest.fixture(scope="session")
def download(platform, tmp_path_factory):
    return Download(platform, tmp_path_factory.mktemp(platform))


@pytest.fixture(scope="session")
def wine(tmp_path_factory):
    """The environment of a Windows of our own, which stays up between runs."""
    prefix = tmp_path_factory.mktemp("wine")
    environment = {"WINEPREFIX": str(prefix), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8",
                   # Wine 8 cannot map the code that .NET compiles ahead of time.
                   "DOTNET_ReadyToRun": "0"}
    # Without this, a new Wine would offer to download Mono and Gecko.
    boot = Program(["wine", "wineboot"], {**environment, "WINEDLLOVERRIDES": "mscoree,mshtml="}, prefix)
    with subprocess.Popen(["wineserver", "--foreground", "--persistent"], **boot.options) as serving:
        try:
            with boot.start("--init", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as booting:
                assert booting.wait() == 0
            yield environment
        finally:
            serving.send_signal(signal.SIGINT)
            serving.wait(PATIENCE)
    shutil.rmtree(prefix)


@pytest.fixture
def utool(platform, download, tmp_path, request):
    if platform == "win-x64":
        return Program(["wine", download.executable], request.getfixturevalue("wine"), tmp_path)
    if platform == "linux-arm64":
        return Program(["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", download.executable], {}, tmp_path)
    return Program([download.executable], {}, tmp_path)


@pytest.fixture
def cmd(download, wine, tmp_path):
    """Windows' shell, with utool on its PATH."""
    return Program(["wine", "cmd", "/c"], {**wine, "WINEPATH": f"Z:{download.folder}"}, tmp_path)
