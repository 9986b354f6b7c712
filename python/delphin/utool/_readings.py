"""All readings of one input."""
from __future__ import annotations

import operator
import random
from collections.abc import Iterator, Mapping
from typing import overload

from ._child import Json
from ._errors import UtoolError, with_keywords
from ._findings import Explanation, read_explanation
from ._listing import Listing
from ._reading import Reading
from ._requests import ERG_EQUIVALENCES, ERG_RULES, FilePath, Source, limit_keys, rule_file, to_digits, to_int
from ._shared import with_child
from ._usr import Usr


def solve(
    source: Source,
    *,
    repair: bool = False,
    timeout: float | None = None,
    sentence: str | None = None,
    codec: str | None = None,
    codec_options: Mapping[str, object] | None = None,
    general: bool = False,
    max_memory: int | None = None,
    max_input: int | None = None,
    max_fragments: int | None = None,
) -> Readings:
    """The readings of one sentence. They are worked out only as far as they are used.

    Args:
        source: PyDelphin's MRS or DMRS; text in any format; a file's `pathlib.Path` or its bytes; or `"ex:NAME"`
            for a bundled example.
        repair: Mend an MRS that has no reading as it stands. `Readings.warnings` says what was done.
        timeout: The seconds that this call may take, and so may each later one on these readings.
        sentence: The words, if the MRS lacks them. `explain` and the codec `scopes` use them.
        codec: The input codec, if the file's name or the text does not tell.
        codec_options: Its options, such as `{"normalisation": "nets"}`.
        general: Also solve graphs that are not weakly normal.
        max_memory: The most bytes for the chart, in place of 512 MB.
        max_input: The most bytes of input, in place of 64 MB.
        max_fragments: The most fragments in the graph, in place of 10,000.

    Raises:
        UtoolError: The input cannot be read, parsed or scoped, or a limit was passed.
    """
    options = {
        "repair": bool(repair),
        "sentence": sentence,
        "general": bool(general),
        **limit_keys(max_memory, max_input, max_fragments),
    }
    return Readings(Usr.of(source, codec, codec_options, timeout).with_options(options))


class Readings:
    """What `solve` returns: a lazy sequence, in an order that is the same on every run. A notebook draws its graph.

    It never changes, so threads can share it, and it can be pickled. Any use may raise a `UtoolError` for a limit.
    """

    def __init__(self, usr: Usr) -> None:
        with_child(usr.solve)
        self._usr = usr
        self._count: int | None = None

    @property
    def count(self) -> int:
        """Their exact number. `len` is the same, but Python refuses it beyond `sys.maxsize`."""
        if self._count is None:
            self._count = to_int(self._ask({"op": "count"})["count"])
        return self._count

    @property
    def warnings(self) -> list[str]:
        """The repairs that were made to the MRS, and a line for each rule file that names none of its predicates."""
        return list(self._usr.warnings)

    @property
    def hint(self) -> str | None:
        """If there is no reading, and `repair=True` would give one, says so."""
        hint = self._ask({"op": "solvable"}).get("hint")
        return None if hint is None else with_keywords(hint)

    def best(self, n: int = 1) -> list[Reading]:
        """The `n` readings that are closest to the order of the words, best first."""
        return list(self._list({"best": to_digits(n)}))

    def sample(self, n: int = 1, seed: int | None = None) -> list[Reading]:
        """`n` different readings, each equally likely, or all if there are fewer. A seed gives the same ones again."""
        if seed is None:
            # Drawn here, so that a new child can find these readings again.
            seed = random.SystemRandom().getrandbits(63)
        return list(self._list({"sample": to_digits(n), "seed": to_digits(seed)}))

    def distinct(self, equivalences: FilePath = ERG_EQUIVALENCES) -> Readings:
        """One reading for each class of equivalent ones, by the ERG's equivalence file or another."""
        return Readings(self._usr.with_options({"equivalences": rule_file(equivalences)}))

    def weakest(self, rules: FilePath = ERG_RULES) -> Readings:
        """The readings that no rule rewrites into another, by the ERG's rule file or another."""
        return Readings(self._usr.with_options({"filter": rule_file(rules)}))

    def outscoping(self, upper: str, lower: str) -> Readings:
        """The readings in which one handle stands above another. `distinct` and `weakest` then choose among these.

        Raises:
            UtoolError: There is no such handle.
        """
        pairs = [*self._usr.options.get("outscoping", []), [upper, lower]]
        return Readings(self._usr.with_options({"outscoping": pairs}))

    def explain(self) -> Explanation:
        """Why there is no reading, or else which scopes are fixed and which are open."""
        return read_explanation(self._ask({"op": "explain"}), self._usr.has_places)

    def __iter__(self) -> Iterator[Reading]:
        return self._list({})

    @overload
    def __getitem__(self, index: int) -> Reading:
        ...

    @overload
    def __getitem__(self, index: slice) -> list[Reading]:
        ...

    def __getitem__(self, index: int | slice) -> Reading | list[Reading]:
        """A reading by its number, found without walking there; or a list for a slice."""
        if isinstance(index, slice):
            return self._slice(index)
        number = operator.index(index)
        if number < 0:
            number += self.count
        if number >= 0:
            for reading in self._list({}, number, limit=1):
                return reading
        raise IndexError("there is no reading with this number")

    def __len__(self) -> int:
        return self.count

    def __bool__(self) -> bool:
        return bool(self._ask({"op": "solvable"})["solvable"])

    def __repr__(self) -> str:
        # A debugger calls this, so it must not start to count.
        return "<Readings>" if self._count is None else f"<Readings: {to_digits(self._count)}>"

    def _repr_svg_(self) -> str | None:
        try:
            return str(self._ask({"op": "convert", "output-codec": "domgraph-svg"})["text"])
        except UtoolError:
            return None  # too large to draw

    def _ask(self, request: Json) -> Json:
        return with_child(lambda child: self._usr.ask_readings(child, request))

    def _list(self, order: Json, start: int = 0, limit: int | None = None) -> Iterator[Reading]:
        for block, formulas in Listing(self._usr, order, start, limit).blocks():
            for index, formula in enumerate(formulas):
                yield Reading(formula, block, index)

    def _slice(self, part: slice) -> list[Reading]:
        # The first few need no count, which may take far longer.
        is_start = not part.start and part.step is None and part.stop is not None and part.stop >= 0
        numbers = range(part.stop) if is_start else range(self.count)[part]
        if numbers.step == 1:
            return list(self._list({}, numbers.start, limit=max(0, numbers.stop - numbers.start)))
        return [self[number] for number in numbers]
