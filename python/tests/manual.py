"""Runs the Python samples of the README and the manual, with whichever package this Python finds.

A `pycon` block is a doctest, and a `python` block must run. The blocks of a page share their variables.
"""
import doctest
import importlib.util
import re
import sys
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]
PAGES = [REPOSITORY / "README.md", *sorted((REPOSITORY / "docs").glob("*.md"))]

# A block with one of these words is skipped if its module is missing.
NEEDS = {"delphin.codecs": "delphin.mrs", "dask": "dask", "spark": "pyspark"}


def blocks(page):
    """The language, text and line of each sample."""
    text = page.read_text(encoding="utf-8")
    for match in re.finditer(r"^```(python|pycon)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        yield match[1], match[2], text.count("\n", 0, match.start(2))


def run(page):
    """Returns the page's variables, and how many samples ran. Raises an error if one fails."""
    variables = {"__name__": "__main__"}
    ran = 0
    for language, code, line in blocks(page):
        missing = [module for word, module in NEEDS.items() if word in code and not importlib.util.find_spec(module)]
        if missing:
            print(f"Skipped {page.name}:{line}, which needs {missing[0]}")
            continue
        ran += 1
        if language == "python":
            exec(compile("\n" * line + code, page, "exec"), variables)
            continue
        # The manual's … is doctest's ...
        session = doctest.DocTestParser().get_doctest(code.replace("…", "..."), variables, page.name, str(page), line)
        failed, _ = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session, clear_globs=False)
        assert not failed, f"{page.name}:{line}"
        variables = session.globs
    return variables, ran


if __name__ == "__main__":
    total = sum(run(page)[1] for page in PAGES)
    print(f"{total} samples work")
    sys.exit(0 if total else 1)
