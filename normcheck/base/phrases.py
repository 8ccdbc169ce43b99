"""The `Text`s of a report or a figure, kept by name as YAML pairs so that templates can reach them."""

from functools import cache, partial
from pathlib import Path

from normcheck.base.cache import kept
from normcheck.base.documents import read_document
from normcheck.base.files import shipped
from normcheck.base.text import Language, Text


@cache
def _texts(file: str | Path) -> dict[str, tuple[Text, Text]]:
    """The singular and the plural of each phrase."""
    path = file if isinstance(file, Path) else shipped("reports") / "wording" / f"{file}.yaml"
    return kept(["phrases", path], partial(_read_texts, path))


def _read_texts(path: Path) -> dict[str, tuple[Text, Text]]:
    texts = {}
    for key, pair in read_document(path).items():
        en, es = (each if isinstance(each, list) else [each, each] for each in (pair["en"], pair["es"]))
        texts[key] = Text(en[0], es[0]), Text(en[1], es[1])
    return texts


class Phrases:
    """`file` is a path, or a name in `reports/wording`. A phrase given as a list has a plural, chosen by `n`."""

    def __init__(self, file: str | Path, language: Language) -> None:
        self._texts = _texts(file)
        self.language: Language = language

    def __call__(self, key: str, /, **values: object) -> str:
        singular, plural = self._texts[key]
        text = singular if values.get("n") == 1 else plural
        return text[self.language].format(**values)
