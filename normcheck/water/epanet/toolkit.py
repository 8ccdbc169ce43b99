"""A thin, safe handle on the EPANET toolkit."""

import ctypes
import enum
import locale
import os
import tempfile
import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np

from normcheck.plugins import Text
from normcheck.plugins.arrays import Floats
from normcheck.plugins.errors import InputError, Place, Problem
from normcheck.water.epanet.refusals import refusals
from normcheck.water.epanet.source import Source

try:
    import epanet
except ImportError:
    epanet = None

_NOT_INSTALLED = Text(
    "EPANET files need the package epanet-plus, which is not built for this system; "
    'install a C compiler and run: pip install "normcheck[epanet]"',
    "los archivos de EPANET necesitan el paquete epanet-plus, que no se distribuye compilado para este sistema; "
    'instale un compilador de C y ejecute: pip install "normcheck[epanet]"',
)

# The numbers below are those of epanet2_enums.h. Codes up to 100 are warnings.
FIRST_ERROR = 101
_NO_JUNCTIONS = 223


class Node(enum.IntEnum):
    ELEVATION, FIRST_DEMAND, PATTERN, TANK_LEVEL, DEMAND, HEAD, QUALITY = 0, 1, 2, 8, 9, 10, 12
    MIN_LEVEL, MAX_LEVEL, CAN_OVERFLOW, DEFICIT, FULL_DEMAND = 20, 21, 26, 27, 32


class Link(enum.IntEnum):
    DIAMETER, LENGTH, ROUGHNESS, MINOR_LOSS, INITIAL_STATUS, INITIAL_SETTING = range(6)
    FLOW, STATUS, SETTING, PATTERN, STATE = 8, 11, 12, 15, 16


class State(enum.IntEnum):
    """Of a link. A pump stalls against too much head, and overruns past the greatest flow of its curve."""

    STALLED, SHUT_BY_TANK, CLOSED, OPEN, ACTIVE, OVERRUN, SHORT_OF_FLOW, SHORT_OF_PRESSURE = range(8)


class Option(enum.IntEnum):
    TRIALS, ACCURACY, DEMAND_MULTIPLIER, FRICTION, SPECIFIC_GRAVITY, VISCOSITY = 0, 1, 4, 7, 12, 13
    DEFAULT_PATTERN, PRESSURE_UNITS = 23, 25


class Time(enum.IntEnum):
    DURATION, PATTERN_STEP, PATTERN_START = 0, 3, 4


class Count(enum.IntEnum):
    NODES, TANKS, LINKS, CONTROLS = 0, 1, 2, 5


class EngineError(Exception):
    def __init__(self, code: int) -> None:
        super().__init__(epanet.EN_geterror(code)[1])


class Toolkit:
    """Indices count from 1, as in the toolkit."""

    def __init__(self) -> None:
        # Creating a project switches the process to the system's decimal mark.
        numeric = locale.setlocale(locale.LC_NUMERIC)
        self.handle: int = epanet.EN_createproject()[1]
        locale.setlocale(locale.LC_NUMERIC, numeric)
        self._library = ctypes.CDLL(epanet.__file__)
        self.close = weakref.finalize(self, _release, self.handle)
        #: Whether it still holds the file as it was read, and whether it has been run.
        self.is_as_read, self.has_run = True, False

    def call(self, name: str, *args: Any) -> Any:
        code, *results = self.attempt(name, *args)
        if code >= FIRST_ERROR:
            raise EngineError(code)
        return results[0] if len(results) == 1 else results

    def attempt(self, name: str, *args: Any) -> tuple[Any, ...]:
        """The code, then the results."""
        self.is_as_read &= not name.startswith(("set", "add", "delete"))
        self.has_run |= name == "initH"
        answer: tuple[Any, ...] = getattr(epanet, f"EN_{name}")(self.handle, *args)
        return answer

    def each(self, name: str, count: Count) -> list[Sequence[Any]]:
        """A getter's results for every node or link, one sequence for each result."""
        indices = range(1, self.call("getcount", count) + 1)
        codes, *results = zip(*map(getattr(epanet, f"EN_{name}"), repeat(self.handle), indices), strict=True)
        if max(codes) >= FIRST_ERROR:
            raise EngineError(max(codes))
        return list(results)

    def count_for(self, what: Node | Link) -> int:
        return int(self.call("getcount", Count.NODES if isinstance(what, Node) else Count.LINKS))

    def values(self, what: Node | Link) -> Floats:
        """One property of every node or link, in the file's units."""
        self.reader(what, values := np.zeros(self.count_for(what)))()
        return values

    def reader(self, what: Node | Link, values: Floats) -> Callable[[], None]:
        """It fills the array, which must be contiguous and of the size that `count_for` gives."""
        name = "getnodevalues" if isinstance(what, Node) else "getlinkvalues"
        function = getattr(self._library, f"EN_{name}", None)
        arguments = ctypes.c_void_p(self.handle), int(what), ctypes.c_void_p(values.ctypes.data)

        def read() -> None:
            # The binding's own array getter never frees its buffer, and its list getter is slow.
            if function is None:
                values[:] = self.call(name, what)
            elif code := function(*arguments):
                raise EngineError(code)

        return read

    def of_links(self, what: Link, indices: list[int]) -> list[float]:
        """One property of a few links that are known to exist."""
        answers = map(epanet.EN_getlinkvalue, repeat(self.handle), indices, repeat(int(what)))
        return [value for _, value in answers]

    def factors(self, pattern: float) -> Floats:
        """Those of a pattern, by its index. Zero stands for none."""
        if not (index := int(pattern)):
            return np.ones(1)
        periods = range(1, self.call("getpatternlen", index) + 1)
        return np.array([self.call("getpatternvalue", index, period) for period in periods])

    def iterations(self) -> int:
        """Of the last solution; 0 where the library's symbols are hidden, as the binding's getter is unsafe."""
        count = ctypes.c_double()
        if function := getattr(self._library, "EN_getstatistic", None):
            function(ctypes.c_void_p(self.handle), 0, ctypes.byref(count))
        return int(count.value)


def _release(handle: int) -> None:
    epanet.EN_closeH(handle)
    epanet.EN_close(handle)
    epanet.EN_deleteproject(handle)


#: Opening a large file takes as long as several steps of its run, so one that nothing changed serves again.
_IDLE: weakref.WeakKeyDictionary[Source, Toolkit] = weakref.WeakKeyDictionary()


@contextmanager
def _scratch_folder() -> Iterator[Path]:
    """A temporary folder, by a name that the toolkit can open: on Windows it misreads any that is not ASCII."""
    with tempfile.TemporaryDirectory() as folder:
        if folder.isascii():
            yield Path(folder)
        else:
            with chdir(folder):
                yield Path()


def _start(text: str, report: str) -> tuple[Toolkit, int]:
    toolkit = Toolkit()
    (code,) = toolkit.attempt("openfrombuffer", text, "", report, "")
    if code == _NO_JUNCTIONS:
        # A main between two reservoirs is accepted only from a file.
        toolkit.close()
        with _scratch_folder() as folder:
            (path := folder / "network.inp").write_text(text, "ascii")
            toolkit = Toolkit()
            (code,) = toolkit.attempt("open", str(path), os.devnull, "")
    if code < FIRST_ERROR:
        (code,) = toolkit.attempt("openH")
    return toolkit, code


@contextmanager
def opened(source: Source, *, whole_patterns: bool = False) -> Iterator[Toolkit]:
    """The network, ready for a hydraulic run."""
    if epanet is None:
        raise InputError(Problem(_NOT_INSTALLED, Place(source.name)))
    usual_text = not (whole_patterns and source.long_patterns)
    toolkit = _IDLE.pop(source, None) if usual_text else None
    if toolkit is None:
        toolkit, code = _start(source.text(whole_patterns=whole_patterns), os.devnull)
        if code >= FIRST_ERROR:
            toolkit.close()
            raise InputError(*refusals(source, _report_on(source), str(EngineError(code))))
    elif toolkit.has_run:
        # Otherwise the next run would start from the last one's flows.
        toolkit.call("closeH")
        toolkit.call("openH")
        toolkit.has_run = False
    yield toolkit
    if usual_text and toolkit.is_as_read:
        _IDLE[source] = toolkit
    else:
        toolkit.close()


def _report_on(source: Source) -> str:
    """The toolkit says why it refuses a file only in its report."""
    with _scratch_folder() as folder:
        path = folder / "report.txt"
        _start(source.text(whole_patterns=True), str(path))[0].close()
        return path.read_text("ascii", "replace") if path.exists() else ""
