"""Calculation memos for overhead AC lines.

The names in ``__all__`` are the whole public Python interface; every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from lineconf.version import VERSION as __version__

if TYPE_CHECKING:
    from lineconf.case.loading import load
    from lineconf.memo.writing import write_memo
    from lineconf.study.solving import solve
    from lineconf.text.errors import LineconfError

__all__ = ["LineconfError", "__version__", "load", "solve", "write_memo"]

# Imported on first use, so that a command pays only for the libraries it needs.
_HOMES = {
    "LineconfError": "lineconf.text.errors",
    "load": "lineconf.case.loading",
    "solve": "lineconf.study.solving",
    "write_memo": "lineconf.memo.writing",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'lineconf' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
