"""Pumps, valves and scenarios, against hand calculations."""

import pytest
from pytest import approx
from scipy.optimize import brentq

from normcheck import InputError
from tests.mains.networks import column, flows, hazen, link, node, pipe, pressures, row, solve
from tests.support import finding, outcomes, value

LIFT = [node("S", head=0), node("A"), node("T", 30, head=30)]
BOOSTED = [node("S", head=10), node("A"), node("B", demand=10)]


def points(*curve):
    return [row(f"C{i}", pump="SA", flow=flow, head=head) for i, (flow, head) in enumerate(curve)]


def why(result, element):
    return finding(result, "mains-practice/negative-pressure", element).message


@pytest.mark.parametrize(
    ("pump", "curve", "head"),
    [
        ({"rated_flow": 10, "rated_head": 45}, [], lambda q: 60 - 15 * (q / 10) ** 2),
        ({}, [(0, 60), (10, 50), (15, 26.25)], lambda q: 60 - q**3 / 100),
        ({}, [(2, 70), (5, 60), (20, 30), (30, 5)], lambda q: 70 - 2 * q),
        ({"head": 50}, [], lambda q: 50),
    ],
)
def test_operating_point(pump, curve, head):
    result = solve(LIFT, [pipe("AT", length=1000)], pumps=[link("SA", **pump)], pump_points=points(*curve))
    flow = brentq(lambda q: head(q) - 30 - hazen(q, length=1000), 0, 20)
    assert result.values("pump", "flow:l/s", "head:m")["SA"] == approx({"flow": flow, "head": head(flow)}, 1e-5)


def test_pumps_in_parallel_share_the_flow_and_a_standby_takes_none():
    pumps = [link(f"S-A-{i}", rated_flow=10, rated_head=45, standby=i == 2) for i in range(3)]
    result = solve(LIFT, [pipe("AT", length=1000)], pumps=pumps)
    each = brentq(lambda q: 60 - 15 * (q / 10) ** 2 - 30 - hazen(2 * q, length=1000), 0, 20)
    assert column(result, "pump", "flow:l/s") == approx({"S-A-0": each, "S-A-1": each, "S-A-2": None})


def test_a_pump_too_weak_for_the_lift_delivers_nothing():
    result = solve(LIFT, [pipe("AT")], pumps=[link("SA", rated_flow=10, rated_head=20, required_flow=5)])
    assert flows(result) == {"AT": 0}
    assert (
        outcomes(result, "mains-practice/pump-lifts")
        == outcomes(result, "mains-practice/pump-flow")
        == {"SA": "fail"}
    )


def test_a_pump_beyond_its_curve_gives_no_numbers():
    result = solve(BOOSTED, [pipe("AB")], pumps=[link("SA")], pump_points=points((0, 50), (8, 40)))
    assert pressures(result)["B"] is None
    assert "curve" in why(result, "B")


def test_a_curve_that_rises_is_refused():
    with pytest.raises(InputError, match="must fall"):
        solve(LIFT, [pipe("AT")], pumps=[link("SA")], pump_points=points((0, 50), (5, 55), (9, 40)))


@pytest.mark.parametrize(
    ("pump", "running", "at_rest"),
    [
        ({"head": 30}, 40, 40),
        ({"head": 30, "flow": 10}, 40, 50),
        ({"rated_flow": 20, "rated_head": 30}, 47.5, 50),
    ],
)
def test_a_pump_into_a_closed_network(pump, running, at_rest):
    result = solve(BOOSTED, [pipe("AB")], pumps=[link("SA", **pump)])
    assert pressures(result)["B"] == approx(running - hazen(10))
    assert pressures(result, "static_pressure")["B"] == approx(at_rest)


def test_such_a_pump_needs_its_head():
    result = solve(BOOSTED, [pipe("AB")], pumps=[link("SA", flow=10)])
    assert flows(result) == approx({"AB": 10})
    assert finding(result, "mains-practice/negative-pressure", "B").missing == ("pump.head",)


def test_the_designers_pump_head_is_audited():
    result = solve(LIFT, [pipe("AT")], pumps=[link("SA", flow=10, head=35)])
    assert value(result, "pump", "SA", "head:m") == approx(30 + hazen(10))
    assert outcomes(result, "audit/stated-value")["SA"] == "fail"


def test_vibert():
    prices = {"daily_running": "12 h", "energy_price": "0.15 EUR/kWh", "pipe_price": "2 EUR/kg"}
    result = solve(LIFT, [pipe("AT")], pumps=[link("SA", flow=30, **prices)])
    assert value(result, "pump", "SA", "economic_diameter:mm") == approx(1456 * 0.0375**0.154 * 0.03**0.46)


@pytest.mark.parametrize(
    ("setting", "outlet", "at_rest"), [(30, 30, 30), (79, 80 - hazen(10), 79), (95, 80 - hazen(10), 80)]
)
def test_reducing_valve(setting, outlet, at_rest):
    nodes = [node("A", head=100), node("B", 20), node("C", 20), node("D", 10, demand=10)]
    result = solve(nodes, [pipe("AB"), pipe("CD")], valves=[link("BC", type="reducing", setting=setting)])
    assert pressures(result)["D"] == approx(outlet + 10 - hazen(10))
    assert pressures(result, "static_pressure") == approx({"A": 100, "B": 80, "C": at_rest, "D": at_rest + 10})


@pytest.mark.parametrize("valve", [{"type": "check"}, {"type": "reducing", "setting": 45}])
def test_a_valve_shuts_against_a_higher_source(valve):
    nodes = [node("A", head=50), node("B"), node("C", demand=10), node("D", head=70)]
    result = solve(nodes, [pipe("AB"), pipe("DC")], valves=[link("BC", **valve)])
    assert flows(result) == approx({"AB": 0, "DC": 10})
    assert pressures(result)["B"] == approx(50)


def test_a_check_valve_that_faces_the_source_cuts_off_the_rest():
    nodes = [node("A", head=50), node("B"), node("C"), node("D", demand=10)]
    result = solve(nodes, [pipe("AB"), pipe("CD")], valves=[link("CB", type="check")])
    assert flows(result) == {"AB": 0, "CD": None}
    assert "cut off" in why(result, "D")


def test_a_reducing_valve_must_join_two_nodes():
    valve = row("V", type="reducing", node="B", setting=10)
    result = solve([node("A", head=50), node("B"), node("C", demand=1)], [pipe("AB"), pipe("BC")], valves=[valve])
    assert set(finding(result, "mains-practice/negative-pressure", "C").missing) == {"valve.from", "valve.to"}


def test_a_valve_alone_between_two_levels_has_no_solution():
    nodes = [node("A", head=50), node("B"), node("C", head=10)]
    result = solve(nodes, [], valves=[link("AB", type="isolating"), link("BC", type="isolating")])
    assert "no pipe limits" in why(result, "B")


def test_a_break_tank_ends_the_static_head_but_its_inlet_pipe_carries_it():
    nodes = [node("A", 195, head=200), node("T", 147, head=150), node("B", 100, demand=1)]
    result = solve(nodes, [pipe("AT"), pipe("TB")])
    assert column(result, "pipe", "static_pressure:mca") == approx({"AT": 53, "TB": 50})
    assert pressures(result, "static_pressure") == approx({"A": 5, "T": 3, "B": 50})


def test_a_full_tank_raises_the_pumps_head():
    nodes = [*LIFT[:2], node("T", 30, head=30, head_max=34)]
    result = solve(nodes, [pipe("AT")], pumps=[link("SA", flow=10)])
    assert value(result, "pump", "SA", "head:m") == approx(34 + hazen(10))
    assert pressures(result)["A"] == approx(30 + hazen(10))


def test_each_extreme_names_its_scenario():
    nodes = [node("A", head=50), node("B", demand=4), node("C", demand=2)]
    scenarios = [row("night", demand_factor=0.5), row("peak", demand_factor=2), row("fire")]
    draws = [row("hydrant", scenario="fire", node="C", flow=5)]
    result = solve(nodes, [pipe("AB"), pipe("BC")], scenarios=scenarios, draws=draws)
    assert result.values("pipe", "flow:l/s", "flow_min:l/s", "flow_case") == {
        "AB": {"flow": approx(12), "flow_min": approx(3), "flow_case": "peak"},
        "BC": {"flow": approx(7), "flow_min": approx(1), "flow_case": "fire"},
    }
    assert pressures(result)["C"] == approx(50 - hazen(11) - hazen(7))
    assert pressures(result, "pressure_max")["C"] == approx(50 - hazen(3) - hazen(1))
    assert "fire" in why(result, "C")


def test_an_emergency_has_its_own_pressure_and_does_not_count_as_scouring():
    more = {
        "scenarios": [row("peak"), row("fire", emergency=True)],
        "draws": [row("hydrant", scenario="fire", node="C", flow=16)],
        "parameters": {"mains-practice": {"min_pressure": "25 mca", "emergency_min_pressure": "22 mca"}},
    }
    result = solve([node("A", head=30), node("B", demand=1), node("C")], [pipe("AB"), pipe("BC")], **more)
    assert pressures(result, "delivery_pressure")["C"] == approx(30 - hazen(1))
    assert pressures(result, "emergency_pressure")["C"] == approx(30 - hazen(17) - hazen(16))
    assert outcomes(result, "mains-practice/pressure-min") == {"A": "not_applicable", "B": "pass", "C": "pass"}
    assert outcomes(result, "mains-practice/emergency-pressure") == {
        "A": "not_applicable",
        "B": "pass",
        "C": "fail",
    }
    assert outcomes(result, "mains-practice/velocity-min") == {"AB": "fail", "BC": "fail"}


def test_service_pressure_counts_only_while_the_node_draws():
    draws = [row("near", scenario="one", node="B", flow=2), row("far", scenario="two", node="C", flow=20)]
    nodes = [node("A", head=50), node("B"), node("C")]
    result = solve(nodes, [pipe("AB"), pipe("BC")], scenarios=[row("one"), row("two")], draws=draws)
    assert pressures(result)["B"] == approx(50 - hazen(20))
    assert pressures(result, "delivery_pressure")["B"] == approx(50 - hazen(2))


@pytest.mark.parametrize(
    ("closed", "demand", "pressure"), [("AB", 0, 50 - 2 * hazen(10)), ("BD", 0, 50 - hazen(10) * 0.39)]
)
def test_an_outage_that_leaves_no_one_dry(closed, demand, pressure):
    nodes = [node("A", head=50), node("B", demand=10), node("C"), node("D", demand=demand)]
    pipes = [pipe("AB"), pipe("AC"), pipe("CB"), pipe("BD")]
    outage = row("O", scenario="burst", pipe=closed)
    result = solve(nodes, pipes, scenarios=[row("usual"), row("burst")], outages=[outage])
    assert pressures(result)["D"] == approx(pressure, abs=0.02)


def test_an_outage_that_cuts_off_a_demand_is_named():
    outage = row("O", scenario="burst", pipe="AB")
    nodes = [node("A", head=50), node("B", demand=1)]
    result = solve(nodes, [pipe("AB")], scenarios=[row("usual"), row("burst")], outages=[outage])
    assert why(result, "B") == "it is cut off from every source in scenario 'burst'"


def test_a_curve_with_a_level_tail_keeps_its_head_at_zero_flow():
    points = [row(str(q), pump="AB", flow=q, head=h) for q, h in ((0, 60), (10, 40), (20, 40))]
    nodes = [node("A", head=0), node("B"), node("C", demand=5)]
    result = solve(nodes, [pipe("BC")], pumps=[link("AB")], pump_points=points)
    assert pressures(result, "static_pressure")["C"] == approx(60)


@pytest.mark.parametrize(("valve", "sort"), [("AB", "control"), ("BA", "isolating"), ("AB", "check")])
def test_a_valve_loses_what_is_stated_whichever_way_it_is_listed(valve, sort):
    nodes = [node("S", head=50), node("A"), node("B"), node("C", demand=10)]
    result = solve(nodes, [pipe("SA"), pipe("BC")], valves=[link(valve, type=sort, head_loss=12)])
    assert pressures(result)["C"] == approx(50 - 2 * hazen(10) - 12, abs=1e-3)


@pytest.mark.parametrize(("loss", "outlet"), [(5, 30), (25, 25 - hazen(10))])
def test_a_reducing_valve_holds_only_what_its_own_loss_leaves(loss, outlet):
    nodes = [node("S", head=50), node("A"), node("B", demand=10)]
    result = solve(nodes, [pipe("SA")], valves=[link("AB", type="reducing", setting=30, head_loss=loss)])
    assert pressures(result)["B"] == approx(outlet, abs=1e-3)


@pytest.mark.parametrize("loss", [0.5, 1.5, 30])
def test_a_valve_with_a_loss_takes_flow_from_its_side_of_a_loop(loss):
    """At 10 l/s the other side loses under 2 m, so the greatest loss stops the flow."""
    nodes = [node("S", head=50), node("A"), node("B", demand=10)]
    result = solve(nodes, [pipe("SA"), pipe("SB")], valves=[link("AB", type="control", head_loss=loss)])
    flow = brentq(lambda q: hazen(q) + loss - hazen(10 - q), 0, 10) if loss < hazen(10) else 0
    assert flows(result)["SA"] == approx(flow, abs=0.01)


def test_a_valve_with_a_loss_needs_its_two_ends():
    valves = [row("V", type="control", node="A", head_loss=12)]
    result = solve([node("S", head=50), node("A"), node("B", demand=10)], [pipe("SA"), pipe("AB")], valves=valves)
    assert pressures(result)["B"] is None
    assert "valve.from" in finding(result, "mains-practice/negative-pressure", "B").missing


def test_a_pipe_takes_the_loss_and_the_state_of_a_valve_on_it():
    nodes, pipes = [node("S", head=50), node("A", demand=10)], [pipe("S-A-1"), pipe("S-A-2")]
    valves = [
        row("V", type="control", pipe="S-A-1", head_loss=12),
        row("W", type="isolating", pipe="S-A-2", closed=True),
    ]
    assert pressures(solve(nodes, pipes, valves=valves))["A"] == approx(50 - hazen(10) - 12, abs=1e-3)


def test_no_percentage_stands_for_a_throttled_valve():
    # A gate a quarter open has K = 22.68, and 10 l/s run at 1.273 m/s in 100 mm.
    gate = {"id": "G", "pipe": "SA", "type": "valve", "opening": "25 %"}
    result = solve([node("S", head=50), node("A", demand=10)], [pipe("SA")], fittings=[gate])
    assert pressures(result)["A"] == approx(50 - hazen(10) - 22.68 * 1.273**2 / 19.62, abs=0.01)


def test_a_meter_in_a_main_asks_for_its_loss():
    result = solve([node("S", head=50), node("A", demand=10)], [pipe("SA", meter=True)])
    assert finding(result, "mains-practice/negative-pressure", "A").missing == ("pipe.equipment_loss",)


@pytest.mark.parametrize(("setting", "found"), [(50, []), (45, ["fail"])])
def test_a_relief_valve_must_be_shut_in_steady_flow(setting, found):
    relief = row("V", type="safety", node="A", setting=setting, orifice="50 mm")
    result = solve([node("S", head=50), node("A", demand=1)], [pipe("SA")], valves=[relief])
    assert [each.outcome for each in result.findings if each.rule == "audit/impossible"] == found


@pytest.mark.parametrize("stated_by", ["pipe", "pump", "fluid"])
def test_warm_water_derates_a_plastic_main_wherever_it_is_stated(stated_by):
    def factor(warm):
        pipes = [link("AB", service="main", material="pe100", size="110", pn=10, **warm.get("pipe", {}))]
        pumps = [link("SA", head=20, **warm.get("pump", {}))]
        result = solve(BOOSTED, pipes, pumps=pumps, fluid=warm.get("fluid", {}))
        return value(result, "pipe", "AB", "temperature_factor")

    name = "water_temperature" if stated_by == "pipe" else "temperature"
    assert factor({stated_by: {name: "40 degC"}}) == approx(0.73)  # EN 12201-1:2024, as Pipelife prints it
    assert factor({}) == 1


@pytest.mark.parametrize(("sort", "stated"), [(None, None), ("isolating", False)])
def test_no_water_passes_a_closed_valve_on_a_pipe(sort, stated):
    valves = [row("V", type=sort, pipe="SA", closed=True)]
    result = solve([node("S", head=50), node("A", demand=10)], [pipe("SA", closed=stated)], valves=valves)
    assert pressures(result)["A"] is None
