"""The report as one HTML file that needs no network, and no script to be read."""

from base64 import b64encode
from functools import partial
from html import escape
from typing import TYPE_CHECKING

from markupsafe import Markup

from normcheck.base.phrases import Phrases
from normcheck.writers.escaping import legible
from normcheck.writers.packing import packed, packed_rows
from normcheck.writers.report.model import Cell, Column, Formula, Report, Table
from normcheck.writers.templates import Templates

# A user's template is set in another process, which needs none of the engine.
if TYPE_CHECKING:
    from normcheck.writers.report.context import Context

#: How much of a table is written out as markup. More would make a large network's report slow to open.
_FIRST_ROWS = 150
#: The phrases that the scripts use.
_WORDS = """pass fail unknown waived unheeded
    more_rows rows_shown rows_found close zoom_in zoom_out click_hint checks
    values working no_checks no_working no_details element requirement finding outcome quantity value source
    origin_stated origin_computed origin_assumed origin_designer"""


def _cell(cell: Cell, column: Column) -> str:
    text = escape(legible(cell.text))
    if cell.link:
        text = f'<a href="{escape(legible(cell.link))}" rel="noreferrer">{text}</a>'
    elif cell.style or cell.element:
        style = f' class="{escape(cell.style)}"' if cell.style else ""
        element = f' data-element="{escape(cell.element)}"' if cell.element else ""
        text = f"<span{style}{element}>{text}</span>"
    note = f" <small>{escape(legible(cell.note))}</small>" if cell.note else ""
    return ('<td class="number">' if column.numeric else "<td>") + f"{text}{note}</td>"


def _first_rows(table: Table) -> Markup:
    """Cells are most of a report, and a template's macro takes ten times as long over each."""
    lines = []
    for row in table.rows[:_FIRST_ROWS]:
        opening = f'<tr data-outcome="{escape(row.outcome)}">' if row.outcome else "<tr>"
        lines.append(f"{opening}{''.join(map(_cell, row.cells, table.columns))}</tr>")
    return Markup("\n".join(lines))


def write_html(context: "Context", templates: Templates) -> bytes:
    from normcheck.writers.report.details import Details

    report, details = context.report(templates, "report.html.j2"), Details(context)
    kinds = details.kinds()
    return templates.typeset(("report.html.j2",), report, _typeset, kinds, details.formulas)


def _typeset(templates: Templates, report: Report, kinds: object, formulas: list[Formula]) -> bytes:
    environment = templates.environment(report, lambda text: escape(legible(text)))
    plain = templates.has_own("html/common.js")
    environment.filters |= {"packed_rows": partial(packed_rows, plain=plain), "first_rows": _first_rows}
    environment.globals["first_rows"] = _FIRST_ROWS
    with templates.blamed("report.html.j2"):
        typeset = vars(environment.get_template("html/parts.html.j2").module)["formula"]
        workings = [str(typeset(formula)) for formula in formulas]
    logo, uri, say = templates.logo, "", Phrases("report", report.language)
    if logo:
        uri = f"data:image/{logo.format.replace('svg', 'svg+xml')};base64,{b64encode(logo.content).decode()}"
    return templates.render(
        environment,
        "report.html.j2",
        logo=uri,
        details=packed({"kinds": kinds, "formulas": workings}, plain=plain),
        words={key: say(key) for key in _WORDS.split()},
    ).encode()
