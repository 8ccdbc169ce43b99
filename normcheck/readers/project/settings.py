"""What `--set` may say of how tables are read, for a CSV file or a workbook that has no project file."""

from collections.abc import Mapping
from dataclasses import replace

from normcheck.base.specs import validate
from normcheck.base.text import Text
from normcheck.readers.project.form_sheets import MAPPINGS
from normcheck.readers.project.opening import ProjectFile
from normcheck.readers.project.spanish_keys import english_key
from normcheck.readers.project.specs import ProjectSpec
from normcheck.units.decimal_marks import CODE


def with_settings(project: ProjectFile, settings: Mapping[str, str]) -> tuple[ProjectFile, dict[str, str]]:
    """The project with the settings of how to read taken in, such as `columns.HEADER`, and the other settings."""
    given, others = dict[str, str](), dict[str, str]()
    mapped: dict[str, dict[str, str]] = {}
    for key, value in settings.items():
        first, _, part = key.partition(".")
        if part and (section := english_key(first, MAPPINGS)):
            mapped.setdefault(section, dict(getattr(project.spec, section)))[part] = value
        elif name := english_key(key, ("budget", "layouts", "decimal", "encoding", "dates")):
            given[name] = value
        else:
            others[key] = value
    if not given and not mapped:
        return project, others
    valid = validate(ProjectSpec, given).model_dump(include=set(given))
    spec = project.spec.model_copy(update=valid | mapped)
    marks = project.marks if project.marks is CODE else replace(project.marks, stated=spec.decimal, doubted={})
    return replace(project, spec=spec, marks=marks), others


def how_to_map(header: str) -> Text:
    setting = f'--set "columns.{header}=ignore"'
    return Text(
        f"give it a field or 'ignore', under 'columns:' or as in {setting}",
        f"asígnele un campo o 'ignore', en 'columns:' o como en {setting}",
    )
