"""What is made from the program's own files alone, such as a compiled template.

It is kept beside Python's bytecode, and trusted as that is. It never goes in an output folder,
which may come from someone else.
"""

import marshal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

from hydromemo.core.cache import digest, write_whole
from hydromemo.core.paths import PACKAGE

T = TypeVar("T")
STORE = PACKAGE / "__pycache__" / "precompiled"


def precompiled(make: Callable[[], T], *sources: str | bytes) -> T:
    """Return what `make` gives, which is code or plain data and depends on `sources` alone."""
    path = STORE / digest(sys.version, *sources)
    with suppress(OSError, ValueError, EOFError, TypeError):  # it is missing or damaged
        return cast(T, marshal.loads(path.read_bytes()))
    made: Any = make()
    with suppress(OSError):  # the program is installed where its user cannot write
        write_whole(path, marshal.dumps(made))
    return cast(T, made)
