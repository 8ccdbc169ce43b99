"""Kinds and fields by the names that people give them: in either language, any case, with or without accents."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache

from normcheck.base.text import fold
from normcheck.model.fields import Field, Kind

ID = "id"
_LINKING_WORDS = frozenset({"de", "del", "la", "el", "los", "las", "of", "the"})
_ID_WORDS = ("identificador", "identifier", "código", "code", "referencia", "reference", "ref", "etiqueta", "tag")
_GAPS = re.compile(r"[\s_.-]+")
_DIAMETER = re.compile(r"^[Øø⌀∅]")
#: The increment sign looks like a delta but is no letter, and cp1252 saves both as a question mark.
_DELTA = re.compile(r"∆|^\?(?=\w)")

# The better a name fits, the lower its rank.
NAME, LABEL, KIND_LABEL, ALIAS, ID_WORD, KIND_ALIAS, WITH_SYMBOL, BY_SYMBOL, ENDS, ABBREVIATION = range(10)


@lru_cache(maxsize=8192)
def words_of(text: str) -> tuple[str, ...]:
    spelt = _DIAMETER.sub("diámetro ", _DELTA.sub("Δ", text)).lower()
    words = [word if word.isascii() and word.isalnum() else fold(word) for word in _GAPS.split(spelt)]
    return tuple(word for word in words if word and word not in _LINKING_WORDS) or tuple(filter(None, words))


def key_of(text: str) -> str:
    return "".join(words_of(text))


def kind_names(kind: Kind) -> list[str]:
    """What a list of its elements, or a sheet of them, may be called."""
    labels = (kind.plural_label, kind.label)
    return [
        kind.key,
        kind.name,
        *(label[language] for label in labels for language in ("en", "es")),
        *kind.spec.aliases,
    ]


def find_kind(text: str, kinds: Mapping[str, Kind]) -> Kind | None:
    """A kind's own name comes before any label, and a label before any alias. Older kinds keep their names."""
    given = [kind for kind in kinds.values() if not kind.created_by]
    if exact := next((kind for kind in given if text == kind.key), None):
        return exact
    key = key_of(text)
    ranks = ((rank, kind) for kind in given for rank, name in enumerate(kind_names(kind)) if key_of(name) == key)
    return min(ranks, key=lambda pair: (pair[1].is_recent, pair[0]), default=(0, None))[1]


def kind_by_name(name: str, kinds: Mapping[str, Kind]) -> Kind | None:
    """`Tramos`, or `Tramos ACS` for one of several lists."""
    words = words_of(name)
    starts = (find_kind(" ".join(words[:count]), kinds) for count in range(len(words) - 1, 0, -1))
    return find_kind(name, kinds) or next((kind for kind in starts if kind and not kind.spec.single), None)


class FieldNames:
    """`ends` is the kind whose ids make up this one's, as nodes make up `01-02`."""

    def __init__(self, kind: Kind, fields: Mapping[str, Field], ends: Kind | None = None) -> None:
        self.kind, self.fields, self._ends = kind, fields, ends

    def _spellings(self) -> Iterator[tuple[int, str, str]]:
        symbols = {f.label.es.lower(): f.spec.symbol for f in self.fields.values() if f.spec.symbol}
        for name, field in self.fields.items():
            labels = (field.label.en, field.label.es)
            yield NAME, name, name
            yield from ((LABEL, label, name) for label in labels)
            yield from ((ALIAS, alias, name) for alias in field.spec.aliases)
            if symbol := field.spec.symbol:
                yield from ((WITH_SYMBOL, f"{text} {symbol}", name) for text in (*labels, *field.spec.aliases))
            # `Q de cálculo` for `Caudal de cálculo`.
            for noun, _, rest in (text.partition(" ") for text in (field.label.es, *field.spec.aliases)):
                if len(rest) > 3 and (symbol := symbols.get(noun.lower(), "")):
                    yield BY_SYMBOL, f"{symbol} {rest}", name
        if not self.kind.spec.single:
            yield from ((rank, text, ID) for rank, texts in self._id_spellings() for text in texts)

    def _id_spellings(self) -> Iterator[tuple[int, Iterable[str]]]:
        kind = self.kind
        own = (kind.name, kind.label.en, kind.label.es)
        yield NAME, [ID]
        yield KIND_LABEL, [*own, *(f"{a} {b}" for word in own for a, b in ((ID, word), (word, ID), ("nº", word)))]
        # In a log, a name is that of whoever signs.
        yield ID_WORD, _ID_WORDS if kind.spec.dated_by else (*_ID_WORDS, "nombre", "name")
        for ending in ("", "s", "es"):
            yield KIND_ALIAS, (name.removesuffix(ending) for name in kind_names(kind))
        if self._ends:
            yield ENDS, (name for name in kind_names(self._ends) if name.endswith("s"))

    @cached_property
    def _index(self) -> dict[str, dict[str, int]]:
        index: dict[str, dict[str, int]] = {}
        for rank, text, name in sorted(self._spellings()):
            index.setdefault(key_of(text), {}).setdefault(name, rank)
        index.pop("", None)
        # What a rule set's own field answers to is not taken from it by a field that was built in later.
        own = {name for name, field in self.fields.items() if field.declared_by}
        recent = {name for name, field in self.fields.items() if own and field.is_recent}
        for meanings in (meanings for meanings in index.values() if own & meanings.keys()):
            for name in recent & meanings.keys():
                del meanings[name]
        return index

    @cached_property
    def spellings(self) -> list[str]:
        """For suggestions."""
        return [text for rank, text, _ in self._spellings() if rank in (NAME, LABEL, ALIAS)]

    def meanings(self, text: str) -> dict[str, int]:
        """The fields that a name may mean, best first, each with its rank."""
        is_name = text in self.fields and (not self.fields[text].is_recent or text in self._index[key_of(text)])
        if is_name or (text == ID and not self.kind.spec.single):
            return {str(text): NAME}
        found = self._index.get(key := key_of(text)) or self._abbreviated(text)
        # `K` stands for many coefficients besides the field `k`, and no unit tells them apart.
        is_letter = len(key) == 1 and key in found and not self.fields[key].type.unit.text
        return {} if is_letter else found

    @cached_property
    def _by_length(self) -> dict[int, list[tuple[tuple[str, ...], str]]]:
        """The words of each name that may be abbreviated, by how many they are."""
        found: dict[int, list[tuple[tuple[str, ...], str]]] = {}
        for rank, spelling, name in self._spellings():
            if rank in (LABEL, ALIAS, BY_SYMBOL):
                found.setdefault(len(words := words_of(spelling)), []).append((words, name))
        return found

    def _abbreviated(self, text: str) -> dict[str, int]:
        """`Diám. ext.`, if it can only be one field."""
        short = {fold(word) for word in re.findall(r"[^\W\d]{3,}(?=\.)|(?<=[\s.Øø])[^\W\d]{3}$", text)}
        if not short:
            return {}
        words = words_of(text)
        fitting = {
            name
            for full, name in self._by_length.get(len(words), ())
            if all(b.startswith(a) if a in short else a == b for a, b in zip(words, full, strict=True))
        }
        return dict.fromkeys(fitting, ABBREVIATION) if len(fitting) == 1 else {}
