"""Runs a user's template in a process of its own, which is stopped if it takes too much time or memory."""

import json
import os
import pickle
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from normcheck.base.errors import InputError, Place, refuse
from normcheck.base.temporary import temporary_folder

Result = TypeVar("Result")

_LOOK_EVERY = 0.05
#: The process imports what this one does, whatever its working folder holds.
_START = f"import json, sys; sys.path[:] = json.loads(sys.argv[1]); from {__name__} import serve; serve()"


class Allowance(NamedTuple):
    #: Of the processor, so that a busy machine does not count against the template.
    seconds: float
    megabytes: float


def confined(work: Callable[[], Result], allowance: Allowance, place: Place) -> Result:
    """`work` and its result must be fit for pickle. Its temporary files go with it, however it ends."""
    with temporary_folder() as folder:
        request, answer = os.path.join(folder, "request"), os.path.join(folder, "answer")
        with open(request, "wb") as file:
            pickle.dump(work, file)
        command = [sys.executable, "-c", _START, json.dumps(sys.path), request, answer, str(os.getpid())]
        environment = os.environ | dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(folder))
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, env=environment)
        _watch(process, allowance, place)
        if process.returncode:
            raise refuse("the template stopped the typesetter", "la plantilla ha detenido la composición", place)
        with open(answer, "rb") as file:
            result, problems, fault = pickle.load(file)
    if problems:
        raise InputError(*problems)
    if fault:
        raise RuntimeError(fault)
    answered: Result = result
    return answered


def _watch(process: "subprocess.Popen[bytes]", allowance: Allowance, place: Place) -> None:
    import psutil

    family: list[psutil.Process] = []
    try:
        while process.poll() is None:
            with suppress(psutil.Error):
                # On Windows the Python of a virtual environment only starts the real one.
                first = psutil.Process(process.pid)
                family = [first, *(first.children() if os.name == "nt" else ())]
                seconds = sum(sum(each.cpu_times()[:2]) for each in family)
                _require_within(allowance, seconds, sum(each.memory_info().rss for each in family) / 1e6, place)
            with suppress(subprocess.TimeoutExpired):
                process.wait(_LOOK_EVERY)
    finally:
        for child in family[1:]:
            with suppress(psutil.Error):
                child.kill()
        process.kill()
        process.wait()


def _require_within(allowance: Allowance, seconds: float, megabytes: float, place: Place) -> None:
    if seconds > allowance.seconds:
        raise refuse(
            f"the template takes more than {allowance.seconds:.0f} s; look for a loop that does not end",
            f"la plantilla tarda más de {allowance.seconds:.0f} s; busque un bucle que no termine",
            place,
        )
    if megabytes > allowance.megabytes:
        raise refuse(
            f"the template takes more than {allowance.megabytes:.0f} MB of memory",
            f"la plantilla ocupa más de {allowance.megabytes:.0f} MB de memoria",
            place,
        )


def _end_with(watcher: int, folder: str) -> None:
    """If the command is killed outright, nothing else would stop a template that never ends."""
    import psutil

    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(watcher)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(_LOOK_EVERY)
    shutil.rmtree(folder, ignore_errors=True)
    os._exit(1)


def serve() -> None:
    """The other process: it answers with the result, the problems of a bad input, or a fault of ours."""
    request, answer, watcher = sys.argv[2:]
    threading.Thread(target=_end_with, args=(int(watcher), os.path.dirname(request)), daemon=True).start()
    outcome: tuple[Any, Any, str]
    try:
        with open(request, "rb") as file:
            outcome = pickle.load(file)(), (), ""
    except InputError as error:
        outcome = None, error.problems, ""
    except Exception as error:
        outcome = None, (), f"{type(error).__name__}: {error}"
    with open(answer, "wb") as file:
        pickle.dump(outcome, file)
