"""What utool has to say about an input: its faults, and its scopes."""
from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ._child import Json
from ._requests import Source, to_int
from ._shared import with_child
from ._usr import Usr


@dataclass
class Finding:
    """One fault. `str` gives its text.

    Attributes:
        kind: Such as `floating-label`.
        text: What is wrong, in words.
        nodes: The handles and variables that are involved.
        predicates: The predicates that are involved.
        line: Its place in the input's text, from 1, or None.
        column: Likewise.
        remedy: When it is mended: `always`, `on-request` (with `repair=True`), `not-needed` or `none`.
        repair: What mending it does, in words, or None.
    """

    kind: str
    text: str
    nodes: list[str]
    predicates: list[str] = field(default_factory=list)
    line: int | None = None
    column: int | None = None
    remedy: str = "none"
    repair: str | None = None

    def __str__(self) -> str:
        return self.text


@dataclass(repr=False)
class Explanation:
    """Why there is no reading, or else which scopes are fixed and which are open. It prints as `utool explain` does.

    Attributes:
        text: All of it, in words.
        count: The number of readings.
        scopers: For the handle of each part that takes scope, its description. In the order of the sentence.
        fixed: The pairs of handles in which the first outscopes the second in every reading.
        open: The pairs whose relation differs between readings.
        possible: Those directions of the open pairs that some reading has. `outscoping` takes them.
        indifferent: After `distinct`, the pairs whose order makes no difference to the meaning.
        problem: Why there is no reading, or None.
        cause: The fault of the MRS that this comes from, or None.
        conflict: With no reading, the constraints that cannot hold together.
    """

    text: str
    count: int
    scopers: dict[str, str]
    fixed: list[tuple[str, str]]
    open: list[tuple[str, str]]
    possible: list[tuple[str, str]]
    indifferent: list[tuple[str, str]]
    problem: str | None
    cause: str | None
    conflict: list[Finding]

    def __repr__(self) -> str:
        return self.text.rstrip("\n")


def check(
    source: Source,
    *,
    codec: str | None = None,
    codec_options: Mapping[str, object] | None = None,
    timeout: float | None = None,
) -> list[Finding]:
    """All that is wrong with an MRS, whether or not it has readings. The arguments are those of `solve`.

    Raises:
        UtoolError: The input cannot be parsed, or a limit was passed.
    """
    usr = Usr.of(source, codec, codec_options, timeout)
    reply = with_child(lambda child: usr.ask(child, {"op": "check"}))
    return [read_finding(finding, usr.has_places) for finding in reply["findings"]]


def read_finding(data: Json, has_places: bool) -> Finding:
    """A finding from its JSON."""
    finding = Finding(data["kind"], data["text"], data["nodes"], data.get("predicates", []))
    finding.remedy = data.get("remedy", "none")
    finding.repair = data.get("repair")
    if has_places:
        finding.line = data.get("line")
        finding.column = data.get("column")
    return finding


def read_explanation(reply: Json, has_places: bool) -> Explanation:
    """An explanation from the reply to `explain`."""
    data = reply["explanation"]

    def pairs(key: str) -> list[tuple[str, str]]:
        return [(first, second) for first, second in data.get(key, [])]

    return Explanation(
        text=reply["text"],
        count=to_int(data["count"]),
        scopers={scoper["node"]: scoper["text"] for scoper in data.get("scopers", [])},
        fixed=pairs("fixed"),
        open=pairs("open"),
        possible=pairs("possible"),
        indifferent=pairs("indifferent"),
        problem=data.get("problem"),
        cause=data.get("cause"),
        conflict=[read_finding(finding, has_places) for finding in data.get("conflict", [])],
    )
