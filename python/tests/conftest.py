import os
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parents[2]

# The portable build that `dotnet test` leaves, unless UTOOL names another. Processes that tests start inherit both.
os.environ.setdefault("UTOOL", str(REPOSITORY / "artifacts/build/bin/Utool.Tool/release/Utool.Tool"))
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(REPOSITORY / "python"), os.environ.get("PYTHONPATH")]))


@pytest.fixture
def stall(tmp_path):
    from support import Stall

    return Stall(tmp_path / "endless.xml")
