"""What a check still needs, put into a copy of the user's workbook."""

import re
from dataclasses import dataclass
from pathlib import PurePath

from normcheck.base.errors import Place, Problem, refuse
from normcheck.base.files import read_bytes
from normcheck.base.text import DATE_LAYOUT, Text
from normcheck.engine.assessment import Assessment, Need
from normcheck.engine.case import Case
from normcheck.engine.setting_hints import setting_name, targets_for
from normcheck.readers import written_names
from normcheck.readers.formats.csv_files import csv_grid
from normcheck.readers.formats.file_types import is_workbook
from normcheck.readers.layout.headers import Headers
from normcheck.readers.names import find_kind, kind_by_name
from normcheck.rulesets.library import AUDIT_SET
from normcheck.starters.blank import path_from
from normcheck.starters.completion.forms import Forms
from normcheck.starters.completion.lists import Lists
from normcheck.starters.completion.marks import Marks
from normcheck.starters.completion.originals import Original, from_grids, from_workbook

_ENDING = Text("-to-complete", "-por-completar")


@dataclass(frozen=True)
class CompletedCopy:
    #: The name of the file that was copied, and one for the copy.
    source: str
    name: str
    content: bytes
    #: By sheet, how many cells are marked.
    marked: dict[str, int]
    #: What no cell of this workbook could take.
    left: list[Need]
    #: What the copy does not keep.
    notices: list[Problem]


def completed_copy(assessment: Assessment) -> CompletedCopy:
    """It writes no file. The copy names rule sets and networks as the original does, so it belongs beside it."""
    case = assessment.case
    file = _file_to_copy(case)
    original = _original(case, file)
    completion = _Completion(assessment, original, file)
    left = [need for need in assessment.needs if need.cause.sort != "unread" and not completion.ask(need)]
    if file == case.directions.home.file:
        completion.add_questions()
        completion.add_settings()
    marked: dict[str, int] = {}
    for sheet, _ in completion.marks.cells:
        marked[sheet] = marked.get(sheet, 0) + 1
    name = _name_of_copy(PurePath(file).stem, _ENDING[case.language]) + original.suffix
    notices = [Problem(loss, Place(file)) for loss in original.losses]
    return CompletedCopy(file, name, original.saved(), marked, left, notices)


def _name_of_copy(stem: str, ending: str) -> str:
    """A copy of a copy is numbered."""
    if again := re.fullmatch(rf"(.*{ending})(?:-(\d+))?", stem):
        return f"{again[1]}-{int(again[2] or 1) + 1}"
    return stem + ending


def _file_to_copy(case: Case) -> str:
    tables = (table for kind in case.schema.kinds for table in case.directions.tables(kind))
    if file := case.directions.home.file or next((table.file for table in tables if table.sheet), ""):
        return file
    raise refuse(
        "this project has no workbook to copy; 'normcheck check' says what to add to its files, and "
        "'normcheck init --rules SET' writes a blank workbook",
        "este proyecto no tiene un libro que copiar; 'normcheck check' dice qué añadir a sus archivos, y "
        "'normcheck init --rules CONJUNTO' escribe un libro en blanco",
    )


def _original(case: Case, file: str) -> Original:
    content = read_bytes(case.model.files[file], file)
    if is_workbook(content):
        return from_workbook(content, file)
    kinds = [table.kind for table in case.model.intake.tables if table.file == file]
    if len(kinds) != 1:
        raise refuse(
            "only a plain table with rows can be copied; save it as .xlsx first",
            "solo se copia una tabla sencilla con filas; guárdela antes como .xlsx",
            Place(file),
        )
    headers = Headers(case.directions.names(kinds[0]))
    grid = csv_grid(content, file, headers.count_in, case.options.settings.get("encoding"))
    return from_grids({case.directions.sheet(headers.names.kind): grid})


class _Completion:
    def __init__(self, assessment: Assessment, original: Original, file: str) -> None:
        self.assessment, self.case, self.original = assessment, assessment.case, original
        self.directions, self.language = self.case.directions, assessment.language
        #: Otherwise a project file names its sheets, and nothing else in it would be read.
        self.is_project = file == self.directions.home.file
        self.marks = Marks(original.book, self.language)
        self.lists = Lists(original, self.marks, self.case, file)
        self.forms = Forms(original, self.marks, self.directions)

    def ask(self, need: Need) -> bool:
        cause, schema = need.cause, self.case.schema
        field = schema.statable(cause.kind).get(cause.name) if cause.sort == "field" else None
        kind = schema.kinds[cause.kind]
        if field and not kind.spec.single:
            return not kind.created_by and self.lists.ask(field, need)
        if not self.is_project:
            return False
        if field:
            self.forms.single_value(field, required=need.required)
            return True
        if cause.sort == "parameter":
            owner, _, name = cause.name.rpartition(".")
            rule_set = next(rule.rule_set for rule in need.rules if rule.rule_set.id == owner)
            self.forms.parameter(rule_set, name, required=need.required)
            return True
        # A reason may cite the list that it lacks: "no temperature is logged under `readings`".
        keys = (
            [cause.name]
            if cause.sort == "elements"
            else re.findall(r"`(\w+)`", cause.reason.en if cause.reason else "")
        )
        for listed in filter(None, (find_kind(key, schema.kinds) for key in keys)):
            if listed.key in keys and not listed.spec.single and not self.case.evaluator.size(listed.name):
                return self.lists.offer(listed, required=need.required)
        return False

    def add_questions(self) -> None:
        for check in self.assessment.unanswered:
            self.forms.question(check)

    def add_settings(self) -> None:
        case, language = self.case, self.language
        spec, options = case.project.spec, case.options
        for part in self.assessment.unread:
            targets = targets_for(part, self.directions.schema, language)
            self.forms.setting(setting_name(part, language), choices=targets)
        if options.rules and not spec.rules:
            named = (path_from(case.project.folder, text) for text in options.rules if text != AUDIT_SET)
            self.forms.setting(written_names.word("rules", language), ", ".join(named) or AUDIT_SET)
        if options.date and not spec.date:
            self.forms.setting(written_names.word("date", language), options.date.strftime(DATE_LAYOUT[language]))
        if options.language and not spec.language:
            self.forms.setting(written_names.word("language", language), language)
        self._keep_unnamed_sheets()

    def _keep_unnamed_sheets(self) -> None:
        """A sheet is told by its headers only while it has no company that is told by its name."""
        kinds, language = self.case.schema.kinds, self.language
        if len(self.original.book.sheetnames) == len(self.original.grids):
            return
        for table in self.case.model.intake.tables:
            is_here = table.file == self.directions.home.file and table.sheet
            if (
                is_here
                and not kind_by_name(table.sheet, kinds)
                and table.sheet not in self.case.project.spec.sheets
            ):
                name = f"{written_names.word('sheets', language).lower()}.{table.sheet}"
                self.forms.setting(name, written_names.sheet_name(kinds[table.kind], kinds, language))
