"""Validating a located document with pydantic, and wording what it finds."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    GetPydanticSchema,
    PlainValidator,
    ValidationError,
    WithJsonSchema,
)
from pydantic_core import ErrorDetails, core_schema

from normcheck.base.cache import kept
from normcheck.base.documents import place_of, read_document
from normcheck.base.errors import Place, Problems, refuse, suggestion
from normcheck.base.text import Text
from normcheck.base.version import FORMAT_VERSION


def _written(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(Text("expected a single value", "se esperaba un solo valor"))
    return value


def _words(value: object) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        return Text.same(value.strip())
    if isinstance(value, dict) and value and set(value) <= {"en", "es"}:
        texts = {language: _written(text).strip() for language, text in value.items()}
        return Text(texts.get("en") or texts["es"], texts.get("es") or texts.get("en", ""))
    raise ValueError(
        Text(
            "expected a text or {es: ..., en: ...}; inside braces, quote a text that has a comma",
            "se esperaba un texto o {es: ..., en: ...}; entre llaves, un texto con comas va entre comillas",
        )
    )


_STRING = {"type": "string"}
_BOTH = {"type": "object", "properties": {"en": _STRING, "es": _STRING}, "additionalProperties": False}

#: A value as it was written; unlike `str`, it keeps its place through validation.
Written = Annotated[str, PlainValidator(_written), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Words = Annotated[
    Text,
    GetPydanticSchema(lambda *_: core_schema.no_info_plain_validator_function(_words)),
    WithJsonSchema({"anyOf": [_STRING, _BOTH]}),
]


class Spec(BaseModel):
    """Part of a file format. Unknown keys are errors."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


SpecType = TypeVar("SpecType", bound=BaseModel)


def validate(spec: type[SpecType], document: object, fallback: Place | None = None) -> SpecType:
    try:
        return spec.model_validate(document)
    except ValidationError as error:
        problems = Problems()
        for detail in error.errors():
            problems.add(_wording(spec, detail), _place(document, detail["loc"]) or fallback)
        problems.raise_any()
        raise


def read_installed(spec: type[SpecType], paths: Sequence[Path]) -> list[SpecType]:
    """Files that a domain ships, each known by its folder and its name. They are kept in the cache together."""

    def read(path: Path) -> SpecType:
        return validate(spec, read_document(path, f"{path.parent.name}/{path.name}"))

    return kept([spec.__name__, *paths], lambda: list(map(read, paths)))


def require_format(document: object, name: str) -> None:
    """Every file starts by naming the version of its format."""
    version = document.get("normcheck") if isinstance(document, dict) else None
    if version is None:
        raise refuse(
            f"the file should start with 'normcheck: {FORMAT_VERSION}'",
            f"el archivo debe empezar por 'normcheck: {FORMAT_VERSION}'",
            Place(name, 1),
        )
    if str(version) != str(FORMAT_VERSION):
        raise refuse(
            f"format {version} is not known to this release, which reads format {FORMAT_VERSION}",
            f"esta versión no conoce el formato {version}; lee el formato {FORMAT_VERSION}",
            place_of(version),
        )


def _place(node: Any, path: Iterable[int | str]) -> Place | None:
    place = place_of(node)
    for step in path:
        if isinstance(node, dict) and step in node:
            place = place_of(next(key for key in node if key == step)) or place
            node = node[step]
        elif isinstance(node, list) and isinstance(step, int):
            node = node[step]
            place = place_of(node) or place
    return place


def _keys_beside(spec: type[BaseModel], path: tuple[int | str, ...]) -> Iterable[str]:
    """The keys allowed in the mapping that holds the last step of `path`."""
    schema = spec.model_json_schema()
    node: Any = schema
    for step in path[:-1]:
        node = node.get("properties", {}).get(step) or node.get("items") or node.get("additionalProperties")
        if not isinstance(node, dict):
            return ()
        node = node.get("anyOf", [node])[0]
        node = schema["$defs"][node["$ref"].rsplit("/", 1)[1]] if "$ref" in node else node
    return list(node.get("properties", ()))


_EXPECTED = {
    "dict": Text("'key: value' pairs", "pares 'clave: valor'"),
    "model": Text("'key: value' pairs", "pares 'clave: valor'"),
    "list": Text("a list", "una lista"),
    "bool": Text("true or false", "true o false"),
    "date": Text("a date such as 2026-03-02", "una fecha como 2026-03-02"),
    "int": Text("a whole number", "un número entero"),
    "float": Text("a number", "un número"),
    "string": Text("a text", "un texto"),
}


def _wording(spec: type[BaseModel], detail: ErrorDetails) -> Text:
    key = next((step for step in reversed(detail["loc"]) if isinstance(step, str)), "")
    problem, context = detail["type"], detail.get("ctx", {})
    if problem == "extra_forbidden":
        unknown = Text(f"unknown key '{key}'", f"no se conoce la clave '{key}'")
        return unknown + suggestion(key, _keys_beside(spec, detail["loc"]))
    if problem == "missing":
        return Text(f"'{key}' is missing", f"falta '{key}'")
    lead = Text.same(f"{key}: " if key else "")
    if problem == "value_error" and isinstance(context["error"].args[0], Text):
        return lead + context["error"].args[0]
    expected = _EXPECTED.get(problem.split("_")[0])
    if problem == "literal_error":
        expected = Text(context["expected"], context["expected"].replace(" or ", " o "))
    if expected is None:
        return lead + Text.same(detail["msg"])
    found = detail["input"]
    seen = Text(f", found '{found}'", f" y pone '{found}'") if isinstance(found, str) else Text.same("")
    return lead + Text(f"expected {expected.en}", f"se esperaba {expected.es}") + seen
