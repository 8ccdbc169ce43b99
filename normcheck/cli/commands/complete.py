import os
from pathlib import Path

import click

from normcheck.base.errors import InputError, Problem, refuse
from normcheck.base.files import require_free, write_atomically
from normcheck.base.text import Text, as_argument
from normcheck.cli.cases import case_options, load_case
from normcheck.cli.help import Command, option
from normcheck.cli.progress import Progress
from normcheck.cli.shared import emit, file_path, report_notices
from normcheck.engine.assessment import Assessment
from normcheck.engine.case import Options, open_case
from normcheck.engine.judging import assess
from normcheck.readers.project.opening import open_project
from normcheck.writers.originals import require_not_original
from normcheck.writers.page import Page
from normcheck.writers.terminal import need_sentence


@click.command(
    "complete",
    cls=Command,
    about=Text(
        "Write a copy of a workbook with what is missing added and marked.\n\n"
        "It gains the columns, rows and questions that the check still needs. A CSV file gives a workbook too. "
        "The original is never changed.",
        "Escribe una copia del libro con lo que falta añadido y marcado.\n\n"
        "Recibe las columnas, filas y preguntas que aún necesita la comprobación. De un CSV también sale un "
        "libro. El original nunca se modifica.",
    ),
)
@click.argument("project", type=file_path)
@option(
    "--output",
    type=file_path,
    metavar="FILE",
    help=Text(
        "The copy. Default: NAME-to-complete.xlsx, beside the original.",
        "La copia. Por defecto, NOMBRE-por-completar.xlsx, junto al original.",
    ),
)
@option(
    "--overwrite",
    is_flag=True,
    help=Text("Let it replace an earlier copy.", "Permite que sustituya una copia anterior."),
)
@case_options
def command(project: Path, output: Path | None, overwrite: bool, options: Options) -> None:
    from normcheck.starters.completion.copying import completed_copy

    with Progress("reading", project) as progress:
        case = load_case(project, options)
        progress.stage("checking", project)
        assessment = assess(case)
        copy = completed_copy(assessment)
        page, notices = Page("directions", case.language), list(copy.notices)
        if copy.marked:
            path = _target(case.model.files[copy.source].with_name(copy.name), output)
            progress.stage("writing", path)
            require_not_original(path, case)
            if not overwrite:
                require_free(path)
            write_atomically(path, copy.content)
            page.add(page.say("copied", path=path, n=sum(copy.marked.values())), bold=True)
            page.add(", ".join(f"{sheet}: {count}" for sheet, count in copy.marked.items()), 1)
            page.add(page.say("colours"), 1)
            is_project = copy.source == project.name
            notices += _differences(assessment, path) if is_project else []
            then = "then_check" if is_project else "then_replace"
            page.add(page.say(then, path=as_argument(str(path)), source=copy.source))
        else:
            page.add(page.say("nothing_to_mark"), bold=True)
        if copy.left:
            page.heading(page.say("not_marked"))
        for need in copy.left:
            page.add(need_sentence(assessment, need), 1)
    emit(page.lines)
    report_notices(notices if copy.marked else [])


def _target(usual: Path, output: Path | None) -> Path:
    if output is None:
        return usual
    if os.path.isdir(output) or not output.suffix:
        return output / usual.name
    if output.suffix.lower() != usual.suffix:
        raise refuse(
            f"the name of the copy must end in {usual.suffix}",
            f"el nombre de la copia debe terminar en {usual.suffix}",
        )
    return output


def _differences(assessment: Assessment, path: Path) -> list[Problem]:
    """Until it is filled in, the copy must give what the original gives."""
    try:
        again = assess(open_case(open_project(path), assessment.case.options))
    except InputError as error:
        message = Text(
            "the copy cannot be checked where it is; keep it beside the files that it names",
            "la copia no se puede comprobar donde está; guárdela junto a los archivos que cita",
        )
        return [Problem(message), *error.problems]
    message = Text(
        "the copy is not read exactly as the original is; 'normcheck diff' shows how they differ",
        "la copia no se lee exactamente como el original; 'normcheck diff' muestra en qué difieren",
    )
    return [] if again.counts == assessment.counts else [Problem(message)]
