"""The HTML report of a town of 16,000 pipes against the check alone, and `--all` reports at two sizes."""

import sys
import tempfile
from pathlib import Path

from networks import street_grid, write_inp, write_project
from timing import NORMCHECK, cost_of, costs_of, report

#: As an auditor would check a bare network.
SETTINGS = {
    "mains-practice.min_pressure": "40 mca",
    "pipe.material": "ductile-iron",
    "pipe.class": "C40",
    "pipe.size": "150",
    "pipe.surge": "3 bar",
}


def html_over_check(network: Path, folder: Path) -> bool:
    command = [*NORMCHECK, "check", network]
    command += [word for name in ("mains-practice", "en-805", "en-545") for word in ("--rules", name)]
    command += [word for key, value in SETTINGS.items() for word in ("--set", f"{key}={value}")]
    alone, written = costs_of([command, [*command, "--report", folder / "town.html"]], runs=5)
    size = (folder / "town.html").stat().st_size / 1e6
    print(f"{network.name}: {alone.seconds:.2f} s alone, {written.seconds:.2f} s with {size:.1f} MB of HTML")
    return report("HTML report / the check alone", written.seconds / alone.seconds, at_most=2.5)


def growth(suffix: str, projects: list[Path], most_gigabytes: float) -> bool:
    small, large = (
        cost_of([*NORMCHECK, "check", project, "--all", "--report", project.with_name(f"all.{suffix}")])
        for project in projects
    )
    linear = report(f"{suffix} with --all, ten times the pipes", large.seconds / small.seconds, at_most=12)
    return report(f"{suffix} with --all, GB", large.megabytes / 1024, at_most=most_gigabytes) and linear


def main(networks: list[Path]) -> bool:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        networks = networks or [write_inp(street_grid(16_000), folder / "grid.inp", hours=24)]
        held = [html_over_check(network, folder) for network in networks]
        projects = [write_project(street_grid(pipes), folder / str(pipes)) for pipes in (500, 5000)]
        held += [growth("docx", projects, 1), growth("pdf", projects, 2)]
    return all(held)


if __name__ == "__main__":
    sys.exit(not main([Path(name) for name in sys.argv[1:]]))
