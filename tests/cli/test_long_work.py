"""Progress and Ctrl-C, on a real process whose writer stalls half-way through a report."""

import os
import signal
import subprocess
import sys
import time

import pytest

from tests.auditing.cases import cables
from tests.support import ROOT, write

pty = pytest.importorskip("pty")

STALLING = """
    import os, signal, time

    def stall(scratch, path, replace=os.replace):
        # Only a report: a first run writes its cache in the same way.
        if os.path.basename(os.path.dirname(path)) != "out":
            return replace(scratch, path)
        open(f"{path}.stalled", "w").close()
        # In short naps: Python can miss a signal that arrives just as a sleep begins.
        for _ in range(12000):
            time.sleep(0.05)

    os.replace = stall
    if __name__ == "__main__":
        from normcheck.cli import main
        # The tests may be running under nohup.
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        main()
"""


def start(folder, count, stderr):
    projects = [cables(folder, "current: 1 A", name=f"p{number}.yaml") for number in range(count)]
    script = write(folder, {"stalling.py": STALLING})
    command = [sys.executable, "-B", script, "check", *projects, "--jobs", "2", "--report", folder / "out/r.json"]
    environment = os.environ | {"PYTHONPATH": str(ROOT), "TERM": "xterm"}
    process = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=stderr, process_group=0)
    while len(list(folder.glob("out/*.stalled"))) < min(count, 2) and process.poll() is None:
        time.sleep(0.05)
    return process


@pytest.mark.parametrize(("count", "how"), [(1, "SIGINT"), (5, "SIGINT"), (1, "SIGHUP")])
def test_ctrl_c_stops_everything_in_one_line_and_leaves_no_half_written_file(tmp_path, count, how):
    process = start(tmp_path, count, subprocess.PIPE)
    os.killpg(process.pid, getattr(signal, how))
    out, err = process.communicate(timeout=120)
    assert (process.returncode, out, err.strip()) == (130, b"", b"Interrupted.")
    assert {path.suffix for path in (tmp_path / "out").iterdir()} == {".stalled"}


@pytest.mark.parametrize(("count", "shown"), [(1, b"Writing"), (3, b"0/3")])
def test_a_terminal_shows_progress(tmp_path, count, shown):
    screen, terminal = pty.openpty()
    process = start(tmp_path, count, terminal)
    os.close(terminal)
    try:
        seen = b""
        while shown not in seen:
            seen += os.read(screen, 4096)
            assert len(seen) < 100_000
    finally:
        process.terminate()
        process.communicate(timeout=120)
        os.close(screen)
    assert process.returncode == 130
