"""Files are read within a limit, and written whole or not at all."""

import os
import shutil
import stat
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from lineconf.text.errors import refusal


def read_limited(path: Path, most_bytes: int) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise refusal("file.not_a_file", path)
        with path.open("rb") as file:
            content = file.read(most_bytes + 1)
    except FileNotFoundError:
        raise refusal("file.missing", path) from None
    except (OSError, ValueError) as error:
        raise refusal("file.unreadable", path, reason=getattr(error, "strerror", None) or str(error)) from None
    if len(content) > most_bytes:
        raise refusal("file.too_large", path, megabytes=most_bytes / 1e6)
    return content


def write_atomically(contents: Mapping[Path, bytes]) -> None:
    """Every file is staged, and every target found free, before the first one is replaced."""
    staged: dict[Path, Path] = {}
    path = Path()
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _require_unlocked(path)
            staged[path] = path.with_name(f".lineconf-{os.getpid()}-{len(staged)}.part")
            with staged[path].open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if path.exists():
                shutil.copymode(path, staged[path])
        for path, part in staged.items():
            part.replace(path)
    except OSError as error:
        key = "file.locked" if isinstance(error, PermissionError) and path.exists() else "file.unwritable"
        raise refusal(key, path, reason=error.strerror or str(error)) from None
    finally:
        for part in staged.values():
            with suppress(OSError):
                part.unlink()


def _require_unlocked(path: Path) -> None:
    """Windows refuses to open for writing a file that Excel or a PDF viewer holds."""
    if path.exists():
        path.open("r+b").close()
