"""The scope readings of MRSs, Hole Semantics formulas and dominance graphs.

>>> from delphin import utool
>>> readings = utool.solve("ex:every-dog.mrs")
>>> readings.count
2
>>> print(readings.best(1)[0])
_every_q(x3, _dog_n_1(x3), _a_q(x8, _cat_n_1(x8), _chase_v_1(e2, x3, x8)))

The work is done by one child process, `utool pipe`, which starts with the first call and ends with this process.
"""
from ._batch import Row, batch
from ._errors import UtoolError
from ._executable import executable
from ._findings import Explanation, Finding, check
from ._reading import Reading
from ._readings import Readings, solve
from ._tree import Node, Predication

__all__ = [
    "Explanation",
    "Finding",
    "Node",
    "Predication",
    "Reading",
    "Readings",
    "Row",
    "UtoolError",
    "batch",
    "check",
    "executable",
    "solve",
]
