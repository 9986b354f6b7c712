"""What every archive and wheel must hold."""
import subprocess
import zipfile


def test_the_checksums_are_right(download):
    checked = subprocess.check_output(["sha256sum", "--check", "SHA256SUMS"], cwd=download.archive.parent, text=True)
    assert {f"{download.archive.name}: OK", f"{download.wheel.name}: OK"} <= set(checked.splitlines())


def test_the_wheel_holds_the_program_and_the_licences_of_the_archive(download):
    notices = list((download.folder / "licenses").iterdir())
    for framework in ("Microsoft.NETCore.App", "Microsoft.AspNetCore.App"):
        assert {f"{framework}.LICENSE.txt", f"{framework}.THIRD-PARTY-NOTICES.txt"} <= {path.name for path in notices}
    assert (download.folder / "coreclr.dll").exists() == (download.folder / "licenses" / "coreclr.NOTICE.txt").exists()

    libraries = [*download.folder.glob("*.dll"), *download.folder.glob("*.dylib")]
    with zipfile.ZipFile(download.wheel) as wheel:
        held = {name.rpartition("/")[2]: name for name in wheel.namelist()}
        for path in [download.executable, *libraries, download.folder / "LICENSE", *notices]:
            assert wheel.read(held[path.name]) == path.read_bytes()
