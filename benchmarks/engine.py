"""Rule evaluation alone: 100,000 pipes against 20 conditional limits, up to the list of failures.

Every contender starts from data already in its own form and ends with the failing rows of each limit.
"""

import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from timing import best_of, report

from normcheck.engine.case import Options, open_case
from normcheck.engine.findings import Outcome
from normcheck.engine.judging import assess
from normcheck.readers.project.opening import open_project

PIPES = 100_000
MATERIALS = ("copper", "pe-x", "pvc-o", "pe100", "ductile-iron")
UNITS = {"velocity": "m/s", "pressure": "bar", "cover": "m", "wall": "mm"}
#: Material, field and greatest value. About one pipe in fifty fails each limit that applies to it.
LIMITS = [(material, name, round(9.7 + 0.05 * n, 2)) for n, material in enumerate(MATERIALS) for name in UNITS]

Columns = dict[str, np.ndarray]
Contender = Callable[[], list[list[int]]]


def make_columns() -> Columns:
    random = np.random.default_rng(1)
    numbers = {name: random.uniform(0, 10, PIPES).round(3) + 0.0005 for name in UNITS}
    return {"material": random.integers(len(MATERIALS), size=PIPES), **numbers}


def with_numpy(columns: Columns) -> Contender:
    def run() -> list[list[int]]:
        return [
            np.flatnonzero((columns["material"] == MATERIALS.index(material)) & (columns[name] > limit)).tolist()
            for material, name, limit in LIMITS
        ]

    return run


def with_normcheck(columns: Columns, folder: Path) -> Contender:
    rules = [
        {"id": f"r{n}", "title": "Limit", "for": "reach", "when": f'material == "{material}"'}
        | {"require": f"{name} <= {limit} {UNITS[name]}"}
        for n, (material, name, limit) in enumerate(LIMITS)
    ]
    kinds = {"reach": {"plural": "reaches", "fields": {"material": {"choices": MATERIALS}, **UNITS}}}
    rule_set = {"normcheck": 1, "id": "limits", "title": "Limits", "kinds": kinds, "rules": rules}
    (folder / "limits.yaml").write_text(json.dumps(rule_set))
    (folder / "project.yaml").write_text("normcheck: 1\nrules: [./limits.yaml]\nreaches: reaches.csv\n")
    header = ",".join(["material", *(f"{name} ({unit})" for name, unit in UNITS.items())])
    rows = (
        ",".join([MATERIALS[m], *(f"{x:.4f}" for x in rest)]) for m, *rest in zip(*columns.values(), strict=True)
    )
    (folder / "reaches.csv").write_text("\n".join([header, *rows]))
    case = open_case(open_project(folder / "project.yaml"), Options())
    return lambda: [check.rows(Outcome.FAIL).tolist() for check in assess(case.with_model(case.model)).checks]


def with_pandera(columns: Columns) -> Contender:
    import pandas as pd
    import pandera.pandas as pa

    frame = pd.DataFrame(columns | {"material": pd.Categorical.from_codes(columns["material"], MATERIALS)})

    def limit_check(number: int, material: str, name: str, limit: float) -> pa.Check:
        return pa.Check(lambda rows: (rows["material"] != material) | (rows[name] <= limit), name=str(number))

    schema = pa.DataFrameSchema(checks=[limit_check(number, *limit) for number, limit in enumerate(LIMITS)])

    def run() -> list[list[int]]:
        try:
            schema.validate(frame, lazy=True)
        except pa.errors.SchemaErrors as errors:
            failed = errors.failure_cases.groupby("check_number")["index"].unique()
            return [sorted(failed[number]) for number in range(len(LIMITS))]
        return []

    return run


def with_zen(columns: Columns) -> Contender:
    import zen

    # One compiled expression for all twenty limits, so that each pipe costs a single call.
    tests = (f'material == "{material}" and {name} > {limit}' for material, name, limit in LIMITS)
    expression = zen.compile_expression(f"[{', '.join(tests)}]")
    named = {key: column.tolist() for key, column in columns.items()}
    named["material"] = [MATERIALS[code] for code in named["material"]]
    records = [dict(zip(named, row, strict=True)) for row in zip(*named.values(), strict=True)]

    def run() -> list[list[int]]:
        failed = np.array([expression.evaluate(record) for record in records])
        return [np.flatnonzero(column).tolist() for column in failed.T]

    return run


def main() -> bool:
    columns = make_columns()
    with tempfile.TemporaryDirectory() as folder:
        contenders = {
            "normcheck": (with_normcheck(columns, Path(folder)), 30),
            "numpy": (with_numpy(columns), 30),
        }
    contenders |= {"pandera": (with_pandera(columns), 3), "zen-engine": (with_zen(columns), 1)}
    expected, seconds = contenders["numpy"][0](), {}
    for name, (run, runs) in contenders.items():
        if run() != expected:
            sys.exit(f"{name} finds other failures")
        seconds[name] = best_of(runs, run)
    # These two take a few milliseconds, so they go on taking turns for longer than a busy spell lasts.
    for name in ("normcheck", "numpy") * 100:
        seconds[name] = min(seconds[name], best_of(10, contenders[name][0]))
    for name, least in seconds.items():
        print(f"{name}: {least * 1000:.1f} ms, {sum(map(len, expected))} failures")
    ours = seconds["normcheck"]
    held = [
        report("normcheck / numpy", ours / seconds["numpy"], at_most=2.5),
        report("pandera / normcheck", seconds["pandera"] / ours, at_least=5),
        report("zen-engine / normcheck", seconds["zen-engine"] / ours, at_least=20),
    ]
    return all(held)


if __name__ == "__main__":
    sys.exit(not main())
