"""Rewrites an `.inp` file as one that the toolkit reads safely, keeping each row's line for messages."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress

from normcheck.plugins import Text
from normcheck.plugins.errors import Place, Problem, Problems, not_known

NODE_SECTIONS = ("JUNCTIONS", "RESERVOIRS", "TANKS")
LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
_OTHER_HYDRAULICS = (
    *("DEMANDS", "EMITTERS", "LEAKAGE", "STATUS", "PATTERNS", "CURVES"),
    *("CONTROLS", "RULES", "TIMES", "OPTIONS", "MIXING"),
)
_NOT_HYDRAULICS = (
    *("TITLE", "QUALITY", "SOURCES", "REACTIONS", "ENERGY", "REPORT", "ROUGHNESS"),
    *("VERTICES", "LABELS", "BACKDROP", "TAGS"),
)
_SECTIONS = (*NODE_SECTIONS, *LINK_SECTIONS, *_OTHER_HYDRAULICS, *_NOT_HYDRAULICS, "COORDINATES")
#: Options that would read or write other files, or that concern water quality.
_DROPPED_OPTIONS = ("HYDR", "MAP", "QUAL", "TOLE", "VERI")
_TOKEN = re.compile(r'"([^"]*)"?|([^ \t]+)')
_PLAIN_ID = re.compile(r"[!#-}]{1,31}")
_HEADING = re.compile(r"\[\s*(\w+)\s*\]")
#: Turns each byte that a plain id may hold into an x, a blank into a space, and any other into a question mark.
_SHAPES = "".join(
    "x" if _PLAIN_ID.match(c) else " " if c in " \t" else "?" for c in map(chr, range(256))
).encode()
#: The toolkit drops, in silence, whatever follows the 40th item of a line, and a long line crashes it.
_FACTORS_READ, _FACTORS_A_LINE, _LONGEST_LINE = 39, 13, 500


@dataclass
class Section:
    """Its rows without their comments, and the line of each."""

    lines: list[int] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)

    def __iter__(self) -> Iterator[tuple[int, str]]:
        return zip(self.lines, self.texts, strict=True)

    def add(self, line: int, text: str) -> None:
        self.lines.append(line)
        self.texts.append(text)


@dataclass(eq=False)
class Source:
    name: str
    sections: dict[str, Section] = field(default_factory=dict)
    #: The rows of [PATTERNS] whose factors EPANET itself would leave unread.
    unread_patterns: set[int] = field(default_factory=set)
    #: The ASCII stand-in of each id that the toolkit would misread or refuse. Only stand-ins hold a tilde.
    aliases: dict[str, str] = field(default_factory=dict)
    notices: list[Problem] = field(default_factory=list)

    def section(self, name: str) -> Section:
        return self.sections.get(name) or Section()

    def text(self, *, whole_patterns: bool = False) -> str:
        """Nodes, then links, then the rest: the toolkit cannot look ahead."""
        order = sorted(self.sections, key=lambda name: (name not in NODE_SECTIONS, name not in LINK_SECTIONS))
        lines = []
        for name in (name for name in order if name != "COORDINATES"):
            texts = self.sections[name].texts
            if name == "PATTERNS" and not whole_patterns:
                texts = [text for row, text in enumerate(texts) if row not in self.unread_patterns]
            lines += [f"[{name}]", *texts]
        return "\n".join((*lines, "[REPORT]", "SUMMARY NO", "[END]", ""))

    @property
    def long_patterns(self) -> list[int]:
        """The lines that hold more factors than EPANET reads."""
        return sorted({self.sections["PATTERNS"].lines[row] for row in self.unread_patterns})

    def lines_of(self, sections: tuple[str, ...]) -> dict[str, int]:
        """The line that declares each id, as the toolkit knows it."""
        return {text.split(None, 1)[0]: line for name in sections for line, text in self.section(name)}

    def place_of_option(self, opening: str) -> Place:
        """Its last line, which is the one that counts."""
        rows = self.section("OPTIONS")
        lines = [line for line, text in rows if " ".join(text.upper().split()).startswith(opening)]
        return Place(self.name, max(lines, default=0))

    def originals(self) -> dict[str, str]:
        return {alias: name for name, alias in self.aliases.items()}


def parse_source(text: str, name: str) -> Source:
    source, problems = Source(name), Problems()
    for section, rows in _blocks(text, name, problems):
        if section not in _NOT_HYDRAULICS and rows.texts:
            _add_rows(source, section, rows, problems)
    problems.raise_any()
    if not any(text.upper().startswith("UNIT") for text in source.section("OPTIONS").texts):
        message = Text(
            "there is no UNITS option, so the file is read as EPANET would: in GPM, feet and inches",
            "no hay opción UNITS, así que se lee como lo haría EPANET: en GPM, pies y pulgadas",
        )
        source.notices.append(Problem(message, Place(name)))
    return source


def _blocks(text: str, name: str, problems: Problems) -> Iterator[tuple[str, Section]]:
    """The rows under each heading. A section may come several times."""
    # Not splitlines(), which also breaks at characters that an id or a comment may hold.
    lines = text.replace("\x1a", "").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    contents = [line.partition(";")[0].strip() for line in lines]

    def rows(start: int, end: int) -> Section:
        block = contents[start:end]
        return Section(list(compress(range(start + 1, end + 1), block)), list(filter(None, block)))

    section, start = "TITLE", 0
    for index in [index for index, content in enumerate(contents) if "[" in content]:
        if not (heading := _HEADING.match(contents[index])):
            continue
        yield section, rows(start, index)
        start = index + 1
        if (found := heading[1].upper()) == "END":
            return
        if found not in _SECTIONS and (section != "TITLE" or contents[index] == heading[0]):
            # A misspelt [DEMANDS] would change every result.
            with problems.caught(Place(name, index + 1)):
                raise not_known(Text("section", "la sección"), found, _SECTIONS)
        section = found if found in _SECTIONS else "TITLE"
    yield section, rows(start, len(contents))


def _is_plain(texts: list[str]) -> bool:
    """Short rows of short ASCII words, which the toolkit reads as they are."""
    shapes = " ".join(texts).encode().translate(_SHAPES)
    return b"?" not in shapes and b"x" * 32 not in shapes and max(map(len, texts)) <= _LONGEST_LINE


def _add_rows(source: Source, name: str, rows: Section, problems: Problems) -> None:
    section = source.sections.setdefault(name, Section())
    if name not in ("PATTERNS", "PUMPS", "OPTIONS") and _is_plain(rows.texts):
        section.lines += rows.lines
        section.texts += rows.texts
        return
    for line, text in rows:
        if not _is_plain([text]):
            text = " ".join(_plain(quoted or bare, source) for quoted, bare in _TOKEN.findall(text))
        if name == "PATTERNS":
            _add_pattern(text.split(), line, source)
        elif len(text) > _LONGEST_LINE:
            message = Text("the line has too many items", "la línea tiene demasiados datos")
            problems.add(message, Place(source.name, line))
        elif name == "PUMPS":
            section.add(line, _pump_row(text.split(), line, source))
        elif name != "OPTIONS" or not text.upper().startswith(_DROPPED_OPTIONS):
            section.add(line, text)


def _is_number(token: str) -> bool:
    return bool(re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", token, re.ASCII))


def _plain(token: str, source: Source) -> str:
    if _PLAIN_ID.fullmatch(token):
        return token
    if "." in token and _is_number(token):
        return repr(float(token))
    return source.aliases.setdefault(token, f"~{len(source.aliases)}") if token else "*"


def _add_pattern(items: list[str], line: int, source: Source) -> None:
    (name, *factors), patterns = items, source.sections["PATTERNS"]
    for start in range(0, max(1, len(factors)), _FACTORS_A_LINE):
        if start >= _FACTORS_READ:
            source.unread_patterns.add(len(patterns.lines))
        patterns.add(line, " ".join((name, *factors[start : start + _FACTORS_A_LINE])))


def _pump_row(items: list[str], line: int, source: Source) -> str:
    if len(items) == 4 and _is_number(items[3]):
        message = Text(
            "the pump's lone number is read as its power, as EPANET 1 wrote it",
            "el único número de la bomba se lee como su potencia, como en EPANET 1",
        )
        source.notices.append(Problem(message, Place(source.name, line)))
        items.insert(3, "POWER")
    elif len(items) in (5, 8, 9) and all(map(_is_number, items[3:])):
        # EPANET 1 gave a head and a flow, or the head at no flow and two such pairs. It ignored a sixth figure.
        points = [items[3:5]] if len(items) == 5 else [[items[3], "0"], items[4:6], items[6:8]]
        curve = f"~curve{line}"
        for head, flow in points:
            source.sections.setdefault("CURVES", Section()).add(line, f"{curve} {flow} {head}")
        message = Text(
            "the pump's numbers are read as heads and flows of its curve, as EPANET 1 wrote them",
            "los números de la bomba se leen como alturas y caudales de su curva, como en EPANET 1",
        )
        source.notices.append(Problem(message, Place(source.name, line)))
        items[3:] = "HEAD", curve
    return " ".join(items)
