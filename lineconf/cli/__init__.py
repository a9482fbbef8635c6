"""The commands. They are thin, and import heavy libraries only when they are used."""

import io
import os
import sys


def main() -> None:
    # Our matrices are small and cases run in processes of their own, so a pool of threads only costs its start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # redirected on Windows, it would be in a code page without Ω
            stream.reconfigure(encoding="utf-8", errors="replace")
    from lineconf.cli.commands import app

    app(prog_name="lineconf")
