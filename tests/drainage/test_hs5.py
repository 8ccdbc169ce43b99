"""Whole designs against CTE DB HS 5. The expected figures are worked by hand from its tables."""

import json
import shutil

import normcheck
from tests.support import EXAMPLES, cli, finding, outcomes, value

BLOCK = EXAMPLES / "drainage" / "project.yaml"
BRANCH = {"id": "B", "role": "branch", "size": "DN110", "slope": "2.5 %", "length": "1 m"}


def check(drains, fixtures=(), **more):
    building = {"use": "dwellings", "rain_intensity": "100 mm/h"}
    project = normcheck.Project(
        date="2026-03-02", building=building, drains=drains, fixtures=list(fixtures), **more
    )
    return normcheck.check(project, rules="cte-hs5")


def on(drain, *types, **more):
    return [{"id": f"{drain}{n}", "type": type, "drain": drain} | more for n, type in enumerate(types)]


def test_the_example_block_fails_only_at_its_outfall_and_fix_mends_that():
    result = normcheck.check(BLOCK)
    # A bathroom of 7, a sink and a dishwasher of 3 each, in ten flats; then (300 + 90) m² at 125 mm/h.
    assert value(result, "drain", "waste", "discharge_units") == 130
    assert value(result, "drain", "mixed", "design_area:m2") == 487.5
    assert [(each.rule, each.element) for each in result.findings] == [("cte-hs5/collector-area", "mixed")]
    (change,) = json.loads(cli("fix", BLOCK, "--format", "json").out)["changes"]
    assert (change["element"], change["new"]) == ("mixed", "160 mm")


def test_a_bathroom_counts_as_one_and_whatever_else_it_has_is_added():
    rooms = {
        "washbasin wc-cistern bath-large bidet": 7,
        "washbasin wc-cistern bath-small": 7,
        "washbasin wc-flush-valve bath-large bidet": 8,
        "washbasin wc-cistern shower": 6,
        "washbasin wc-flush-valve shower": 8,
        "washbasin wc-cistern shower bidet": 6 + 2,
        "washbasin washbasin wc-cistern bath-large shower washing-machine": 7 + 1 + 2 + 3,
        "washbasin wc-cistern": 1 + 4,
    }
    fixtures = [fixture for room in rooms for fixture in on(room, *room.split())]
    fixtures += on("public", "washbasin", "wc-cistern", "shower", public_use=True)
    expected = rooms | {"public": 2 + 5 + 3}
    result = check([BRANCH | {"id": room, "bathroom": True} for room in expected], fixtures)
    assert {room: value(result, "drain", room, "discharge_units") for room in expected} == expected


def test_floor_drains_continuous_flows_and_other_fixtures():
    drains = [BRANCH | {"floor_drains": 2, "continuous_flow": "0.06 l/s"}]
    fixtures = [*on("B", "other", waste_size=45), {"id": "garden", "type": "tap"}]
    assert value(check(drains, fixtures), "drain", "B", "discharge_units") == 2 * 1 + 2 + 3


def test_a_fixture_with_no_drain_and_a_drain_with_no_load_are_asked_about():
    result = check([BRANCH], [*on("B", "sink", "sink"), {"id": "stray", "type": "shower"}])
    assert "fixture.drain" in finding(result, "cte-hs5/branch-load", "B").missing
    assert finding(check([BRANCH]), "cte-hs5/branch-load", "B").missing == ("discharge_units",)


def test_a_designers_table_of_loads_is_judged_and_its_sums_are_audited():
    stack = {"id": "S", "role": "stack", "size": 110, "floors": 3}
    branches = BRANCH | {"into": "S", "discharge_units": 16, "count": 3}
    result = check([branches, stack | {"discharge_units": 361}])
    assert outcomes(result, "cte-hs5/stack-load")["S"] == "fail"
    assert outcomes(check([branches, stack | {"discharge_units": 40}]), "audit/stated-value")["S"] == "fail"


def test_fixtures_that_the_supply_repeats_load_the_drains_as_often():
    supply = {
        "nodes": [{"id": "A", "supply_pressure": "3 bar"}, {"id": "N"}],
        "pipes": [{"id": "P", "from": "A", "to": "N", "service": "cold", "count": 6}],
    }
    drains, fixtures = [], []
    for count in (1, 2, 6):
        drains += [BRANCH | {"id": f"B{count}", "into": f"S{count}", "count": count}, {"id": f"S{count}"}]
        fixtures += on(f"B{count}", "sink", cold_node="N")
    result = check(drains, fixtures, **supply)
    assert [value(result, "drain", stack, "discharge_units") for stack in ("S1", "S2", "S6")] == [6 * 3] * 3


def test_a_stack_in_one_length_for_each_floor_is_ventilated_as_a_whole():
    lengths = [
        {"id": f"S{n}", "role": "stack", "size": 110, "floors": 1, "into": f"S{n - 1}"} for n in range(1, 8)
    ]
    result = check([*lengths, {"id": "S0", "role": "collector"}], on("S7", "sink"))
    assert finding(result, "cte-hs5/secondary-vent", "S1").missing == ("vent_size",)


def test_fix_widens_all_that_lies_downstream_and_knows_the_sizes_of_gutters(tmp_path):
    chain = "".join(
        f"\n  - {{id: C{n}, role: collector, into: C{n + 1}, size: 90, slope: 2 %, position: hung}}"
        for n in range(5)
    )
    path = tmp_path / "p.yaml"
    path.write_text(
        "normcheck: 1\nrules: [cte-hs5]\nbuilding: {use: house, rain_intensity: 100 mm/h}\n"
        "fixtures: [{id: F, type: wc-cistern, drain: C0}]\n"
        f"drains:{chain}\n  - {{id: C5, role: collector, size: 125, slope: 2 %, position: hung}}"
        "\n  - {id: G, role: gutter, size: 125, slope: 1 %, roof_area: 81 m2}\n",
        encoding="utf-8",
    )
    changes = {
        each["element"]: each["new"] for each in json.loads(cli("fix", path, "--format", "json").out)["changes"]
    }
    assert changes == {f"C{n}": "110 mm" for n in range(5)} | {"G": "150 mm"}


def test_the_floors_that_flats_are_placed_on_count_for_the_vents(tmp_path):
    shutil.copytree(BLOCK.parent, tmp_path, dirs_exist_ok=True)
    text = BLOCK.read_text(encoding="utf-8")
    for last, asked in ((6, False), (7, True)):
        (tmp_path / BLOCK.name).write_text(text.replace("last_floor: 5", f"last_floor: {last}"), encoding="utf-8")
        found = outcomes(normcheck.check(tmp_path / BLOCK.name), "cte-hs5/secondary-vent")
        assert ("unknown" in found.values()) == asked
