"""The scope readings of MRSs, Hole Semantics formulas and dominance graphs."""
from ._executable import executable

__all__ = ["executable"]
