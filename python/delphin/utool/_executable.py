"""Finds the utool executable."""
from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

NAME = "utool.exe" if sys.platform == "win32" else "utool"


def executable() -> str:
    """The path of `utool`: the environment variable UTOOL, else the one installed with this package, else the PATH's.

    Raises:
        FileNotFoundError: There is none.
    """
    chosen = os.environ.get("UTOOL")
    found = shutil.which(chosen) if chosen else _installed() or shutil.which(NAME)
    if found is None:
        raise FileNotFoundError(f"cannot find {chosen or NAME}: install the wheel, or set UTOOL to the executable")
    return os.path.abspath(found)


def _installed() -> str | None:
    # A self-contained build lies in the package. A native one is a script to pip, and in every layout (a virtual
    # environment, --user, --prefix, --target) the scripts are in or a little above site-packages.
    package = Path(__file__).absolute().parent
    for folder in [package, *list(package.parents)[1:5]]:
        for candidate in (folder / "bin" / NAME, folder / "Scripts" / NAME):
            if candidate.is_file():
                return str(candidate)
    return None
