"""`complete`: a marked copy that loses nothing, and gives the verdict once it is filled in."""

import openpyxl
import xlsxwriter
import xlwt

from tests.inputs.books import save
from tests.starters.support import PROJECT, fill, marked, said
from tests.support import cli

LINES = [["Id", "Longitud (m)", "Intensidad (A)"], ["L1", 9, 10], ["L2", None, 12]]
REST = {"Cuadro!B2": 16, "Parámetros!C2": 10, "Declaraciones!C2": "sí"}


def test_the_marked_cells_are_all_that_the_verdict_needs(folder):
    original = save(folder / "a.xlsx", {"Proyecto": PROJECT, "Líneas": LINES})
    before, copy = original.read_bytes(), folder / "a-por-completar.xlsx"
    run = cli("complete", original)
    assert (run.status, run.err, original.read_bytes()) == (0, "", before)
    values = REST | {"Líneas!B3": 10, "Líneas!D2": "Cobre", "Líneas!D3": "Cobre"}
    book = openpyxl.load_workbook(copy)
    assert set(marked(book)) == set(values)
    assert [each.formula1 for each in book["Líneas"].data_validations.dataValidation] == ['"Cobre,Aluminio"']
    fill(copy, values)
    assert cli("check", copy).status == 0
    assert "no se ha escrito" in said(cli("complete", copy))
    fill(copy, {"Líneas!B3": 10.1})
    assert cli("check", copy).status == 1


def test_a_copy_of_a_copy_marks_only_what_is_left(folder):
    cli("complete", save(folder / "a.xlsx", {"Proyecto": PROJECT, "Líneas": LINES}))
    fill(folder / "a-por-completar.xlsx", {"Líneas!B3": 10, "Líneas!D2": "Cobre"})
    cli("complete", "a-por-completar.xlsx")
    assert set(marked(openpyxl.load_workbook("a-por-completar-2.xlsx"))) == {*REST, "Líneas!D3"}


def test_formulas_results_formats_and_texts_are_kept_and_losses_named(folder):
    with xlsxwriter.Workbook(folder / "a.xlsx", {"strings_to_formulas": False}) as book:
        project, sheet = book.add_worksheet("Proyecto"), book.add_worksheet("Líneas")
        for number, row in enumerate(PROJECT):
            project.write_row(number, 0, row)
        sheet.merge_range("A1:F1", "Cuadro de líneas")
        sheet.write_row(2, 0, LINES[0])
        sheet.write_row(3, 0, ["=L1", 9])
        sheet.write_formula("C4", "=2*5", book.add_format({"num_format": "0.00", "bold": True}), 10)
        sheet.insert_textbox("H2", "Revisado")
    run = cli("complete", "a.xlsx")
    assert run.err.strip().endswith("no conserva: formas y cuadros de texto")
    sheet = openpyxl.load_workbook("a-por-completar.xlsx")["Líneas"]
    assert (sheet["C4"].value, sheet["C4"].number_format, sheet["C4"].font.b) == ("=2*5", "0.00", True)
    assert (sheet["A4"].value, sheet["A4"].data_type, sheet["D3"].value) == ("=L1", "s", "Conductor")
    assert openpyxl.load_workbook("a-por-completar.xlsx", data_only=True)["Líneas"]["C4"].value == 10


def test_a_csv_file_gives_a_workbook_that_names_its_rules(folder):
    (folder / "a.csv").write_text("Id;Longitud (m);Intensidad (A)\n01;9,5;10\n", encoding="utf-8")
    assert cli("complete", "a.csv", "--rules", "wiring.yaml", "--lang", "es").err == ""
    fill(folder / "a-por-completar.xlsx", REST | {"Líneas!D2": "Cobre"})
    assert cli("check", "a-por-completar.xlsx").status == 0


def test_an_old_workbook_keeps_its_values_and_its_unnamed_sheet(folder):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja1")
    for row, cells in enumerate(LINES[:2]):
        for column, value in enumerate(cells):
            sheet.write(row, column, value)
    book.save(folder / "a.xls")
    run = cli("complete", "a.xls", "--rules", "wiring.yaml", "--lang", "es")
    assert "solo lleva los valores" in run.err
    fill(folder / "a-por-completar.xlsx", REST | {"Hoja1!D2": "Cobre"})
    assert cli("check", "a-por-completar.xlsx").status == 0


def test_nodes_that_only_the_pipes_name_get_a_sheet(folder):
    pipes = [["Id", "Desde", "Hasta", "Servicio", "Material", "Tubería", "Longitud (m)"]]
    pipes += [["T", "A", "B", "Agua fría", "Cobre", "22x1", 5], ["U", "B", "C", "Agua fría", "Cobre", "22x1", 5]]
    taps = [["Id", "Tipo", "Nudo de agua fría"], ["D", "Ducha", "B"]]
    save(folder / "a.xlsx", {"Tramos": pipes, "Aparatos": taps})
    assert cli("complete", "a.xlsx", "--rules", "cte-hs4", "--lang", "es").err == ""
    nodes = openpyxl.load_workbook("a-por-completar.xlsx")["Nudos"]
    assert [cell.value for cell in nodes["A"]] == ["Id", "A", "B", "C"]
    assert "Cota (m)" in [cell.value for cell in nodes[1]]


def test_no_file_is_replaced_unasked_and_the_original_never(folder):
    before = save(folder / "a.xlsx", {"Proyecto": PROJECT, "Líneas": LINES}).read_bytes()
    statuses = [cli("complete", "a.xlsx", *more).status for more in ([], [], ["--overwrite"])]
    assert statuses == [0, 2, 0]
    assert cli("complete", "a.xlsx", "--output", "new/../a.xlsx", "--overwrite").status == 2
    assert (folder / "a.xlsx").read_bytes() == before
