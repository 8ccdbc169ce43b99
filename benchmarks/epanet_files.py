"""A whole `check` of an EPANET file, beside WNTR loading and simulating it.

Give the files to try; with none, grids of 4,000 and 16,000 pipes are run over 48 hours.
"""

import sys
import tempfile
from pathlib import Path

from networks import street_grid, write_inp
from timing import NORMCHECK, costs_of, report

WNTR = (
    "import sys, wntr; wntr.sim.EpanetSimulator(wntr.network.WaterNetworkModel(sys.argv[1])).run_sim(sys.argv[2])"
)


def main(paths: list[Path]) -> bool:
    held = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for path in paths or [
            write_inp(street_grid(n), folder / f"grid-{n}.inp", hours=48) for n in (4000, 16000)
        ]:
            rules = ("--rules", "mains-practice", "--set", "mains-practice.min_pressure=20 mca")
            baseline = [sys.executable, "-W", "ignore", "-c", WNTR, path, folder / "wntr"]
            ours, theirs = costs_of([[*NORMCHECK, "check", path, *rules], baseline], runs=5)
            print(f"{path.name}: normcheck {ours.seconds:.2f} s, WNTR {theirs.seconds:.2f} s")
            print(f"by the clock: {ours.seconds_waited:.2f} s and {theirs.seconds_waited:.2f} s")
            held.append(report("WNTR / normcheck", theirs.seconds / ours.seconds, at_least=4))
    return all(held)


if __name__ == "__main__":
    sys.exit(not main([Path(argument) for argument in sys.argv[1:]]))
