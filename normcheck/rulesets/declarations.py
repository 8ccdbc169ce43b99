"""The files in which the installed domains declare their kinds, fields, tables and calculations."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from normcheck.base.cache import kept
from normcheck.base.documents import place_of
from normcheck.base.errors import not_known
from normcheck.base.files import shipped
from normcheck.base.specs import read_installed, validate
from normcheck.base.text import Text
from normcheck.model.domains import installed_domains
from normcheck.model.specs import ChoiceSpec, Declarations, FieldSpec
from normcheck.model.tables import Table

PROJECT = "project"
_CORE = {
    "kinds": {
        PROJECT: {
            "single": True,
            "label": Text("Project", "Proyecto"),
            "fields": {
                "date": {"unit": "date", "label": Text("Project date", "Fecha del proyecto")},
                "questioned_columns": {
                    "unit": "integer",
                    "label": Text("Columns with implausible values", "Columnas con valores inverosímiles"),
                },
            },
        }
    }
}


@dataclass(frozen=True)
class DomainFile:
    declarations: Declarations
    #: A folder is a subject: its files see one another's working steps.
    folder: Path | None
    #: What heads its fields in reports.
    subject: Text | None


@cache
def _as_written() -> dict[Path, Declarations]:
    paths = [path for domain in installed_domains() for path in domain.declarations]
    return dict(zip(paths, read_installed(Declarations, paths), strict=True))


@cache
def domain_files() -> list[DomainFile]:
    files = _as_written()
    subjects = {path.parent: part.subject for path, part in reversed(files.items()) if part.subject}
    for kind in (kind for part in files.values() for kind in part.kinds.values()):
        kind.fields.update({name: _with_choices(spec) for name, spec in kind.fields.items() if spec.choices_from})
    own = [
        DomainFile(part, path.parent, part.subject or subjects.get(path.parent)) for path, part in files.items()
    ]
    core = kept(["core", repr(_CORE)], lambda: validate(Declarations, _CORE))
    return [DomainFile(core, None, None), *own]


@cache
def domain_tables() -> dict[str, Table]:
    folders = [shipped("standards"), *(folder for domain in installed_domains() for folder in domain.tables)]
    declared = (table for part in _as_written().values() for table in part.tables.items())
    return {name: Table(name, spec, folders) for name, spec in declared}


def _with_choices(spec: FieldSpec) -> FieldSpec:
    """The key of a table takes its labels and aliases from the columns `en`, `es` and `aliases` of its file."""
    name, _, column = str(spec.choices_from).partition(".")
    if (table := domain_tables().get(name)) is None:
        raise not_known(Text("table", "la tabla"), name, domain_tables(), place_of(spec.choices_from))
    choices = {}
    for record, place in table.records():
        if column not in record:
            raise not_known(Text("column", "la columna"), column, record, place)
        names = record if column in table.spec.keys else {}
        aliases = [alias for alias in names.get("aliases", "").split("|") if alias not in ("", "-")]
        if record[column] not in ("", "-"):
            en, es = names.get("en", ""), names.get("es", "")
            # Cells are texts already, and validating them would have pydantic prepare itself on every run.
            choices[record[column]] = ChoiceSpec.model_construct(en=en, es=es, aliases=aliases)
    return spec.model_copy(update={"choices": choices})
