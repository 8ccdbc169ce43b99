"""`audit/impossible`: the fields that a domain marks `impossible`, each true where the model cannot be."""

from dataclasses import replace

import numpy as np

from normcheck.base.errors import InputError
from normcheck.base.text import Language
from normcheck.engine.checks import Check
from normcheck.engine.findings import Outcome
from normcheck.engine.messages import describe_field
from normcheck.engine.tracing import Tracer
from normcheck.language import nodes
from normcheck.language.checker import CONSTANTS
from normcheck.model.arrays import TRUE, Mask, Rows, distinct
from normcheck.model.fields import Field
from normcheck.model.types import BOOLEAN
from normcheck.rulesets.rules import Rule


class ImpossibleCheck(Check):
    """It speaks only of the elements that cannot be, so that a sound model gains no findings."""

    def __init__(self, rule: Rule, faults: dict[Field, Mask], tracer: Tracer) -> None:
        self.faults = faults
        found = np.logical_or.reduce(list(faults.values()))
        super().__init__(rule, np.where(found, Outcome.FAIL, Outcome.SKIPPED).astype(np.int8), tracer)

    def descriptions(self, rows: Rows, language: Language) -> list[str]:
        said: list[list[str]] = [[] for _ in rows]
        for field, where in self.faults.items():
            places = np.flatnonzero(where[rows])
            for place, text in zip(places.tolist(), self._faults(field, rows[places], language), strict=True):
                said[place].append(text)
        return ["; ".join(texts) for texts in said]

    def _faults(self, field: Field, rows: Rows, language: Language) -> list[str]:
        """Elements with the same figures are worded once."""
        beside = [self.evaluator.schema.resolve(f"{field.kind}.{name}") for name in field.spec.context]
        if not (beside and len(rows)):
            return [field.label[language]] * len(rows)
        columns = [
            column for each in beside for column in (self.evaluator.values(each), self.evaluator.bounds(each))
        ]
        firsts, alike = distinct([column[rows] for column in columns if column is not None])
        texts = [self._fault(field, beside, row, language) for row in rows[firsts].tolist()]
        return [texts[each] for each in alike.tolist()]

    def _fault(self, field: Field, beside: list[Field], row: int, language: Language) -> str:
        figures = ", ".join(
            f"{each.label[language]}: {describe_field(each, value, language)}"
            for each in beside
            if (value := self.evaluator.value(each, row)) is not None
        )
        return field.label[language] + (f" ({figures})" if figures else "")


def impossible_checks(rule: Rule, tracer: Tracer) -> list[Check]:
    evaluator, checks = tracer.evaluator, list[Check]()
    for kind in evaluator.schema.kinds.values():
        stated = evaluator.model.elements.get(kind.name)
        if kind.created_by is None and not (stated and stated.ids):
            continue
        declared = [field for field in kind.fields.values() if field.spec.impossible]
        faults = {field: rows for field in declared if (rows := _where_true(field, tracer)).any()}
        if faults:
            reads = tuple(nodes.Read(BOOLEAN, (), field) for field in faults)
            any_fault = nodes.Logic(BOOLEAN, reads, "or") if len(reads) > 1 else reads[0]
            sound = nodes.Conditional(BOOLEAN, (any_fault, CONSTANTS["false"], CONSTANTS["true"]))
            checks.append(ImpossibleCheck(replace(rule, kind=kind.name, require=sound), faults, tracer))
    return checks


def _where_true(field: Field, tracer: Tracer) -> Mask:
    """A calculation that refuses its input is an error only for the rules that need it."""
    try:
        found: Mask = tracer.evaluator.values(field) == TRUE
    except InputError:
        return np.zeros(0, dtype=bool)
    return found
