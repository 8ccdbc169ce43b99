"""Users' text stays text: what each format would take for markup is escaped."""

import re
from collections.abc import Sequence

from normcheck.base.text import printable

_NOT_CHARACTERS = re.compile("[\ud800-\udfff\ufffe\uffff]")
_MARKDOWN = re.compile(r"[\\`*\[\]<>|~$&#]|(?<![^\W_])_|_(?![^\W_])|(?<=\w):(?=//)|(?<=www)\.|@")
_LIST_MARK = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+=]))")
_LONG_WORD = re.compile(r"\S{34,}")
#: Typst downloads any package that is imported or included, and cannot be told not to. A package's name may be
#: computed, so it is these words that are kept out; `eval` could spell them, and `std` leads to `eval`.
TYPST_LOADERS = re.compile(r"(?<![A-Za-z])(?:import|include|eval|std)(?![A-Za-z])")


def legible(text: str) -> str:
    """On one line, with nothing that XML cannot hold or that would reorder the text around it."""
    if text.isprintable():
        return text
    return printable(_NOT_CHARACTERS.sub("\N{REPLACEMENT CHARACTER}", re.sub(r"[\t\n\r]+", " ", text)))


def all_legible(texts: Sequence[str]) -> Sequence[str]:
    return texts if "".join(texts).isprintable() else list(map(legible, texts))


def markdown_text(text: str) -> str:
    return _LIST_MARK.sub(r"\1\\", _MARKDOWN.sub(r"\\\g<0>", legible(text).lstrip()), count=1)


def typst_string(text: str) -> str:
    """It prints the same, but spells none of `TYPST_LOADERS`."""
    quoted = legible(text).replace("\\", "\\\\").replace('"', '\\"')
    return '"' + TYPST_LOADERS.sub(lambda word: f"\\u{{{ord(word[0][0]):x}}}{word[0][1:]}", quoted) + '"'


def breakable(text: str) -> str:
    """Lets a word that is wider than any column go on to the next line."""
    return _LONG_WORD.sub(lambda word: "\N{ZERO WIDTH SPACE}".join(re.findall(".{1,12}", word[0])), text)
