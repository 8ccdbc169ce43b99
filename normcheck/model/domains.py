"""Domains: fields of engineering that plug in through the `normcheck.domains` entry point."""

import pkgutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from normcheck.base.entry_points import entry_points
from normcheck.base.errors import refuse


@dataclass(frozen=True)
class Domain:
    """What an installed package adds. Functions are named as `module:function` and imported on use."""

    #: YAML files that declare kinds, fields, tables and calculations.
    declarations: Sequence[Path] = ()
    #: Folders that hold `<set>/<edition>.yaml`.
    rules: Sequence[Path] = ()
    #: Folders in which the `file` of a table is looked for.
    tables: Sequence[Path] = ()
    #: By file extension, a function from a path and its name to a `plugins.readers.Imported`.
    readers: Mapping[str, str] = field(default_factory=dict)
    #: What the domain offers to a layer above, such as figures to the reports, under that layer's name.
    extensions: Mapping[str, str] = field(default_factory=dict)
    #: By file extension, a function from an `Assessment` to the bytes that `--report` writes.
    writers: Mapping[str, str] = field(default_factory=dict)


@cache
def installed_domains() -> tuple[Domain, ...]:
    domains = []
    for name, reference in entry_points("normcheck.domains"):
        try:
            domains.append(pkgutil.resolve_name(reference))
        except Exception as error:
            raise refuse(
                f"the plug-in '{name}' does not load: {error}",
                f"el complemento '{name}' no se carga: {error}",
            ) from error
    return tuple(domains)


def extensions(name: str) -> list[Any]:
    """What each installed domain offers under `name`."""
    offered = (domain.extensions.get(name) for domain in installed_domains())
    return [pkgutil.resolve_name(reference) for reference in offered if reference]
