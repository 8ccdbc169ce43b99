"""What the method of a building leaves out must not leave it complying."""

import pytest

from tests.buildings.support import check, judged, shower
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
            "lowers the pressure",
        ),
        ({"valves": [{"id": "V", "type": "reducing", "node": "A", "setting": "50 kPa"}]}, "lowers the pressure"),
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


def test_the_pressure_at_rest_is_that_of_the_highest_level():
    result, _ = pressures(added={"nodes": [{"id": "S", "head_max": "60 m"}]})
    assert value(result, "node", "B", "static_pressure:mca") == pytest.approx(60)
