"""A reading as a tree."""
from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _pydelphin
from ._child import Json

if TYPE_CHECKING:
    from delphin.mrs import EP


@dataclass
class Predication:
    """What stands for PyDelphin's EP where that is not installed, with the same names.

    Attributes:
        predicate: Such as `_dog_n_1`.
        label: Its handle.
        args: By role.
        cfrom: Where its words start in the sentence, or -1.
        cto: Where they end, or -1.
    """

    predicate: str
    label: str
    args: dict[str, str]
    cfrom: int = -1
    cto: int = -1

    @property
    def carg(self) -> str | None:
        """The constant argument, such as a name."""
        return self.args.get("CARG")


@dataclass
class Node:
    """A node of a reading.

    Attributes:
        handle: The label of its predications, or a graph's name for the node.
        label: Its predicates, joined by `&`, or its label in a graph.
        predications: PyDelphin's EPs, or else `Predication`s. Empty unless the input was an MRS or a DMRS.
        arguments: The handles of its scopal arguments. A quantifier has RSTR and BODY.
        children: The nodes that fill those.
    """

    handle: str
    label: str
    predications: list[EP | Predication]
    arguments: list[str]
    children: list[Node]

    def walk(self) -> Iterator[Node]:
        """This node and all below it, each before its children."""
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += reversed(node.children)


def read_tree(data: Json) -> Node:
    """The tree that the codec `json` wrote."""
    predications = _read_predications(data.get("predications", []))
    children = [read_tree(child) for child in data["children"]]
    return Node(data["handle"], data["label"], predications, data["arguments"], children)


def _read_predications(relations: list[Json]) -> list[EP | Predication]:
    if _pydelphin.is_installed():
        return list(_pydelphin.decode({"top": None, "relations": relations}).rels)
    return [_read_predication(relation) for relation in relations]


def _read_predication(relation: Json) -> Predication:
    span = relation.get("lnk", {"from": -1, "to": -1})
    return Predication(relation["predicate"], relation["label"], relation["arguments"], span["from"], span["to"])
