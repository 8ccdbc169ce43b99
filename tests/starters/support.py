"""A small rule set with kinds of its own, and workbooks that are filled in as a user would."""

import openpyxl

from normcheck.starters.completion.marks import ADVISED, REQUIRED

RULES = """
normcheck: 1
id: wiring
title: {en: Wiring, es: Cableado}
parameters:
  max_length: {unit: m, label: {en: Greatest length, es: Longitud máxima}}
kinds:
  board:
    single: true
    label: {en: Board, es: Cuadro}
    fields:
      rated_current: {unit: A, label: {en: Rated current, es: Intensidad nominal}}
  cable:
    label: {en: Cable, es: Línea}
    plural_label: {en: Cables, es: Líneas}
    fields:
      run_length: {unit: m, label: {en: Length, es: Longitud}}
      design_current: {unit: A, label: {en: Current, es: Intensidad}, hint: Not above `rated_current`.}
      metal: {label: {en: Metal, es: Conductor}, choices: {cu: {en: Copper, es: Cobre}, al: {es: Aluminio}}}
      unused: kg
rules:
  - {id: length, title: Length, for: cable, require: run_length <= max_length, if_absent: unknown}
  - {id: current, title: Current, for: cable, require: design_current <= board.rated_current}
  - {id: metal, title: Metal, for: cable, require: metal == "cu"}
  - {id: labelled, title: {en: It is labelled, es: Está rotulado}, attest: true}
"""
PROJECT = [["Campo", "Valor"], ["Idioma", "es"], ["Reglas", "./wiring.yaml"]]


def marked(book):
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    return [f"{c.parent.title}!{c.coordinate}" for c in cells if c.fill.fgColor.rgb in (REQUIRED, ADVISED)]


def fill(path, values):
    book = openpyxl.load_workbook(path)
    for address, value in values.items():
        sheet, _, cell = address.partition("!")
        book[sheet][cell] = value
    book.save(path)


def said(run):
    """Its output on one line."""
    return " ".join((run.out + run.err).split())
