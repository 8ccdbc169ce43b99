"""EPANET files as they arrive. Pressures are worked out by hand with Hazen-Williams."""

import os

import pytest

import normcheck
from tests.support import cli, value, write

LINE = """\
[JUNCTIONS]
A 20 0
B 30 10
[RESERVOIRS]
R 80
[PIPES]
P1 R A 500 150 130
P2 A B 300 100 130
[OPTIONS]
UNITS LPS
"""


def loss(litres, length, bore):
    return 10.667 * length * (litres / 1000) ** 1.852 / (130**1.852 * (bore / 1000) ** 4.871)


def pressure_at_b(litres=10, bore=100):
    return 50 - loss(litres, 500, 150) - loss(litres, 300, bore)


def checked(folder, content, name="town.inp"):
    return normcheck.check(write(folder, {name: content}), rules="mains-practice")


def pressure(result, node="B", field="pressure_min"):
    return value(result, "node", node, f"{field}:mca")


def test_a_file_alone_is_a_project(tmp_path):
    result = checked(tmp_path, LINE)
    assert pressure(result) == pytest.approx(pressure_at_b(), abs=0.01)
    assert pressure(result, field="static_pressure") == pytest.approx(50, abs=0.01)
    assert value(result, "pipe", "P2", "velocity:m/s") == pytest.approx(1.2732, abs=1e-3)
    assert value(result, "pipe", "P2", "head_loss:mca") == pytest.approx(loss(10, 300, 100), rel=2e-3)


def renamed(name):
    return LINE.replace("\nB ", f"\n{name} ").replace(" B ", f" {name} ")


NODES, REST = LINE.split("[PIPES]")


@pytest.mark.parametrize(
    ("content", "node"),
    [
        (renamed("Cañería").replace("\n", "\r\n").encode("cp1252"), "Cañería"),
        (renamed("Cañería").encode("utf-16"), "Cañería"),
        (LINE.encode("utf-8-sig"), "B"),
        (LINE.replace("\n", "\r"), "B"),
        (renamed('"Plaza Mayor"'), "Plaza Mayor"),
        (renamed("N" * 40), "N" * 40),
        (renamed("01-02"), "01-02"),
        (renamed("a").replace("[PIPES]", "[pipes]"), "a"),
        ("[PIPES]" + REST + NODES, "B"),
        (LINE.replace("B 30 10", "B 30 99 ;" + "long comment " * 200) + "[DEMANDS]\nB 4\nB 6\n", "B"),
        (LINE + "[END]\n[NOTES]\nanything", "B"),
    ],
    ids=range(11),
)
def test_awkward_files_give_the_same_result(tmp_path, content, node):
    assert pressure(checked(tmp_path, content, "red año.inp"), node) == pytest.approx(pressure_at_b(), abs=0.01)


def test_with_no_units_it_is_read_in_gpm_and_says_so(tmp_path):
    result = checked(tmp_path, LINE.replace("UNITS LPS", ""))
    assert value(result, "pipe", "P1", "length:m") == pytest.approx(152.4)
    assert any("GPM" in notice for notice in result.notices)


def two_days(separator):
    factors = separator.join("2" if hour == 45 else "0.5" for hour in range(48))
    return LINE.replace("B 30 10", "B 30 10 day") + f"[PATTERNS]\nday {factors}\n[TIMES]\nDURATION 47\n"


def test_the_whole_period_is_run_and_the_worst_time_named(tmp_path):
    result = checked(tmp_path, two_days("\nday "))
    assert pressure(result) == pytest.approx(pressure_at_b(20), abs=0.02)
    assert pressure(result, field="pressure_max") == pytest.approx(pressure_at_b(5), abs=0.02)
    assert value(result, "node", "B", "pressure_min_case") == "t = 45:00 h"


def test_a_peak_that_epanet_would_not_read_never_passes_in_silence(tmp_path):
    result = checked(tmp_path, two_days(" " * 30))
    assert pressure(result) == pytest.approx(pressure_at_b(5), abs=0.02)
    assert result.verdict == "incomplete"
    assert any("39 factors" in notice for notice in result.notices)
    settings = {"hydraulics.whole_patterns": True}
    whole = normcheck.check(tmp_path / "town.inp", rules="mains-practice", settings=settings)
    assert pressure(whole) == pytest.approx(pressure_at_b(20), abs=0.02)


@pytest.mark.parametrize(
    ("addition", "words"),
    [
        ("[STATUS]\nP2 Closed\n", "cut off"),
        ("TRIALS 1\nUNBALANCED CONTINUE\n", "did not converge"),
    ],
)
def test_an_unsound_run_gives_no_numbers(tmp_path, addition, words):
    result = checked(tmp_path, LINE + addition)
    assert pressure(result) is None
    assert result.verdict != "compliant"
    assert any(words in notice for notice in result.notices)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("P2 A B", "P2 A Baño", r"town\.inp:8: .*undefined node Baño"),
        ("B 30 10", "B 30,5 10", r"town\.inp:3: .*decimals take a point"),
        ("B 30 10", "B 30 10\nC 10 1", r"town\.inp:4: .*unconnected node"),
        ("[OPTIONS]", "[DEMAND]\nB 50\n[OPTIONS]", r"town\.inp:9: .*did you mean 'DEMANDS'"),
        (LINE, "a shopping list", "not an EPANET input file"),
    ],
    ids=range(5),
)
def test_faults_are_refused_at_their_line(tmp_path, old, new, words):
    with pytest.raises(normcheck.InputError, match=words):
        checked(tmp_path, LINE.replace(old, new))


def project(folder, pipes):
    text = f"normcheck: 1\nrules: [mains-practice]\nnetwork: town.inp\npipes: [{pipes}]\n"
    return write(folder, {"project.yaml": text, "town.inp": LINE})


def test_tables_add_fields_by_id_and_a_changed_bore_is_simulated(tmp_path):
    result = normcheck.check(project(tmp_path, "{id: P2, material: pvc-o, inner_diameter: 80 mm}"))
    assert value(result, "pipe", "P2", "material") == "pvc-o"
    assert pressure(result) == pytest.approx(pressure_at_b(bore=80), abs=0.02)


def test_a_project_adds_air_valves_but_no_valve_that_would_change_the_run(tmp_path):
    path = project(tmp_path, "")
    write(tmp_path, {"town.inp": LINE + "[JUNCTIONS]\nC 30 0\n[VALVES]\nV1 B C 100 TCV 1\n"})
    head = path.read_text()
    path.write_text(head + "valves: [{id: air, type: air, node: B}]")
    assert normcheck.check(path).values("valve", "type") == {"V1": {"type": "control"}, "air": {"type": "air"}}
    path.write_text(head + "valves: [{id: new, type: reducing, from: A, to: B}]")
    with pytest.raises(normcheck.InputError, match="change it in the EPANET file"):
        normcheck.check(path)


@pytest.mark.parametrize(
    ("pipes", "more", "words"),
    [
        ("{id: P1, equipment_loss: 30 mca}", "", "equipment_loss 'P1' would not be simulated"),
        (
            "{id: P1}",
            "valves: [{id: V, type: control, head_loss: 5 mca}]",
            "head_loss 'V' would not be simulated",
        ),
        ("{id: P1, equivalent_length: 900 m}", "", "equivalent_length 'P1' would not be simulated"),
        ("{id: P1, local_losses: 20 %}", "", "local_losses 'P1' would not be simulated"),
        ("", "fittings: [{id: F, pipe: P1, type: valve, k: 200}]", "fitting.k 'F' would not be simulated"),
        ("", "hydraulics: {local_losses: 20 %}", "hydraulics.local_losses"),
        ("", "hydraulics: {friction: manning}", "hydraulics.friction"),
        ("", "nodes: [{id: R, head_max: 120 m}]", "head_max 'R' would not be simulated"),
        ("", "hydraulics: {solver: mains}", "would ignore the network file's patterns"),
        ("", "hydraulics: {solver: building}", "would ignore the network file's patterns"),
    ],
)
def test_what_the_run_would_leave_out_is_refused(tmp_path, pipes, more, words):
    path = project(tmp_path, pipes)
    path.write_text(path.read_text() + more)
    with pytest.raises(normcheck.InputError, match=words):
        normcheck.check(path)


def test_a_scenario_that_would_not_be_run_is_refused(tmp_path):
    path = project(tmp_path, "")
    path.write_text(path.read_text() + "scenarios: [{id: fire}]")
    with pytest.raises(normcheck.InputError, match="'fire' would not be simulated"):
        normcheck.check(path)


def test_tables_cannot_rewire_the_network(tmp_path):
    with pytest.raises(normcheck.InputError, match="change it in the EPANET file"):
        normcheck.check(project(tmp_path, "{id: P2, from: R}"))


def test_nothing_is_left_behind_or_written_where_the_file_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, {"town.inp": LINE + "HYDRAULICS SAVE saved.hyd\n[REPORT]\nFILE report.txt\n"})
    assert cli("values", "town.inp", "node", "pressure_min").status == 0
    assert os.listdir(tmp_path) == ["town.inp"]
