"""Whole commands from a cold start, each as a ratio to its peer in the same run."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from lineconf.catalogue.conductors import family

GROSS = Path(__file__).resolve().parent.parent / "cases" / "gross-500kv.yaml"
LINECONF, WEASYPRINT = (str(Path(sys.executable).with_name(name)) for name in ("lineconf", "weasyprint"))
ROUNDS = 5

Command = list[str | Path]


def measure(command: Command) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of its largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, usage.ru_maxrss / 1e3


def ratio(title: str, ours: Command, peer: Command) -> None:
    rounds = [(measure(ours)[0], measure(peer)[0]) for _ in range(ROUNDS + 1)][1:]  # the first fills the disk's cache
    one, other = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"{title}: {one:.2f} s against {other:.2f} s, {one / other:.2f} times")


def ten_thousand_alternatives(folder: Path) -> Path:
    conductors = [entry.name for entry in family("ACSR")[26:76]]
    spacings, lengths = [f"{35 + 2 * n} cm" for n in range(10)], [f"{200 + 25 * n} km" for n in range(5)]
    alternatives = {"conductor": conductors, "bundle": [2, 3, 4, 6], "spacing": spacings, "length": lengths}
    path = folder / "alternatives.yaml"
    path.write_text(
        GROSS.read_text().replace("carson-simplified", "carson").replace("equivalent", "exact")
        + f"alternatives: {alternatives}\n"
    )
    return path


def growth(folder: Path, *arguments: str | Path) -> None:
    measured = []
    for count in (20, 200):
        cases = folder / f"cases-{count}"
        cases.mkdir(exist_ok=True)
        for n in range(count):
            shutil.copy(GROSS, cases / f"line-{n}.yaml")
        measured.append(measure([LINECONF, arguments[0], cases, *arguments[1:]]))
    (few, few_mb), (many, many_mb) = measured
    print(f"{arguments[0]} on 200 cases against 20: {many:.1f} s against {few:.1f} s, {many / few:.1f} times;", end=" ")
    print(f"{many_mb:.0f} MB against {few_mb:.0f} MB")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        ratio(
            "check against its imports", [LINECONF, "check", GROSS], [sys.executable, "-c", "import numpy, pint, yaml"]
        )
        measure([LINECONF, "run", GROSS, "-o", folder, "--format", "html"])
        alone: Command = [WEASYPRINT, folder / "gross-500kv.memo.html", folder / "alone.pdf"]
        ratio("run against weasyprint alone", [LINECONF, "run", GROSS, "-o", folder], alone)
        compare: Command = [LINECONF, "compare", ten_thousand_alternatives(folder), "-o", folder]
        ratio("compare of 10,000 against check", compare, [LINECONF, "check", GROSS])
        if "--folders" in sys.argv:
            growth(folder, "check")
            growth(folder, "run", "-o", folder / "memos")


if __name__ == "__main__":
    main()
