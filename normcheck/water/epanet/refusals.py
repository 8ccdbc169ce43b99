"""Finds the lines of the errors in the toolkit's report, which quotes them without their numbers."""

import re

from normcheck.plugins import Text
from normcheck.plugins.errors import Place, Problem
from normcheck.water.epanet.source import NODE_SECTIONS, Source

_ERROR = re.compile(
    r"(?P<cause>Error \d+:.*?)"
    r"(?: in (?:\[(?P<section>\w+)\] section|following line of (?:Rule (?P<rule>\S+)|\[RULES\] section)):"
    r"\s*\n(?P<content>.*))?$",
    re.MULTILINE,
)
#: These only say that there were other errors.
_SUMMARIES = ("Error 200", "Error 110", "Error 233")


def refusals(source: Source, report: str, overall: str) -> list[Problem]:
    originals, problems = source.originals(), []
    for error in _ERROR.finditer(report):
        if error["cause"].startswith(_SUMMARIES):
            continue
        words, content = error["cause"].split(), error["content"] or ""
        line = _quoted(source, error["section"] or "RULES", error["rule"], content) or _declaration(source, words)
        cause = " ".join(originals.get(word, word) for word in words)
        problems.append(Problem(_worded(cause, content), Place(source.name, line)))
    return problems or [Problem(_worded(overall, ""), Place(source.name))]


def _quoted(source: Source, section: str, rule: str | None, content: str) -> int:
    """The last line that reads so, in the rule that is named: of two alike, the second is the fault."""
    line, inside = 0, rule is None
    for number, text in source.section(section):
        words = text.split()
        if rule is not None and words[0].upper() == "RULE":
            inside = words[1:2] == [rule] or words == content.split()
        if inside and words == content.split():
            line = number
    return line


def _declaration(source: Source, words: list[str]) -> int:
    sections = {"node": NODE_SECTIONS, "pump": ("PUMPS",), "curve": ("CURVES",)}
    found = (source.lines_of(names).get(words[-1]) for word, names in sections.items() if word in words)
    return next(filter(None, found), 0)


def _worded(cause: str, content: str) -> Text:
    message = Text(f"EPANET refuses this ({cause})", f"EPANET no lo admite ({cause})")
    if re.search(r"\d,\d", content):
        message += Text("; decimals take a point", "; los decimales se escriben con punto")
    return message
