"""PyDelphin's objects in and out. It is optional and slow to import, so it is imported only where it is needed."""
from __future__ import annotations

import functools
import importlib.util
import json
import sys
from typing import TYPE_CHECKING, Any

from ._child import Json

if TYPE_CHECKING:
    from delphin.mrs import MRS


def is_instance(value: object, module: str, name: str) -> bool:
    """Whether it is of that class. If the module has not been imported, it cannot be."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_structure(value: object) -> bool:
    """Whether it is an MRS or a DMRS."""
    return is_instance(value, "delphin.mrs", "MRS") or is_instance(value, "delphin.dmrs", "DMRS")


def encode(structure: Any) -> str:
    """An MRS or a DMRS as JSON."""
    if is_instance(structure, "delphin.mrs", "MRS"):
        from delphin.codecs.mrsjson import to_dict
    else:
        from delphin.codecs.dmrsjson import to_dict
    data = to_dict(structure)
    # PyDelphin reads these keys of an MRS, but does not write them.
    if structure.surface is not None:
        data["surface"] = structure.surface
    if structure.cfrom >= 0:
        data["lnk"] = {"from": structure.cfrom, "to": structure.cto}
    return json.dumps(data)


def decode(data: Json) -> MRS:
    """The MRS that MRS-JSON stands for."""
    try:
        from delphin.codecs.mrsjson import from_dict
    except ImportError:
        raise ImportError("this needs PyDelphin (pip install pydelphin); convert('mrs-simple') does not") from None
    return from_dict(data)


@functools.cache
def is_installed() -> bool:
    """Whether PyDelphin can be imported."""
    return importlib.util.find_spec("delphin.mrs") is not None
