"""The hooks that pip calls to build from source (PEP 517). They need the .NET SDK, and nothing from PyPI."""
from __future__ import annotations

import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from make_wheel import METADATA, REPOSITORY, STEM, make_wheel

PROJECT = "src/Utool.Tool"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Build utool for this machine, and return the name of its wheel."""
    if shutil.which("dotnet") is None:
        sys.exit("Building delphin-utool needs the .NET 10 SDK: https://dotnet.microsoft.com/download")
    platform = output_of("dotnet", "msbuild", PROJECT, "-getProperty:NETCoreSdkPortableRuntimeIdentifier").strip()
    with tempfile.TemporaryDirectory() as scratch:
        try:
            folder = publish(Path(scratch, "native"), platform, "-p:PublishAot=true")
            program = folder / ("Utool.Tool.exe" if platform.startswith("win") else "Utool.Tool")
        except subprocess.CalledProcessError:
            print("The native build failed; it needs a C toolchain. Building a self-contained one.", flush=True)
            program = folder = publish(Path(scratch, "self-contained"), platform, "--self-contained")
        notices = sorted((folder / "licenses").iterdir())
        return make_wheel(program, platform, Path(wheel_directory), notices).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """Pack the files that git tracks, and return the archive's name."""
    name = f"{STEM}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for path in output_of("git", "ls-files", "-z").split("\0")[:-1]:
            archive.add(REPOSITORY / path, f"{STEM}/{path}")
        metadata = METADATA.encode()
        info = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        info.size = len(metadata)
        archive.addfile(info, io.BytesIO(metadata))
    return name


def publish(folder: Path, platform: str, kind: str) -> Path:
    """Build in `folder`, and return the folder of the result."""
    result = folder / "result"
    places = ["--artifacts-path", str(folder / "build"), "--output", str(result)]
    # A build server would outlive pip, and hold on to its output.
    command = ["dotnet", "publish", PROJECT, "--runtime", platform, kind, *places, "--disable-build-servers"]
    subprocess.run(command, cwd=REPOSITORY, check=True)
    return result


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=REPOSITORY, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
