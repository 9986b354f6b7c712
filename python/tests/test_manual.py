import doctest
import json
import os
import shutil

import manual
import pytest
from support import BROKEN, EXAMPLES, REPOSITORY, quantifiers

from delphin import utool


def test_the_samples_print_what_the_manual_shows(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    assert sum(manual.run(page)[1] for page in manual.PAGES) > 5


def test_the_sample_in_the_docstring():
    assert doctest.testmod(utool) == (0, 4)


def test_the_dask_recipe_gives_the_rows_of_a_single_run(tmp_path):
    if "CI" not in os.environ:
        pytest.importorskip("distributed")
    import psutil
    from distributed import Client, Nanny, Scheduler, SpecCluster

    recipe = {}
    [code] = [code for _, code, _ in manual.blocks(REPOSITORY / "docs" / "python.md") if "dask" in code]
    exec(code, recipe)
    items = [{"id": f"s{i}", "mrs": BROKEN if i % 50 == 7 else quantifiers(1 + i % 6)} for i in range(400)]
    (tmp_path / "corpus.jsonl").write_text("".join(json.dumps(item) + "\n" for item in items))
    rows = utool.batch((item["mrs"] for item in items), best=1)
    expected = [{**row, "id": item["id"]} for item, row in zip(items, rows)]

    # Without a dashboard each process still serves its health, by default on all interfaces.
    loopback = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    scheduler = {"cls": Scheduler, "options": {**loopback, "port": 0}}
    worker = {"cls": Nanny, "options": {**loopback, "nthreads": 1, "local_directory": str(tmp_path)}}
    with SpecCluster(scheduler=scheduler, workers={"a": worker, "b": worker}) as cluster, Client(cluster):
        processes = [psutil.Process(), *psutil.Process().children()]
        assert {socket.laddr.ip for process in processes for socket in process.connections()} == {"127.0.0.1"}
        bag = recipe["solve_corpus"](str(tmp_path / "*.jsonl"), blocksize="50kB")
        assert bag.npartitions > 2
        assert bag.compute() == expected
