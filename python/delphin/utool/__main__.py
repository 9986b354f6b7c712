"""`python -m delphin.utool` runs the `utool` command."""
from __future__ import annotations

import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from typing import NoReturn

from ._executable import executable


def run(arguments: Sequence[str]) -> NoReturn:
    """Become `utool` with these arguments."""
    command = [executable(), *arguments]
    if sys.platform == "win32":
        # Windows has no exec. Ctrl-C reaches both processes, and it is the child's to answer.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        sys.exit(subprocess.call(command))
    else:
        os.execv(command[0], command)


def main() -> NoReturn:
    """The script `utool` of a wheel that holds a self-contained build."""
    run(sys.argv[1:])


if __name__ == "__main__":
    main()
