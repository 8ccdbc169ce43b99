"""What the benchmarks share: processor time, and a line for each ratio against its target."""

import compileall
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import normcheck

NORMCHECK = (sys.executable, "-m", "normcheck")


def best_of(runs: int, work: Callable[[], object]) -> float:
    """Seconds. The least of several runs is the one that the rest of the machine disturbed least."""
    times = []
    for _ in range(runs):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    seconds_waited: float


@cache
def _compile_as_pip_does() -> None:
    """A checkout that may not write its bytecode would be timed compiling itself, and no baseline is."""
    compileall.compile_dir(Path(normcheck.__file__).parent, quiet=1)


def cost_of(command: Sequence[object], runs: int = 1) -> Cost:
    """Of a whole command, start-up included. Peak memory is read as Linux reports it."""
    _compile_as_pip_does()
    # A verdict other than "complies" is no fault of normcheck; for any other program, only 0 will do.
    statuses = (0, 1, 3) if tuple(command[:3]) == NORMCHECK else (0,)
    costs = []
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            sys.exit(f"{command} ended with status {process.returncode}")
        costs.append(Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, time.perf_counter() - start))
    return min(costs, key=lambda cost: cost.seconds)


def costs_of(commands: Sequence[Sequence[object]], runs: int) -> list[Cost]:
    """The commands take turns, so that a busy spell of the machine weighs on them all."""
    rounds = [[cost_of(command) for command in commands] for _ in range(runs)]
    return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds, strict=True)]


def report(label: str, figure: float, *, at_most: float | None = None, at_least: float | None = None) -> bool:
    held = figure <= at_most if at_most is not None else figure >= (at_least or 0)
    target = f"at most {at_most:g}" if at_most is not None else f"at least {at_least:g}"
    print(f"{label}: {figure:.3g} ({target}){'' if held else '  MISSED'}")
    return held
