"""The files that a check rests on, which no command may write over."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from normcheck.base.documents import Located
from normcheck.base.errors import InputError
from normcheck.base.files import is_taken, require_not_input
from normcheck.engine.case import Case
from normcheck.model.tables import files_within
from normcheck.rulesets.library import editions_of, is_path
from normcheck.rulesets.merging import merge_edition


def require_not_original(path: Path, case: Case, template: Path | None = None) -> None:
    if is_taken(path):
        require_not_input(path, _originals(case, template))


def _originals(case: Case, template: Path | None) -> Iterator[Path]:
    yield from filter(None, (case.project.path, *case.model.files.values()))
    for rule_set in case.rulebook.sets:
        yield from rule_set.files.values()
        for table in rule_set.scope.own_tables.values():
            with suppress(InputError):
                yield from (path for path, _ in table.files())
    # These are the project's even while --rules puts others in their place.
    for reference in filter(is_path, case.project.spec.rules):
        with suppress(InputError):
            yield from files_of_set(reference, case)
    if template:
        from normcheck.writers.templates import Templates

        with suppress(InputError):
            yield from Templates.at(template).every_file()


def files_of_set(reference: str, case: Case) -> Iterator[Path]:
    """Of every edition, with what it includes, what it extends and its tables."""
    for edition in editions_of(reference, case.project.folder):
        merged = merge_edition(edition, edition.day_nearest(case.date))
        yield from merged.files.values()
        for file in (table.file for table in merged.spec.tables.values()):
            if isinstance(file, Located) and file.source.path:
                yield from files_within(file.source.path.parent, str(file))
