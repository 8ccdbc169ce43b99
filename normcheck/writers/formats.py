"""Which writer serves each format and each file extension. Writers are imported on use."""

import pkgutil
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, get_args

from normcheck.base.errors import not_known
from normcheck.base.files import replacing, require_not_input, write_atomically
from normcheck.base.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.model.domains import installed_domains
from normcheck.writers.originals import require_not_original

#: The three documents: the annex to hand in, an auditor's letter, and everything.
Contents = Literal["annex", "findings", "full"]
CONTENTS: tuple[Contents, ...] = get_args(Contents)

#: Each is `function(assessment, *, everything) -> pieces of text`.
STREAMS = {
    "text": "normcheck.writers.terminal:terminal_lines",
    "json": "normcheck.writers.json_result:json_lines",
    "junit": "normcheck.writers.junit:junit_lines",
    "sarif": "normcheck.writers.sarif:sarif_lines",
}
_STREAM_FILES = {".json": "json", ".xml": "junit", ".sarif": "sarif"}
#: Each is `function(context, templates) -> bytes`, with the medium that sets how long its tables may be.
_DOCUMENTS = {
    ".html": ("normcheck.writers.html:write_html", "screen"),
    ".htm": ("normcheck.writers.html:write_html", "screen"),
    ".pdf": ("normcheck.writers.pdf:write_pdf", "paper"),
    ".docx": ("normcheck.writers.word:write_word", "paper"),
    ".md": ("normcheck.writers.markdown:write_markdown", "paper"),
    ".xlsx": ("normcheck.writers.excel:write_excel", "sheet"),
}


def stream(assessment: Assessment, format: str, *, everything: bool = False) -> Iterable[str]:
    pieces: Iterable[str] = pkgutil.resolve_name(STREAMS[format])(assessment, everything=everything)
    return pieces


def _domain_writers() -> dict[str, str]:
    """A domain adds formats, and replaces none of ours."""
    offered = {suffix: name for domain in installed_domains() for suffix, name in domain.writers.items()}
    return {suffix: name for suffix, name in offered.items() if suffix not in _DOCUMENTS | _STREAM_FILES}


def require_known_extension(path: Path) -> None:
    known = [*_DOCUMENTS, *_STREAM_FILES, *_domain_writers()]
    if path.suffix.lower() not in known:
        raise not_known(Text("type of report", "el tipo de informe"), path.suffix, known)


def require_known_contents(contents: str) -> None:
    if contents not in CONTENTS:
        raise not_known(Text("contents of a report", "el contenido de informe"), contents, CONTENTS)


def write_report(
    assessment: Assessment,
    path: Path,
    *,
    everything: bool = False,
    template: Path | None = None,
    contents: Contents = "annex",
) -> None:
    require_known_extension(path)
    require_known_contents(contents)
    case, suffix = assessment.case, path.suffix.lower()
    require_not_original(path, case, template)
    if suffix in _STREAM_FILES:
        with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(stream(assessment, _STREAM_FILES[suffix], everything=everything))
        return
    if own_writer := _domain_writers().get(suffix):
        write_atomically(path, pkgutil.resolve_name(own_writer)(assessment))
        return
    # Jinja2 and the report model are not loaded for a check that writes no document.
    from normcheck.writers.report.context import Context
    from normcheck.writers.report.extents import EXTENTS, FULL_EXTENTS
    from normcheck.writers.templates import Templates

    templates = Templates.at(template)
    writer, medium = _DOCUMENTS[suffix]
    context = Context(assessment, (FULL_EXTENTS if everything else EXTENTS)[medium], contents)
    content = pkgutil.resolve_name(writer)(context, templates)
    # A template may work out the name of a file that it includes, which is known only now.
    require_not_input(path, templates.included)
    for name, attachment in context.attachments.items():
        require_not_original(path.parent / name, case, template)
        write_atomically(path.parent / name, attachment, templates.included)
    write_atomically(path, content)
