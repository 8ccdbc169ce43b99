"""What a user is told to type is in their own file's terms, and works when it is typed."""

import re

import pytest

from tests.inputs.books import save
from tests.starters.support import PROJECT, said
from tests.support import cli

WHOLE = {
    "Proyecto": PROJECT,
    "Líneas": [["Id", "Long. (cm)", "Intensidad (A)", "Conductor"], ["L1", 900, 10, "Cobre"]],
    "Cuadro": [["Intensidad nominal (A)", 16]],
    "Parámetros": [["Conjunto", "Parámetro", "Valor"], ["wiring", "Longitud máxima (m)", 10]],
    "Declaraciones": [["Regla", "Respuesta"], ["wiring/labelled", "sí"]],
}


def test_a_workbook_is_told_sheets_and_columns_that_work(folder):
    lines = [["Id", "Long. (cm)", "Intensidad (A)"], ["L1", None, 10]]
    out = said(cli("check", save(folder / "a.xlsx", {"Proyecto": PROJECT, "Líneas": lines})))
    assert "Rellene la columna 'Long. (cm)' de la hoja 'Líneas'" in out
    assert "Añada la columna 'Conductor' a la hoja 'Líneas'" in out
    assert "hoja 'Cuadro' con una fila 'Intensidad nominal (A)'" in out
    assert "hoja 'Parámetros' una fila con Conjunto 'wiring', Parámetro 'Longitud máxima (m)'" in out
    assert "hoja 'Declaraciones' (columnas 'Regla' y 'Respuesta')" in out
    assert not re.search("run_length|rated_current|max_length|attestations", out)
    assert cli("check", save(folder / "b.xlsx", WHOLE)).status == 0


def test_explain_and_reports_name_the_column_and_json_keeps_the_key(folder):
    book = save(folder / "a.xlsx", WHOLE | {"Líneas": [["Id", "Longitud (m)", "Conductor"], ["L1", 9, "Cobre"]]})
    out = said(cli("explain", book, "wiring/current"))
    assert "Añada la columna 'Intensidad (A)' a la hoja 'Líneas'; Not above 'Intensidad nominal'" in out
    assert '"design_current"' in cli("check", book, "--format", "json", "--report", "r.md").out
    report = (folder / "r.md").read_text(encoding="utf-8").replace("\\", "")
    assert "Añada la columna 'Intensidad (A)'" in report
    assert "design_current" not in report


def test_a_csv_file_is_told_its_header_and_settings_that_work(folder):
    (folder / "lineas.csv").write_text("Id;Longitud (m);Intensidad (A)\nL1;9,5;10\n", encoding="utf-8")
    command = ("check", "lineas.csv", "--rules", "./wiring.yaml", "--lang", "es")
    out = said(cli(*command))
    assert "Añada la columna 'Conductor' a 'lineas.csv'" in out
    assert "`normcheck complete lineas.csv --rules ./wiring.yaml`" in out
    settings = [f"--set={text.replace('…', '9,9')}" for text in re.findall(r'--set "(.*?)"', out)]
    assert len(settings) == 2
    assert "cumple 1, no cumple 1" in said(cli(*command, *settings))


@pytest.mark.parametrize(("choice", "status"), [(0, 1), (1, 3)])
def test_an_unread_column_is_settled_in_spanish(folder, choice, status):
    lines = [["Id", "Tirada (m)", "Intensidad (A)", "Conductor"], ["L1", 11, 10, "Cobre"]]
    book = save(folder / "a.xlsx", WHOLE | {"Líneas": lines})
    settings = re.findall(r'--set "(.*?)"', said(cli("check", book)))
    assert settings == ["columnas.Tirada (m)=Longitud", "columnas.Tirada (m)=ignorar"]
    save(book, WHOLE | {"Líneas": lines, "Proyecto": [*PROJECT, settings[choice].split("=")]})
    for run in (cli("check", book), cli("check", book, "--set", settings[choice])):
        assert (run.status, "no se lee" in said(run)) == (status, False)


def test_errors_name_rows_and_labels(folder):
    out = said(cli("check", save(folder / "a.xlsx", {"Proyecto": PROJECT[:2], "Tramos": [["Id"], ["T"]]})))
    assert "en la fila 'Reglas' de la hoja 'Proyecto'" in out
    out = said(cli("check", save(folder / "a.xlsx", WHOLE | {"Líneas": [["Id", "Conductor"], ["L1", "oro"]]})))
    assert "Cobre, Aluminio" in out
    assert "metal" not in out


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Grupos de presion", "Convencional (conventional)"),
        ("tramo.longitud", "Longitud (m)"),
        ("lecturas", "CLR"),
    ],
)
def test_fields_are_looked_up_by_their_spanish_names(word, expected):
    assert expected in said(cli("rules", "fields", word, "--lang", "es"))
