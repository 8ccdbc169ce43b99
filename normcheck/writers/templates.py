"""The Jinja2 templates of `reports/`, and a user's own in front of them. All run in a sandbox."""

import re
import traceback
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from jinja2 import (
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    FunctionLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    nodes,
    pass_context,
)
from jinja2.meta import find_referenced_templates
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from normcheck.base import limits
from normcheck.base.errors import InputError, Place, refuse
from normcheck.base.files import read_bytes, read_text, real_path, shipped
from normcheck.base.phrases import Phrases
from normcheck.writers.compiled_templates import CompiledTemplates
from normcheck.writers.confinement import Allowance, confined
from normcheck.writers.report.layout import column_shares, leads
from normcheck.writers.report.model import Report, Table
from normcheck.writers.report.pieces import plain

#: By how a file's name ends, the template that it stands for.
_ROLES = {
    ".html.j2": "report.html.j2",
    ".typ.j2": "report.typ.j2",
    ".md.j2": "report.md.j2",
    ".docx.j2": "report.docx.j2",
    ".docx": "report.docx",
    **{suffix: f"logo{suffix}" for suffix in (".svg", ".png", ".jpg", ".jpeg")},
}
_IMAGES = {"png": b"\x89PNG\r\n\x1a\n", "jpeg": b"\xff\xd8\xff"}
#: What a user's template may take, and how much more for each cell of the report's tables.
ALLOWANCE, _PER_CELL = Allowance(30, 1500), Allowance(0.001, 0.01)

_COMPILED = CompiledTemplates()

Result = TypeVar("Result")


@dataclass(frozen=True)
class Logo:
    name: str
    #: png, jpeg or svg.
    format: str
    content: bytes


@dataclass(frozen=True)
class Templates:
    """What `--template` names: a folder, or one file of such a folder."""

    folder: Path | None = None
    files: dict[str, Path] = field(default_factory=dict)
    #: The user's files that have been read so far.
    included: set[Path] = field(default_factory=set)

    @classmethod
    def at(cls, path: Path | None) -> "Templates":
        if path is None:
            return cls()
        if not path.exists():
            raise refuse(f"there is no template '{path}'", f"no existe la plantilla '{path}'")
        if path.is_dir():
            folder, files = path, {role: path / role for role in _ROLES.values() if (path / role).is_file()}
            if "report.docx" in files and _is_earlier_report(files["report.docx"]):
                del files["report.docx"]
                if not files:
                    raise refuse(
                        f"'{path}' holds no template: its report.docx is an earlier report; "
                        "to use that as a template, write {{ body }} in it",
                        f"'{path}' no contiene plantilla: su report.docx es un informe anterior; "
                        "para usarlo como plantilla, escriba {{ body }} en él",
                    )
        else:
            folder, files = path.parent, {r: path for end, r in _ROLES.items() if path.name.lower().endswith(end)}
        if not files:
            names = ", ".join(_ROLES.values())
            raise refuse(
                f"'{path}' holds no template or logo; expected any of: {names}",
                f"'{path}' no contiene plantilla ni logotipo; se esperaba alguno de: {names}",
            )
        return cls(folder, files)

    @property
    def logo(self) -> Logo | None:
        path = next((path for role, path in self.files.items() if role.startswith("logo")), None)
        if path is None:
            return None
        content = read_bytes(path, path.name)
        formats = [name for name, start in _IMAGES.items() if content.startswith(start)]
        if not formats and b"<svg" not in content[:4096]:
            place = Place(path.name)
            raise refuse("the logo is not a PNG, JPEG or SVG", "el logotipo no es un PNG, JPEG ni SVG", place)
        return Logo(path.name, (*formats, "svg")[0], content)

    def every_file(self) -> set[Path]:
        """The user's templates of all formats, and the files that they include by name."""
        found, pending = set(self.files.values()), [path for role, path in self.files.items() if ".j2" in role]
        while pending and self.folder:
            with suppress(InputError, TemplateSyntaxError, RecursionError):
                tree = Environment().parse(read_text(path := pending.pop(), path.name))
                named = {real_path(self.folder / name) for name in find_referenced_templates(tree) if name}
                pending += named - found
                found |= named
        return found

    def adjustments(self, name: str) -> tuple[set[str], set[str]]:
        """The blocks that the user's template writes anew, and the names by which it may ask for a section."""
        if name not in self.files:
            return set(), set()
        try:
            tree = Environment().parse(read_text(self.files[name], self.files[name].name))
        except (TemplateSyntaxError, RecursionError):
            # Rendering it will say where.
            return set(), set()
        blocks = tree.find_all(nodes.Block)
        replaced = {b.name for b in blocks if not any(each.name == "super" for each in b.find_all(nodes.Name))}
        named = {each.attr for each in tree.find_all(nodes.Getattr)}
        named |= {each.value for each in tree.find_all(nodes.Const) if isinstance(each.value, str)}
        return replaced - named, named

    def typeset(self, names: tuple[str, ...], report: Report, work: Callable[..., Result], *more: Any) -> Result:
        """`work(templates, report, *more)`; under limits, if any of these templates is the user's."""
        own = [self.files[name] for name in names if name in self.files]
        if not own and not self._has_parts():
            return work(self, report, *more)
        tables = (block for each in report.sections.values() for block in each.blocks if isinstance(block, Table))
        cells = sum(len(table.rows) * len(table.columns) for table in tables)
        allowance = Allowance(*(base + cells * extra for base, extra in zip(ALLOWANCE, _PER_CELL, strict=True)))
        place = Place(own[0].name if own else str(self.folder))
        result, included = confined(partial(_with_included, work, self, report, *more), allowance, place)
        self.included.update(included)
        return result

    def _has_parts(self) -> bool:
        """Whether the user's folder has one named like a folder of ours, whose files would stand in front."""
        ours = (each.name for each in shipped("reports").iterdir() if each.is_dir())
        return any(self.folder and (self.folder / name).is_dir() for name in ours)

    def has_own(self, name: str) -> bool:
        return self._own(name) is not None

    def _own(self, name: str) -> tuple[str, str, None] | None:
        if self.folder is None:
            return None
        path = self.files.get(name, self.folder / name)
        if name in _ROLES.values() and name not in self.files:
            return None
        # A link that leads out of the folder is not followed.
        if not (path.is_file() and path.resolve().is_relative_to(self.folder.resolve())):
            return None
        self.included.add(path)
        return read_text(path, path.name), str(path), None

    def environment(self, report: Report, escape: Callable[[str], str]) -> ImmutableSandboxedEnvironment:
        """Whatever a template prints is escaped for its format, unless it is already markup."""

        # Asking for the context stops Jinja2 from folding a literal, which it would escape as HTML.
        @pass_context
        def finalize(_: object, value: object) -> Markup:
            return value if isinstance(value, Markup) else Markup(escape(str(value)))

        ours = FileSystemLoader(shipped("reports"))
        environment = ImmutableSandboxedEnvironment(
            loader=ChoiceLoader([PrefixLoader({"normcheck": ours}), FunctionLoader(self._own), ours]),
            bytecode_cache=_COMPILED,
            autoescape=True,
            finalize=finalize,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        phrases = Phrases("report", report.language)
        environment.globals |= {"report": report, "say": lambda key, **values: phrases(key, **values)}
        environment.filters |= {"plain": plain, "shares": column_shares}
        environment.tests |= {"leading": leads}
        return environment

    def render(self, environment: ImmutableSandboxedEnvironment, name: str, **values: Any) -> str:
        environment.globals |= values
        with self.blamed(name):
            text = environment.get_template(name).render()
        if not text.strip():
            raise refuse("the template prints nothing", "la plantilla no escribe nada", Place(name))
        return text

    @contextmanager
    def blamed(self, name: str) -> Iterator[None]:
        """A fault under a user's template is bad input, with its file and line. Under ours it is a bug."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            folder = self.folder
            frames = traceback.extract_tb(error.__traceback__)
            ours = shipped("reports")
            paths = [(Path(frame.filename), frame.lineno or 0) for frame in frames]
            theirs = [
                Place(path.name, line)
                for path, line in paths
                if folder and path.suffix != ".py" and path.is_file() and not path.is_relative_to(ours)
            ]
            if not theirs and name not in self.files:
                raise
            place = theirs[-1] if theirs else Place(self.files[name].name)
            if isinstance(error, TemplateNotFound):
                raise refuse(
                    f"there is no template '{error}'", f"no existe la plantilla '{error}'", place
                ) from None
            if isinstance(error, MemoryError):
                raise refuse(
                    "the template asks for too much memory", "la plantilla pide demasiada memoria", place
                ) from None
            if isinstance(error, RecursionError):
                hint = f'{{% extends "normcheck/{name}" %}}'
                raise refuse(
                    f"the template refers to itself; to build on the standard one, write {hint}",
                    f"la plantilla se refiere a sí misma; para partir de la estándar, escriba {hint}",
                    place,
                ) from None
            raise refuse(f"the template fails: {error}", f"la plantilla falla: {error}", place) from None


def _with_included(work: Callable[..., Result], templates: Templates, *more: Any) -> tuple[Result, set[Path]]:
    return work(templates, *more), templates.included


def _is_earlier_report(path: Path) -> bool:
    """One that this program wrote, and that nobody has made into a template since."""
    with suppress(zipfile.BadZipFile, KeyError, OSError), zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) <= limits.FILE_BYTES:
            document = archive.read("word/document.xml")
            is_ours = b'w:name="_Toc_signature"' in document or b">normcheck " in archive.read(
                "docProps/core.xml"
            )
            return is_ours and not re.search(rb"\{\{\s*body\s*\}\}", re.sub(rb"<[^>]*>", b"", document))
    return False
