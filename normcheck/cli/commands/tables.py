import json
from collections.abc import Iterator
from pathlib import Path

import click

from normcheck.auditing.annex_tables import Annex, annex_tables, write_tables
from normcheck.base.errors import Place, Problem
from normcheck.base.text import Language, Text, abridge
from normcheck.cli.console import console
from normcheck.cli.help import Command, option
from normcheck.cli.progress import Progress
from normcheck.cli.shared import emit, file_path, language_option, report_notices
from normcheck.writers.page import Page

_COLUMNS = (
    Text("Table", "Tabla"),
    Text("Page", "Página"),
    Text("Rows", "Filas"),
    Text("Seems to be", "Parece de"),
    Text("Headers", "Cabeceras"),
)
_MOST_HEADERS, _MOST_PAGES = 20, 4


@click.command(
    "tables",
    cls=Command,
    about=Text(
        "List the tables of a PDF or Word file.\n\nA project names the second as annex.pdf#2.",
        "Enumera las tablas de un archivo PDF o de Word.\n\nUn proyecto cita la segunda como anejo.pdf#2.",
    ),
)
@click.argument("file", type=file_path)
@option(
    "--output",
    "-o",
    type=file_path,
    help=Text(
        "Also write them to this workbook, to correct them.",
        "Las escribe además en este libro, para corregirlas.",
    ),
)
@option(
    "--overwrite",
    is_flag=True,
    help=Text("Let it replace an earlier workbook.", "Permite que sustituya un libro anterior."),
)
@option(
    "--format",
    type=click.Choice(["text", "json"]),
    default="text",
    help=Text("Of the standard output.", "De la salida estándar."),
)
@language_option
def command(file: Path, output: Path | None, overwrite: bool, format: str) -> None:
    language = console().language
    with Progress("reading", file):
        annex = annex_tables(file)
    if output:
        write_tables(annex, output, language, overwrite=overwrite)
    emit(_as_json(annex) if format == "json" else _as_text(annex, language))
    report_notices(list(_notices(annex)))


def _as_text(annex: Annex, language: Language) -> list[str]:
    page = Page("terminal", language)
    if not annex.tables:
        page.add(Text("No table was found.", "No se ha encontrado ninguna tabla.")[language])
        return page.lines
    rows = [[title[language] for title in _COLUMNS]]
    for table in annex.tables:
        counts = list(table.rows.values())
        by_page = f" ({'+'.join(map(str, counts))})" if 1 < len(counts) <= _MOST_PAGES else ""
        kind = table.kind_label[language] + ("" if table.is_plain else "?") if table.kind else "-"
        headers = " | ".join(header[:30] for header in table.headers[:_MOST_HEADERS] if header) or "-"
        rows.append([f"#{table.number}", table.pages or "-", f"{sum(counts)}{by_page}", kind, headers])
    page.columns(rows, 0, headed=True)
    return page.lines


def _as_json(annex: Annex) -> list[str]:
    tables = [
        {
            "table": table.number,
            "pages": {str(page): count for page, count in table.rows.items() if page},
            "rows": sum(table.rows.values()),
            "headers": table.headers,
            "kind": table.kind or None,
            "doubts": [doubt.values[0] for doubt in table.doubts],
        }
        for table in annex.tables
    ]
    return [json.dumps(tables, indent=1), "\n"]


def _notices(annex: Annex) -> Iterator[Problem]:
    for doubt in (doubt for table in annex.tables for doubt in table.doubts):
        yield Problem(Text.same(f"'{doubt.name}' ") + (doubt.reason or Text.same("")), doubt.place)
    if pages := abridge(map(str, annex.scans), 20):
        message = Text(
            f"pages that are pictures, whose tables are not read: {pages}",
            f"páginas que son imágenes, cuyas tablas no se leen: {pages}",
        )
        yield Problem(message, Place(annex.path.name))
