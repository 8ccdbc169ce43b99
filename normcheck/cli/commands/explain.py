from pathlib import Path

import click

from normcheck.auditing.explanation import explain
from normcheck.base.text import Text
from normcheck.cli.cases import case_options, load_case
from normcheck.cli.help import Command, option
from normcheck.cli.progress import Progress
from normcheck.cli.shared import emit, file_path
from normcheck.engine.case import Options


@click.command(
    "explain",
    cls=Command,
    about=Text(
        "Show a rule's working, from the clause down to each input.\n\n"
        "Without ELEMENT it takes the most critical one. RULE may also be a field, such as pipe.velocity, "
        "followed by its ELEMENT.",
        "Muestra la justificación de una regla, desde el apartado hasta cada dato.\n\n"
        "Sin ELEMENT toma el elemento más crítico. RULE también puede ser un campo, como pipe.velocity, "
        "seguido de su ELEMENT.",
    ),
)
@click.argument("project", type=file_path)
@click.argument("rule")
@click.argument("element", required=False)
@case_options
@option(
    "--all",
    "everything",
    is_flag=True,
    help=Text("Open every step of a long chain.", "Desarrolla todos los pasos de una cadena larga."),
)
def command(project: Path, rule: str, element: str | None, options: Options, everything: bool) -> None:

    with Progress("checking", project):
        lines = explain(load_case(project, options), rule, element, everything=everything)
    emit(lines)
