"""The processes behind `--jobs`. On Ctrl-C they stop at once, in silence, and leave no scratch file."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, Literal, NoReturn


class _Stopped(KeyboardInterrupt):
    """The readers that take any other exception for a damaged file let this one through."""


def _stop(*_: object) -> NoReturn:
    raise _Stopped


def _stoppable(function: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
    """Unwinds the job before the process ends, so that its writers clean up."""
    try:
        signal.signal(signal.SIGTERM, _stop)
        try:
            return function(*args, **kwargs)
        finally:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
    except _Stopped:
        os._exit(1)


def _start_worker() -> None:
    """A worker whose command was killed would otherwise wait for a job for ever."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        # The command hears that the terminal has closed, and stops its workers in good order.
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


class Workers(ProcessPoolExecutor):
    def __init__(self, count: int) -> None:
        # The progress display runs in a thread, which a forked process must not inherit.
        super().__init__(count, multiprocessing.get_context("spawn"), _start_worker)
        self._strangers = set(multiprocessing.active_children())

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        # A process that starts here inherits the setting, and so is deaf to Ctrl-C even while it imports.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            return super().submit(_stoppable, function, *args, **kwargs)
        finally:
            signal.signal(signal.SIGINT, handler)

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> Literal[False]:
        for process in set(multiprocessing.active_children()) - self._strangers if kind else ():
            process.terminate()
        self.shutdown()
        return False
