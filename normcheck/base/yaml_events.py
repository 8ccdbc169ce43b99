"""Builds a located document from the events of PyYAML's parser, within limits of size and depth."""

import unicodedata
from collections.abc import Iterator
from typing import Any

import yaml

from normcheck.base import limits
from normcheck.base.documents import Mapping, Scalar, Sequence, Source, place_of
from normcheck.base.errors import InputError, Place, Problem, Problems, refuse
from normcheck.base.text import Text

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


def build_document(text: str, source: Source) -> Any:
    if len(text) > limits.YAML_CHARACTERS:
        size = limits.YAML_CHARACTERS // 10**6
        raise refuse(
            f"the YAML is over {size} MB; put its long lists in CSV files",
            f"el YAML supera los {size} MB; ponga sus listas largas en archivos CSV",
            Place(source.name),
        )
    builder = _Builder(source)
    try:
        document = builder.document(yaml.parse(text, Loader=LOADER))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        place = Place(source.name, mark.line + 1, mark.column + 1) if mark else Place(source.name)
        message = Text(f"this is not valid YAML: {cause}", f"no es YAML válido: {cause}")
        near = "".join(text.splitlines()[max(0, mark.line - 1) : mark.line + 1]) if mark else ""
        if "\t" in near:
            message += Text("; indent with spaces, not tabs", "; sangre con espacios, no con tabuladores")
        elif "\u00a0" in near:
            message += Text(
                "; retype its non-breaking spaces", "; cambie sus espacios duros por espacios normales"
            )
        raise InputError(Problem(message, place)) from None
    builder.problems.raise_any()
    return document


def _composed(text: str) -> str:
    """macOS stores an accent apart from its letter, which would make two ids of one."""
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def _split_number(mapping: Mapping, key: str) -> str:
    """`{length: 3,5 m}` is, to YAML, `length: 3` and a key `5 m` with no value."""
    last = next(reversed(mapping.values()), None)
    adjacent = isinstance(last, Scalar) and isinstance(key, Scalar) and last.line == key.line
    return f"{last},{key}" if adjacent and str(last)[-1:].isdigit() and key[:1].isdigit() else ""


class _Builder:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.problems = Problems()
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0
        self.repeated = 0

    def document(self, events: Iterator[Any]) -> Any:
        documents = [self.node(next(events), events, 0) for e in events if isinstance(e, yaml.DocumentStartEvent)]
        documents = [document for document in documents if document is not None]
        if len(documents) > 1:
            raise refuse(
                "a second document starts here; remove the '---' above",
                "aquí empieza un segundo documento; quite el '---' anterior",
                place_of(documents[1]),
            )
        return documents[0] if documents else None

    def node(self, event: Any, events: Iterator[Any], depth: int) -> Any:
        if type(event) is yaml.AliasEvent:
            return self.alias(event)
        before = self.nodes
        self.nodes += 1
        node: Scalar | Mapping | Sequence | None
        if type(event) is yaml.ScalarEvent:
            node = Scalar(_composed(event.value)) if event.style or event.value not in _NULLS else None
            if node is not None and event.style:
                node.style = event.style
        elif depth >= limits.YAML_DEPTH:
            raise refuse(
                f"nested more than {depth} levels deep", f"más de {depth} niveles anidados", self.place(event)
            )
        elif type(event) is yaml.SequenceStartEvent:
            node = Sequence()
            while type(item := next(events)) is not yaml.SequenceEndEvent:
                node.append(self.node(item, events, depth + 1))
        else:
            node = self.mapping(events, depth + 1)
        if node is not None:
            mark = event.start_mark
            node.source, node.line, node.column = self.source, mark.line + 1, mark.column + 1
        if event.anchor:
            self.anchors[event.anchor] = node, self.nodes - before
        return node

    def mapping(self, events: Iterator[Any], depth: int) -> Mapping:
        mapping = Mapping()
        merged: list[Any] = []
        while type(event := next(events)) is not yaml.MappingEndEvent:
            key, value = self.node(event, events, depth), self.node(next(events), events, depth)
            if not isinstance(key, str):
                self.problems.add(Text("a key must be text", "una clave debe ser texto"), self.place(event))
            elif key == "<<" and isinstance(value, dict | list):
                merged += [value] if isinstance(value, dict) else value
            elif value is None and (number := _split_number(mapping, key)):
                message = Text(
                    f"inside braces a comma ends the value, which splits {number} in two; put it in quotes",
                    f"entre llaves la coma termina el valor y parte {number} en dos; póngalo entre comillas",
                )
                self.problems.add(message, self.place(event))
            elif key in mapping:
                message = Text(f"'{key}' is given twice; keep one", f"'{key}' aparece dos veces; deje una")
                self.problems.add(message, self.place(event))
            else:
                mapping[key] = value
        for other in merged:
            if not isinstance(other, dict):
                raise refuse("'<<' takes mappings", "'<<' solo admite pares clave: valor", self.place(event))
            mapping.update({key: value for key, value in other.items() if key not in mapping})
        return mapping

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            name = event.anchor
            raise refuse(f"'*{name}' refers to nothing", f"'*{name}' no remite a nada", self.place(event))
        node, size = self.anchors[event.anchor]
        self.nodes += size
        self.repeated += size
        if self.repeated > (most := limits.YAML_ALIAS_NODES):
            raise refuse(
                f"aliases repeat more than {most} values",
                f"los alias repiten más de {most} valores",
                self.place(event),
            )
        return node

    def place(self, event: Any) -> Place:
        return Place(self.source.name, event.start_mark.line + 1)
