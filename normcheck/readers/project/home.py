"""The workbook or CSV file that is a user's whole project, and our messages in its terms."""

import re
from dataclasses import replace

from normcheck.base.errors import Problem
from normcheck.base.text import Language, Text
from normcheck.model.intake import Home
from normcheck.readers.project.form_sheets import PROJECT_SHEET
from normcheck.readers.project.opening import ProjectFile
from normcheck.readers.project.spanish_keys import english_key
from normcheck.readers.written_names import word

CSV_SUFFIXES = (".csv", ".tsv", ".txt")
#: How our messages cite a project file: a key as `'rules:'`, and a key with its value as `decimal: ","`.
_KEY = re.compile(r"(?:under |with |en |con )'(rules|columns):'")
_ENTRY = re.compile(
    r"""\b(decimal|dates|fechas): ("[.,]"|[dmy]{3})( \(\w+ "[.,]"\))?(?: to the project| al proyecto)?"""
)


def home_of(project: ProjectFile) -> Home:
    """A project file that is only `based_on` a workbook is that workbook's user's too."""
    files = [each for each in (project, *project.bases) if each.book]
    network = str(project.spec.network or "")
    for each in files:
        if each.path and each.book:
            return Home(each.path.name, tuple(each.book.visible), network, str(project.path))
    if project.path and project.tables and project.path.suffix.lower() in CSV_SUFFIXES:
        return Home(project.path.name, (), network, str(project.path))
    return Home()


def in_terms_of(home: Home, problem: Problem) -> Problem:
    """A workbook has rows of its first sheet where a project file has keys."""
    if not home.sheets:
        return problem
    message = problem.message
    return replace(problem, message=Text(_as_rows(message.en, "en"), _as_rows(message.es, "es")))


def _as_rows(text: str, language: Language) -> str:
    sheet = PROJECT_SHEET[language]

    def row(name: str) -> str:
        return Text(f"in the row '{name}' of the sheet '{sheet}'", f"en la fila '{name}' de la hoja '{sheet}'")[
            language
        ]

    def key(match: re.Match[str]) -> str:
        name = word(match[1], language)
        return row(name if match[1] == "rules" else f"{name}.{Text('HEADER', 'CABECERA')[language]}")

    def entry(match: re.Match[str]) -> str:
        name = word(english_key(match[1], ("decimal", "dates")) or match[1], language)
        return f"{match[2]}{match[3] or ''} {row(name)}"

    return _ENTRY.sub(entry, _KEY.sub(key, text))
