"""What the Linux executables promise of themselves."""
import re
import subprocess

SYSTEMS = ["linux"]


def readelf(download, option):
    return subprocess.check_output(["readelf", option, download.executable], text=True)


def test_it_is_position_independent(download):
    assert re.search(r"FLAGS_1.*\bPIE\b", readelf(download, "--dynamic"))


def test_it_needs_glibc_alone_and_holds_no_copy(download):
    needed = set(re.findall(r"Shared library: \[(?!ld-linux)(.*)\]", readelf(download, "--dynamic")))
    assert needed == {"libc.so.6", "libm.so.6"}


def test_the_wheel_names_the_glibc_that_it_needs(download):
    newest = max(map(int, re.findall(r"Name: GLIBC_2\.(\d+)", readelf(download, "--version-info"))))
    assert f"manylinux_2_{newest}_" in download.wheel.name
