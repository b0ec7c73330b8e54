"""Wall time and peak memory of whole processes."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import NamedTemporaryFile


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mb: float

    def __add__(self, later: "Cost") -> "Cost":
        return Cost(self.seconds + later.seconds, max(self.peak_mb, later.peak_mb))


def measure(*command: object, output: Path = Path(os.devnull), times: int = 1) -> Cost:
    """The median run. A command that fails stops the benchmark."""
    costs = []
    for _ in range(times):
        with NamedTemporaryFile("r") as figures, output.open("wb") as stdout:
            # A child's peak starts at its parent's size, so a small process stands in between.
            words = [sys.executable, "-S", __file__, figures.name, *map(str, command)]
            done = subprocess.run(words, stdout=stdout, stderr=subprocess.PIPE, text=True)
            if done.returncode:
                sys.exit(f"{' '.join(words[4:])} ended with {done.returncode}:\n{done.stderr}")
            costs.append(Cost(*map(float, figures.read().split())))
    return sorted(costs, key=lambda cost: cost.seconds)[times // 2]


def _run_and_record(figures: str, *command: str) -> int:
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
    peak_mb = usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
    Path(figures).write_text(f"{time.perf_counter() - start} {peak_mb}")
    return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(_run_and_record(*sys.argv[1:]))
