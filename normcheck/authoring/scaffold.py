"""`rules new`: a small set that passes its own tests."""

import json
import re
from pathlib import Path
from string import Template

from normcheck.authoring.schemas import rules_schema
from normcheck.base.errors import refuse
from normcheck.base.files import is_taken, write_atomically
from normcheck.base.text import Language
from normcheck.rulesets.library import installed_sets

SCHEMA_FILE = "normcheck-rules.schema.json"


def scaffold(name: str, language: Language) -> Path:
    """`name` is an id, or the path of the file to write, whose stem is then the id."""
    path = Path(name if name.endswith((".yaml", ".yml")) else f"{name}.yaml")
    if not re.fullmatch(r"[^\W_][\w-]*", identity := path.stem) or identity.lower() == "null":
        raise refuse(
            f"'{identity}' cannot be an id; use letters, digits and hyphens, as in acme-water",
            f"'{identity}' no sirve como id; use letras, cifras y guiones, como en aguas-acme",
        )
    if identity in installed_sets():
        raise refuse(
            f"'{identity}' is an installed set; choose another id, and build on it with 'extends: {identity}'",
            f"'{identity}' es un conjunto instalado; elija otro id y parta de él con 'extends: {identity}'",
        )
    if is_taken(path):
        raise refuse(f"'{path}' already exists", f"'{path}' ya existe")
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    text = re.sub(r"(?m)^ *#e[ns] .*\n", "", text.replace(f"#{language} ", "# "))
    if not is_taken(schema := path.with_name(SCHEMA_FILE)):
        write_atomically(schema, json.dumps(rules_schema(), indent=1) + "\n")
    write_atomically(path, Template(text).substitute(id=identity, schema=SCHEMA_FILE))
    return path
