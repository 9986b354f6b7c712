"""One reading."""
from __future__ import annotations

import json
from typing import TYPE_CHECKING

from . import _pydelphin
from ._errors import UtoolError
from ._listing import Block
from ._requests import given, option_text
from ._shared import with_child
from ._tree import Node, read_tree

if TYPE_CHECKING:
    from delphin.mrs import MRS


class Reading:
    """One way to resolve all scopes. `str` gives its formula, and a notebook shows its drawing.

    Readings of the same input are equal if they put the same parts into the same holes.
    """

    def __init__(self, formula: str, block: Block, index: int) -> None:
        self._formula = formula
        self._block = block
        self._index = index

    @property
    def mrs(self) -> MRS:
        """A new PyDelphin MRS in which each hole is replaced by the label that fills it, and no qeq is left.

        Raises:
            ImportError: PyDelphin is not installed.
            UtoolError: The input was no MRS or DMRS.
        """
        mrs = _pydelphin.decode(json.loads(self.convert("mrs-json")))
        mrs.identifier = self._block.usr.identifier
        return mrs

    @property
    def tree(self) -> Node:
        """The top node of a new tree.

        Raises:
            UtoolError: It is a solved form of a graph, in which some hole does not hold exactly one fragment.
            RecursionError: It is deeper than about half of `sys.getrecursionlimit()`.
        """
        return read_tree(json.loads(self.convert("json")))

    def convert(self, codec: str, /, **options: object) -> str:
        """The reading in an output codec, with that codec's options: `convert("tptp", role="conjecture")`.

        Raises:
            UtoolError: The codec or an option is unknown, or the codec cannot write this reading.
        """
        output = given({"output-codec": codec, "output-codec-options": option_text(options)})
        request = {"op": "convert", "index": self._index, **output}
        text: str = with_child(lambda child: self._block.ask(child, request))["text"]
        return text

    def __str__(self) -> str:
        return self._formula

    def __repr__(self) -> str:
        return f"<Reading {self._formula}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Reading):
            return NotImplemented
        if self._formula != other._formula or self._block.usr.source != other._block.usr.source:
            return False
        # Two readings have one formula where they only swap parts with the same label.
        return self.convert("plugging-oz") == other.convert("plugging-oz")

    def __hash__(self) -> int:
        return hash(self._formula)

    def _repr_svg_(self) -> str | None:
        try:
            return self.convert("domgraph-svg")
        except UtoolError:
            return None  # too large to draw, so the notebook shows the formula
