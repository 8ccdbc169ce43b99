"""Listings as other programs print them. The figures are worked out by hand, or by `fluids`."""

import math

import pytest
from fluids.friction import Blasius, Colebrook

import normcheck
from normcheck import InputError
from tests.documents.making import word
from tests.support import outcomes, value, write

AUDIT = "audit/stated-value"
PLUMBING = {"pipe.material": "pe-x", "pipe.service": "cold"}


def check(folder, text, rules="audit", name="t.csv", **settings):
    """With the state and temperature stated, there are a sixth as many methods to try."""
    settings |= {"hydraulics.condition": "in-service", "hydraulics.cold_temperature": "10 degC"}
    return normcheck.check(write(folder, {name: text}), rules=rules, settings=settings)


def loss(flow, bore, length, *, viscosity=1.306e-6, factor=None):
    """In mca, from l/s, mm and m. Water at 10 °C unless told."""
    speed = flow / 1000 / (math.pi * (bore / 1000) ** 2 / 4)
    reynolds = speed * bore / 1000 / viscosity
    friction = factor(reynolds) if factor else Colebrook(reynolds, 0.007 / bore)
    return friction * length / (bore / 1000) * speed**2 / 19.62


def cype(second_loss=None, rise=1.0, inlet=None):
    """The title, the symbols over their units, and the key in the same frame."""
    first, second = loss(0.65, 20.4, 14.4), second_loss or loss(0.3, 16.2, 2.4)
    middle = 30 - 6 - first
    inlet = inlet or middle
    outlet = inlet - rise - second
    return f"""Cálculo hidráulico de las instalaciones particulares;;;;;;;;;;;;
Tramo;Ttub;Lr;Lt;Qb;K;Q;h;Dint;Dcom;J;Pent;Psal
;;(m);(m);(l/s);;(l/s);(m.c.a.);(mm);(mm);(m.c.a.);(m.c.a.);(m.c.a.)
3-4;Instalación interior (F);12.00;14.40;1.45;0.45;0.65;6.00;20.40;25.00;{first:.2f};30.00;{middle:.2f}
4-5;Puntal (F);2.00;2.40;0.30;1.00;0.30;{rise:.2f};16.20;20.00;{second:.2f};{inlet:.2f};{outlet:.2f}
Abreviaturas utilizadas;;;;;;;;;;;;
Lr;Longitud medida sobre planos;;;;;Dint;Diámetro interior;;;;;
"""


def test_symbols_are_read_by_their_companions(tmp_path):
    result = check(tmp_path, cype(), **{"pipe.material": "pe-x"})
    assert outcomes(result, AUDIT) == {"3-4": "pass", "4-5": "pass"}
    assert result.verdict == "compliant"
    row = result.values("pipe", "rise:m", "local_losses:%", "role", "service")["4-5"]
    assert row == {
        "rise": pytest.approx(1),
        "local_losses": pytest.approx(20),
        "role": "fixture-branch",
        "service": "cold",
    }
    assert any("not confirmed" in notice for notice in result.notices)


def test_a_wrong_loss_a_wrong_product_and_pressure_from_nowhere(tmp_path):
    assert outcomes(check(tmp_path, cype(second_loss=0.1), **PLUMBING), AUDIT) == {"3-4": "pass", "4-5": "fail"}
    assert outcomes(check(tmp_path, cype().replace(";0.45;", ";0.55;"), **PLUMBING), AUDIT)["3-4"] == "fail"
    assert outcomes(check(tmp_path, cype(inlet=28), **PLUMBING), "audit/impossible")["4-5"] == "fail"


def test_the_end_of_a_branch_is_judged_with_no_fixtures(tmp_path):
    path = write(tmp_path, {"t.csv": cype(inlet=11)})
    result = normcheck.check(path, rules="cte-hs4", only="end-pressure-min", settings=PLUMBING)
    judged = outcomes(result, "cte-hs4/end-pressure-min")
    assert (judged["4-5"], judged.get("3-4", "not_applicable")) == ("fail", "not_applicable")


def test_two_values_in_a_cell_and_a_valve_among_the_pipes(tmp_path):
    text = """
Linea;Nudo Orig.;Nudo Dest.;Lreal(m);Func.Tramo;Material/Rugosidad (mm);Nat.agua/f;Qs(l/s);Dn(mm);hf(mca)
1;1;2;8;Deriv.particular;PE-X5/0,01;F/0,026;0,54;25;1,649
2;2;3;;LLP;;F;0,54;20;0,25
3;3;4;5;Deriv.particular;Cu/0,02;C/0,027;0,42;22;0,7
"""
    result = check(tmp_path, text)
    assert result.values("pipe", "material", "roughness:mm", "service", "role") == {
        "1": {"material": "pe-x", "roughness": 0.01, "service": "cold", "role": "dwelling-feed"},
        "3": {"material": "copper", "roughness": 0.02, "service": "hot", "role": "dwelling-feed"},
    }
    assert value(result, "pipe", "1", "series") == 5
    assert result.values("valve", "type", "to", "head_loss:mca") == {
        "2": {"type": "isolating", "to": "3", "head_loss": 0.25}
    }


def test_a_pumped_listing_with_its_settings_in_the_text_and_its_nodes_in_two_units(tmp_path):
    # By Hazen-Williams with C = 120, 1.5911 l/s in 36 mm lose 0.1065 m in each metre, or 0.128 with 20 %.
    lines = ["Linea;Nudo Orig.;Nudo Dest.;Lreal(m);Material;C;Q(l/s);Dn(mm);Dint(mm);hf(mca);V(m/s)"]
    lines += ["1;1;2;;Bomba;;1,5911;;;-60;", "2;2;3;;;;1,5911;32;36;0,068;1,56*"]
    lines += ["3;4;3;10;Acero;120;-1,5911;32;36;1,278;1,56", "3;4;5;5;Acero;120;1,5911;32;36;0,639;1,56"]
    nodes = ["Nudo;Cota(m);Factor K;φ(mm);H(mca);Pdinám.(mca);Pdinám.(bar);Caudal(l/s);Caudal(l/min)"]
    nodes += ["1;0;;;0;0;0;-1,591;-95,466", "2;0;;;60;60;5,882;0;0", "3;0;;;59,93;59,932;5,876;0;0"]
    nodes += ["4;3;;;58,65;55,654;5,456;0;0", "5;6;42;BIE 25;58,02;52,015*;5,1*;1,591;95,466"]
    tables = ([line.split(";") for line in each] for each in (lines, nodes))
    content = word("Cálculo por: Hazen - Williams", "Pérdidas secundarias: 20 %", *tables)
    result = check(tmp_path, content, name="a.docx")
    assert (result.verdict, set(outcomes(result, AUDIT))) == ("compliant", {"1", "2", "3", "4", "5", "3 (2)"})
    assert value(result, "node", "5", "pressure_min:mca") == pytest.approx(52.015, abs=0.02)
    assert value(result, "pump", "1", "rated_head:m") == 60
    assert (
        check(tmp_path, content, name="a.docx", **{"hydraulics.local_losses": "0 %"}).verdict == "non_compliant"
    )


def test_three_rows_of_header_and_fittings_among_the_pipes(tmp_path):
    text = """CUADRO DE PRESIONES;;;;;;;;;;;;;
;LONGITUD;;GASTO;;;;;PERDIDA DE CARGA;;;DIF;PRESION;
TRAMO;Real;Equiv:;INSTAL.;QMP;CAÑERIA;D;V;Unit;tramo;acum;ALT;Inicial;Final
;mt;mt;lit/min;lit/min;;mm;m/seg;;;;mt;;
A-B;20;;900;300;HDPE125;110,2;0,52;0,003;0,06;0,06;1;30;28,94
TEE;;7;900;300;;110,2;0,52;0,003;0,02;0,08;;;28,92
B-C;40;;500;200;PVC110-PN16;96,8;0,45;0,002;0,10;0,18;2;;26,82
"""
    result = check(tmp_path, text, **{"pipe.service": "cold", "hydraulics.local_losses": "0 %"})
    assert result.values("pipe", "material", "nominal_size:mm", "flow:l/min") == {
        "A-B": {"material": "pe100", "nominal_size": 125, "flow": pytest.approx(300)},
        "B-C": {"material": "pvc-u", "nominal_size": 110, "flow": pytest.approx(200)},
    }
    assert list(result.values("fitting", "pipe", "type").values()) == [{"pipe": "B-C", "type": "tee"}]
    assert value(result, "pipe", "B-C", "end_pressure:mca") == pytest.approx(26.82, abs=0.03)
    assert result.verdict == "compliant"


def test_the_loss_of_a_pipe_so_short_that_its_rounded_length_tells(tmp_path):
    # 0.164 m would give the 0.021 that is printed; 0.16 m gives 0.0204.
    text = "Tramo;Longitud (m);C;Q (l/s);Dint (mm);hf (mca)\nA;0,16;120;1,5911;36;0,021\n"
    assert check(tmp_path, text, **{"hydraulics.local_losses": "20 %"}).verdict == "compliant"


def test_nodes_that_repeat_hold_the_verdict_and_lend_no_level(tmp_path):
    result = check(tmp_path, "Nudo;Cota(m);H(mca);Pdinám.(mca)\n1;0;50;50\n2;4;49;45\n1;9;48;39\n")
    assert result.verdict == "incomplete"
    assert [row["elevation"] for row in result.values("node", "elevation:m").values()] == [None, 4, 9]


def test_h_between_two_pressures_is_a_rise_only_beside_a_loss(tmp_path):
    table = "Tramo;Pent (mca);Psal (mca);h (m);{}\n1-2;30;24,8;3;2,2\n"
    rises = [value(check(tmp_path, table.format(last)), "pipe", "1-2", "rise:m") for last in ("J (mca)", "L (m)")]
    assert rises == [3, None]


def test_a_c_that_cannot_be_a_roughness_is_left(tmp_path):
    result = check(tmp_path, "Tramo;Longitud (m);C\nA;10;0,6\nB;12;1\n")
    assert value(result, "hydraulics", "hydraulics", "friction") == "darcy"


def test_one_quantity_in_two_units(tmp_path):
    table = "Tramo;Caudal (l/s);Caudal (l/h)\nA;0,5;1790\nB;1,0;{}\n"
    assert value(check(tmp_path, table.format(3610)), "pipe", "A", "flow:l/h") == pytest.approx(1790)
    with pytest.raises(InputError, match="both give flow"):
        check(tmp_path, table.format(4610))


def schedule(losses):
    pipes = [(0.2, 13, 5), (0.45, 20, 12), (0.9, 26, 20), (1.5, 33, 9), (0.3, 16, 7)]
    rows = (
        f"P{n};{length};{flow};{bore};{losses(n, flow, bore, length):.3f}"
        for n, (flow, bore, length) in enumerate(pipes)
    )
    return "Tramo;Longitud (m);Caudal (l/s);Dint (mm);Pérdida de carga (mca)\n" + "\n".join(rows)


def test_the_designers_formula_is_found_and_a_mistake_still_shows(tmp_path):
    def blasius(n, *pipe):
        return 1.2 * loss(*pipe, factor=Blasius) * (0.7 if n == 3 else 1)

    result = check(tmp_path, schedule(blasius), **PLUMBING, decimal=".")
    assert [name for name, outcome in outcomes(result, AUDIT).items() if outcome == "fail"] == ["P3"]
    assert any("4 of its 5 figures" in notice and "local_losses=20 %" in notice for notice in result.notices)
    stated = check(tmp_path, schedule(blasius), **PLUMBING, decimal=".", **{"hydraulics.local_losses": "50 %"})
    assert "pass" not in outcomes(stated, AUDIT).values()


def test_figures_that_no_usual_method_gives_stay_wrong(tmp_path):
    result = check(tmp_path, schedule(lambda n, *pipe: 0.6 * loss(*pipe)), **PLUMBING, decimal=".")
    assert set(outcomes(result, AUDIT).values()) == {"fail"}


@pytest.mark.parametrize(("stated", "outcome"), [("6 bar", "pass"), ("3 bar", "fail")])
def test_a_design_pressure_above_the_computed_one_is_no_error(stated, outcome):
    nodes = [{"id": "A", "elevation": "40 m", "head": "40 m"}, {"id": "B", "elevation": "0 m", "demand": "1 l/s"}]
    pipe = {"id": "P", "from": "A", "to": "B", "length": "90 m", "size": "PE100 DN90 PN10", "dp": stated}
    assert outcomes(normcheck.check(normcheck.Project(rules=["audit"], nodes=nodes, pipes=[pipe])), AUDIT) == {
        "P": outcome
    }


def test_a_layout_of_the_users_own(tmp_path):
    layout = """
    layouts:
      - title: Our sheet
        kind: pipe
        known_by: [Ref, LG, QD]
        columns: {LG: length (m), QD: flow (l/min)}
        rows: [{when: {id: V.*}, kind: valve, keeps: {id: id}, states: {type: air}}]
    """
    write(tmp_path, {"ours.yaml": layout, "bad.yaml": layout.replace("length", "lenght")})
    result = check(tmp_path, "Ref;LG;QD\nT1;12;30\nV1;;30\n", layouts="ours.yaml")
    assert result.values("pipe", "length:m", "flow:l/s") == {"T1": {"length": 12, "flow": pytest.approx(0.5)}}
    assert result.values("valve", "type") == {"V1": {"type": "air"}}
    with pytest.raises(InputError, match=r"bad.yaml:5.*did you mean 'length'"):
        check(tmp_path, "Ref;LG;QD\nT1;12;30\n", layouts="bad.yaml")
