"""What the method of a building leaves out must not leave it complying."""

import pytest

from tests.buildings.support import check, heater, judged, shower
from tests.support import value

TWO_WINGS = [("S", "A", {}), ("A", "B", {}), ("A", "C", {})]
RING = {"role": "distributor"}


def pressures(pipes=TWO_WINGS, **content):
    result = check(pipes, [shower("B")], only="pressure-min", building={"use": "office"}, **content)
    return result, set(judged(result).values())


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ({"added": {"pipes": [{"id": "SA", "closed": True}]}}, "closed pipe or valve"),
        ({"valves": [{"id": "V", "type": "isolating", "node": "A", "closed": True}]}, "closed pipe or valve"),
        (
            {"valves": [{"id": "V", "type": "control", "node": "A", "head_loss": "350 kPa"}]},
            "lowers its pressure",
        ),
        ({"valves": [{"id": "V", "type": "reducing", "node": "A", "setting": "50 kPa"}]}, "lowers its pressure"),
        ({"valves": [{"id": "V", "type": "isolating", "pipe": "SA", "closed": True}]}, "closed pipe or valve"),
        ({"valves": [{"id": "V", "type": "reducing", "pipe": "AB", "setting": "50 kPa"}]}, "lowers its pressure"),
        ({"added": {"pipes": [{"id": "AC", "emitters": 90, "emitter_flow": "1 l/s"}]}}, "leave out emitters"),
        ({"scenarios": [{"id": "Fire"}], "draws": [{"scenario": "Fire", "node": "C", "flow": "9 l/s"}]}, "draws"),
        (
            {"pipes": [("S", "A", RING), ("S", "B", RING), ("B", "A", RING | {"closed": True})]},
            "solved as open",
        ),
    ],
)
def test_the_pressure_is_unknown_and_says_why(content, words):
    result, outcomes = pressures(**content)
    assert outcomes == {"unknown"}
    assert words in result.findings[0].message


@pytest.mark.parametrize(
    "content",
    [
        {},
        {"added": {"pipes": [{"id": "AC", "closed": True}]}},
        {"valves": [{"id": "V", "type": "washout", "node": "A", "closed": True}]},
    ],
)
def test_a_closed_stub_or_drain_changes_nothing(content):
    assert pressures(**content)[1] == {"pass"}


def test_a_fittings_stated_loss_counts_whatever_it_is():
    valve = {"id": "F", "pipe": "SA", "type": "valve", "k": 0}
    without, with_loss = (
        value(pressures(fittings=[valve | more])[0], "node", "B", "pressure_min:kPa")
        for more in ({}, {"equipment_loss": "120 kPa"})
    )
    assert without - with_loss == pytest.approx(120)


def test_a_pipe_loses_what_its_valves_do_besides_its_meter():
    metered = {"pipes": [{"id": "SA", "equipment_loss": "30 kPa"}]}
    valves = [{"id": name, "type": "check", "pipe": "SA", "head_loss": "60 kPa"} for name in "VW"]
    without, with_loss = (
        value(pressures(added=metered, valves=listed)[0], "node", "B", "pressure_min:kPa")
        for listed in ([], valves)
    )
    assert without - with_loss == pytest.approx(120)


def test_a_mixer_on_a_pipe_cools_what_lies_beyond_it():
    insulated = {"insulation": "30 mm", "insulation_conductivity": "0.036 W/(m*K)"}
    pipes = [("S", "A", {}), ("H", "B", {"service": "hot", "location": "indoor"} | insulated)]
    mixer = {"id": "V", "type": "mixing", "pipe": "HB", "temperature": "38 degC"}
    content = {"heaters": [heater("A", "H")], "valves": [mixer], "building": {"use": "hotel"}}
    result = check(pipes, [shower("A", "B")], only="tap-temperature", **content)
    assert judged(result) == {"F1": "fail"}
    assert 37 < value(result, "fixture", "F1", "hot_temperature:degC") < 38


def test_no_heater_is_hotter_than_its_primary():
    pipes = [("S", "A", {}), ("H", "B", {"service": "hot"})]
    for primary, outcomes in (("60 degC", []), ("59 degC", ["fail"])):
        heaters = [heater("A", "H", primary_temperature=primary)]
        result = check(pipes, [shower("A", "B")], only="pressure-min", heaters=heaters)
        assert [each.outcome for each in result.findings if each.rule == "audit/impossible"] == outcomes


def test_the_pressure_at_rest_is_that_of_the_highest_level():
    result, _ = pressures(added={"nodes": [{"id": "S", "head_max": "60 m"}]})
    assert value(result, "node", "B", "static_pressure:mca") == pytest.approx(60)


def test_a_fittings_loss_does_not_stand_for_that_of_a_meter():
    valve = {"id": "F", "pipe": "SA", "type": "valve", "k": 0, "equipment_loss": "5 kPa"}
    assert pressures(added={"pipes": [{"id": "SA", "meter": True}]}, fittings=[valve])[1] == {"unknown"}


def test_a_closed_valve_shuts_a_pipe_that_is_said_to_be_open():
    valve = {"id": "V", "type": "isolating", "pipe": "SA", "closed": True}
    assert pressures(added={"pipes": [{"id": "SA", "closed": False}]}, valves=[valve])[1] == {"unknown"}


def test_a_mixer_does_not_warm_a_pipe_that_is_stated_cooler():
    insulated = {"insulation": "30 mm", "insulation_conductivity": "0.036 W/(m*K)", "location": "indoor"}
    pipes = [("S", "A", {}), ("H", "B", {"service": "hot", "temperature": "45 degC"} | insulated)]
    mixer = {"id": "V", "type": "mixing", "pipe": "HB", "temperature": "55 degC"}
    content = {"heaters": [heater("A", "H")], "valves": [mixer], "building": {"use": "hotel"}}
    assert judged(check(pipes, [shower("A", "B")], only="tap-temperature", **content)) == {"F1": "fail"}
